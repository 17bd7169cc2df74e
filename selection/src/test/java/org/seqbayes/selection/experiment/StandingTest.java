package org.seqbayes.selection.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Population;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.ranking.LeaderRisk;
import org.seqbayes.selection.ranking.TailTable;
import org.seqbayes.selection.steering.AdaptiveDesign;
import org.seqbayes.selection.stopping.ConfidenceStop;
import org.seqbayes.selection.stopping.LossStop;

class StandingTest {
    private static final int STEPS = 60;

    /** The screens must give the quadrature's decision at limits from 0.01 % to 50 % on either side of the true risk. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta:1,1",
                "beta:0.5,0.5",
                "beta:2,60",
                "gamma:0.5,0.2",
                "gamma:30,3",
                "inverse-gamma:1.5,1",
                "inverse-gamma:40,9",
                "normal:3,1,2",
                "normal-gamma:0,50,1.2,1",
                "normal-gamma:5,1,8,20"
            })
    void theScreensDecideAsTheQuadratureDoes(String spec) {
        Belief prior = Priors.parse(spec);
        int settled = 0;
        int looks = 0;
        for (int path = 0; path < 4; path++) {
            RandomGenerator random = Simulation.stream(5, path);
            List<Contender> groups = IntStream.range(0, 2 + path)
                    .mapToObj(group -> new Contender("g" + group, prior, Sample.NONE, 0, 0, 1))
                    .toList();
            int sign = path % 2 == 0 ? 1 : -1;
            double indifference = path < 2
                    ? 0
                    : 0.05
                            * (prior.distribution().quantile(0.9)
                                    - prior.distribution().quantile(0.1));
            Experiment experiment = new Experiment(
                    new Protocol(groups, sign, 1e6, 1, Double.POSITIVE_INFINITY, indifference, StoppingRule.NONE),
                    random);
            List<Population> populations =
                    groups.stream().map(group -> prior.drawPopulation(random)).toList();
            int[] batch = new int[1];
            Design design = path < 3 ? new LossStop(1)::bestTest : new AdaptiveDesign();
            for (int step = 0; step < STEPS; step++) {
                for (int test = 0; test <= step / 10; test++) {
                    experiment.chooseBatch(design, batch);
                    experiment.observe(batch[0], populations.get(batch[0]).next());
                }
                if (step % 4 == 0) {
                    settled += check(experiment);
                    looks += 2;
                }
            }
        }
        assertThat(settled).as("estimates from tables that are good to 5 %").isGreaterThan(looks / 2);
    }

    private static int check(Experiment experiment) {
        double doubt = 1 - Standing.confidence(experiment, experiment.leader()).value();
        double loss = Standing.expectedLosses(experiment)[experiment.leader()];
        LeaderRisk beaten = Standing.riskOfBeingBeaten(experiment);
        LeaderRisk lost = Standing.riskOfLoss(experiment);
        assertThat(Math.abs(beaten.value() - doubt)).isLessThanOrEqualTo(beaten.error());
        assertThat(Math.abs(lost.value() - loss)).isLessThanOrEqualTo(lost.error());
        for (double factor : new double[] {0.5, 0.9, 0.9999, 1.0001, 1.1, 1.5}) {
            if (doubt > 1e-6 && doubt * factor < 0.5) {
                assertThat(new ConfidenceStop(1 - doubt * factor).isMet(experiment))
                        .as("doubt %s × %s", doubt, factor)
                        .isEqualTo(factor > 1);
            }
            if (loss > 1e-7) {
                assertThat(new LossStop(loss * factor).isMet(experiment))
                        .as("loss %s × %s", loss, factor)
                        .isEqualTo(factor > 1);
            }
        }
        return (beaten.error() < 0.05 * doubt + 1e-6 ? 1 : 0) + (lost.error() < 0.05 * loss + 1e-6 ? 1 : 0);
    }

    @Test
    void whatHasNoTableIsLeftToTheQuadrature() {
        assertThat(TailTable.of(Priors.beta(0.01, 0.01))).isEmpty();
        assertThat(TailTable.of(Priors.inverseGamma(1.001, 1))).isEmpty();
        assertThat(TailTable.of(Priors.normal(1e12, 1, 1))).isEmpty();
    }
}

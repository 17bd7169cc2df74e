package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.LifeModel;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.Selection;

class StatedPriorsTest {
    private static final DataSource LIVES = DataSource.ofLifetimes(
            ImmutableMap.of("A", Lifetimes.ofFailures(1, 3, 8, 30), "B", Lifetimes.ofFailures(4, 9, 20, 40)));

    private static DataSource trials(Map<String, Statistic> groups) {
        return DataSource.ofStatistics(DataKind.PASS_FAIL, groups);
    }

    /** The chance is linear in each prior, so it is the weighted sum of the chances for each pair of parts. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.8*beta:95,5+0.2*beta:1,1",
                "0.01*beta:8e6,2e6+0.99*beta:2,2",
                "0.5*beta:300,0.01+0.5*beta:0.5,0.01"
            })
    void theChanceOfBeingBestIsTheSumOverPairsOfParts(String spec) {
        Belief prior = Priors.parse(spec);
        Statistic a = spec.endsWith("0.01") ? new Statistic(20, 20) : new Statistic(20, 16);
        Statistic b = new Statistic(7, 7);
        Mixture first = (Mixture) prior.update(a);
        Mixture second = (Mixture) prior.update(b);
        double chance = 0;
        double loss = 0;
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                Selection.Group pair = BayesRule.of(Loss.LINEAR)
                        .select(Map.of(
                                "A", first.parts().get(i), "B", second.parts().get(j)))
                        .group("A");
                chance += first.shares().get(i)
                        * second.shares().get(j)
                        * pair.probabilityBest().value();
                loss += first.shares().get(i)
                        * second.shares().get(j)
                        * pair.expectedLoss().value();
            }
        }
        Selection.Group found = SelectionAnalysis.of(trials(Map.of("A", a, "B", b)))
                .withPrior(prior)
                .run()
                .selection()
                .group("A");
        assertThat(found.probabilityBest().value()).isCloseTo(chance, within(1e-6));
        assertThat(found.expectedLoss().value()).isCloseTo(loss, within(1e-7));
    }

    @Test
    void censoredLifetimesAgreeWithQuadratureOverThePriorDensity() {
        Belief prior = Priors.parse("0.7*inverse-gamma:20,100+0.3*inverse-gamma:2,30");
        Selection found = SelectionAnalysis.of(LIVES)
                .withPrior(prior)
                .withCensorAt(10)
                .run()
                .selection();
        Distribution byQuadrature = LifeModel.exponential(prior.distribution())
                .meanLife(Lifetimes.ofFailures(4, 9, 20, 40).censoredAt(10));
        assertThat(found.group("B").posterior().mean()).isCloseTo(byQuadrature.mean(), withinPercentage(1e-5));
    }

    @Test
    void earlierLifetimesAreMatchedByGroupAndCountInPart() {
        DataSource earlier =
                DataSource.ofLifetimes(Map.of("B", Lifetimes.ofFailures(10, 20, 30), "C", Lifetimes.ofFailures(5)));
        SelectionResult result = SelectionAnalysis.of(LIVES)
                .withPrior(Priors.inverseGamma(2, 10))
                .withEarlier(new EarlierData(earlier, 0.5))
                .run();
        assertThat(result.selection().group("A").posterior().mean()).isCloseTo((10 + 42) / 5.0, within(1e-12));
        assertThat(result.selection().group("B").posterior().mean()).isCloseTo((10 + 30 + 73) / 6.5, within(1e-12));
        assertThat(result.notes())
                .anyMatch(note -> note.isWarning() && note.toString().contains("earlier data for C are not used"));
    }

    @Test
    void earlierDataThatNoLongerApplyEarnAWarning() {
        SelectionResult result = SelectionAnalysis.of(
                        trials(Map.of("A", new Statistic(40, 20), "B", new Statistic(40, 37))))
                .withEarlier(new EarlierData(
                        trials(Map.of("A", new Statistic(201, 190), "B", new Statistic(201, 190))), 0.5))
                .run();
        assertThat(result.priors()).containsEntry("A", Priors.beta(96, 6.5));
        assertThat(result.notes())
                .anyMatch(note -> note.isWarning() && note.toString().contains("contradict the prior for A:"));
    }

    /** Gamma lives of shape 3, in a belief that claims to take total time on test. */
    private record GammaLives(double shape, double scale) implements LifetimeBelief {
        @Override
        public Family family() {
            return Priors.family("inverse-gamma");
        }

        @Override
        public List<Double> parameters() {
            return List.of(shape, scale);
        }

        @Override
        public double weight() {
            return (shape - 1) / 3;
        }

        @Override
        public GammaLives update(Statistic data) {
            return new GammaLives(shape + 3 * data.size(), scale + 3 * data.total());
        }

        @Override
        public Distribution distribution() {
            return Priors.inverseGamma(shape, scale).distribution();
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Priors.gamma(3 * size, 3 / mean).distribution();
        }
    }

    @Test
    void livesThatAreNotExponentialAreRefusedWhereCensoredTotalsAreUsed() {
        Belief prior = new GammaLives(3, 20);
        assertThat(PosteriorAnalysis.of(LIVES)
                        .withPrior(prior)
                        .run()
                        .groups()
                        .get(0)
                        .mean())
                .isCloseTo((20 + 3 * 42) / 14.0, within(1e-12));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PosteriorAnalysis.of(LIVES.censoredAt(10))
                        .withPrior(prior)
                        .run())
                .withMessageContaining("needs exponential lifetimes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SelectionAnalysis.of(LIVES)
                        .withCensorAt(10)
                        .withPrior(prior)
                        .run())
                .withMessageContaining("needs exponential lifetimes");
    }
}

package org.seqbayes.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;

class UnknownSpreadAllocationTest {
    private static final Problem PROBLEM = Problem.of(
            List.of(
                    Component.of("dose", Priors.normalGamma(2, 2, 5, 4)),
                    Component.of("hours", Priors.normalGamma(3, 1, 6, 10))),
            24);

    /** Runs each design as a user would, on spreads and means drawn here, and averages the squared error of its estimate. */
    @Test
    void risksAgreeWithPlainSimulation() {
        Simulation simulation = Simulation.of(6000);
        for (Design design : List.of(Designs.equal(), Designs.staged(3))) {
            Design ready = design.prepare(PROBLEM, simulation);
            Figure plain = simulation
                    .means(1, (random, out) -> {
                        double[] sds = {spread(random, 5, 4), spread(random, 6, 10)};
                        double[] means = {
                            2 + sds[0] * random.nextGaussian() / Math.sqrt(2), 3 + sds[1] * random.nextGaussian()
                        };
                        State state = PROBLEM.start();
                        while (state.remaining() >= 1) {
                            int[] tests = ready.next(state).counts(PROBLEM);
                            for (int i = 0; i < 2; i++) {
                                for (int test = 0; test < tests[i]; test++) {
                                    state = state.observeAll(
                                            PROBLEM.components().get(i).name(),
                                            Sample.of(means[i] + sds[i] * random.nextGaussian()));
                                }
                            }
                        }
                        out[0] = Math.pow(
                                state.posterior(0).mean() * state.posterior(1).mean() - means[0] * means[1], 2);
                    })
                    .get(0);
            Figure risk = Evaluator.of(simulation).risk(PROBLEM, design);
            assertThat(risk.value())
                    .isCloseTo(plain.value(), within(3.5 * Math.hypot(plain.standardError(), risk.standardError())));
        }
    }

    @Test
    void theLimitAveragesOverTheSpreads() {
        Figure plain = Simulation.of(400_000)
                .means(1, (random, out) -> {
                    double first = spread(random, 5, 4);
                    double second = spread(random, 6, 10);
                    out[0] = Math.pow(
                            first * Math.abs(3 + second * random.nextGaussian())
                                    + second * Math.abs(2 + first * random.nextGaussian() / Math.sqrt(2)),
                            2);
                })
                .get(0);
        assertThat(Limits.of(PROBLEM, Simulation.of(100)).sequential().value())
                .isCloseTo(plain.value(), within(3.5 * plain.standardError()));
    }

    private static double spread(RandomGenerator random, int shape, double rate) {
        return Math.sqrt(rate
                / DoubleStream.generate(random::nextExponential).limit(shape).sum());
    }
}

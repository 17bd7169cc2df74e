package org.seqbayes.selection.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.steering.AdaptiveDesign;

class KnowledgeGradientTest {
    /** The definition: the expected rise in the best mean from one test, here by a sum over the result. */
    @Test
    void choosesTheLargestExpectedRise() {
        RandomGenerator random = Simulation.stream(3, 0);
        for (int trial = 0; trial < 60; trial++) {
            int sign = trial % 2 == 0 ? 1 : -1;
            List<Contender> groups = IntStream.range(0, 4)
                    .mapToObj(group -> new Contender(
                            "g" + group,
                            Priors.normal(random.nextDouble(), random.nextDouble(0.5, 2), 1.5),
                            Sample.NONE,
                            0,
                            0,
                            1))
                    .toList();
            Experiment experiment = new Experiment(
                    new Protocol(groups, sign, 100, 1, Double.POSITIVE_INFINITY, 0, StoppingRule.NONE), random);
            double[] rises = IntStream.range(0, 4)
                    .mapToDouble(group -> rise(groups, group, sign))
                    .toArray();
            assertThat(rises[experiment.mostImproving()])
                    .isCloseTo(Arrays.stream(rises).max().orElseThrow(), within(1e-4));
        }
    }

    /** At every test of long runs, the scores that are kept and the posteriors that are remembered give what a fresh start from the log gives. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1, 1", "-1, 1, 1, 0.5", "1, 3, 1, 1", "-1, 1, 4, 2"})
    void aRunChoosesAsAFreshStartFromItsLogDoes(int sign, int batch, double dearest, double successes) {
        RandomGenerator random = Simulation.stream(5, 0);
        for (int groups : new int[] {2, 6}) {
            double[] tests = new double[groups];
            double[] passes = new double[groups];
            Supplier<Experiment> fromLog = () -> new Experiment(
                    new Protocol(
                            IntStream.range(0, groups)
                                    .mapToObj(group -> new Contender(
                                            "g" + group,
                                            Priors.beta(successes, 1),
                                            Sample.of(new Statistic(tests[group], passes[group])),
                                            tests[group],
                                            0,
                                            group == 1 ? dearest : 1))
                                    .toList(),
                            sign,
                            groups == 2 ? 600 : 60,
                            batch,
                            Double.POSITIVE_INFINITY,
                            0,
                            StoppingRule.NONE),
                    random);
            Experiment start = fromLog.get();
            SelectionDesign plain = state -> new KnowledgeGradient((Experiment) state).next();
            for (int run = 0; run < groups - 1; run++) {
                Arrays.fill(tests, 0);
                Arrays.fill(passes, 0);
                Experiment running = new Experiment(start, random);
                while (!running.isExhausted()) {
                    int[] expected = new int[batch];
                    int[] chosen = new int[batch];
                    fromLog.get().chooseBatch(plain, expected);
                    int count = running.chooseBatch(new AdaptiveDesign(), chosen);
                    assertThat(chosen).isEqualTo(expected);
                    for (int i = 0; i < count; i++) {
                        int result = random.nextInt(2);
                        running.observe(chosen[i], result);
                        tests[chosen[i]]++;
                        passes[chosen[i]] += result;
                    }
                }
            }
        }
    }

    private static double rise(List<Contender> groups, int tested, int sign) {
        Belief belief = groups.get(tested).prior();
        double others = IntStream.range(0, groups.size())
                .filter(group -> group != tested)
                .mapToDouble(group -> sign * groups.get(group).prior().mean())
                .max()
                .orElseThrow();
        double sd = Math.sqrt(belief.variance() + 1.5 * 1.5);
        double expected = 0;
        for (int node = -600; node <= 600; node++) {
            double z = node / 100.0;
            expected += Math.exp(-z * z / 2)
                    / Math.sqrt(2 * Math.PI)
                    / 100
                    * Math.max(
                            others,
                            sign * belief.observe(belief.mean() + sd * z).mean());
        }
        return expected - Math.max(others, sign * belief.mean());
    }
}

package org.seqbayes.selection.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;

class KnowledgeGradientTest {
    /** The definition: the expected rise in the best mean from one test, for its cost, here by a sum over the result. */
    @Test
    void choosesTheLargestExpectedRiseForItsCost() {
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
                            random.nextDouble(1, 3)))
                    .toList();
            Experiment experiment = new Experiment(
                    new Protocol(groups, sign, 100, 1, Double.POSITIVE_INFINITY, 0, StoppingRule.NONE), random);
            double[] rises = IntStream.range(0, 4)
                    .mapToDouble(group ->
                            rise(groups, group, sign) / groups.get(group).cost())
                    .toArray();
            assertThat(rises[KnowledgeGradient.next(experiment)])
                    .isCloseTo(Arrays.stream(rises).max().orElseThrow(), within(1e-4));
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

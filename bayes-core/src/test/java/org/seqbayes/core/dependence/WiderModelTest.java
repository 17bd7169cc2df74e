package org.seqbayes.core.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.ControlComparison;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.families.BetaBinomial;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.support.DefaultPriors;
import org.seqbayes.core.support.Notes;

/** The wider models against classical formulas, and their calibration by simulation. */
class WiderModelTest {
    private static Map<String, ControlComparison> versusFirst(WiderModel model, long draws) {
        return Control.compare(model.joint(), "g0", 1, 0.9, Simulation.of(draws), new Notes());
    }

    /** The differences 1, 2, 4 and 5 have the mean 3 and the standard error √(10/12). */
    @Test
    void twoGroupsInBlocksGiveThePairedTTest() {
        Simulated data = new Simulated(DefaultPriors.forMeasurements());
        double[] gaps = {1, 2, 4, 5};
        IntStream.range(0, 4)
                .forEach(block -> data.add(0, block, 1, 100.0 * block).add(1, block, 1, 100.0 * block + gaps[block]));
        WiderModel model = data.fit(Dependence.Kind.BLOCK);
        Distribution paired = Distributions.student(3, 3, Math.sqrt(10.0 / 12));
        double ahead = model.joint().parts().stream()
                .mapToDouble(part -> part.share()
                        * Distributions.normal(
                                        3, Math.sqrt(2 * part.laws().get("g0").variance()))
                                .survival(0))
                .sum();
        assertThat(ahead).isCloseTo(paired.survival(0), within(1e-6));
        Figure lower = versusFirst(model, 200_000).get("g1").difference().lower();
        assertThat(lower.value()).isCloseTo(paired.quantile(0.05), within(4 * lower.standardError()));
    }

    /** The ratio of two gamma rates is a multiple of a beta's odds. */
    @Test
    void aRatioToAControlIsExact() {
        Map<String, Distribution> laws =
                ImmutableMap.of("g0", Distributions.gamma(40, 0.1), "g1", Distributions.gamma(3, 2));
        ControlComparison found = Control.compare(
                        JointPosterior.ofIndependent(laws, false), "g0", 1, 0.9, Simulation.of(2), new Notes())
                .get("g1");
        Distribution share = Distributions.beta(3, 40);
        assertThat(found.probabilityBetter().value()).isCloseTo(share.survival(1.0 / 21), within(1e-6));
        assertThat(found.ratio().orElseThrow().upper().value())
                .isCloseTo(20 * share.quantile(0.95) / (1 - share.quantile(0.95)), withinPercentage(1e-3));
    }

    /** Returns how often the 90 % limits on the difference of the first two groups hold the truth. */
    private static double coverage(
            int runs, Dependence.Kind kind, double truth, Function<RandomGenerator, Simulated> data) {
        return Simulation.of(runs)
                .withSeed(27)
                .means(1, (random, out) -> {
                    JointPosterior joint = data.apply(random).fit(kind).joint();
                    double[][] draws = joint.draws(Simulation.of(400).withSeed(random.nextLong()));
                    long below = IntStream.range(0, 400)
                            .filter(draw -> draws[1][draw] - draws[0][draw] < truth)
                            .count();
                    out[0] = below >= 20 && below < 380 ? 1 : 0;
                })
                .get(0)
                .value();
    }

    /** The standard error is 0.7 %. */
    @ParameterizedTest
    @CsvSource({"3, false", "6, true", "20, true"})
    void blocksAreCalibrated(int blocks, boolean incomplete) {
        assertThat(coverage(2000, Dependence.Kind.BLOCK, 1, random -> {
                    Simulated data = new Simulated(DefaultPriors.forMeasurements());
                    for (int row = 0; row < 3 * blocks; row++) {
                        if (!incomplete || row % 3 != (row / 3 + 2) % 3) {
                            data.add(
                                    row % 3,
                                    row / 3,
                                    1,
                                    row % 3 + 7 * Math.sin(Math.floorDiv(row, 3)) + random.nextGaussian());
                        }
                    }
                    return data;
                }))
                .isCloseTo(0.9, within(0.025));
    }

    /** With few rows the limits are wider than they need be, as Behrens and Fisher's are. */
    @ParameterizedTest
    @CsvSource({"3, 0.89, 0.99", "6, 0.88, 0.96", "25, 0.875, 0.93"})
    void overdispersedRowsAreCalibrated(int rows, double least, double most) {
        assertThat(coverage(2000, Dependence.Kind.OVERDISPERSED, 0, random -> {
                    Simulated data = new Simulated(DefaultPriors.forPassFail());
                    IntStream.range(0, 2 * rows)
                            .forEach(row -> data.add(
                                    row % 2, row, 2000, Draws.binomial(random, 2000, Draws.beta(random, 10, 90))));
                    return data;
                }))
                .isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource({"3, 0.89, 0.99", "12, 0.88, 0.94"})
    void clustersAreCalibrated(int clusters, double least, double most) {
        assertThat(coverage(2000, Dependence.Kind.CLUSTER, 0, random -> {
                    Simulated data = new Simulated(DefaultPriors.forMeasurements());
                    for (int cluster = 0; cluster < 2 * clusters; cluster++) {
                        double effect = 3 * random.nextGaussian();
                        for (int row = 0; row < 4; row++) {
                            data.add(cluster % 2, cluster, 1, effect + random.nextGaussian());
                        }
                    }
                    return data;
                }))
                .isBetween(least, most);
    }

    /** Thirty groups of ten lives, whose log mean lives have the standard deviation 0.2. The standard errors are about 0.015 and 0.03. */
    @Test
    void poolingCuresTheWinnersCurse() {
        List<Figure> means = Simulation.of(150).withSeed(27).means(3, (random, out) -> {
            double[] truths = DoubleStream.generate(() -> 1e4 * Math.exp(0.2 * random.nextGaussian()))
                    .limit(30)
                    .toArray();
            double[] totals = Arrays.stream(truths)
                    .map(mean -> mean * Draws.gamma(random, 10))
                    .toArray();
            Simulated data = new Simulated(Priors.inverseGamma(2, 1));
            IntStream.range(0, 30).forEach(group -> data.add(group, 0, 10, totals[group]));
            int favourite = Doubles.indexOf(totals, Doubles.max(totals));
            Distribution pooled =
                    data.fit(Dependence.Kind.POOL).joint().marginals().get("g" + favourite);
            out[0] = totals[favourite] / 10 / truths[favourite];
            out[1] = pooled.mean() / truths[favourite];
            out[2] = Math.abs(pooled.cdf(truths[favourite]) - 0.5) < 0.45 ? 1 : 0;
        });
        assertThat(means.get(0).value()).isGreaterThan(1.4);
        assertThat(means.get(1).value()).isCloseTo(1, within(0.09));
        assertThat(means.get(2).value()).isCloseTo(0.9, within(0.08));
    }

    /** A family that is given by its definition alone pools as the built-in one does. */
    @Test
    void poolingNeedsOnlyAFamilysDefinition() {
        Belief defined = new BetaBinomial().conjugatePrior(2, 0.5);
        double[] estimates = Stream.of(DefaultPriors.forPassFail(), defined)
                .map(family ->
                        new Simulated(family).add(0, 0, 30, 9).add(1, 0, 30, 14).add(2, 0, 30, 20))
                .mapToDouble(data -> data.fit(Dependence.Kind.POOL)
                        .joint()
                        .marginals()
                        .get("g2")
                        .mean())
                .toArray();
        assertThat(estimates[1]).isCloseTo(estimates[0], within(1e-4)).isBetween(43.0 / 90, 20.0 / 30);
    }

    @Test
    void whatCannotBeFittedIsRefusedWithItsCause() {
        Supplier<Simulated> apart = () -> new Simulated(DefaultPriors.forMeasurements())
                .add(0, 0, 1, 1)
                .add(0, 0, 1, 2)
                .add(0, 1, 1, 4)
                .add(1, 2, 1, 3)
                .add(1, 2, 1, 5)
                .add(1, 3, 1, 9);
        assertThatThrownBy(() -> apart.get().fit(Dependence.Kind.BLOCK)).hasMessageContaining("disconnected");
        assertThatThrownBy(() -> apart.get().fit(Dependence.Kind.CLUSTER))
                .hasMessageContaining("group 'g0' has 2 clusters");
        Simulated perfect = new Simulated(DefaultPriors.forPassFail())
                .add(0, 0, 9, 9)
                .add(1, 0, 9, 9)
                .add(2, 0, 9, 9);
        assertThatThrownBy(() -> perfect.fit(Dependence.Kind.POOL)).hasMessageContaining("no failure");
    }
}

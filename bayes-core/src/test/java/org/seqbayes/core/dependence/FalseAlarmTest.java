package org.seqbayes.core.dependence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.DefaultPriors;

/** Each test fails on at most 2 % of 2,000 simulated data sets that meet its assumption, and on most of those that are far from it. */
class FalseAlarmTest {
    private static final double MOST = 0.02;

    private static double alarms(int runs, Predicate<RandomGenerator> fails) {
        return Simulation.of(runs)
                .withSeed(27)
                .means(1, (random, out) -> out[0] = fails.test(random) ? 1 : 0)
                .get(0)
                .value();
    }

    private static boolean scatters(Belief family, int rows, double size, DoubleSupplier mean, RandomGenerator random) {
        Simulated data = new Simulated(family);
        for (int row = 0; row < 2 * rows; row++) {
            double own = size * (1 + row % 3);
            data.add(row % 2, row, own, family.sampling(mean.getAsDouble(), own).draw(random));
        }
        return !data.failures().isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 1000, 0.1", "3, 5, 0.5", "3, 100, 0.002", "7, 4000, 0.05", "20, 10, 0.01", "40, 2, 0.9"})
    void ofScatter(int rows, double size, double mean) {
        for (Belief family : List.of(DefaultPriors.forPassFail(), DefaultPriors.forCounts())) {
            assertThat(alarms(2000, random -> scatters(family, rows, size, () -> mean, random)))
                    .isLessThan(MOST);
        }
    }

    @Test
    void wildRowsAreCaught() {
        assertThat(alarms(
                        200,
                        random -> scatters(
                                DefaultPriors.forPassFail(), 7, 2000, () -> random.nextDouble(0.03, 0.07), random)))
                .isGreaterThan(0.95);
    }

    private static boolean dependent(
            Belief family, boolean crossed, int levels, int repeats, double effect, RandomGenerator random) {
        Simulated data = new Simulated(family);
        double[] effects = DoubleStream.generate(() -> effect * random.nextGaussian())
                .limit(3L * levels)
                .toArray();
        for (int row = 0; row < 3 * levels * repeats; row++) {
            int level = row / 3 % levels + (crossed ? 0 : row % 3 * levels);
            double value = effects[level] + random.nextGaussian();
            data.add(row % 3, level, 1, family instanceof PassFailBelief ? (value > 0.8 ? 1 : 0) : value);
        }
        return !data.failures().isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, 3, 1", "true, 40, 1", "true, 4, 3", "false, 3, 2", "false, 10, 5"})
    void ofBlocksAndClusters(boolean crossed, int levels, int repeats) {
        assertThat(alarms(
                        2000,
                        random -> dependent(DefaultPriors.forMeasurements(), crossed, levels, repeats, 0, random)))
                .isLessThan(MOST);
        if (levels * repeats > 10) {
            assertThat(alarms(
                            2000,
                            random -> dependent(DefaultPriors.forPassFail(), crossed, levels, repeats, 0, random)))
                    .isLessThan(MOST);
            assertThat(alarms(
                            100,
                            random -> dependent(DefaultPriors.forMeasurements(), crossed, levels, repeats, 3, random)))
                    .isGreaterThan(0.8);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0.02", "3, 0.95, 1.01"})
    void ofAStatedNoise(double sd, double least, double most) {
        assertThat(alarms(2000, random -> {
                    Simulated data = new Simulated(Priors.normal(0, 10, 1));
                    IntStream.range(0, 12).forEach(row -> data.add(row % 2, row, 1, sd * random.nextGaussian()));
                    return !data.failures().isEmpty();
                }))
                .isBetween(least, most);
    }

    /** Under a power of 1 the repairs are steady. */
    @ParameterizedTest
    @CsvSource({"3, 1, 0, 0.02", "30, 1, 0, 0.02", "30, 3, 0.95, 1", "30, 0.4, 0.95, 1"})
    void ofATrend(int repairs, double power, double least, double most) {
        assertThat(alarms(2000, random -> {
                    RepairTrend trend = new RepairTrend();
                    trend.addSystem(100);
                    random.doubles(repairs).forEach(rank -> trend.addRepairs(100 * Math.pow(rank, 1 / power), 1));
                    return trend.pValue() < Check.LEVEL;
                }))
                .isBetween(least, most);
    }
}

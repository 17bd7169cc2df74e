package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;

class ApproximationsTest {
    private static LogAges ages(int count) {
        Lifetimes.Builder lives = Lifetimes.builder().failed(0, 5).survived(1.5, 5);
        for (int i = 1; i <= count; i++) {
            lives.failed(i, 1 + i % 3);
        }
        return LogAges.of(lives.build(), Lifetimes.Entry::failures, 2);
    }

    private static double moment(LogAges ages, int order) {
        return IntStream.range(0, ages.logs.length)
                .mapToDouble(i -> ages.counts[i] * Math.pow(ages.logs[i], order))
                .sum();
    }

    @Test
    void quantilesOfAgesCountTheirUnits() {
        // Ages 1, 2 and 3 have 2, 3 and 1 units.
        LogAges ages = ages(3);
        assertThat(ages.total()).isEqualTo(6);
        assertThat(DoubleStream.of(0.3, 0.4, 0.8, 0.9, 1)
                        .map(share -> Math.exp(ages.quantile(share) + 2))
                        .toArray())
                .containsExactly(new double[] {1, 2, 2, 3, 3}, within(1e-12));
    }

    @Test
    void condensedAgesKeepThreeMoments() {
        LogAges all = ages(201);
        LogAges few = all.condensed(log -> 0.5);
        assertThat(few.logs.length).isBetween(10, 22);
        for (int order = 0; order <= 3; order++) {
            assertThat(moment(few, order)).isCloseTo(moment(all, order), withinPercentage(1e-10));
        }
        assertThat(ages(200).condensed(log -> 0.5).logs).hasSize(200);
    }
}

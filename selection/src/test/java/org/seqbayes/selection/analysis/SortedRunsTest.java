package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SortedRunsTest {
    private final SplittableRandom random = new SplittableRandom(30);

    private DoubleStream measurements(int count) {
        return DoubleStream.generate(() -> 10 + random.nextGaussian()).limit(count);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 500})
    void rowsThatWereAddedAfterSortingDoNotHideIt(int added) {
        double[] rising = DoubleStream.concat(measurements(20).sorted(), measurements(added))
                .toArray();
        double[] falling = Arrays.stream(rising).map(value -> -value).toArray();
        double[] other = measurements(20).toArray();
        assertThat(SortedRuns.areSorted(List.of(rising, other))).isTrue();
        assertThat(SortedRuns.areSorted(List.of(other, falling))).isTrue();
    }

    @Test
    void numbersThatWereSortedAsTextAreSorted() {
        double[] asText = measurements(20)
                .boxed()
                .sorted(Comparator.comparing(String::valueOf))
                .mapToDouble(value -> value)
                .toArray();
        assertThat(SortedRuns.areSorted(List.of(asText, measurements(20).toArray())))
                .isTrue();
    }

    @Test
    void outcomesThatWereSortedAndAddedToAreSorted() {
        double[] outcomes = IntStream.range(0, 52)
                .mapToDouble(test -> test < 20 || test == 50 ? 0 : 1)
                .toArray();
        assertThat(SortedRuns.areSorted(List.of(outcomes, new double[] {1, 0, 1})))
                .isTrue();
    }

    /** A rate of 0 stands for measurements. At a true share of 0.2 %, over 25 of 5000 has a chance below 1e-4. */
    @ParameterizedTest
    @CsvSource({"2,8,0", "2,60,0", "40,4,0", "20,5,0", "2,100,0.5", "2,200,0.05", "3,100,0.9", "40,6,0.5"})
    void resultsInTheirOrderAreSeldomTakenForSorted(int groups, int tests, double rate) {
        long alarms = IntStream.range(0, 5000)
                .filter(run -> SortedRuns.areSorted(Stream.generate(() -> results(tests, rate))
                        .limit(groups)
                        .toList()))
                .count();
        assertThat(alarms).isLessThanOrEqualTo(25);
    }

    private double[] results(int tests, double rate) {
        return random.doubles(tests)
                .map(uniform -> rate == 0 ? uniform : uniform < rate ? 1 : 0)
                .toArray();
    }
}

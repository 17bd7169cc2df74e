package org.seqbayes.censoring.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.masked.MaskedEstimator.Interval;

class MaskedEstimatorTest {
    private static final List<String> CAUSES = List.of("a", "b", "c");

    record Row(int time, int mask, boolean failed) {}

    @Provide
    Arbitrary<List<Row>> rows() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 4),
                        Arbitraries.integers().between(1, 7),
                        Arbitraries.of(true, true, true, false))
                .as(Row::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(6);
    }

    private static MaskedLifetimes data(List<Row> rows) {
        MaskedLifetimes.Builder builder = MaskedLifetimes.builder(CAUSES);
        for (Row row : rows) {
            List<String> names = IntStream.range(0, 3)
                    .filter(j -> (row.mask >> j & 1) == 1)
                    .mapToObj(CAUSES::get)
                    .toList();
            builder.failed(row.time, names, row.failed ? 1 : 0).survived(row.time, names, row.failed ? 0 : 1);
        }
        return builder.build();
    }

    /** Every way to give each row one of its candidates, and each survivor a failure just after it or never. */
    private static List<List<Row>> assignments(List<Row> rows) {
        List<List<Row>> all = List.of(List.of());
        for (Row row : rows) {
            List<List<Row>> longer = new ArrayList<>();
            for (List<Row> start : all) {
                for (int choice = 0; choice < (row.failed ? 3 : 6); choice++) {
                    if ((row.mask >> choice % 3 & 1) == 1) {
                        List<Row> next = new ArrayList<>(start);
                        next.add(new Row(row.time, 1 << choice % 3, choice < 3));
                        longer.add(next);
                    }
                }
            }
            all = longer;
        }
        return all;
    }

    @Property(seed = "6", tries = 200)
    void bothKindsOfBoundsAreTheExtremesOverAllAssignments(
            @ForAll("rows") List<Row> rows, @ForAll @IntRange(max = 4) int at) {
        DoubleSummaryStatistics empirical = new DoubleSummaryStatistics();
        DoubleSummaryStatistics kaplanMeier = new DoubleSummaryStatistics();
        for (List<Row> assigned : assignments(rows)) {
            int[] own = IntStream.range(0, rows.size())
                    .filter(i -> assigned.get(i).mask == 2)
                    .toArray();
            empirical.accept((double) Arrays.stream(own)
                            .filter(i ->
                                    assigned.get(i).failed && rows.get(i).time + (rows.get(i).failed ? 0 : 1) <= at)
                            .count()
                    / own.length);
            double surviving = 1;
            for (int time = 0; time <= at; time++) {
                int now = time;
                long atRisk = rows.stream().filter(row -> row.time >= now).count();
                long failed = Arrays.stream(own)
                        .filter(i -> rows.get(i).failed && rows.get(i).time == now)
                        .count();
                surviving *= 1 - (double) failed / (double) Math.max(1, atRisk);
            }
            kaplanMeier.accept(1 - surviving);
        }
        List<Double> times = List.of((double) at, 0.0);
        Unreliability series =
                MaskedEstimator.series().at(data(rows), times).get(0).groups().get(1);
        assertThat(series.lowerCdf()).isCloseTo(kaplanMeier.getMin(), within(1e-14));
        assertThat(series.upperCdf()).isCloseTo(kaplanMeier.getMax(), within(1e-14));
        assertThat(series.limitsInsideBounds()).isFalse();
        Unreliability samples = MaskedEstimator.samples(Interval.WALD)
                .at(data(rows), times)
                .get(0)
                .groups()
                .get(1);
        if (rows.stream().anyMatch(row -> row.mask == 2)) {
            assertThat(samples.lowerCdf()).isCloseTo(empirical.getMin(), within(1e-14));
            assertThat(samples.upperCdf()).isCloseTo(empirical.getMax(), within(1e-14));
        } else {
            assertThat(samples).isEqualTo(new Unreliability("b", 0, 1, 0, 1));
        }
    }

    private static Unreliability first(
            MaskedEstimator estimator, long early, long late, long maskedEarly, long maskedLate) {
        MaskedLifetimes data = MaskedLifetimes.builder(CAUSES)
                .failed(1, List.of("a"), early)
                .failed(3, List.of("a"), late)
                .failed(1, List.of(), maskedEarly)
                .failed(3, List.of("a", "b"), maskedLate)
                .build();
        return estimator.at(data, List.of(2.0)).get(0).groups().get(0);
    }

    /** Population 1 of Gastaldi and Gupta (1992) at times 4 and 7; Wilson's limits are from SciPy. */
    @Test
    void limitsMatchThePaper() {
        Unreliability wald = first(MaskedEstimator.samples(Interval.WALD), 41, 186, 11, 68);
        assertThat(new double[] {wald.lower(), wald.upper()})
                .containsExactly(new double[] {0.12889, 0.22858}, within(1e-5));
        assertThat(wald.isGood(0.77)).isTrue();
        assertThat(wald.isGood(0.78)).isFalse();
        Unreliability wilson = first(MaskedEstimator.samples(Interval.WILSON), 41, 186, 11, 68);
        assertThat(new double[] {wilson.lower(), wilson.upper()})
                .containsExactly(new double[] {0.132437419648, 0.236191318974}, within(1e-11));
        Unreliability inside = first(MaskedEstimator.samples(Interval.WALD), 163, 64, 55, 24);
        assertThat(inside.limitsInsideBounds()).isTrue();
        assertThat(inside.isGood(0.01)).isFalse();
        assertThat(first(MaskedEstimator.samples(Interval.WILSON), 0, 9, 0, 0).lower())
                .isZero();
        assertThat(first(MaskedEstimator.samples(Interval.WILSON), 9, 0, 0, 0).upper())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"3,17,1e-12", "250,900,2e-6", "5000,201,2e-6"})
    void uncensoredSeriesLimitsAreClopperAndPearsons(int early, int late, double tolerance) {
        Unreliability limits = first(MaskedEstimator.series().withConfidence(0.9), early, late, 0, 0);
        assertThat(limits.lower())
                .isCloseTo(BetaDistribution.of(early, late + 1).inverseCumulativeProbability(0.05), within(tolerance));
        assertThat(limits.upper())
                .isCloseTo(BetaDistribution.of(early + 1, late).inverseSurvivalProbability(0.05), within(tolerance));
    }

    @Test
    void survivorsVouchUpToTheirLastSightingOnly() {
        MaskedLifetimes data =
                MaskedLifetimes.builder(CAUSES).survived(5, List.of(), 10).build();
        List<Snapshot> both = MaskedEstimator.series().at(data, List.of(5.0, 5.1));
        assertThat(both.get(0).groups().get(0).upper()).isCloseTo(1 - Math.pow(0.025, 0.1), within(1e-12));
        assertThat(both.get(1).groups().get(0).upper()).isEqualTo(1);
    }

    @Test
    void causesAreCountedAndLimited() {
        List<String> names = IntStream.range(0, 64).mapToObj(j -> "c" + j).toList();
        MaskedLifetimes.Builder builder =
                MaskedLifetimes.builder(names).failed(1, List.of(), 2).failed(1, List.of("c63"), 3);
        assertThat(builder.build().certainFailures("c63")).isEqualTo(3);
        assertThat(builder.build().possibleFailures("c63")).isEqualTo(5);
        assertThatIllegalArgumentException().isThrownBy(() -> builder.failed(1, List.of("more"), 1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.build().certainFailures("more"));
    }
}

package org.seqbayes.censoring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.censoring.Said.assertRefused;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;

class DataKindsTest {
    private final Map<String, Lifetimes> lives = Map.of("a", Lifetimes.ofFailures(3, 8));
    private final DataSource inspected = DataSource.ofInspections(
            Map.of("a", Inspections.builder().failedBetween(1, 2, 3).build()));

    private static DataSource totals(DataKind kind) {
        return DataSource.ofStatistics(kind, Map.of("a", new Statistic(5, 4), "b", new Statistic(3, 1)));
    }

    @Test
    void fourKindsTellHowLongUnitsLive() {
        assertThat(Arrays.stream(DataKind.values()).filter(DataKind::isOfLifetimes))
                .containsExactly(DataKind.LIFETIMES, DataKind.TOTAL_TIMES, DataKind.REPAIRS, DataKind.INSPECTIONS);
    }

    @Test
    void onlyTrialsAndCountsHaveAUsualPrior() {
        assertThat(totals(DataKind.PASS_FAIL).usualPrior()).contains(Priors.beta(1, 1));
        assertThat(totals(DataKind.COUNTS).usualPrior()).contains(Priors.gamma(0.5, 1e-15));
        assertThat(totals(DataKind.TOTAL_TIMES).usualPrior()).isEmpty();
    }

    @Test
    void measurementsSaySo() {
        assertThat(DataSource.ofMeasurements(Map.of()).holdsMeasurements()).isTrue();
        assertThat(totals(DataKind.COUNTS).holdsMeasurements()).isFalse();
    }

    @Test
    void trialsInMemoryAreOneBatch() {
        assertThat(totals(DataKind.PASS_FAIL).trialsInOrder().data()).containsExactly(new Statistic(8, 5));
        assertRefused(totals(DataKind.PASS_FAIL)::pooledLifetimes, "the data are totals");
    }

    @Test
    void whatCannotBeTrialsIsNotReadAsTrials() {
        assertRefused(totals(DataKind.COUNTS)::trialsInOrder, "pass/fail trials are needed, but the data are counts");
        assertRefused(
                () -> DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("a", new Statistic(5, 6))),
                "group a cannot have 6 successes in 5 trials");
    }

    @Test
    void intervalsServeOnlyAsInspections() {
        assertThat(inspected.kind()).isEqualTo(DataKind.INSPECTIONS);
        assertThat(inspected.name()).isEqualTo("the data");
        assertRefused(inspected::pooledLifetimes, "the data have intervals or late entry");
        assertRefused(inspected::trialsInOrder, "the data have intervals or late entry");
        assertRefused(inspected::masked, "name no causes");
        assertRefused(() -> inspected.censoredAt(1), "censor them as they are built");
        assertThat(DataSource.ofInspections(Maps.transformValues(lives, Inspections::of)))
                .isEqualTo(DataSource.ofLifetimes(lives));
    }

    @Test
    void lateEntryIsRefusedWhereAgesAreNeeded() {
        new LifeLog(lives, lives, false, false).requireAges("a fit");
        assertRefused(
                () -> new LifeLog(lives, lives, false, true).requireAges("a fit"), "a fit cannot honour late entry");
    }
}

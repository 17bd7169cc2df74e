package org.seqbayes.censoring.data;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.DefaultPriors;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.core.support.Words;

/**
 * Data that an analysis reads in the form that it needs: a {@code DataFile} of the module {@code io}, or values in memory.
 * Results list the groups in the order of the file or the map. A form that the data cannot take is refused.
 *
 * <pre>{@code
 * DataSource data = DataSource.ofLifetimes(Map.of("old", Lifetimes.ofFailures(3, 8), "new", Lifetimes.ofFailures(9, 14)));
 * }</pre>
 */
public interface DataSource extends StatisticSource {
    /** Returns each group's lifetimes as a source. */
    static DataSource ofLifetimes(Map<String, Lifetimes> groups) {
        return new StatedLifetimes(ImmutableMap.copyOf(groups), Optional.empty());
    }

    /** Returns each group's inspection data as a source; if all are exact, they serve as lifetimes too. */
    static DataSource ofInspections(Map<String, Inspections> groups) {
        if (groups.values().stream().allMatch(Inspections::isExact)) {
            return ofLifetimes(Maps.transformValues(groups, Inspections::exact));
        }
        return new StatedInspections(ImmutableMap.copyOf(groups));
    }

    /** Returns lifetimes with candidate causes as a source. */
    static DataSource ofMasked(MaskedLifetimes data) {
        return new StatedLifetimes(ImmutableMap.of("all", data.lifetimes()), Optional.of(data));
    }

    /** Returns each group's sufficient statistic as a source of a kind other than single lifetimes. */
    static DataSource ofStatistics(DataKind kind, Map<String, Statistic> groups) {
        Require.that(
                !Set.of(DataKind.LIFETIMES, DataKind.REPAIRS, DataKind.INSPECTIONS)
                        .contains(kind),
                "{kind} cannot be %s for statistics; use TOTAL_TIMES",
                kind);
        if (kind == DataKind.PASS_FAIL) {
            groups.forEach((name, group) -> Require.that(
                    group.total() >= 0 && group.total() <= group.size(),
                    "group %s cannot have %s successes in %s trials",
                    name,
                    group.total(),
                    group.size()));
        }
        return new StatedTotals(
                kind, ImmutableMap.copyOf(Maps.<String, Statistic, Sample>transformValues(groups, Sample::of)));
    }

    /** Returns each group's measurements as a source. */
    static DataSource ofMeasurements(Map<String, Sample> groups) {
        return new StatedTotals(DataKind.MEASUREMENTS, ImmutableMap.copyOf(groups));
    }

    /** Returns what the data hold. */
    DataKind kind();

    @Override
    default boolean holdsMeasurements() {
        return kind() == DataKind.MEASUREMENTS;
    }

    /** Trials get the uniform prior. Counts get Jeffreys's, half an event in no exposure, with a rate just above 0 to keep it proper. */
    @Override
    default Optional<Belief> usualPrior() {
        if (kind() == DataKind.PASS_FAIL) {
            return Optional.of(DefaultPriors.forPassFail());
        }
        return kind() == DataKind.COUNTS ? Optional.of(DefaultPriors.forCounts()) : Optional.empty();
    }

    /** Returns these data with each lifetime beyond a time censored at it. */
    DataSource censoredAt(double censorAt);

    /**
     * Returns these data for an analysis that takes any kind, and was told nothing that implies lifetimes. A source that merely presumes
     * its numbers to be lifetimes then warns of that.
     *
     * @since 1.2
     */
    default DataSource withKindOpen() {
        return this;
    }

    @Override
    default DataSource withFactor(String column) {
        throw Require.refusal("%s has no column '%s'", name(), column);
    }

    /** Reads lifetimes by group. */
    Reading<LifeLog> lifetimes();

    /** Reads lifetimes as the log of one lot, with groups only where they are stated or obvious. */
    Reading<LifeLog> pooledLifetimes();

    /**
     * Reads the survivors whose status says that they are still on test, at their ages, for each group that has any. By default there are none.
     *
     * @param byGroup whether the groups are those of {@link #lifetimes}, and not of {@link #pooledLifetimes}
     * @since 1.2
     */
    default Map<String, Lifetimes> running(boolean byGroup) {
        return Map.of();
    }

    /** Reads lifetimes with candidate causes. */
    Reading<MaskedLifetimes> masked();

    /**
     * Reads one lot for each cause of failure, in which the failures of the other causes are survivors. A failure whose cause is
     * not known is refused.
     *
     * @since 1.2
     */
    default Reading<Map<String, Inspections>> failureModes() {
        Reading<MaskedLifetimes> causes = masked();
        return new Reading<>(
                ImmutableMap.copyOf(Maps.transformValues(causes.data().byCause(), Inspections::of)), causes.notes());
    }

    /** Reads pass/fail trials as batches of trials and successes, in their order where that is known. By default all are one batch. */
    default Reading<List<Statistic>> trialsInOrder() {
        Reading<Map<String, Statistic>> groups = ReadAs.PASS_FAIL.from(this::statistics);
        Require.that(
                kind() == DataKind.PASS_FAIL, "pass/fail trials are needed, but the data are %s", Words.name(kind()));
        return new Reading<>(
                List.of(groups.data().values().stream().reduce(Statistic.NONE, Statistic::plus)), groups.notes());
    }

    /** Reads lifetimes by group in their most general form, which may hold intervals and late entry. */
    default Reading<Map<String, Inspections>> inspections() {
        Reading<LifeLog> log = lifetimes();
        log.data().requireAges("this source");
        return new Reading<>(
                ImmutableMap.copyOf(Maps.transformValues(log.data().lifetimes(), Inspections::of)), log.notes());
    }
}

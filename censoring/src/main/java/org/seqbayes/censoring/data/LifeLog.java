package org.seqbayes.censoring.data;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.support.Notes;

/**
 * Lifetimes by group, in order of first appearance. Data without groups have the one group {@code all}.
 *
 * @param lifetimes each unit's life; in a repair log, the times between one system's repairs
 * @param events the times as they were recorded; in a repair log they are cumulative, and each end row is a survivor
 * @param repairLog whether the data are one
 * @param lateEntry whether some units came under observation at an age above 0. Each time is then a time on test and no age,
 *     which is all that an exponential model needs.
 */
public record LifeLog(
        Map<String, Lifetimes> lifetimes, Map<String, Lifetimes> events, boolean repairLog, boolean lateEntry) {
    /** Copies the maps. */
    public LifeLog {
        lifetimes = ImmutableMap.copyOf(lifetimes);
        events = ImmutableMap.copyOf(events);
    }

    /** Returns each group's failures and total time on test, with a warning if the exponential model that they serve is rejected. */
    public Reading<Map<String, Statistic>> statistics() {
        Notes notes = new Notes();
        ShapeTest.warnIfRejected(lifetimes.values(), 1, "so the figures may be far off.", notes);
        return new Reading<>(
                ImmutableMap.copyOf(Maps.transformValues(lifetimes, Lifetimes::statistic)), notes.toList());
    }

    /** Refuses late entry, for an analysis that needs the units' ages; the name completes "cannot honour late entry". */
    public void requireAges(String analysis) {
        Require.that(
                !lateEntry,
                "%s cannot honour late entry: it needs units that were watched from age 0, and some here started later",
                Message.of(analysis));
    }

    /** Returns the events of all groups together. */
    public Lifetimes allEvents() {
        Lifetimes.Builder all = Lifetimes.builder();
        for (Lifetimes group : events.values()) {
            group.entries().forEach(e -> all.failed(e.time(), e.failures()).survived(e.time(), e.survivors()));
        }
        return all.build();
    }

    /** Returns each group's {@linkplain #statistics() totals} for its prior, which must be exponential unless every life is complete. */
    public Reading<Map<String, Statistic>> statistics(Function<String, ? extends Belief> priors) {
        lifetimes.forEach((name, group) -> {
            if (lateEntry || group.survivors() > 0) {
                Capability.EXPONENTIAL_LIFETIMES.require(priors.apply(name), "an analysis of total time on test");
            }
        });
        return statistics();
    }
}

package org.seqbayes.censoring.data;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.seqbayes.censoring.Lifetimes;

/**
 * Lifetimes by group, in order of first appearance. Data without groups have the one group {@code all}.
 *
 * @param lifetimes each unit's life; in a repair log, the times between one system's repairs
 * @param events the times as they were recorded; in a repair log they are cumulative, and each end row is a survivor
 * @param repairLog whether the data are one
 */
public record LifeLog(Map<String, Lifetimes> lifetimes, Map<String, Lifetimes> events, boolean repairLog) {
    /** Copies the maps. */
    public LifeLog {
        lifetimes = ImmutableMap.copyOf(lifetimes);
        events = ImmutableMap.copyOf(events);
    }

    /** Returns the events of all groups together. */
    public Lifetimes allEvents() {
        Lifetimes.Builder all = Lifetimes.builder();
        for (Lifetimes group : events.values()) {
            group.entries().forEach(e -> all.failed(e.time(), e.failures()).survived(e.time(), e.survivors()));
        }
        return all.build();
    }
}

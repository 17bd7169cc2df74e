package org.seqbayes.cli.input;

import java.util.Map;
import org.seqbayes.censoring.Lifetimes;

/**
 * A file's lifetimes by group, in order of first appearance. A file without groups has the one group {@code all}.
 *
 * @param lifetimes each unit's life; in a repair log, the times between one system's repairs
 * @param events the times as the file gives them; in a repair log they are cumulative, and each end row is a survivor
 * @param repairLog whether the file is one
 * @deprecated use {@link org.seqbayes.censoring.data.LifeLog}
 */
@Deprecated
public record LifeLog(Map<String, Lifetimes> lifetimes, Map<String, Lifetimes> events, boolean repairLog) {
    /** Returns the events of all groups together. */
    public Lifetimes allEvents() {
        return new org.seqbayes.censoring.data.LifeLog(lifetimes, events, repairLog, false).allEvents();
    }
}

package org.seqbayes.censoring.masked;

import java.util.List;

/**
 * Every cause's unreliability at one time.
 *
 * @param time the time; a failure at exactly that time counts
 * @param groups in the order of the data's causes
 */
public record Snapshot(double time, List<Unreliability> groups) {
    /** Copies the list. */
    public Snapshot {
        groups = List.copyOf(groups);
    }
}

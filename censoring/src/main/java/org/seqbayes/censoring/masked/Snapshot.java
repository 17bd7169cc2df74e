package org.seqbayes.censoring.masked;

import java.util.List;
import org.seqbayes.core.internal.Numbers;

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

    @Override
    public String toString() {
        return "Snapshot[at " + Numbers.rounded(time, 5) + "; " + Brief.list(groups) + "]";
    }
}

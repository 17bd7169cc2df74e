package org.seqbayes.selection.race;

import java.util.List;
import java.util.OptionalDouble;
import org.seqbayes.core.internal.Numbers;

/**
 * Where a race stands.
 *
 * @param status whether it has ended
 * @param selected the winner, once there is one; several only if they tie under a fixed number of failures
 * @param endedAt when it ended
 * @param standings each group at that time, or else now
 */
public record RaceResult(Status status, List<String> selected, OptionalDouble endedAt, List<Standing> standings) {
    /** Whether a race has ended. */
    public enum Status {
        /** It has a winner. */
        DECIDED,
        /** It goes on. */
        RUNNING,
        /** A group has run out of units, so the rule can never stop. */
        UNDECIDED
    }

    /**
     * One group's record.
     *
     * @param name the group
     * @param failures all its failures
     * @param counted those that the rule counts
     * @param poissonLife its units' total age beyond the guarantee period
     */
    public record Standing(String name, long failures, long counted, double poissonLife) {}

    /** Copies the lists. */
    public RaceResult {
        selected = List.copyOf(selected);
        standings = List.copyOf(standings);
    }

    @Override
    public String toString() {
        String end = endedAt.isPresent() ? " at " + Numbers.rounded(endedAt.getAsDouble(), 5) : "";
        long failures = standings.stream().mapToLong(Standing::failures).sum();
        return "RaceResult[" + status + end + ", selected=" + selected + ", failures=" + failures + "]";
    }
}

package org.seqbayes.selection.race;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;

/** Whether a race has a winner yet. */
public final class RaceDecision implements Result {
    record Parts(
            Race race,
            Optional<RaceRule> rule,
            Map<String, Lifetimes> log,
            double now,
            RaceResult result,
            List<Note> notes) {}

    private final Parts parts;

    RaceDecision(Parts parts) {
        this.parts = parts;
    }

    /** Returns the race. */
    public Race race() {
        return parts.race;
    }

    /** Returns the sequential rule; nothing if the race waits for a fixed number of failures. */
    public Optional<RaceRule> rule() {
        return parts.rule;
    }

    /** Returns the times of failure, by group. */
    public Map<String, Lifetimes> log() {
        return parts.log;
    }

    /** Returns the time reached. */
    public double now() {
        return parts.now;
    }

    /** Returns where the race stands. */
    public RaceResult result() {
        return parts.result;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RaceDecision that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
    /** Returns whether, at the race's confidence, no mean life is more than the ratio times the winner's. */
    public boolean boundsTheOthers() {
        return result().status() == RaceResult.Status.DECIDED
                && rule().filter(rule -> rule == RaceRule.R1B || rule == RaceRule.EQUAL_LIFE)
                        .isPresent();
    }

    @Override
    public String toString() {
        return result().toString();
    }
}

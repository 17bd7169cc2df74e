package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** A test's chance of accepting, its failures and its length, at each true quality. */
public final class AcceptanceCurve implements Result {
    /**
     * The chance that a test ends at a number of failures, or has ended by a time.
     *
     * @param quality the true mean life, or reliability
     * @param at the failures, or the time on the clock
     * @param probability the chance
     */
    public record Ending(double quality, double at, double probability) {}

    record Parts(
            OperatingCharacteristic characteristic,
            List<OperatingPoint> points,
            List<Ending> failureDistribution,
            List<Ending> endedBy,
            OptionalDouble passProbability,
            List<Note> notes) {}

    private final Parts parts;

    AcceptanceCurve(Parts parts) {
        this.parts = parts;
    }

    /** Returns how the test goes at any quality. */
    public OperatingCharacteristic characteristic() {
        return parts.characteristic;
    }

    /** Returns how it goes at each quality that was asked for. */
    public List<OperatingPoint> points() {
        return parts.points;
    }

    /** Returns the chances of ending at each number of failures, if they were asked for. */
    public List<Ending> failureDistribution() {
        return parts.failureDistribution;
    }

    /** Returns the chances of having ended by each time that was asked for. */
    public List<Ending> endedBy() {
        return parts.endedBy;
    }

    /** Returns the prior probability of passing, if there is a prior. */
    public OptionalDouble passProbability() {
        return parts.passProbability;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AcceptanceCurve that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return Words.and(points().stream().map(OperatingPoint::toString).toList());
    }
}

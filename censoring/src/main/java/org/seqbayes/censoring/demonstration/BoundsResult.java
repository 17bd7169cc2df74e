package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** What a {@link BoundsAnalysis} found. */
public final class BoundsResult implements Result {
    /**
     * One group on its own.
     *
     * @param name the group
     * @param data its failures and total time on test
     * @param bounds absent if it has no time on test
     */
    public record Group(String name, Statistic data, Optional<MeanLifeBounds> bounds) {}

    record Parts(
            Statistic data,
            MeanLifeBounds.Ending ending,
            double confidence,
            MeanLifeBounds bounds,
            List<Group> groups,
            List<Note> notes) {}

    private final Parts parts;

    BoundsResult(Parts parts) {
        this.parts = parts;
    }

    /** Returns the failures and the total time on test. */
    public Statistic data() {
        return parts.data;
    }

    /** Returns how the test ended. */
    public MeanLifeBounds.Ending ending() {
        return parts.ending;
    }

    /** Returns the confidence of the limits. */
    public double confidence() {
        return parts.confidence;
    }

    /** Returns the estimate and its limits. */
    public MeanLifeBounds bounds() {
        return parts.bounds;
    }

    /** Returns each group on its own, if there are several; the other figures then pool them. */
    public List<Group> groups() {
        return parts.groups;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundsResult that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return Words.fill("Mean life %s (%s to %s)", bounds().estimate(), bounds().lower(), bounds().upper());
    }
}

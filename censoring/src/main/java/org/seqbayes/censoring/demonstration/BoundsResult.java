package org.seqbayes.censoring.demonstration;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** What a {@link BoundsAnalysis} found. */
public final class BoundsResult implements Result {
    record Parts(
            Statistic data, MeanLifeBounds.Ending ending, double confidence, MeanLifeBounds bounds, List<Note> notes) {}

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

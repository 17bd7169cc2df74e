package org.seqbayes.censoring.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** What a {@link LifeDataAnalysis} found. */
public final class LifeDataResult implements Result {
    record Parts(
            LifeDistribution model,
            double confidence,
            boolean oneSided,
            boolean hasAges,
            List<Lot> groups,
            List<ModelComparison> models,
            List<Note> notes) {}

    private final Parts parts;

    LifeDataResult(Parts parts) {
        this.parts = parts;
    }

    /** Returns the model that was fitted. */
    public LifeDistribution model() {
        return parts.model;
    }

    /** Returns the probability within the limits. */
    public double confidence() {
        return parts.confidence;
    }

    /** Returns whether lives and reliabilities have only a lower limit. */
    public boolean oneSided() {
        return parts.oneSided;
    }

    /** Returns whether the groups' data are the units' own ages, and do not merely stand for totals. */
    public boolean hasAges() {
        return parts.hasAges;
    }

    /** Returns the groups that could be fitted, in the data's order; a warning names any other. */
    public List<Lot> groups() {
        return parts.groups;
    }

    /** Returns the models from best to worst; none if the data are too few to compare them. */
    public List<ModelComparison> models() {
        return parts.models;
    }

    /**
     * Returns whether the data cannot tell one of the {@link #models} from the best. A model is plausible whenever one that it
     * contains is, as the Weibull contains the exponential.
     *
     * @since 1.2
     */
    public boolean isPlausible(ModelComparison model) {
        return model.isPlausibleAmong(parts.models);
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifeDataResult that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return model() + " fit of "
                + Words.and(groups().stream().map(Lot::toString).toList());
    }
}

package org.seqbayes.censoring.fit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** What a {@link LifeDataAnalysis} found. */
public final class LifeDataResult implements Result {
    record Parts(
            LifetimeModel model,
            double confidence,
            boolean oneSided,
            boolean hasAges,
            List<Lot> groups,
            List<ModelComparison> models,
            boolean byCause,
            Optional<WholeUnit> wholeUnit,
            boolean contradictsPrior,
            List<Note> notes) {}

    private final Parts parts;

    LifeDataResult(Parts parts) {
        this.parts = parts;
    }

    boolean contradictsPrior() {
        return parts.contradictsPrior;
    }

    /** Returns the model that was fitted; {@link LifeDistribution#OTHER} for one of your own. */
    public LifeDistribution model() {
        return LifeDistribution.of(parts.model);
    }

    /**
     * Returns the model that was fitted, whichever it is. It may still need the shape of a group's {@link Fit}.
     *
     * @since 1.2
     */
    public LifetimeModel lifetimeModel() {
        return parts.model;
    }

    /**
     * Returns whether the groups are the failure modes of one lot.
     *
     * @since 1.2
     */
    public boolean isByCause() {
        return parts.byCause;
    }

    /**
     * Returns the life of the unit as the series of its failure modes, if those were asked for and each has an estimate.
     *
     * @since 1.2
     */
    public Optional<WholeUnit> wholeUnit() {
        return parts.wholeUnit;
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
        return LifetimeModels.title(parts.model) + " fit of "
                + Words.and(groups().stream().map(Lot::toString).toList());
    }
}

package org.seqbayes.selection.masked;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedFit;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.MaskedPosterior;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** What a {@link MaskedAnalysis} found. */
public final class MaskedResult implements Result {
    record Parts(
            MaskedLifetimes data,
            MaskedEstimator estimator,
            List<MinimaxChoice> choices,
            List<Double> reliabilities,
            Optional<MaskedAnalysis.Model> model,
            Optional<MaskedFit> fit,
            Optional<MaskedPosterior> posterior,
            Optional<Simulation> simulation,
            List<Note> notes) {}

    private final Parts parts;

    MaskedResult(Parts parts) {
        this.parts = parts;
    }

    /** Returns the data. */
    public MaskedLifetimes data() {
        return parts.data;
    }

    /** Returns what made the bounds and the limits. */
    public MaskedEstimator estimator() {
        return parts.estimator;
    }

    /** Returns the choice at each time. */
    public List<MinimaxChoice> choices() {
        return parts.choices;
    }

    /** Returns which parts the data tell apart at the time of one of the choices. */
    public Separation separation(MinimaxChoice choice) {
        return Separation.of(choice.snapshot(), estimator(), fit());
    }

    /** Returns the reliability that counts as good at each time; empty if none was stated. */
    public List<Double> reliabilities() {
        return parts.reliabilities;
    }

    /** Returns the model that was fitted, if any. */
    public Optional<MaskedAnalysis.Model> model() {
        return parts.model;
    }

    /** Returns the fit of the model by maximum likelihood. */
    public Optional<MaskedFit> fit() {
        return parts.fit;
    }

    /** Returns the posterior, for exponential components. */
    public Optional<MaskedPosterior> posterior() {
        return parts.posterior;
    }

    /** Returns the simulation behind that posterior. */
    public Optional<Simulation> simulation() {
        return parts.simulation;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaskedResult that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "Choices among " + Words.and(data().causes()) + " at "
                + Words.count(choices().size(), "time");
    }
}

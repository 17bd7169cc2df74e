package org.seqbayes.allocation.analysis;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.SystemEstimate;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;

/** The tests to make next, and what is known so far. */
public final class NextBatch implements Result {
    record Parts(
            String design,
            State state,
            Batch batch,
            SystemEstimate estimate,
            double confidence,
            Optional<Simulation> simulation,
            List<Note> notes) {}

    private final Parts parts;

    NextBatch(Parts parts) {
        this.parts = parts;
    }

    /** Returns the name of the design. */
    public String design() {
        return parts.design;
    }

    /** Returns the posteriors and the spending so far. */
    public State state() {
        return parts.state;
    }

    /** Returns the tests; none if the budget buys no more. */
    public Batch batch() {
        return parts.batch;
    }

    /** Returns what is known about the system's mean. */
    public SystemEstimate estimate() {
        return parts.estimate;
    }

    /** Returns the probability in that estimate's interval. */
    public double confidence() {
        return parts.confidence;
    }

    /** Returns the simulation, if a figure rests on one. */
    public Optional<Simulation> simulation() {
        return parts.simulation;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NextBatch that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "Next batch of the " + design() + " design: " + batch();
    }
}

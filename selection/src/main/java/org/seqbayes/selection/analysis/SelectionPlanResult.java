package org.seqbayes.selection.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.selection.IndifferenceZone;
import org.seqbayes.selection.SelectionPlan;

/** What a {@link SelectionPlanAnalysis} found. */
public final class SelectionPlanResult implements Result {
    record Parts(
            List<String> groups,
            OptionalDouble ratio,
            Optional<IndifferenceZone> indifferenceZone,
            OptionalDouble censorAt,
            Optional<SelectionPlan.Characteristics> censoredTest,
            Optional<Simulation> simulation,
            List<Note> notes) {}

    private final Parts parts;

    SelectionPlanResult(Parts parts) {
        this.parts = parts;
    }

    /** Returns the groups' names. */
    public List<String> groups() {
        return parts.groups;
    }

    /** Returns the least ratio of mean lives that matters, if it was stated. */
    public OptionalDouble ratio() {
        return parts.ratio;
    }

    /** Returns the plan for that ratio. */
    public Optional<IndifferenceZone> indifferenceZone() {
        return parts.indifferenceZone;
    }

    /** Returns the end of a censored test, if it was stated. */
    public OptionalDouble censorAt() {
        return parts.censorAt;
    }

    /** Returns what to expect of that test. */
    public Optional<SelectionPlan.Characteristics> censoredTest() {
        return parts.censoredTest;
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
        return other instanceof SelectionPlanResult that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "Plan for " + groups().size() + " groups"
                + indifferenceZone()
                        .map(zone -> ", to " + zone.failuresPerGroup() + " failures each")
                        .orElse("")
                + censoredTest()
                        .map(test -> ", of " + test.units() + " units each")
                        .orElse("");
    }
}

package org.seqbayes.selection.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;

/** Sequential designs side by side, before any test. */
public final class SelectionDesignPlan implements Result {
    record Parts(
            List<String> groups,
            double budget,
            boolean stopsEarly,
            double price,
            List<DesignFigures> designs,
            boolean countsTests,
            OptionalDouble target,
            DesignFigures best,
            Optional<Figure> equalBudget,
            Optional<Figure> saved,
            Map<String, Map<Double, Figure>> chanceByBudget,
            Optional<StopRisk> stopRisk,
            Optional<Figure> informationBound,
            boolean everyChoiceIsRight,
            OptionalInt slots,
            OptionalDouble deadline,
            Optional<Simulation> simulation,
            List<Note> notes) {}

    private final Parts parts;

    SelectionDesignPlan(Parts parts) {
        this.parts = parts;
    }

    /**
     * Returns the least mean cost that any rule with the plan's guarantee can have at the stated means (Garivier and Kaufmann, 2016).
     *
     * @since 1.2
     */
    public Optional<Figure> informationBound() {
        return parts.informationBound;
    }

    /**
     * Returns whether the stated means are all equal, or within the indifference of the best. No choice can then be wrong, and a winner means nothing.
     *
     * @since 1.2
     */
    public boolean everyChoiceIsRight() {
        return parts.everyChoiceIsRight;
    }

    /** Returns the groups' names. */
    public List<String> groups() {
        return parts.groups;
    }

    /** Returns the budget, which is a cap if there is a way to stop or a target. */
    public double budget() {
        return parts.budget;
    }

    /** Returns whether there is a way to stop before the budget is spent. */
    public boolean stopsEarly() {
        return parts.stopsEarly;
    }

    /** Returns the cost of one unit of the budget in the unit of the loss; 0 unless it was stated. */
    public double price() {
        return parts.price;
    }

    /** Returns how each design does. */
    public List<DesignFigures> designs() {
        return parts.designs;
    }

    /** Returns whether every test costs 1, so that a budget is a number of tests. */
    public boolean countsTests() {
        return parts.countsTests;
    }

    /** Returns the chance of a correct selection that each design's budget was found for, if any. */
    public OptionalDouble target() {
        return parts.target;
    }

    /**
     * Returns the design that did best in the simulation, perhaps by luck: the one most often right on a fixed budget, the cheapest
     * with a target or a way to stop, and the one with the least loss plus price where tests have a price.
     */
    public DesignFigures best() {
        return parts.best;
    }

    /**
     * Returns what equal allocation spends to match the best design: to be right as often, to reach the target, or on average under
     * the same way to stop. It is empty if equal allocation is not among the designs, is not behind, or no match was found.
     */
    public Optional<Figure> equalBudget() {
        return parts.equalBudget;
    }

    /** Returns what equal allocation must spend to match the best design, less what that design spends. Its error allows for their common random numbers. */
    public Optional<Figure> saved() {
        return parts.saved;
    }

    /** Returns, by design, the chance of a correct selection at each budget that a search tried. */
    public Map<String, Map<Double, Figure>> chanceByBudget() {
        return parts.chanceByBudget;
    }

    /** Returns the errors of the adaptive design, or without it of the best, against the true gap, if the test stops at a posterior probability. */
    public Optional<StopRisk> stopRisk() {
        return parts.stopRisk;
    }

    /**
     * Returns the rig's slots, if the plan follows a calendar.
     *
     * @since 1.2
     */
    public OptionalInt slots() {
        return parts.slots;
    }

    /**
     * Returns the time at which every unit comes off, if one was stated.
     *
     * @since 1.2
     */
    public OptionalDouble deadline() {
        return parts.deadline;
    }

    /** Returns the simulation behind the figures; empty if the designs' figures are all exact. */
    public Optional<Simulation> simulation() {
        return parts.simulation;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelectionDesignPlan that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return Words.and(designs().stream().map(DesignFigures::toString).toList());
    }
}

package org.seqbayes.selection.analysis;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.experiment.Timeline;

/** How one design does in a {@link SelectionDesignPlan}. */
public final class DesignFigures {
    record Parts(String name, Performance performance, Optional<Figure> budget) {}

    private final Parts parts;

    DesignFigures(Parts parts) {
        this.parts = parts;
    }

    /** Returns the design's name. */
    public String name() {
        return parts.name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DesignFigures that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    static DesignFigures of(String name, Performance performance, Optional<Figure> budget) {
        return new DesignFigures(new Parts(name, performance, budget));
    }

    /** Returns the chance of choosing a best group, or one that is short of it by less than the indifference. */
    public Figure correctSelection() {
        return parts.performance.correctSelection();
    }

    /** Returns the mean gap between the best true mean and the chosen group's. */
    public Figure expectedLoss() {
        return parts.performance.expectedLoss();
    }

    /** Returns the budget that reaches the plan's target, if it has one and the design reaches it. The other figures are for that budget. */
    public Optional<Figure> budget() {
        return parts.budget;
    }

    /** Returns the mean number of tests. */
    public Figure expectedTests() {
        return parts.performance.expectedTests();
    }

    /** Returns the mean cost of the design's tests, in the unit of the budget. */
    public Figure expectedCost() {
        return parts.performance.expectedCost();
    }

    /** Returns the share of runs that stop before the cap on a wrong group. */
    public Figure wrongStop() {
        return parts.performance.wrongStop();
    }

    /** Returns the share of runs that spend the whole budget without meeting the way to stop. */
    public Figure reachesCap() {
        return parts.performance.reachesCap();
    }

    /**
     * Returns the mean time to the end of the test, on a rig with slots.
     *
     * @since 1.2
     */
    public Optional<Figure> expectedDuration() {
        return parts.performance.timeline().map(Timeline::duration);
    }

    /**
     * Returns, at some times on a rig with slots, the chance that the group which would be chosen then is right.
     *
     * @since 1.2
     */
    public Map<Double, Figure> correctSelectionByTime() {
        return parts.performance.timeline().map(Timeline::correctBy).orElse(Map.of());
    }

    /**
     * Returns, at some times on a rig with slots, the chance that the test has ended.
     *
     * @since 1.2
     */
    public Map<Double, Figure> endedByTime() {
        return parts.performance.timeline().map(Timeline::endedBy).orElse(Map.of());
    }

    /** Returns the expected loss plus the price of the tests. */
    public Figure lossPlusPrice() {
        return parts.performance.lossPlusPrice();
    }

    @Override
    public String toString() {
        return Words.fill(
                "%s is right with probability %s after %s tests",
                name(), Words.percent(correctSelection()), expectedTests());
    }
}

package org.seqbayes.selection.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Words;

/** How many more tests it takes to meet the way to stop, the next batch included, if the true means are as now believed. It is simulated. */
public final class TestsNeeded {
    record Parts(
            Optional<Figure> median,
            Optional<Figure> ninthDecile,
            long horizon,
            Figure chanceWithinHorizon,
            Simulation simulation) {}

    private final Parts parts;

    TestsNeeded(Parts parts) {
        this.parts = parts;
    }

    /** Returns the number that is enough half the time, unless it is near or beyond the horizon. */
    public Optional<Figure> median() {
        return parts.median;
    }

    /** Returns the number that is enough nine times in ten, unless it is near or beyond the horizon. */
    public Optional<Figure> ninthDecile() {
        return parts.ninthDecile;
    }

    /** Returns the further tests for which the simulation followed each run, unless the budget ended it sooner. */
    public long horizon() {
        return parts.horizon;
    }

    /** Returns the chance of meeting the way to stop within both the horizon and the budget. */
    public Figure chanceWithinHorizon() {
        return parts.chanceWithinHorizon;
    }

    /** Returns the simulation behind the figures. */
    public Simulation simulation() {
        return parts.simulation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TestsNeeded that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return Words.percent(chanceWithinHorizon()) + " to stop within " + Words.count((double) horizon(), "test");
    }
}

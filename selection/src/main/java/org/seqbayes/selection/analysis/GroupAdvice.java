package org.seqbayes.selection.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.selection.Selection;

/** Where one group stands in a running selection, and how often to test it next. */
public final class GroupAdvice {
    record Parts(
            String name,
            double tests,
            int pending,
            int running,
            double cost,
            int next,
            OptionalDouble estimate,
            Optional<Selection.Group> standing) {}

    private final Parts parts;

    GroupAdvice(Parts parts) {
        this.parts = parts;
    }

    /** Returns the group's name. */
    public String name() {
        return parts.name;
    }

    /** Returns the group's tests in the log: trials, measurements, exposure or units. */
    public double tests() {
        return parts.tests;
    }

    /** Returns the group's tests whose results are still awaited. */
    public int pending() {
        return parts.pending;
    }

    /**
     * Returns the group's units in the log that are still on test. They are among its {@linkplain #tests tests}.
     *
     * @since 1.2
     */
    public int running() {
        return parts.running;
    }

    /** Returns the cost of one test. */
    public double cost() {
        return parts.cost;
    }

    /** Returns the group's tests in the next batch. */
    public int next() {
        return parts.next;
    }

    /** Returns the group's posterior mean; under a flat prior its sample mean, if it has one; and its median if the loss is {@linkplain SelectionAdvice#isOnLogScale on a log scale}. */
    public OptionalDouble estimate() {
        return parts.estimate;
    }

    /** Returns the group's posterior probability of being best, once every group has a posterior with a mean. */
    public Optional<Figure> probabilityBest() {
        return parts.standing.map(Selection.Group::probabilityBest);
    }

    /** Returns the expected gap between the best mean and its own, on the same condition. */
    public Optional<Figure> expectedLoss() {
        return parts.standing.map(Selection.Group::expectedLoss);
    }

    /** Returns the posterior of its mean, on the same condition. */
    public Optional<Distribution> posterior() {
        return parts.standing.map(Selection.Group::posterior);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroupAdvice that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return name() + "=" + next();
    }
}

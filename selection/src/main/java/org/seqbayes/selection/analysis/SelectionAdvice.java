package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.analysis.Comparisons;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.selection.Goal;

/** Which groups to test next and why, or that it is time to stop and what to choose. */
public final class SelectionAdvice implements Result {
    /** Why the test goes on or stops. More may be added. */
    public enum Reason {
        /** Some groups have too few tests to be judged. */
        FIRST_TESTS,
        /** The adaptive design expects these tests to do the most for their cost. */
        MOST_INFORMATIVE,
        /** Another design asks for these tests, or for none. */
        DESIGN,
        /** The posterior probability has reached its threshold, which is no guarantee. */
        STOP_AT,
        /** The expected loss has fallen to its threshold. */
        MAX_LOSS,
        /** More tests are not worth their price. */
        PRICE,
        /** The guarantee is met. */
        MAX_ERROR,
        /** The budget buys no further test. */
        BUDGET,
        /** The next tests are new blocks of the groups that are still in question. */
        NEW_BLOCK,
        /** A way to stop of your own is met. */
        OWN_STOP,
        /** No test is to be started now, and units are still running. */
        WAIT,
        /** The deadline has come. */
        DEADLINE
    }

    record Parts(
            Reason reason,
            String design,
            Quantity quantity,
            String estimandName,
            Goal goal,
            List<GroupAdvice> groups,
            List<String> leaders,
            Optional<Figure> confidence,
            OptionalDouble threshold,
            double indifference,
            double spent,
            double budget,
            Optional<TestsNeeded> testsNeeded,
            Comparisons comparisons,
            boolean presumesGoal,
            boolean guaranteeIsVoid,
            OptionalInt freeSlots,
            boolean onLogScale,
            List<Note> notes) {}

    private final Parts parts;

    SelectionAdvice(Parts parts) {
        this.parts = parts;
    }

    /** Returns whether the test is over: no further test is to be made, and no running unit is to be waited for. */
    public boolean stop() {
        return reason() != Reason.WAIT && groups().stream().allMatch(group -> group.next() == 0);
    }

    /**
     * Returns the slots that are free before the next tests, if the rig's slots were stated.
     *
     * @since 1.2
     */
    public OptionalInt freeSlots() {
        return parts.freeSlots;
    }

    /**
     * Returns whether losses and the indifference are on the logarithm of a life, so that 0.1 is a gap of about 10 %.
     *
     * @since 1.2
     */
    public boolean isOnLogScale() {
        return parts.onLogScale;
    }

    /**
     * Returns the dependence that was allowed for, and how each group stands against any control.
     *
     * @since 1.2
     */
    public Comparisons comparisons() {
        return parts.comparisons;
    }

    /**
     * Returns whether the largest measurement or count was taken as best only because no goal was given.
     *
     * @since 1.2
     */
    public boolean presumesGoal() {
        return parts.presumesGoal;
    }

    /**
     * Returns whether the figures assume what the data reject. A warning gives the wider model's answer.
     *
     * @since 1.2
     */
    public boolean restsOnModel() {
        return Check.anyFailed(notes());
    }

    /**
     * Returns whether a guarantee was asked for, and a failed check has voided it. The test then does not stop on it.
     *
     * @since 1.2
     */
    public boolean guaranteeIsVoid() {
        return parts.guaranteeIsVoid;
    }

    /** Returns why. */
    public Reason reason() {
        return parts.reason;
    }

    /** Returns each group's tests in the next batch, zeros included, in the groups' order. */
    public Map<String, Integer> next() {
        return groups().stream().collect(ImmutableMap.toImmutableMap(GroupAdvice::name, GroupAdvice::next));
    }

    /** Returns the choice, with any ties; it is empty until the test stops. */
    public List<String> selected() {
        return stop() ? leaders() : List.of();
    }

    /** Returns the groups that would be chosen now; it is empty if none has an estimate. */
    public List<String> leaders() {
        return parts.leaders;
    }

    /** Returns the posterior probability that the first leader is the best, or within the indifference of it. */
    public Optional<Figure> confidence() {
        return parts.confidence;
    }

    /** Returns the probability, loss, price or error that was given as the way to stop. */
    public OptionalDouble threshold() {
        return parts.threshold;
    }

    /** Returns the difference in means that is too small to matter; 0 unless it was stated. */
    public double indifference() {
        return parts.indifference;
    }

    /** Returns the design's name. */
    public String design() {
        return parts.design;
    }

    /** Returns what the groups are ranked by. */
    public Quantity quantity() {
        return parts.quantity;
    }

    /**
     * Returns the name of what the groups are ranked by, such as "mean" or "tail index".
     *
     * @since 1.2
     */
    public String estimandName() {
        return parts.estimandName;
    }

    /** Returns which mean is best. */
    public Goal goal() {
        return parts.goal;
    }

    /** Returns every group: those of the log in its order, and then those with no data. */
    public List<GroupAdvice> groups() {
        return parts.groups;
    }

    /** Returns the cost of the tests that are logged or awaited. */
    public double spent() {
        return parts.spent;
    }

    /** Returns the budget that is left before the next batch; it is infinite if none was stated. */
    public double remaining() {
        return Math.max(0, parts.budget - parts.spent);
    }

    /** Returns the tests still needed, if the test goes on and has a way to stop. A note says why else they are missing. */
    public Optional<TestsNeeded> testsNeeded() {
        return parts.testsNeeded;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelectionAdvice that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        if (reason() == Reason.WAIT) {
            return "Wait for the units on test";
        }
        return stop()
                ? "Stop and choose " + selected()
                : "Test " + groups().stream().filter(group -> group.next() > 0).toList();
    }
}

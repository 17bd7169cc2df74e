package org.seqbayes.selection.sequential;

import org.seqbayes.core.Simulation;

/**
 * A rule for choosing which group to test next. The same object advises a live test and is evaluated in a plan, so what was
 * evaluated is what runs.
 *
 * <pre>{@code
 * SelectionDesign leastKnown = state -> state.highest(state::variance);
 * SelectionDesignPlan plan = SequentialSelection.create()
 *         .withGroups(3).withPrior(Priors.beta(1, 1)).withBudget(30)
 *         .withDesign(leastKnown)
 *         .plan();
 * }</pre>
 */
@FunctionalInterface
public interface SelectionDesign {
    /** What {@link #next} returns to end the test. */
    int STOP = -1;

    /**
     * Returns a group that {@linkplain SelectionState#canTest can be tested}, or {@link #STOP}. It is asked only while there is one,
     * and once for each test of a batch. The answer must depend on the state alone. Several threads may call at once.
     */
    int next(SelectionState state);

    /** Returns whether a group is still in the running. When the design ends, the choice is the best posterior mean among those that are. */
    default boolean mayChoose(SelectionState state, int group) {
        return true;
    }

    /** Returns the name that reports use. */
    default String name() {
        return "custom";
    }

    /**
     * Returns this design ready to go on from a state, with any work done that need not be repeated for each test.
     *
     * @param settings threads and progress for that work
     * @throws IllegalArgumentException if the design does not apply
     */
    default SelectionDesign prepare(SelectionState start, Simulation settings) {
        return this;
    }
}

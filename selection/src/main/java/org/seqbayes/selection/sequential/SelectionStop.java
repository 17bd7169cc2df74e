package org.seqbayes.selection.sequential;

/**
 * A reason to end a selection before its budget is spent. Any design can run under any stop.
 *
 * <pre>{@code
 * SelectionStop wellKnown = state -> state.variance(state.leader()) < 0.01;
 * SelectionDesignPlan plan = SequentialSelection.create()
 *         .withGroups(3).withPrior(Priors.beta(1, 1)).withBudget(60)
 *         .withStop(wellKnown)
 *         .plan();
 * }</pre>
 *
 * @since 1.2
 */
@FunctionalInterface
public interface SelectionStop {
    /**
     * Returns whether to stop now. It is asked between batches, once every group {@linkplain SelectionState#isEstimated is estimated}.
     * The answer must depend on the state alone. Several threads may call at once.
     */
    boolean isMet(SelectionState state);
}

package org.seqbayes.allocation;

import org.seqbayes.core.internal.Require;

/**
 * A design's next batch, checked against the budget.
 *
 * @param last whether nothing follows, so that its outcomes need not be visited
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Step(int[] tests, boolean last) {
    static Step of(Design design, State state) {
        Problem problem = state.problem();
        Batch batch = design.next(state);
        int[] tests = batch.counts(problem);
        double left = state.room() - problem.cost(tests);
        if (left < -1e-13 * problem.budget()) {
            Require.that(
                    false,
                    "design %s overspends: it asks for %s with %s left",
                    design.name(),
                    batch,
                    state.remaining());
        }
        return new Step(tests, left < problem.cheapest || batch.isEmpty() || design instanceof Designs.OneBatch);
    }
}

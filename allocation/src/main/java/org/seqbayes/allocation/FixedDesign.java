package org.seqbayes.allocation;

import org.seqbayes.allocation.fixed.BranchAndBound;
import org.seqbayes.allocation.fixed.FixedAllocation;

/**
 * The best way to spend the remaining budget in one batch.
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param batch the tests
 * @param risk their exact risk
 * @param proven whether no other batch can be better; false if the search was cut off first
 * @see org.seqbayes.allocation.analysis.AllocationAnalysis
 */
public record FixedDesign(Batch batch, double risk, boolean proven) {
    /** Finds the integer optimum by branch and bound. */
    public static FixedDesign best(State state) {
        FixedAllocation best = new BranchAndBound(state.beliefs).solve(BranchAndBound.THOROUGH);
        return new FixedDesign(new Batch(best.tests(), 1), best.risk(), best.proven());
    }
}

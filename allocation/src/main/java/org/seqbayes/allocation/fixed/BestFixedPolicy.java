package org.seqbayes.allocation.fixed;

import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;

/** Makes the best fixed design in one batch. */
public record BestFixedPolicy() implements Policy {
    @Override
    public String name() {
        return DesignKind.FIXED.label();
    }

    @Override
    public Workload workload(DecisionProblem problem) {
        return Workload.ONE_BATCH;
    }

    @Override
    public Decision next(BeliefState state) {
        return new Decision(
                new BranchAndBound(state).solve(BranchAndBound.THOROUGH).tests(), 1);
    }
}

package org.seqbayes.allocation.evaluation;

import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.internal.Require;

/**
 * A design's next batch, checked against the budget.
 *
 * @param last whether nothing follows, so that its outcomes need not be visited
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CheckedDecision(int[] tests, boolean last) {
    static CheckedDecision of(Policy policy, Workload workload, BeliefState state) {
        DecisionProblem problem = state.problem();
        Decision decision = policy.next(state);
        double left = state.room() - problem.cost(decision.tests());
        if (left < -1e-13 * problem.budget()) {
            Require.that(
                    false,
                    "{design} %s overspends: it asks for %s with %s left",
                    policy.name(),
                    decision,
                    Math.max(0, problem.budget() - state.spent()));
        }
        boolean last = left < problem.cheapest || decision.isEmpty() || workload.pace() == Workload.Pace.ONE_BATCH;
        return new CheckedDecision(decision.tests(), last);
    }
}

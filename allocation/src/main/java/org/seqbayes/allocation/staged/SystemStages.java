package org.seqbayes.allocation.staged;

import java.util.Arrays;
import org.seqbayes.allocation.fixed.BranchAndBound;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;

/** A staged design for any system, whose stages end when set amounts have been spent. */
final class SystemStages implements Policy {
    private final double[] ends;

    /** The best fixed design before any test, which is searched for thoroughly and only once. */
    private final int[] opening;

    SystemStages(double[] ends, int[] opening) {
        this.opening = opening;
        this.ends = ends;
    }

    @Override
    public String name() {
        return DesignKind.STAGED.label();
    }

    @Override
    public Workload workload(DecisionProblem problem) {
        return Workload.batches(ends.length, Workload.BRIEF_SEARCH);
    }

    @Override
    public Decision next(BeliefState state) {
        DecisionProblem problem = state.problem();
        double spent = state.spent();
        double slack = 1e-9 * problem.cheapest + 1e-13 * problem.budget();
        int stage = 0;
        while (stage < ends.length && ends[stage] <= spent + slack) {
            stage++;
        }
        int[] plan = spent == 0
                ? opening
                : new BranchAndBound(state).solve(BranchAndBound.BRIEF).tests();
        if (stage >= ends.length - 1 || ends[stage] - spent >= problem.cost(plan)) {
            return new Decision(plan, ends.length);
        }
        // The same share of each component's plan, rounded by the method of largest remainders until the stage is full.
        double share = (ends[stage] - spent) / problem.cost(plan);
        int[] tests = new int[plan.length];
        Arrays.setAll(tests, i -> (int) (share * plan[i]));
        while (spent + problem.cost(tests) + slack / 2 < ends[stage]) {
            int top = 0;
            for (int i = 0; i < tests.length; i++) {
                double lead = (share * plan[i] - tests[i]) - (share * plan[top] - tests[top]);
                top = lead > 0 || (lead == 0 && winsTie(state, i, top)) ? i : top;
            }
            tests[top]++;
        }
        return new Decision(tests, stage + 1);
    }

    /** Of equal remainders the less known component goes first, and then the cheaper, wherever they are listed. */
    private static boolean winsTie(BeliefState state, int one, int other) {
        if (state.variance(one) != state.variance(other)) {
            return state.variance(one) > state.variance(other);
        }
        return state.problem().costs[one] < state.problem().costs[other];
    }
}

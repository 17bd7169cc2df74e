package org.seqbayes.allocation.fixed;

import java.util.Arrays;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.internal.Roots;

/** Raises every component to the same number of tests; any left over go to the first ones. */
public record EqualPolicy() implements Policy {
    @Override
    public String name() {
        return DesignKind.EQUAL.label();
    }

    @Override
    public Workload workload(DecisionProblem problem) {
        return Workload.ONE_BATCH;
    }

    @Override
    public Decision next(BeliefState state) {
        DecisionProblem problem = state.problem();
        long tooHigh = Roots.firstWhole(
                level -> problem.cost(upTo(state, level)) > state.room(), 1, DecisionProblem.MAX_TESTS + 1L);
        int[] tests = upTo(state, tooHigh - 1);
        int[] more = upTo(state, tooHigh);
        double room = state.room() - problem.cost(tests);
        for (int i = 0; i < tests.length; i++) {
            if (more[i] > tests[i] && problem.costs[i] <= room) {
                tests[i]++;
                room -= problem.costs[i];
            }
        }
        return new Decision(tests, 1);
    }

    private static int[] upTo(BeliefState state, long level) {
        int[] tests = new int[state.problem().size()];
        Arrays.setAll(tests, i -> (int) Math.max(0, (double) level - state.tests(i)));
        return tests;
    }
}

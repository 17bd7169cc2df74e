package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import java.util.BitSet;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Parallel;

/** The optimal design by plain backward induction, with every decision kept so that it can be followed at any truth. */
final class PolicyTable implements Policy {
    /** About a budget of 300 at equal costs. */
    static final double MAX_STATES = 3.6e8;

    final double risk;

    private final StateSpace space;

    /** By m and n, and then by x and y: whether to test the second component. */
    private final BitSet[][] second;

    private final String name;

    PolicyTable(String name, DecisionProblem problem, Simulation settings) {
        this.name = name;
        space = new StateSpace(problem.start());
        Require.that(
                space.states <= MAX_STATES,
                "{budget} %s is too large to follow the optimal design at stated true values; the limit is about 300 tests",
                problem.budget());
        ValueTable risks = new ValueTable(space);
        second = new BitSet[space.most.length][];
        Arrays.setAll(second, m -> new BitSet[space.most[m] + 1]);
        for (int made = space.depth; made >= 0; made--) {
            for (int m = 0; m <= Math.min(made, second.length - 1); m++) {
                if (made - m <= space.most[m]) {
                    decide(risks, m, made - m);
                }
            }
            Parallel.checkpoint(settings, space.depth - made + 1, space.depth + 1);
        }
        risk = risks.risks[0][0][0];
    }

    private void decide(ValueTable risks, int m, int n) {
        second[m][n] = new BitSet((m + 1) * (n + 1));
        for (int x = 0; x <= m && (n < space.most[m] || space.allowsFirst(m, n)); x++) {
            for (int y = 0; y <= n; y++) {
                second[m][n].set(x * (n + 1) + y, risks.decide(m, x, n, y));
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Workload workload(DecisionProblem problem) {
        // Few of the table's states are ever reached, so their number must not be forecast from the first tests.
        return Workload.batches(problem.typicalTests(), Workload.PLAIN_RULE);
    }

    @Override
    public Decision next(BeliefState state) {
        int m = (int) state.tests(0);
        int n = (int) state.tests(1);
        int[] tests = new int[2];
        if (m < space.most.length && (n < space.most[m] || space.allowsFirst(m, n))) {
            long x = Math.round(state.passFailFactor(0).successes() - space.first.successes());
            long y = Math.round(state.passFailFactor(1).successes() - space.second.successes());
            tests[second[m][n].get((int) (x * (n + 1) + y)) ? 1 : 0] = 1;
        }
        return new Decision(tests, m + n + 1);
    }
}

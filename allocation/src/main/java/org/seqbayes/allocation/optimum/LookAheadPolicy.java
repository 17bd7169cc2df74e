package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import org.seqbayes.allocation.fixed.BranchAndBound;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.Simulation;

/** The one-step look-ahead rule: one test at a time, where it lowers the final risk most for its cost. */
public record LookAheadPolicy() implements Policy {
    /** Up to so many of the dearest tests, and so many states, a pair of pass/fail components is solved exactly. */
    private static final int FEW_TESTS = 40;

    private static final double FEW_STATES = 2e7;

    /** The gain of a test that may not be made. */
    private static final double BARRED = -1;

    @Override
    public String name() {
        return DesignKind.SEQUENTIAL.label();
    }

    /** Looking one test ahead can cost a few per cent when tests are very few, and there the optimum is cheap. */
    private static boolean isSmall(DecisionProblem problem) {
        if (!problem.isPair() || !problem.passFail) {
            return false;
        }
        double first = problem.budget() / problem.costs[0];
        double second = problem.budget() / problem.costs[1];
        return Math.min(first, second) <= FEW_TESTS && Math.pow((first + 2) * (second + 2), 2) / 24 <= FEW_STATES;
    }

    @Override
    public Policy prepare(DecisionProblem problem, Simulation settings) {
        return isSmall(problem) ? new PolicyTable(name(), problem, settings) : this;
    }

    @Override
    public Workload workload(DecisionProblem problem) {
        return Workload.oneTestAtATime(problem);
    }

    @Override
    public Decision next(BeliefState state) {
        DecisionProblem problem = state.problem();
        if (isSmall(problem)) {
            return prepare(problem, Simulation.of(2)).next(state);
        }
        double[] costs = problem.costs;
        double room = state.room();
        FixedDesignRisk fixedRisk = state.fixedRisk();
        // A test's worth depends on what will be known of the other components; suppose that they share the rest.
        double[] explained = new double[costs.length];
        double made = 0;
        double dearest = 0;
        for (int i = 0; i < costs.length; i++) {
            double later = Math.max(0, room / costs[i] - 1) / costs.length;
            explained[i] = fixedRisk.variances[i] * later / (fixedRisk.weights[i] + later);
            made += state.tests(i);
            dearest = Math.max(dearest, costs[i]);
        }
        double[] slopes = fixedRisk.gradient(explained);
        double[] gains = new double[costs.length];
        for (int i = 0; i < costs.length; i++) {
            double gain = slopes[i] * fixedRisk.variances[i] / ((fixedRisk.weights[i] + 1) * costs[i]);
            gains[i] = costs[i] <= room ? gain : BARRED;
        }
        int top = largest(gains);
        int[] tests = new int[costs.length];
        boolean endgame = top >= 0 && !problem.equalCosts && room < Workload.ENDGAME * dearest;
        if (endgame && !new BranchAndBound(state, fixedRisk, new int[costs.length]).plainlyTests(top)) {
            int[] planned =
                    new BranchAndBound(state).solve(BranchAndBound.BRIEF).tests();
            Arrays.setAll(gains, i -> planned[i] > 0 ? gains[i] : BARRED);
            top = largest(gains);
        }
        if (top >= 0) {
            tests[top] = 1;
        }
        return new Decision(tests, (int) made + 1);
    }

    /** Returns the first component with the largest gain, or −1 if all are barred. */
    private static int largest(double[] gains) {
        int top = -1;
        double most = BARRED;
        for (int i = 0; i < gains.length; i++) {
            if (gains[i] > most) {
                top = i;
                most = gains[i];
            }
        }
        return top;
    }
}

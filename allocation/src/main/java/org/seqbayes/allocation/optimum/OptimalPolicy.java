package org.seqbayes.allocation.optimum;

import java.util.OptionalDouble;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.Simulation;

/** The design with the least possible risk. Each batch is one test, found by solving what remains of the problem. */
public record OptimalPolicy(Simulation settings) implements Policy {
    /** The policy with the default threads. */
    public static final OptimalPolicy USUAL = new OptimalPolicy(Simulation.of(2));

    @Override
    public String name() {
        return DesignKind.OPTIMAL.label();
    }

    @Override
    public Policy prepare(DecisionProblem problem, Simulation settings) {
        DesignKind.OPTIMAL.require(problem, "two pass/fail components");
        return new OptimalPolicy(settings);
    }

    @Override
    public Policy tabulate(DecisionProblem problem, Simulation settings) {
        return new PolicyTable(name(), problem, settings);
    }

    @Override
    public boolean solvesOptimum() {
        return true;
    }

    @Override
    public Workload workload(DecisionProblem problem) {
        // Its risk is never simulated, so it asks for no fewer replications than a short design does.
        return Workload.batches(3, Workload.PLAIN_RULE);
    }

    @Override
    public Decision next(BeliefState state) {
        double[] risks = solve(state);
        int[] tests = new int[2];
        if (state.room() >= state.problem().cheapest) {
            tests[ValueTable.prefersSecond(risks[0], risks[1]) ? 1 : 0] = 1;
        }
        return new Decision(tests, (int) (state.tests(0) + state.tests(1)) + 1);
    }

    @Override
    public OptionalDouble exactRisk(DecisionProblem problem, Simulation simulation) {
        BeliefState start = problem.start();
        double[] risks = solve(start);
        return OptionalDouble.of(Math.min(start.fixedRisk().variance(), Math.min(risks[0], risks[1])));
    }

    private double[] solve(BeliefState state) {
        prepare(state.problem(), settings);
        return new BlockedInduction(new StateSpace(state), settings).solve();
    }
}

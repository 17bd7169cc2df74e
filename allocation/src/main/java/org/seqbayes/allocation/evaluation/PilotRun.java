package org.seqbayes.allocation.evaluation;

import java.util.Arrays;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Simulation;

/** Finds how many batches a policy makes by running it once, with the prior means as the truth and a fixed seed. */
public final class PilotRun {
    /** After so many batches, the rest of the budget is taken to go at the same rate. */
    private static final int MOST_BATCHES = 64;

    private PilotRun() {}

    /** Returns the number of batches, at least 1. */
    public static double batches(DecisionProblem problem, Function<BeliefState, Decision> rule) {
        double[] truth = problem.priors.stream().mapToDouble(Belief::mean).toArray();
        RandomGenerator[] streams = new RandomGenerator[truth.length];
        Arrays.setAll(streams, i -> Simulation.stream(Simulation.DEFAULT_SEED, i));
        BeliefState state = problem.start();
        for (int made = 0; made < MOST_BATCHES; made++) {
            Decision decision = rule.apply(state);
            if (decision.isEmpty()) {
                return Math.max(1, made);
            }
            if (state.room() - problem.cost(decision.tests()) < problem.cheapest) {
                return made + 1;
            }
            state = state.observe(decision.tests(), truth, streams);
        }
        return MOST_BATCHES * problem.budget() / state.spent();
    }
}

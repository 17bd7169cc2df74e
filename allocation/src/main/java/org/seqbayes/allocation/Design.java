package org.seqbayes.allocation;

import org.seqbayes.allocation.evaluation.PilotRun;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.Simulation;

/**
 * A rule for spending a budget. The same object advises a live test and is run by the {@link Evaluator}, so what was
 * evaluated is what runs. Implement it to try a rule of your own; {@link Designs} has the built-in ones.
 *
 * <pre>{@code
 * Problem problem = Problem.of(List.of(Component.of("A", Priors.beta(9, 1)), Component.of("B", Priors.beta(2, 2))), 20);
 * Design vaguerFirst = state -> {
 *     boolean first = state.posterior(0).variance() > state.posterior(1).variance();
 *     return first ? Batch.of(1, 0) : Batch.of(0, 1);
 * };
 * Figure risk = Evaluator.of(Simulation.of(1000)).risk(problem, vaguerFirst);
 * }</pre>
 */
@FunctionalInterface
public interface Design {
    /**
     * Returns the tests to make next, within the remaining budget; none to stop. The answer must depend on the state
     * alone. Several threads may call at once.
     */
    Batch next(State state);

    /** Returns the name that reports use. */
    default String name() {
        return "custom";
    }

    /**
     * Returns what one run of this design takes. By default its batches are counted in a pilot run, and each decision is
     * taken to be a simple one. A design that wraps another should pass this call on.
     */
    default Effort effort(Problem problem) {
        Design ready = prepare(problem, Simulation.of(2));
        double batches = PilotRun.batches(problem.model, new CustomPolicy(ready, problem)::next);
        return Effort.of(batches, Workload.PLAIN_RULE);
    }

    /**
     * Returns this design ready for one problem, with any work done that need not be repeated for each batch.
     *
     * @param settings threads and progress for that work
     * @throws IllegalArgumentException if the design does not apply to the problem
     */
    default Design prepare(Problem problem, Simulation settings) {
        return this;
    }
}

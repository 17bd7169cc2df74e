package org.seqbayes.allocation;

import org.seqbayes.core.Simulation;

/**
 * A rule for spending a budget. The same object advises a live test and is run by the {@link Evaluator}, so what was
 * evaluated is what runs. Implement it to try a rule of your own; {@link Designs} has the built-in ones.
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
     * Returns this design ready for one problem, with any work done that need not be repeated for each batch.
     *
     * @param settings threads and progress for that work
     * @throws IllegalArgumentException if the design does not apply to the problem
     */
    default Design prepare(Problem problem, Simulation settings) {
        return this;
    }
}

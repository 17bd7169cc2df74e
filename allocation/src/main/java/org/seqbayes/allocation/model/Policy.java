package org.seqbayes.allocation.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/**
 * A design as the engines see it. A faster way to evaluate it is something that a policy offers, so no engine needs to
 * know which policy it has.
 */
public interface Policy {
    /** Returns the name that reports use. */
    String name();

    /** Returns the tests to make next. Several threads may call at once. */
    Decision next(BeliefState state);

    /** Returns what one run takes. */
    Workload workload(DecisionProblem problem);

    /** Returns this policy with its once-only work done, or refuses a problem that it does not apply to. */
    default Policy prepare(DecisionProblem problem, Simulation settings) {
        return this;
    }

    /** Returns this prepared policy in a form that is quick to follow from state to state. */
    default Policy tabulate(DecisionProblem problem, Simulation settings) {
        return this;
    }

    /** Returns this prepared policy's exact risk, if it has an engine of its own that can find it. */
    default OptionalDouble exactRisk(DecisionProblem problem, Simulation settings) {
        return OptionalDouble.empty();
    }

    /** Returns this prepared policy's simulated risk, if it has a simulator of its own for the problem. */
    default Optional<Figure> simulatedRisk(DecisionProblem problem, Simulation simulation) {
        return Optional.empty();
    }

    /** Returns whether it solves for the least possible risk at every decision. */
    default boolean solvesOptimum() {
        return false;
    }
}

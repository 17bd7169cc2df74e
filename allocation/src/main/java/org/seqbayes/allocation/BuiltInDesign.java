package org.seqbayes.allocation;

import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.core.Simulation;

/** One of the engines' policies, as a design. */
record BuiltInDesign(Policy policy) implements Design {
    /** Returns any design as the engines see it. */
    static Policy policyOf(Design design, Problem problem) {
        return design instanceof BuiltInDesign builtIn ? builtIn.policy : new CustomPolicy(design, problem);
    }

    @Override
    public Batch next(State state) {
        Decision decision = policy.next(state.beliefs);
        return new Batch(decision.tests(), decision.stage());
    }

    @Override
    public String name() {
        return policy.name();
    }

    @Override
    public Effort effort(Problem problem) {
        return new Effort(policy.workload(problem.model));
    }

    @Override
    public Design prepare(Problem problem, Simulation settings) {
        return new BuiltInDesign(policy.prepare(problem.model, settings));
    }

    @Override
    public String toString() {
        return name() + " design";
    }
}

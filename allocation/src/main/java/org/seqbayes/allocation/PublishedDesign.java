package org.seqbayes.allocation;

import java.util.OptionalInt;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;

/** The design of Song and Rekab (2016), with or without its middle stage. */
record PublishedDesign(int stages, OptionalInt firstStage, OptionalInt secondStage) implements Design {
    @Override
    public String name() {
        return stages == 2 ? "two-stage" : "three-stage";
    }

    @Override
    public Batch next(State state) {
        return plan(state.problem()).next(state);
    }

    @Override
    public Design prepare(Problem problem, Simulation settings) {
        return plan(problem);
    }

    PairPlan plan(Problem problem) {
        Designs.requireApplicable(this, problem, "two components of equal cost");
        int tests = PairPlan.tests(problem);
        int each = Require.within("firstStage", firstStage.orElse((int) Math.sqrt(tests / 2.0)), 0, tests / 2);
        if (stages == 2) {
            return new PairPlan(name(), 2, 2 * each, tests);
        }
        int middle = Require.within("secondStage", secondStage.orElse(Math.max(tests / 2, 2 * each)), 2 * each, tests);
        return new PairPlan(name(), 3, 2 * each, middle, tests);
    }
}

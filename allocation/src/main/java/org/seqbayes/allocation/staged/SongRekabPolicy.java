package org.seqbayes.allocation.staged;

import java.util.OptionalInt;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;

/** The design of Song and Rekab (2016), with or without its middle stage. */
public record SongRekabPolicy(int stages, OptionalInt firstStage, OptionalInt secondStage) implements Policy {
    @Override
    public String name() {
        return kind().label();
    }

    private DesignKind kind() {
        return stages == 2 ? DesignKind.TWO_STAGE : DesignKind.THREE_STAGE;
    }

    @Override
    public Workload workload(DecisionProblem problem) {
        return PairStages.WORKLOAD;
    }

    @Override
    public Decision next(BeliefState state) {
        return plan(state.problem()).next(state);
    }

    @Override
    public Policy prepare(DecisionProblem problem, Simulation settings) {
        return plan(problem);
    }

    PairStages plan(DecisionProblem problem) {
        kind().require(problem, "two components of equal cost");
        int tests = problem.mostTests();
        int each = Require.within("firstStage", firstStage.orElse((int) Math.sqrt(tests / 2.0)), 0, tests / 2);
        if (stages == 2) {
            return new PairStages(name(), 2, 2 * each, tests);
        }
        int middle = Require.within("secondStage", secondStage.orElse(Math.max(tests / 2, 2 * each)), 2 * each, tests);
        return new PairStages(name(), 3, 2 * each, middle, tests);
    }
}

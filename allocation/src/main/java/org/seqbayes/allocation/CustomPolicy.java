package org.seqbayes.allocation;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;

/** A caller's own design, as a policy for the engines to run on one problem. */
final class CustomPolicy implements Policy {
    private final Design design;
    private final Problem problem;

    /** Asked for once, since it may take a pilot run. */
    private final Supplier<Effort> effort;

    CustomPolicy(Design design, Problem problem) {
        this.design = design;
        this.problem = problem;
        effort = Suppliers.memoize(() -> design.effort(problem));
    }

    @Override
    public String name() {
        return design.name();
    }

    @Override
    public Decision next(BeliefState state) {
        Batch batch = design.next(new State(problem, state));
        return new Decision(batch.counts(problem), batch.stage());
    }

    @Override
    public Workload workload(DecisionProblem model) {
        return effort.get().workload;
    }
}

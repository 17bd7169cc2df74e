package org.seqbayes.allocation;

import java.util.Arrays;

/** A staged design for any system, whose stages end when set amounts have been spent. */
final class SystemPlan implements Design {
    private final double[] ends;

    /** The best fixed design before any test, which is searched for thoroughly and only once. */
    private final int[] opening;

    SystemPlan(double[] ends, int[] opening) {
        this.opening = opening;
        this.ends = ends;
    }

    int stages() {
        return ends.length;
    }

    @Override
    public String name() {
        return "staged";
    }

    @Override
    public Batch next(State state) {
        Problem problem = state.problem();
        double spent = state.spent();
        double slack = 1e-9 * problem.cheapest + 1e-13 * problem.budget();
        int stage =
                (int) Arrays.stream(ends).filter(end -> end <= spent + slack).count();
        int[] plan = spent == 0
                ? opening
                : new FixedSearch(state).solve(FixedSearch.BRIEF).batch().counts(problem);
        if (stage >= ends.length - 1 || ends[stage] - spent >= problem.cost(plan)) {
            return new Batch(plan, ends.length);
        }
        // The same share of each component's plan, rounded up where the remainders are largest until the stage is full.
        double share = (ends[stage] - spent) / problem.cost(plan);
        int[] tests = Arrays.stream(plan).map(count -> (int) (share * count)).toArray();
        while (spent + problem.cost(tests) + slack / 2 < ends[stage]) {
            int top = 0;
            for (int i = 0; i < tests.length; i++) {
                top = share * plan[i] - tests[i] > share * plan[top] - tests[top] ? i : top;
            }
            tests[top]++;
        }
        return new Batch(tests, stage + 1);
    }
}

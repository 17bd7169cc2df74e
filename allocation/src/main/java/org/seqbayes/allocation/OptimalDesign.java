package org.seqbayes.allocation;

import org.seqbayes.core.Simulation;

/** The design with the least possible risk. Each batch is one test, found by solving what remains of the problem. */
record OptimalDesign(Simulation settings) implements Design {
    OptimalDesign() {
        this(Simulation.of(2));
    }

    @Override
    public String name() {
        return "optimal";
    }

    @Override
    public Design prepare(Problem problem, Simulation settings) {
        Designs.requireApplicable(this, problem, "two pass/fail components");
        return new OptimalDesign(settings);
    }

    @Override
    public Batch next(State state) {
        double[] risks = solve(state);
        int[] tests = new int[2];
        if (state.room() >= state.problem().cheapest) {
            tests[risks[0] <= risks[1] ? 0 : 1] = 1;
        }
        return new Batch(tests, (int) (state.tests(0) + state.tests(1)) + 1);
    }

    double risk(State state) {
        double[] risks = solve(state);
        return Math.min(state.surface().variance(), Math.min(risks[0], risks[1]));
    }

    private double[] solve(State state) {
        prepare(state.problem(), settings);
        return new BlockedInduction(new Lattice(state), settings).solve();
    }
}

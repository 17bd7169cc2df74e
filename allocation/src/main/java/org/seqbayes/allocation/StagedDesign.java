package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.seqbayes.core.Simulation;

/**
 * Chooses the stage sizes of the staged design. The search has its own fixed seed and amount of work, so a problem gets
 * the same design whenever it is asked for: when planned, and at every stage of the live test.
 */
record StagedDesign(int stages) implements Design {
    /** The shares of the budget that may be spent by the end of the first stage, and of the last but one. */
    private static final double[] SHARES = {0.02, 0.04, 0.07, 0.11, 0.16, 0.22, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9};

    private static final double SEARCH_WORK = 2e7;
    private static final double FINAL_WORK = 3e9;
    private static final int SIMULATED_WORK = 24_000;

    /** The design at two positions in {@link #SHARES}. */
    private interface Grid {
        Design design(int first, int last);
    }

    @Override
    public String name() {
        return "staged";
    }

    @Override
    public Batch next(State state) {
        return prepare(state.problem(), Simulation.of(2)).next(state);
    }

    @Override
    public Design prepare(Problem problem, Simulation settings) {
        Simulation search = settings.withSeed(Simulation.DEFAULT_SEED);
        boolean pair = problem.isPair() && problem.equalCosts;
        int[] opening = FixedDesign.best(problem.start()).batch().counts(problem);
        Grid grid = (first, last) -> design(problem, opening, first, last);
        int replications = (pair ? 8 : 1) * SIMULATED_WORK / (problem.effort() * stages);
        if (stages == 1 || replications < 16) {
            return grid.design(6, 9);
        }
        boolean exact = pair
                && exactRisk(problem, grid.design(7, 12), SEARCH_WORK, search).isPresent();
        Design best = search(
                grid,
                design -> exact
                        ? exactRisk(problem, design, 8 * SEARCH_WORK, search).orElse(Double.POSITIVE_INFINITY)
                        : simulatedRisk(problem, design, search.withReplications(replications)));
        if (!pair || stages < 3) {
            return best;
        }
        Design rival = afterPublishedStart(problem);
        OptionalDouble mine = exactRisk(problem, best, FINAL_WORK, search);
        OptionalDouble theirs = mine.isEmpty() ? mine : exactRisk(problem, rival, FINAL_WORK, search);
        if (theirs.isPresent()) {
            return theirs.getAsDouble() < mine.getAsDouble() ? rival : best;
        }
        Simulation longer = search.withReplications(8L * replications);
        return simulatedRisk(problem, rival, longer) < simulatedRisk(problem, best, longer) ? rival : best;
    }

    /** Walks downhill on the grid of shares. */
    private Design search(Grid grid, ToDoubleFunction<Design> risk) {
        Map<List<Integer>, Double> tried = new HashMap<>();
        ToDoubleFunction<List<Integer>> at =
                point -> tried.computeIfAbsent(point, p -> risk.applyAsDouble(grid.design(p.get(0), p.get(1))));
        List<Integer> best = stages == 2 ? List.of(7, 7) : List.of(5, 9);
        int[][] moves = stages == 2 ? new int[][] {{-1, -1}, {1, 1}} : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int[] move : moves) {
                List<Integer> next = List.of(best.get(0) + move[0], best.get(1) + move[1]);
                boolean valid =
                        next.get(0) >= 0 && next.get(1) < SHARES.length && (stages == 2 || next.get(0) < next.get(1));
                if (valid && at.applyAsDouble(next) < at.applyAsDouble(best)) {
                    best = next;
                    moved = true;
                }
            }
        }
        return grid.design(best.get(0), best.get(1));
    }

    /** The ends of the stages before the last rise geometrically from one share to the other. */
    private Design design(Problem problem, int[] opening, int first, int last) {
        double[] shares = new double[stages];
        Arrays.setAll(
                shares, i -> SHARES[first] * Math.pow(SHARES[last] / SHARES[first], i / Math.max(1, stages - 2.0)));
        shares[stages - 1] = 1;
        if (problem.isPair() && problem.equalCosts) {
            int tests = PairPlan.tests(problem);
            return new PairPlan(
                    name(),
                    0,
                    Arrays.stream(shares)
                            .mapToInt(s -> (int) Math.ceil(s * tests))
                            .toArray());
        }
        return new SystemPlan(
                Arrays.stream(shares).map(share -> share * problem.budget()).toArray(), opening);
    }

    /** The paper's first two stages, then the rest as usual: provably no worse than the paper's design. */
    private Design afterPublishedStart(Problem problem) {
        int[] paper = new PublishedDesign(3, OptionalInt.empty(), OptionalInt.empty()).plan(problem).totals;
        int[] totals = new int[stages];
        Arrays.setAll(
                totals, i -> i == 0 ? paper[0] : paper[1] + (int) ((paper[2] - paper[1]) * (i - 1L) / (stages - 2)));
        return new PairPlan(name(), 2, totals);
    }

    private static OptionalDouble exactRisk(Problem problem, Design design, double work, Simulation settings) {
        return problem.passFail
                ? new PairEnumeration(problem, (PairPlan) design, settings).risk(work)
                : OptionalDouble.empty();
    }

    private static double simulatedRisk(Problem problem, Design design, Simulation simulation) {
        return new Simulator(problem, design).risk(simulation).value();
    }
}

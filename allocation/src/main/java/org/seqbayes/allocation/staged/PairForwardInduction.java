package org.seqbayes.allocation.staged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.seqbayes.allocation.model.BinomialMasses;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FactorMoments;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Parallel;

/**
 * The exact risk of a staged design for two pass/fail components, by forward induction a stage at a time. All
 * paths that have made the same tests share one grid of successes, so each state is decided once.
 */
final class PairForwardInduction {
    /** The most states kept between stages, and the work of deciding one state in multiplications. */
    private static final double MOST_STATES = 2e6;

    private static final double DECISION = 12;

    private final PassFailBelief first;
    private final PassFailBelief second;
    private final PairStages plan;
    private final Simulation settings;

    /** A state with its probability: m tests of the first component, x and y successes, and m after the next stage. */
    private record Path(int m, int x, int y, double probability, int target) {}

    PairForwardInduction(DecisionProblem problem, PairStages plan, Simulation settings) {
        first = problem.start().passFailFactor(0);
        second = problem.start().passFailFactor(1);
        this.plan = plan;
        this.settings = settings;
    }

    /** Returns the risk, or nothing as soon as it is clear that it takes more multiplications than allowed. */
    OptionalDouble risk(double work) {
        int last = plan.totals.length - 1;
        FactorMoments one = FactorMoments.after(first, 0, 0);
        FactorMoments other = FactorMoments.after(second, 0, 0);
        if (last == 0) {
            return OptionalDouble.of(lastRisk(0, 0, one, other));
        }
        List<Path> paths = List.of(new Path(0, 0, 0, 1, part(0, 0, 0, one, other)));
        double left = work;
        for (int stage = 0; ; stage++) {
            int before = stage == 0 ? 0 : plan.totals[stage - 1];
            int after = plan.totals[stage];
            Map<Integer, List<Path>> byTarget = new TreeMap<>();
            for (Path path : paths) {
                byTarget.computeIfAbsent(path.target, m -> new ArrayList<>()).add(path);
                left -= (path.target - path.m + 1.0 + DECISION)
                        * (after - before - path.target + path.m + 1 + DECISION);
            }
            double[] grids = byTarget.keySet().stream()
                    .mapToDouble(m -> (m + 1.0) * (after - m + 1))
                    .toArray();
            double cells = Arrays.stream(grids).sum();
            left -= DECISION * cells;
            // The last grids are held one at a time, and as plain numbers.
            double held = stage < last - 1 ? cells : Arrays.stream(grids).max().orElseThrow() / 2;
            if (left < 0 || held > MOST_STATES) {
                return OptionalDouble.empty();
            }
            List<List<Path>> groups = List.copyOf(byTarget.values());
            if (stage == last - 1) {
                double[] risks = new double[groups.size()];
                Parallel.forEach(risks.length, settings, i -> risks[i] = finish(groups.get(i), before, after));
                return OptionalDouble.of(Arrays.stream(risks).sum());
            }
            paths = new ArrayList<>();
            for (List<Path> group : groups) {
                carry(group, before, stage, paths);
            }
        }
    }

    /** Returns the probability of each x and y once these paths have made their stage. */
    private double[][] spread(List<Path> paths, int before, int after) {
        int m = paths.get(0).target;
        double[][] grid = new double[m + 1][after - m + 1];
        double[] columns = new double[after - m + 1];
        for (Path path : paths) {
            int n = before - path.m;
            double[] rows = predict(first, path.m, path.x, m - path.m);
            double[] across = predict(second, n, path.y, after - m - n);
            System.arraycopy(across, 0, columns, path.y, across.length);
            for (int i = 0; i < rows.length; i++) {
                addTimes(grid[path.x + i], path.probability * rows[i], columns, path.y, path.y + across.length);
            }
        }
        return grid;
    }

    private static void addTimes(double[] sums, double factor, double[] terms, int from, int to) {
        for (int y = from; y < to; y++) {
            sums[y] += factor * terms[y];
        }
    }

    private static double[] predict(PassFailBelief prior, int made, int successes, int tests) {
        return BinomialMasses.predicted(tests, prior.successes() + successes, prior.failures() + (made - successes));
    }

    private void carry(List<Path> paths, int before, int stage, List<Path> next) {
        double[][] grid = spread(paths, before, plan.totals[stage]);
        int m = grid.length - 1;
        int n = grid[0].length - 1;
        FactorMoments[] others = factors(second, n);
        for (int x = 0; x <= m; x++) {
            FactorMoments factor = FactorMoments.after(first, m, x);
            for (int y = 0; y <= n; y++) {
                if (grid[x][y] > 1e-100) {
                    next.add(new Path(m, x, y, grid[x][y], m + part(stage + 1, m, n, factor, others[y])));
                }
            }
        }
    }

    private double finish(List<Path> paths, int before, int after) {
        double[][] grid = spread(paths, before, after);
        int m = grid.length - 1;
        int n = after - m;
        FactorMoments[] others = factors(second, n);
        LastStageKernel fast = plan.isPublished() && !plan.swapped ? new LastStageKernel(plan, m, others) : null;
        double risk = 0;
        for (int x = 0; x <= m; x++) {
            FactorMoments factor = FactorMoments.after(first, m, x);
            risk += fast == null ? finishRow(grid[x], m, factor, others) : fast.row(grid[x], factor);
        }
        return risk;
    }

    private double finishRow(double[] row, int m, FactorMoments factor, FactorMoments[] others) {
        double risk = 0;
        for (int y = 0; y < row.length; y++) {
            if (row[y] > 0) {
                risk += row[y] * lastRisk(m, row.length - 1, factor, others[y]);
            }
        }
        return risk;
    }

    private int part(int stage, int m, int n, FactorMoments factor, FactorMoments other) {
        return plan.totals[stage] == m + n ? 0 : (int) plan.firstPart(stage, m, n, factor, other);
    }

    private double lastRisk(int m, int n, FactorMoments factor, FactorMoments other) {
        int last = plan.totals.length - 1;
        double part = plan.firstPart(last, m, n, factor, other);
        return factor.risk(part, other, plan.totals[last] - m - n - part);
    }

    private static FactorMoments[] factors(PassFailBelief prior, int tests) {
        FactorMoments[] factors = new FactorMoments[tests + 1];
        Arrays.setAll(factors, successes -> FactorMoments.after(prior, tests, successes));
        return factors;
    }
}

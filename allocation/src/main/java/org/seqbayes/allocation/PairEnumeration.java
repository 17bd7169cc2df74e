package org.seqbayes.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Parallel;

/**
 * The exact risk of a staged design for two pass/fail components. Probability is carried forward a stage at a time. All
 * paths that have made the same tests share one grid of successes, so each state is decided once.
 */
final class PairEnumeration {
    /** The most states kept between stages, and the work of deciding one state in multiplications. */
    private static final double MOST_STATES = 2e6;

    private static final double DECISION = 12;

    private final PassFailBelief first;
    private final PassFailBelief second;
    private final PairPlan plan;
    private final Simulation settings;

    /** A state with its probability: m tests of the first component, x and y successes, and m after the next stage. */
    private record Path(int m, int x, int y, double probability, int target) {}

    PairEnumeration(Problem problem, PairPlan plan, Simulation settings) {
        first = Lattice.oriented(problem.start(), 0);
        second = Lattice.oriented(problem.start(), 1);
        this.plan = plan;
        this.settings = settings;
    }

    /** Returns the risk, or nothing as soon as it is clear that it takes more multiplications than allowed. */
    OptionalDouble risk(double work) {
        int last = plan.totals.length - 1;
        Side one = Lattice.side(first, 0, 0);
        Side other = Lattice.side(second, 0, 0);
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
            if (left < 0
                    || (stage < last - 1 ? cells : Arrays.stream(grids).max().orElseThrow() / 2) > MOST_STATES) {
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
        return Outcomes.predicted(tests, prior.successes() + successes, prior.failures() + (made - successes));
    }

    private void carry(List<Path> paths, int before, int stage, List<Path> next) {
        double[][] grid = spread(paths, before, plan.totals[stage]);
        int m = grid.length - 1;
        int n = grid[0].length - 1;
        Side[] others = sides(second, n);
        for (int x = 0; x <= m; x++) {
            Side side = Lattice.side(first, m, x);
            for (int y = 0; y <= n; y++) {
                if (grid[x][y] > 1e-100) {
                    next.add(new Path(m, x, y, grid[x][y], m + part(stage + 1, m, n, side, others[y])));
                }
            }
        }
    }

    private double finish(List<Path> paths, int before, int after) {
        double[][] grid = spread(paths, before, after);
        int m = grid.length - 1;
        int n = after - m;
        Side[] others = sides(second, n);
        PublishedFinish fast = plan.isPublished() ? new PublishedFinish(plan, m, others) : null;
        double risk = 0;
        for (int x = 0; x <= m; x++) {
            Side side = Lattice.side(first, m, x);
            risk += fast == null ? finishRow(grid[x], m, side, others) : fast.row(grid[x], side);
        }
        return risk;
    }

    private double finishRow(double[] row, int m, Side side, Side[] others) {
        double risk = 0;
        for (int y = 0; y < row.length; y++) {
            if (row[y] > 0) {
                risk += row[y] * lastRisk(m, row.length - 1, side, others[y]);
            }
        }
        return risk;
    }

    private int part(int stage, int m, int n, Side side, Side other) {
        return plan.totals[stage] == m + n ? 0 : (int) plan.firstPart(stage, m, n, side, other);
    }

    private double lastRisk(int m, int n, Side side, Side other) {
        int last = plan.totals.length - 1;
        double part = plan.firstPart(last, m, n, side, other);
        return side.risk(part, other, plan.totals[last] - m - n - part);
    }

    private static Side[] sides(PassFailBelief prior, int tests) {
        Side[] sides = new Side[tests + 1];
        Arrays.setAll(sides, successes -> Lattice.side(prior, tests, successes));
        return sides;
    }
}

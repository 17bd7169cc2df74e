package org.seqbayes.allocation.staged;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The shares of the budget at which stages end, as a point on a grid.
 *
 * @param first where in the grid the first stage ends
 * @param last where the last stage but one ends; the ends between rise geometrically
 */
record StageShares(int stages, int first, int last) {
    private static final double[] GRID = {0.02, 0.04, 0.07, 0.11, 0.16, 0.22, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9};

    /** Returns shares that do well on most problems, for when a search would cost too much. */
    static StageShares usual(int stages) {
        return new StageShares(stages, 6, 9);
    }

    /** Returns shares that are among the costliest to evaluate exactly. */
    static StageShares costly(int stages) {
        return new StageShares(stages, 7, GRID.length - 1);
    }

    /** Returns a local minimum of the risk, by compass search on the grid with steps up to a longest. */
    static StageShares search(int stages, int longestStep, ToDoubleFunction<StageShares> risk) {
        Map<StageShares, Double> tried = new HashMap<>();
        ToDoubleFunction<StageShares> at = shares -> tried.computeIfAbsent(shares, risk::applyAsDouble);
        StageShares best = stages == 2 ? new StageShares(stages, 7, 7) : new StageShares(stages, 5, 9);
        int[][] moves = stages == 2 ? new int[][] {{-1, -1}, {1, 1}} : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
        StageShares before;
        do {
            before = best;
            for (int[] move : moves) {
                for (int step = 1; step <= longestStep; step++) {
                    StageShares next = new StageShares(stages, best.first + step * move[0], best.last + step * move[1]);
                    if (next.isOnGrid() && at.applyAsDouble(next) < at.applyAsDouble(best)) {
                        best = next;
                        break;
                    }
                }
            }
        } while (!best.equals(before));
        return best;
    }

    private boolean isOnGrid() {
        return first >= 0 && last < GRID.length && (stages == 2 || first < last);
    }

    /** Returns how much of a total is spent by the end of each stage. */
    double[] ends(double total) {
        double[] ends = new double[stages];
        Arrays.setAll(
                ends, i -> GRID[first] * Math.pow(GRID[last] / GRID[first], i / Math.max(1, stages - 2.0)) * total);
        ends[stages - 1] = total;
        return ends;
    }
}

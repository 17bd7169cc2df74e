package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import org.seqbayes.allocation.model.FactorMoments;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Progress;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Parallel;

/**
 * The states that backward induction has to visit, among those at which either test fits, and the tests to try there.
 *
 * <p>Tests: only the second component where it has {@link Dominance}; elsewhere only the first where that has; and
 * otherwise, and at the start, both. This loses nothing, and keeps every design near the balance of the two components.
 *
 * <p>States: a design reaches (m, x, n, y) with x above 1 only if it last tested the first component with at least x − 1
 * successes, so only if the second's results were once at or above their threshold for x − 1. Given y successes in n, all
 * orders of them are equally likely, whatever the prior and the design. The chance that they were once so high is
 * therefore found by counting paths, and the lowest y are left out until the chance of being there after that adds up to ε.
 * The same holds with the components exchanged; see {@link #end}.
 *
 * <p>Why that is sound: the first restriction removes only tests that {@link Dominance} proves no better than the other, so an optimal design keeps
 * to it. The second looks only at how such a design can come to a state, and its bound on the chance holds for every one of them at once, since it
 * uses nothing but the exchangeability of results. So the restricted induction values each such design correctly except on paths that leave the
 * corridor, and the least of those values differs from the least true risk by no more than any single one does.
 *
 * <p>Error: for each n and x, and for each m and y, the chance of first leaving the corridor there is below ε under any
 * design that keeps to these tests. With at most M and N tests of the components, the chance of ever leaving is below
 * 2(M + 1)(N + 1)ε. A state left out holds 0 or an average of other states' risks, all between 0 and 1/4, so no
 * design's risk is off by more than a quarter of that chance. The choice of ε makes this less than {@link #TOLERANCE}
 * times the least risk. The smaller that risk, the fewer states are left out.
 */
final class Corridor {
    /** The bound on the relative error. It is loose: in practice the error is that of rounding. */
    private static final double TOLERANCE = 1e-11;

    /** By n and x: below this y, only the second component is tried. */
    final int[][] secondBelow;

    /** By m and x: from this y on, the first component has dominance. */
    final int[][] firstFrom;

    /** By n and x: the least y that results once at or above {@link #secondBelow} may have fallen to. */
    private final int[][] lowest;

    /** By m and x: the least y for which the first's results cannot have fallen from their threshold to x. */
    final int[][] beyond;

    /** By n: how many of the second's latest tests took nothing from the first component. */
    private final int[] spare;

    Corridor(StateSpace space, Simulation settings) {
        int[] mostSecond = space.most;
        int[] mostFirst = new int[mostSecond[0] + 1];
        spare = new int[mostFirst.length];
        for (int m = 0; m < mostSecond.length; m++) {
            Arrays.fill(mostFirst, 0, mostSecond[m] + 1, m);
        }
        for (int n = 1; n < spare.length; n++) {
            spare[n] = mostFirst[n] == mostFirst[n - 1] ? spare[n - 1] + 1 : 0;
        }
        double negligible = 2 * TOLERANCE * riskBound(space) / mostFirst.length / mostSecond.length;
        secondBelow = Dominance.thresholds(space.second, mostSecond, space.first, mostFirst);
        int[][] firstBelow = Dominance.thresholds(space.first, mostFirst, space.second, mostSecond);
        firstFrom = inverse(firstBelow);
        lowest = lowest(space.second, secondBelow, negligible, settings);
        beyond = inverse(lowest(space.first, firstBelow, negligible, settings));
    }

    /** Returns the least y to visit. */
    int start(int x, int n) {
        return x <= 1 ? 0 : lowest[n][x - 1];
    }

    /** Returns the least y to visit that a test of the first component can lead to. */
    int startAfterFirst(int x, int n) {
        return Math.max(start(x, n), secondBelow[n][Math.max(0, x - 1)]);
    }

    /**
     * Returns the y after the last to visit. Go back over the spare tests, which add at most one success each, and one
     * test more. Unless that was the very first, it was made because the second had dominance, or because the first had not.
     */
    End end(int x, int n) {
        int before = n - spare[n] - 1;
        return new End(n, before <= 0 ? n : secondBelow[before][x], spare[n]);
    }

    /** The y after the last to visit, for some x and n and any m. */
    record End(int n, int least, int spare) {
        /** Takes {@link #beyond} for that m and x. */
        int at(int beyond) {
            return Math.min(n, Math.max(least, beyond) + spare) + 1;
        }
    }

    /** Returns less than any design's risk: what the first component leaves with all the tests, if the second is known. */
    private static double riskBound(StateSpace space) {
        FactorMoments first = FactorMoments.after(space.first, 0, 0);
        double left = first.noise() / (first.weight() + (space.most.length - 1));
        return left * FactorMoments.after(space.second, 0, 0).meanSquare();
    }

    private static int[][] lowest(PassFailBelief prior, int[][] thresholds, double negligible, Simulation settings) {
        int[][] lowest = new int[thresholds.length][];
        Arrays.setAll(lowest, n -> new int[thresholds[n].length]);
        int columns = thresholds.length == 0 ? 0 : thresholds[0].length;
        double[] allowances = allowances(prior, thresholds.length, negligible);
        Parallel.forEach(columns, settings.withProgress(Progress.NONE), x -> fall(thresholds, x, allowances, lowest));
        return lowest;
    }

    /** Returns, for each n, the sum of chances given y that may be left out: ε over the chance of the likeliest y. */
    private static double[] allowances(PassFailBelief prior, int length, double negligible) {
        double[] allowances = new double[length];
        double[] masses = new double[length + 1];
        masses[0] = 1;
        for (int n = 0; n < length; n++) {
            allowances[n] = negligible / predict(prior, n, masses);
        }
        return allowances;
    }

    /** Takes the chances of y from n tests to one more, and returns the largest before. */
    private static double predict(PassFailBelief prior, int n, double[] masses) {
        double largest = 0;
        for (int y = n; y >= 0; y--) {
            largest = Math.max(largest, masses[y]);
            masses[y + 1] += masses[y] * StateSpace.chanceToPass(prior, n, y);
            masses[y] *= StateSpace.chanceToFail(prior, n, y);
        }
        return largest;
    }

    /** Follows, test by test, the chance given y that the results have been at their threshold and not left out since. */
    private static void fall(int[][] thresholds, int x, double[] allowances, int[][] lowest) {
        double[] chances = new double[thresholds.length + 2];
        Arrays.fill(chances, 1);
        // The chances are 0 below the one and 1 from the other on.
        int low = 0;
        int high = thresholds[0][x];
        Arrays.fill(chances, 0, high, 0);
        for (int n = 1; n < thresholds.length && x < thresholds[n].length; n++) {
            int threshold = thresholds[n][x];
            addTest(chances, n, low, Math.min(high, n));
            high++;
            if (threshold < high) {
                Arrays.fill(chances, threshold, high, 1);
                high = threshold;
                low = Math.min(low, threshold);
            }
            double allowed = allowances[n];
            while (low < high && chances[low] < allowed) {
                allowed -= chances[low];
                chances[low++] = 0;
            }
            lowest[n][x] = low;
        }
    }

    /** Of y successes in n tests, the last test is one with chance y / n. */
    private static void addTest(double[] chances, int n, int from, int to) {
        double share = 1.0 / n;
        for (int y = to; y >= Math.max(1, from); y--) {
            chances[y] = share * (y * chances[y - 1] + (n - y) * chances[y]);
        }
    }

    /** Turns bounds on x by m and y into, by m and x, the y from which every bound is above x. */
    private static int[][] inverse(int[][] bounds) {
        int[][] inverse = new int[bounds.length][];
        for (int m = 0; m < bounds.length; m++) {
            inverse[m] = new int[m + 2];
            for (int y = 0; y < bounds[m].length; y++) {
                inverse[m][bounds[m][y]] = y + 1;
            }
            for (int x = 1; x <= m; x++) {
                inverse[m][x] = Math.max(inverse[m][x], inverse[m][x - 1]);
            }
        }
        return inverse;
    }
}

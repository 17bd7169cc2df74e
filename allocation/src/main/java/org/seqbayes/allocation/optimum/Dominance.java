package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import org.seqbayes.core.PassFailBelief;

/**
 * Where one component's test is optimal whatever follows, by an exchange argument. That component has y successes in n
 * tests, and the other has x successes in m tests.
 *
 * <p>Let K be the last m at which test n + 1 still fits. There the other's test commits what is left to d tests of the
 * other, while this one's test is at least as good as k tests of this one in a row. A run of k tests lowers the risk by
 * (the other's mean)² · variance · k / (weight + k). Divided by both squared means, that is the {@link #worth}, which
 * falls as the component's own successes rise. So if the k tests are worth more than the d tests at (K, x), they are at
 * every greater x too, and this component's test is optimal there.
 *
 * <p>It is then optimal at (m, x) for every m below K as well, by induction. A test of the other leads to m + 1 and to x
 * or x + 1, where this component's test is optimal; and the same two tests in the opposite order reach the same states
 * with the same chances.
 */
final class Dominance {
    private Dominance() {}

    /**
     * Returns, for each n at which a test more can fit and for each x, the y below which that test is optimal. The
     * thresholds rise with x.
     *
     * @param mostOwn the largest n for each m
     * @param mostOther the largest m for each n
     */
    static int[][] thresholds(PassFailBelief own, int[] mostOwn, PassFailBelief other, int[] mostOther) {
        int[][] thresholds = new int[mostOther.length - 1][];
        for (int n = 0; n < thresholds.length; n++) {
            int last = mostOther[n + 1];
            thresholds[n] = new int[last + 1];
            if (last == mostOther[n]) {
                Arrays.fill(thresholds[n], n + 1); // The test takes nothing from the other component.
                continue;
            }
            int y = 0;
            for (int x = 0; x <= last; x++) {
                double rival = worth(other, last, x, mostOther[n] - last);
                // A worth that has underflowed proves nothing.
                double needed = Math.max(rival, Double.MIN_NORMAL);
                while (y <= n && worth(own, n, y, mostOwn[last] - n) > needed) {
                    y++;
                }
                thresholds[n][x] = y;
            }
        }
        return thresholds;
    }

    private static double worth(PassFailBelief prior, int tests, int successes, int run) {
        double weight = prior.weight() + tests;
        double oddsOfFailure = (prior.failures() + (tests - successes)) / (prior.successes() + successes);
        return oddsOfFailure / (weight + 1) * (run / (weight + run));
    }
}

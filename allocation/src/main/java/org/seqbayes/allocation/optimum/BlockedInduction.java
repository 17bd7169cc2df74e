package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Parallel;

/**
 * Backward induction for the optimal design, ordered for the cache. {@link PolicyTable} is the plain form.
 *
 * <p>The row of risks at (m, x) is overwritten in place, one layer (one test fewer) at a time, from itself and from the
 * rows (m + 1, x) and (m + 1, x + 1). A sweep takes several layers at once, each one step behind the last in both m and x,
 * so a row comes from memory once for all of them. It goes strip by strip of x, and the next sweep may follow two strips
 * behind on another thread, which leaves the arithmetic the same.
 */
final class BlockedInduction {
    private static final int LAYERS = 16;
    /** At least {@link #LAYERS}; a strip's rows in all layers should fit the second-level cache. */
    private static final int STRIP = 24;

    private final StateSpace space;
    private final Simulation settings;
    private final ValueTable risks;

    /** For each component, by its tests and successes, the chance that it passes the next test. */
    private final double[][] firstChances;

    private final double[][] secondChances;

    BlockedInduction(StateSpace space, Simulation settings) {
        this.space = space;
        this.settings = settings;
        risks = new ValueTable(space, settings);
        firstChances = chances(space.first, space.most.length);
        secondChances = chances(space.second, space.most[0] + 1);
    }

    private static double[][] chances(PassFailBelief prior, int rows) {
        double[][] chances = new double[rows][];
        Arrays.setAll(
                chances,
                tests -> IntStream.rangeClosed(0, tests + InductionKernel.PADDING)
                        .mapToDouble(successes -> StateSpace.chance(prior, tests, Math.min(successes, tests)))
                        .toArray());
        return chances;
    }

    /** Returns the least risk if the next test is of the first component, and if of the second. */
    double[] solve() {
        int sweeps = (space.depth + LAYERS - 1) / LAYERS;
        AtomicIntegerArray stripsDone = new AtomicIntegerArray(sweeps);
        Parallel.forEach(sweeps, settings, number -> sweep(number, stripsDone));
        return new double[] {risks.first(0, 0, 0, 0), risks.second(0, 0, 0, 0)};
    }

    private void sweep(int number, AtomicIntegerArray stripsDone) {
        int made = space.depth - number * LAYERS;
        int lastLead = Math.min(made, space.most.length + LAYERS);
        try {
            for (int strip = 0; strip * STRIP <= lastLead; strip++) {
                while (number > 0 && stripsDone.get(number - 1) < strip + 2) {
                    LockSupport.parkNanos(20_000);
                }
                for (int lead = strip * STRIP; lead <= lastLead; lead++) {
                    int layers = Math.min(Math.min(LAYERS, made), lead + 1);
                    for (int behind = Math.max(0, lead - space.most.length + 1); behind < layers; behind++) {
                        int from = Math.max(0, strip * STRIP - behind);
                        int to = Math.min(lead + 1, (strip + 1) * STRIP) - behind;
                        update(lead - behind, made - lead, from, to);
                    }
                }
                stripsDone.set(number, strip + 1);
            }
        } finally {
            stripsDone.set(number, Integer.MAX_VALUE);
        }
    }

    /** Brings the rows of m, for a range of x, down to n tests of the second component. */
    private void update(int m, int n, int from, int to) {
        boolean first = space.allowsFirst(m, n);
        boolean second = n < space.most[m];
        for (int x = from; x < to && (first || second); x++) {
            if (first && second) {
                InductionKernel.choose(
                        risks.arrays[m],
                        risks.row(m, x),
                        risks.arrays[m + 1],
                        risks.row(m + 1, x),
                        risks.row(m + 1, x + 1),
                        firstChances[m][x],
                        secondChances[n],
                        n + 1);
            } else {
                for (int y = 0; y <= n; y++) {
                    risks.decide(m, x, n, y);
                }
            }
        }
    }
}

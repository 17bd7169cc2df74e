package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import org.seqbayes.allocation.model.FactorMoments;
import org.seqbayes.core.Progress;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Parallel;

/**
 * The value function of backward induction: for each m and x, a row of risks by y. It starts as the risks of stopping, and
 * is kept in a few large arrays, which the garbage collector does not copy.
 */
final class ValueTable {
    /** Doubles in one array: just under 32 MB, a whole number of the collector's regions. */
    private static final int CHUNK = (1 << 22) - 16;

    /** After the header of an array that starts a region, this many doubles reach the next cache line. */
    private static final int ALIGNMENT = 6;

    /** For each m: the array that holds its rows, where they start, and how far apart they are. */
    final double[][] arrays;

    final int[] starts;
    final int[] strides;

    private final StateSpace space;

    /** Refuses at once if the heap is too small. */
    ValueTable(StateSpace space, Simulation settings) {
        this.space = space;
        int planes = space.most.length;
        arrays = new double[planes][];
        starts = new int[planes];
        strides = Arrays.stream(space.most)
                .map(n -> (n / InductionKernel.PADDING + 2) * InductionKernel.PADDING)
                .toArray();
        int[] firsts = new int[planes + 1];
        int chunks = 0;
        double bytes = 0;
        int used = CHUNK;
        for (int m = 0; m < planes; m++) {
            if (used + size(m) > CHUNK) {
                firsts[chunks++] = m;
                used = ALIGNMENT;
            }
            starts[m] = used;
            used += size(m);
            bytes += 8.0 * size(m);
        }
        firsts[chunks] = planes;
        double needed = Math.ceil((1.1 * bytes + 3e7) / 1e6);
        long heap = Runtime.getRuntime().maxMemory() / 1_000_000;
        Require.that(
                needed < heap,
                "%s: it needs %s MB, and Java may use %s MB; raise that with -Xmx",
                space.refusal(),
                needed,
                heap);
        Parallel.forEach(chunks, settings.withProgress(Progress.NONE), chunk -> {
            int last = firsts[chunk + 1] - 1;
            double[] array = new double[starts[last] + size(last)];
            for (int m = firsts[chunk]; m <= last; m++) {
                arrays[m] = array;
                stop(m);
            }
        });
    }

    private int size(int m) {
        return (m + 1) * strides[m];
    }

    /** Writes the posterior variances after m tests of the first component and all that is left of the second. */
    private void stop(int m) {
        int n = space.most[m];
        double[] squares = new double[n + 1];
        double[] variances = new double[n + 1];
        double[] row = new double[n + 1];
        Arrays.setAll(squares, y -> FactorMoments.after(space.second, n, y).meanSquare());
        Arrays.setAll(variances, y -> FactorMoments.after(space.second, n, y).variance());
        for (int x = 0; x <= m; x++) {
            FactorMoments factor = FactorMoments.after(space.first, m, x);
            combine(factor.variance(), squares, factor.size() * factor.size(), variances, row);
            System.arraycopy(row, 0, arrays[m], row(m, x), n + 1);
        }
    }

    private static void combine(double variance, double[] squares, double square, double[] variances, double[] row) {
        for (int y = 0; y < row.length; y++) {
            row[y] = variance * squares[y] + square * variances[y];
        }
    }

    int row(int m, int x) {
        return starts[m] + x * strides[m];
    }

    /** Returns the risk of testing the first component next, from the rows that follow; infinite if it does not fit. */
    double first(int m, int x, int n, int y) {
        return space.allowsFirst(m, n)
                ? between(arrays[m + 1], row(m + 1, x) + y, strides[m + 1], StateSpace.chance(space.first, m, x))
                : Double.POSITIVE_INFINITY;
    }

    double second(int m, int x, int n, int y) {
        return n < space.most[m]
                ? between(arrays[m], row(m, x) + y, 1, StateSpace.chance(space.second, n, y))
                : Double.POSITIVE_INFINITY;
    }

    /** Brings one state's risk down from the layer after it, and returns whether the second component is the better test. */
    boolean decide(int m, int x, int n, int y) {
        double first = first(m, x, n, y);
        double second = second(m, x, n, y);
        arrays[m][row(m, x) + y] = Math.min(first, second);
        return second < first;
    }

    private static double between(double[] array, int failed, int step, double chance) {
        return (1 - chance) * array[failed] + chance * array[failed + step];
    }
}

package org.seqbayes.selection.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Tells results that were sorted by value from those in the order of their tests, also if more rows were added after sorting.
 *
 * <p>A sequence with at most d falls is d + 1 rising runs. If its distinct values occur m₁, m₂, … times, there are ΠC(mᵢ + d, d) ways to
 * deal them to those runs, and n!/Πmᵢ! orders in all. The ratio bounds the chance of so few falls in a shuffled sequence.
 */
final class SortedRuns {
    /** A log is taken to be sorted if results in the order of their tests would look so with less than about this chance. */
    private static final double LOG_LEVEL = Math.log(1e-3);

    private SortedRuns() {}

    /** One group whose start is long enough shows it, and so do several short groups together. */
    static boolean areSorted(List<double[]> groups) {
        double level = LOG_LEVEL - Math.log(groups.size());
        double together = 0;
        for (double[] results : groups) {
            double[] negated = Arrays.stream(results).map(value -> 0 - value).toArray();
            double whole = Math.min(logChance(results), logChance(negated));
            if (whole < level || startsSorted(results, level) || startsSorted(negated, level)) {
                return true;
            }
            together += whole;
        }
        return together < LOG_LEVEL;
    }

    /** Tries the longest starts, short of the whole, that have 0, 1, 2, 4, … falls. */
    private static boolean startsSorted(double[] results, double level) {
        int falls = 0;
        for (int test = 1; test < results.length; test++) {
            if (results[test] < results[test - 1]) {
                if (Integer.bitCount(falls) <= 1 && logChance(Arrays.copyOf(results, test)) < level) {
                    return true;
                }
                falls++;
            }
        }
        return false;
    }

    /** Returns the logarithm of the bound, doubled for the two directions, and times (d + 1)² for the choice of d. */
    private static double logChance(double[] results) {
        int falls = 0;
        for (int test = 1; test < results.length; test++) {
            falls += results[test] < results[test - 1] ? 1 : 0;
        }
        double[] sorted = DoubleStream.of(results).sorted().toArray();
        double log = Math.log(2) + 2 * Math.log(falls + 1.0) - LogGamma.value(results.length + 1.0);
        int mostEqual = 0;
        for (int first = 0, end = 0; first < sorted.length; first = end) {
            while (end < sorted.length && sorted[end] == sorted[first]) {
                end++;
            }
            int equal = end - first;
            log += LogGamma.value(equal + falls + 1.0) - LogGamma.value(falls + 1.0);
            mostEqual = Math.max(mostEqual, equal);
        }
        // A running test is looked at just when a rare event has come, which then stands last.
        return results.length - mostEqual <= 2 ? Math.max(log, 0) : log;
    }
}

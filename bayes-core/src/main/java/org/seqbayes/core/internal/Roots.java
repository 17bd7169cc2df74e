package org.seqbayes.core.internal;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Roots and thresholds, to full precision at any scale. */
public final class Roots {
    private static final BrentSolver BRENT = new BrentSolver(1e-15, Double.MIN_NORMAL, 0);

    private Roots() {}

    /** Returns a root of a continuous function whose signs at the two ends differ. */
    public static double solve(DoubleUnaryOperator function, double from, double to) {
        try {
            return BRENT.findRoot(function, from, to);
        } catch (IllegalArgumentException e) {
            ArithmeticException fault = new ArithmeticException("no root found from " + from + " to " + to);
            fault.initCause(e);
            throw fault;
        }
    }

    /** Returns the first whole number in a range at which a condition that stays true is true, or else {@code to}. */
    public static long firstWhole(LongPredicate condition, long from, long to) {
        long low = from;
        long high = to;
        while (low < high) {
            long middle = low + ((high - low) >>> 1);
            if (condition.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Returns the first double in a range, which may be infinite, at which such a condition is true: 64 steps at most. */
    public static double first(DoublePredicate condition, double from, double to) {
        return unrank(firstWhole(rank -> condition.test(unrank(rank)), rank(from), rank(to)));
    }

    /** Numbers the doubles in order of size. */
    private static long rank(double value) {
        long magnitude = Double.doubleToLongBits(Math.abs(value));
        return value < 0 ? -magnitude : magnitude;
    }

    private static double unrank(long rank) {
        return Math.copySign(Double.longBitsToDouble(Math.abs(rank)), (double) rank);
    }

    /** Returns where a function with one peak is highest in a finite range, by golden-section search. NaN counts as lowest. */
    public static double peak(DoubleUnaryOperator function, double from, double to, int steps) {
        double share = (3 - Math.sqrt(5)) / 2;
        double near = from;
        double far = to;
        double best = near + share * (far - near);
        double highest = function.applyAsDouble(best);
        // The best point so far is the nearer of the two inner ones to the near end.
        for (int step = 0; step < steps; step++) {
            double tried = best + share * (far - best);
            double there = function.applyAsDouble(tried);
            if (there > highest || Double.isNaN(highest)) {
                near = best;
                best = tried;
                highest = there;
            } else {
                far = near;
                near = tried;
            }
        }
        return best;
    }
}

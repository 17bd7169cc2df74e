package org.seqbayes.selection.race;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * The mean times between failures in a test with replacement, and bounds on a race's duration: section 7 of Sobel (1956),
 * for any number of groups. Interval 0 runs from the start to the first failure in any group.
 *
 * <pre>{@code
 * double between = Equilibrium.of(10, 1, List.of(2.0, 1.0)).interval();
 * }</pre>
 */
public final class Equilibrium {
    private final int units;
    private final double guarantee;

    /** The failure rates beyond the guarantee period, in increasing order. */
    private final double[] rates;

    private Equilibrium(int units, double guarantee, double[] rates) {
        this.units = Require.atLeast("units", units, 1);
        this.guarantee = Require.nonNegative("guarantee", guarantee);
        this.rates = rates;
    }

    /** Takes the units in each group, the common guarantee period, and each group's mean life beyond it. */
    public static Equilibrium of(int units, double guarantee, List<Double> means) {
        Require.atLeast("the number of means", means.size(), 1);
        return new Equilibrium(
                units,
                guarantee,
                means.stream()
                        .mapToDouble(mean -> 1 / Require.positive("means", mean))
                        .sorted()
                        .toArray());
    }

    /** Returns the mean interval in the long run: the inverse of the equilibrium failure rate, equations (3) and (47). */
    public double interval() {
        return 1
                / Arrays.stream(rates)
                        .map(rate -> units / (1 / rate + guarantee))
                        .sum();
    }

    /** Returns the least that the mean of any interval can be: equations (40) and (49). */
    public double shortestInterval() {
        return 1 / (units * Arrays.stream(rates).sum());
    }

    /** Returns the most that the mean of an interval can be: equations (48) to (50). For interval 0 it is the mean. */
    public double longestInterval(int interval) {
        double left = (double) units * rates.length - Require.atLeast("interval", interval, 0);
        double rate = 0;
        for (int i = 0; i < rates.length; i++) {
            rate += rates[i] * Math.max(0, Math.min(units, left - (double) i * units));
        }
        double first = guarantee + shortestInterval();
        return interval == 0 ? first : Math.min(first, 1 / rate);
    }

    /** Returns the mean of interval 0, 1 or 2 for a single group: equations (38), (42), (43) and, corrected, (45). */
    public double meanInterval(int interval) {
        Require.within("the number of means, for exact intervals,", rates.length, 1, 1);
        if (Require.within("interval", interval, 0, 2) == 0 || units == 1) {
            return longestInterval(0);
        }
        double mean = 1 / rates[0];
        double n = units;
        double y = Math.exp(-guarantee / mean);
        if (interval == 1) {
            return mean / (n - 1) * (1 - Math.pow(y, n - 1) / n);
        }
        if (units == 2) {
            return guarantee + mean * (y - 0.25 - y * y / 4);
        }
        return mean
                / (n - 2)
                * (1
                        - (n + 2) * (n - 1) / (n * n) * Math.pow(y, n - 2)
                        + (n - 2) / (n - 1) * Math.pow(y, n - 1)
                        - (n - 2) / (n * n * (n - 1)) * Math.pow(y, 2 * (n - 1)));
    }

    /** Returns the lower bound (51) on the mean duration of a race that is expected to see so many failures. */
    public Figure shortestDuration(Figure expectedFailures) {
        return expectedFailures.times(shortestInterval()).plus(guarantee);
    }

    /** Returns the upper bound (51), for a race that ends at a failure. */
    public Figure longestDuration(Figure expectedFailures) {
        return expectedFailures.times(longestInterval(0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Equilibrium that
                && units == that.units
                && Double.compare(guarantee, that.guarantee) == 0
                && Arrays.equals(rates, that.rates);
    }

    @Override
    public int hashCode() {
        return Objects.hash(units, guarantee, Arrays.hashCode(rates));
    }

    @Override
    public String toString() {
        return "Equilibrium[" + rates.length + " groups, units=" + units + ", guarantee=" + Numbers.exact(guarantee)
                + ", interval=" + Numbers.rounded(interval(), 5) + "]";
    }
}

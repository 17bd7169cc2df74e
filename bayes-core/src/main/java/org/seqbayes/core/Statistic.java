package org.seqbayes.core;

import java.util.Arrays;
import org.seqbayes.core.internal.Require;

/**
 * The sufficient statistic of any amount of data: how much was observed, and the sum of what was seen.
 *
 * <table>
 *   <caption>In the built-in families</caption>
 *   <tr><th>Data</th><th>size</th><th>total</th></tr>
 *   <tr><td>pass/fail</td><td>trials</td><td>successes</td></tr>
 *   <tr><td>normal</td><td>measurements</td><td>their sum</td></tr>
 *   <tr><td>Poisson</td><td>exposure</td><td>events</td></tr>
 *   <tr><td>lifetimes</td><td>failures</td><td>total time on test, survivors included</td></tr>
 * </table>
 *
 * @param size finite and not negative
 * @param total finite
 */
public record Statistic(double size, double total) {
    /** No data. */
    public static final Statistic NONE = new Statistic(0, 0);

    /** Checks what holds in every family; {@link Belief#update} checks the rest. */
    public Statistic {
        Require.nonNegative("size", size);
        Require.finite("total", total);
    }

    /** Returns the statistic of single observations. Only their sum is kept, so only their sum can be checked. */
    public static Statistic ofObservations(double... observations) {
        for (double observation : observations) {
            Require.finite("observation", observation);
        }
        // A stream's sum is compensated, which keeps the digits of many values with a large offset.
        return new Statistic(observations.length, Arrays.stream(observations).sum());
    }

    /** Returns the statistic of these data and the other's together. */
    public Statistic plus(Statistic other) {
        return new Statistic(size + other.size, total + other.total);
    }
}

package org.seqbayes.core;

import java.util.Arrays;
import org.seqbayes.core.internal.Require;

/**
 * The sufficient statistic of any amount of data: how much was observed, and the sum of what was seen. The constructor's order differs between counts and lives, so prefer {@link
 * #ofSuccesses}, {@link #ofEvents} and {@link #ofFailures}, which all take the count first. A statistic does not know its kind, and the prior decides how it is read;
 * the factories of {@code DataTable} keep the kind, and refuse a prior of another.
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

    /**
     * Returns pass/fail data: so many successes of so many trials.
     *
     * @throws IllegalArgumentException unless 0 ≤ successes ≤ trials
     * @since 1.2
     */
    public static Statistic ofSuccesses(long successes, long trials) {
        return new Statistic((double) Require.atLeast("trials", trials, 0), (double)
                Require.within("successes", successes, 0, trials));
    }

    /**
     * Returns a Poisson count, for a gamma prior on a rate: so many events in some exposure. For a prior on a mean life use {@link #ofFailures}.
     *
     * @throws IllegalArgumentException if either is negative
     * @since 1.2
     */
    public static Statistic ofEvents(long events, double exposure) {
        return new Statistic(Require.nonNegative("exposure", exposure), (double) Require.atLeast("events", events, 0));
    }

    /**
     * Returns exponential lifetimes, for an inverse-gamma prior on the mean life: so many failures in a total time on test, which includes
     * that of the survivors. For a gamma prior on the failure rate use {@link #ofEvents}.
     *
     * @throws IllegalArgumentException if either is negative
     * @since 1.2
     */
    public static Statistic ofFailures(long failures, double totalTime) {
        return new Statistic(
                (double) Require.atLeast("failures", failures, 0), Require.nonNegative("totalTime", totalTime));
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

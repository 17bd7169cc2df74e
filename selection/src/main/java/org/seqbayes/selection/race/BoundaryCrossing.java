package org.seqbayes.selection.race;

import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.internal.Roots;

/**
 * The first passage of one possible leader through the stopping boundary, within a span of time without events.
 * Differences in Poisson life are linear in time, so the sum in inequality (21) of Sobel (1956) is convex: it can dip
 * below ε and rise again. Its minimum is found first, as the root of its slope, and then the crossing before it.
 */
final class BoundaryCrossing {
    private final int leader;
    private final long[] failures;
    private final double[] lives;
    private final long[] mature;
    private final double span;

    BoundaryCrossing(int leader, long[] failures, double[] lives, long[] mature, double span) {
        this.leader = leader;
        this.failures = failures;
        this.lives = lives;
        this.mature = mature;
        this.span = span;
    }

    /**
     * Returns the first moment at which the leader wins, or infinity.
     *
     * @param rateGap 0 if the counts alone are already known to suffice
     * @param ordered whether the leader must also have the most Poisson life
     */
    double firstStop(StoppingBoundary boundary, double rateGap, boolean ordered) {
        double from = 0;
        double to = span;
        for (int i = 0; i < lives.length && ordered; i++) {
            double ahead = lives[leader] - lives[i];
            double gaining = (double) (mature[leader] - mature[i]);
            if (ahead < -StoppingBoundary.TOLERANCE * lives[i]) {
                from = Math.max(from, gaining > 0 ? -ahead / gaining : Double.POSITIVE_INFINITY);
            } else if (gaining < 0) {
                to = Math.min(to, Math.max(0, -ahead / gaining));
            }
        }
        if (from > to) {
            return Double.POSITIVE_INFINITY;
        }
        DoubleUnaryOperator sum = wait -> sum(boundary, rateGap, wait, false);
        DoubleUnaryOperator slope = wait -> sum(boundary, rateGap, wait, true);
        double limit = boundary.epsilon() * (1 + StoppingBoundary.TOLERANCE);
        if (rateGap == 0 || sum.applyAsDouble(from) <= limit) {
            return from;
        }
        if (sum.applyAsDouble(to) > limit) {
            if (slope.applyAsDouble(from) >= 0 || slope.applyAsDouble(to) <= 0) {
                return Double.POSITIVE_INFINITY;
            }
            to = Roots.solve(slope, from, to);
            if (sum.applyAsDouble(to) > limit) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return Roots.solve(wait -> Math.log(sum.applyAsDouble(wait) / limit), from, to);
    }

    /** Returns the sum after a wait, or a positive multiple of its slope. */
    private double sum(StoppingBoundary boundary, double rateGap, double wait, boolean slope) {
        double sum = 0;
        for (int i = 0; i < lives.length; i++) {
            if (i != leader) {
                double gaining = (double) (mature[leader] - mature[i]);
                double exponent = (double) (failures[i] - failures[leader]) * boundary.logRatio()
                        + rateGap * (lives[leader] - lives[i] + gaining * wait);
                sum += Math.exp(-Math.max(-600, Math.min(600, exponent))) * (slope ? -gaining : 1);
            }
        }
        return sum;
    }
}

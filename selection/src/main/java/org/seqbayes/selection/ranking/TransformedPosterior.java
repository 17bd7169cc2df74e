package org.seqbayes.selection.ranking;

import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * A posterior seen on an axis z on which larger is better and densities are bounded: the logarithm of a positive
 * quantity, the log-odds of a probability, or else the quantity itself. Priors such as beta(1, 0.005) or gamma(0.001, 1)
 * hold real mass nearer to an edge than doubles can express; there the tail is continued as the power law that it is.
 *
 * @param complement the distribution of one minus a probability, which selects the log-odds axis
 * @param sign 1 if the largest is best, −1 if the smallest
 */
record TransformedPosterior(
        Distribution distribution, @Nullable Distribution complement, boolean logarithmic, int sign) {
    private static final double EDGE = 600;

    /** Returns the quantity at z, signed so that larger is better. A probability is less 1 if {@code nearOne}, which keeps its digits. */
    double value(double z, boolean nearOne) {
        return sign * (nearOne && complement != null ? -quantity(-sign * z) : quantity(sign * z));
    }

    /** Returns how far the value at z exceeds that at a lower point, keeping the digits of probabilities near 1. */
    double gap(double z, double lower) {
        return complement == null
                ? value(z, false) - value(lower, false)
                : quantity(z) * quantity(-lower) * -Math.expm1(lower - z);
    }

    /** Returns the mean of {@link #value}. */
    double mean(boolean nearOne) {
        return sign * (nearOne && complement != null ? -complement.mean() : distribution.mean());
    }

    /** Returns about how many events the posterior is worth: its squared distance from an edge, in variances. */
    double sharpness() {
        double variance = distribution.variance();
        double size = complement == null ? distribution.mean() : Math.min(distribution.mean(), complement.mean());
        return Double.isInfinite(variance) ? 0 : size * size / variance;
    }

    /** Refuses a posterior so narrow that the doubles on this axis cannot trace it. */
    void requireResolved() {
        double sharpness = sharpness();
        if (logarithmic && sharpness > 1e12 && Double.isFinite(sharpness)) {
            double size = complement == null ? distribution.mean() : Math.min(distribution.mean(), complement.mean());
            double most = Math.abs(Math.log(size)) < 32 ? 2e15 : 2e12;
            Require.that(
                    sharpness <= most,
                    "a comparison of means near %s is limited to posteriors worth %s events, but one is worth %s",
                    Numbers.rounded(distribution.mean(), 3),
                    most,
                    Numbers.rounded(sharpness, 3));
        }
    }

    double below(double z) {
        return tail(sign * z, sign < 0);
    }

    double above(double z) {
        return tail(sign * z, sign > 0);
    }

    double density(double z) {
        double u = sign * z;
        if (!logarithmic) {
            return distribution.density(u);
        }
        if (Math.abs(u) > EDGE) {
            return decay(u) * tail(u, u > 0);
        }
        if (complement == null) {
            double x = Math.exp(u);
            return distribution.density(x) * x;
        }
        double small = quantity(-Math.abs(u));
        return (u > 0 ? complement : distribution).density(small) * small * (1 - small);
    }

    /** Returns the z with this much probability below it. */
    double quantile(double probability) {
        return Roots.first(z -> below(z) >= probability, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Returns the z with this much probability above it. */
    double upperQuantile(double probability) {
        return Roots.first(z -> above(z) <= probability, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    private double quantity(double u) {
        if (!logarithmic) {
            return u;
        }
        return complement == null ? Math.exp(u) : 1 / (1 + Math.exp(-u));
    }

    private double tail(double u, boolean upper) {
        if (logarithmic && Math.abs(u) > EDGE) {
            double outer = tail(Math.copySign(EDGE, u), u > 0) * Math.exp(-decay(u) * (Math.abs(u) - EDGE));
            return upper == (u > 0) ? outer : 1 - outer;
        }
        if (complement != null && u > 0) {
            return upper ? complement.cdf(quantity(-u)) : complement.survival(quantity(-u));
        }
        return upper ? distribution.survival(quantity(u)) : distribution.cdf(quantity(u));
    }

    /** Returns the rate at which the tail on the side of u decays at the edge. */
    private double decay(double u) {
        double edge = Math.copySign(EDGE, u);
        double outer = tail(edge, u > 0);
        return outer > 1e-30 ? density(sign * edge) / outer : 1;
    }
}

package org.seqbayes.core.distributions;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * The uniform asymptotic expansion of Temme (1979, 1987) for gamma and beta tails, to its first correction. The absolute
 * error is of order shape^−1.5, under 1e-10 from {@link #LARGE} on, and far tails keep their leading digits.
 *
 * @param score the distance from the mean, in about standard deviations
 * @param exponent half the deviance: how far the density's logarithm has fallen
 * @param skewness of the distribution, to first order
 */
record TemmeExpansion(double score, double exponent, double skewness) {
    /** The shape from which the expansion replaces series and continued fractions, whose cost grows without bound. */
    static final double LARGE = 1e5;

    static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    /** Returns d − log(1 + d), keeping its digits near 0. */
    static double deviance(double d) {
        if (d <= -1 || d == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        if (Math.abs(d) > 0.05) {
            return d - Math.log1p(d);
        }
        double sum = 0;
        for (int power = 14; power >= 2; power--) {
            sum = 1.0 / power - d * sum;
        }
        return d * d * sum;
    }

    /** Returns the point with so much probability in one tail, by Newton's method on the tail's concave logarithm. */
    static double quantile(Distribution law, double probability, boolean upper) {
        double sd = Math.sqrt(law.variance());
        if (Require.within("probability", probability, 0, 1) > 0.5) {
            return quantile(law, 1 - probability, !upper);
        }
        if (probability == 0) {
            return upper ? law.highest() : law.lowest();
        }
        double side = upper ? -1 : 1;
        double x = law.mean() - side * sd * Math.sqrt(2) * InverseErfc.value(2 * probability);
        for (int round = 0; round < 8 && Double.isFinite(x); round++) {
            double tail = upper ? law.survival(x) : law.cdf(x);
            double step = side * Math.log(tail / probability) * tail / law.density(x);
            x -= step;
            if (Double.isFinite(x) && Math.abs(step) <= Math.max(1e-8 * sd, Math.ulp(x))) {
                return x;
            }
        }
        // The variance or the tail is beyond the range of doubles.
        return Roots.first(
                at -> upper ? law.survival(at) <= probability : law.cdf(at) >= probability,
                law.lowest(),
                law.highest());
    }

    double tail(boolean upper) {
        double root = Math.copySign(Math.sqrt(2 * exponent), score);
        double correction = Math.abs(score) < 1e-5 ? skewness / 6 : 1 / root - 1 / score;
        double side = upper ? -1 : 1;
        double normal = Erfc.value(-side * root / Math.sqrt(2)) / 2;
        return Math.max(0, normal + side * correction * Math.exp(-exponent) / ROOT_TWO_PI);
    }
}

package org.seqbayes.core.distributions;

import org.apache.commons.numbers.gamma.Erfc;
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

    double tail(boolean upper) {
        double root = Math.copySign(Math.sqrt(2 * exponent), score);
        double correction = Math.abs(score) < 1e-5 ? skewness / 6 : 1 / root - 1 / score;
        double side = upper ? -1 : 1;
        double normal = Erfc.value(-side * root / Math.sqrt(2)) / 2;
        return Math.max(0, normal + side * correction * Math.exp(-exponent) / ROOT_TWO_PI);
    }
}

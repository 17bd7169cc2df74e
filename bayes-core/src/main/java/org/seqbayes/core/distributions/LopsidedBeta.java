package org.seqbayes.core.distributions;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/**
 * The beta distribution with one shape far above the other. Minus the logarithm of the larger share is then nearly gamma
 * (Wise, 1950); with the first correction, tails are within about 1e-10.
 */
record LopsidedBeta(double first, double second) implements Distribution {
    /** Returns whether the correction, of order small^2.5 / large², is so slight that its square is nothing. */
    static boolean suits(double first, double second) {
        double small = Math.min(first, second);
        return Math.max(first, second) >= Math.max(1e7, 1e3 * small * Math.sqrt(small));
    }

    private double tail(double x, boolean upper) {
        if (Require.number("x", x) <= 0 || x >= 1) {
            return upper == (x <= 0) ? 1 : 0;
        }
        double small = Math.min(first, second);
        double rate = Math.max(first, second) + (small - 1) / 2;
        double log = first < second ? -Math.log1p(-x) : -Math.log(x);
        double t = rate * log;
        double slope = RegularizedGamma.P.derivative(small, t);
        double correction =
                slope == 0 || Double.isInfinite(slope) ? 0 : slope * log * (small - 1) * (small + 1 + t) / (24 * rate);
        return upper == (first < second)
                ? RegularizedGamma.Q.value(small, t) + correction
                : Math.max(0, RegularizedGamma.P.value(small, t) - correction);
    }

    @Override
    public double mean() {
        return first / (first + second);
    }

    @Override
    public double variance() {
        return mean() * (second / (first + second)) / (first + second + 1);
    }

    @Override
    public double logDensity(double x) {
        if (Require.number("x", x) < 0 || x > 1) {
            return Double.NEGATIVE_INFINITY;
        }
        return (first == 1 ? 0 : (first - 1) * Math.log(x))
                + (second == 1 ? 0 : (second - 1) * Math.log1p(-x))
                - LogBeta.value(first, second);
    }

    @Override
    public double cdf(double x) {
        return tail(x, false);
    }

    @Override
    public double survival(double x) {
        return tail(x, true);
    }

    @Override
    public double lowest() {
        return 0;
    }

    @Override
    public double highest() {
        return 1;
    }
}

package org.seqbayes.core.distributions;

import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/** The gamma distribution with a large shape, by {@link TemmeExpansion} and Stirling's series. */
record LargeGamma(double shape, double scale) implements Distribution {
    private TemmeExpansion at(double x) {
        double excess = Require.number("x", x) / scale - shape;
        double sd = Math.sqrt(shape);
        return new TemmeExpansion(excess / sd, shape * TemmeExpansion.deviance(excess / shape), 2 / sd);
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    @Override
    public double variance() {
        return mean() * scale;
    }

    @Override
    public double logDensity(double x) {
        if (x <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return Math.log(Math.sqrt(shape) / TemmeExpansion.ROOT_TWO_PI)
                - 1 / (12 * shape)
                - Math.log(x)
                - at(x).exponent();
    }

    @Override
    public double cdf(double x) {
        return at(x).tail(false);
    }

    @Override
    public double survival(double x) {
        return at(x).tail(true);
    }

    @Override
    public double quantile(double probability) {
        return TemmeExpansion.quantile(this, probability, false);
    }

    @Override
    public double upperQuantile(double probability) {
        return TemmeExpansion.quantile(this, probability, true);
    }

    @Override
    public double lowest() {
        return 0;
    }

    @Override
    public double highest() {
        return Double.POSITIVE_INFINITY;
    }
}

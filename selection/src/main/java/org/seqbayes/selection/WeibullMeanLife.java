package org.seqbayes.selection;

import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.LogGamma;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;

/**
 * The distribution of the Weibull mean life Γ(1 + 1/β)·θ^(1/β) when θ is inverse-gamma. It is a factor times G^(−1/β)
 * for a gamma quantity G, and is kept in logarithms because θ can overflow.
 */
record WeibullMeanLife(double shape, double weight, double logFactor, Distribution gamma)
        implements PositiveDistribution {
    /** Takes β, and the shape and the logarithm of the scale of θ's distribution. */
    static WeibullMeanLife of(double shape, double weight, double logScale) {
        double logFactor = LogGamma.value(1 + 1 / shape) + logScale / shape;
        return new WeibullMeanLife(
                shape, weight, logFactor, Priors.gamma(weight, 1).distribution());
    }

    private double moment(int order) {
        double power = order / shape;
        return weight > power
                ? Math.exp(order * logFactor + Math.log(GammaRatio.delta(weight - power, power)))
                : Double.POSITIVE_INFINITY;
    }

    private double toGamma(double x) {
        return Math.exp(shape * (logFactor - Math.log(Math.max(x, 0))));
    }

    @Override
    public double mean() {
        return moment(1);
    }

    @Override
    public double variance() {
        double second = moment(2);
        return Double.isInfinite(second) ? second : Math.max(0, second - mean() * mean());
    }

    @Override
    public double logDensity(double x) {
        return Math.log(density(x));
    }

    @Override
    public double density(double x) {
        double g = toGamma(x);
        return g < Double.MIN_NORMAL || Double.isInfinite(g) ? 0 : gamma.density(g) * g * shape / x;
    }

    @Override
    public double cdf(double x) {
        return gamma.survival(toGamma(x));
    }

    @Override
    public double survival(double x) {
        return gamma.cdf(toGamma(x));
    }
}

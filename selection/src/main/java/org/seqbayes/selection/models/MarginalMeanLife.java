package org.seqbayes.selection.models;

import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Numbers;

/** One group's Weibull mean life: a mixture over the posterior of the shape. */
record MarginalMeanLife(ShapePosterior shape, int group) implements PositiveDistribution {
    @Override
    public double mean() {
        return shape.average(group, Distribution::mean);
    }

    @Override
    public double variance() {
        double mean = mean();
        return !shape.hasVariance(group)
                ? Double.POSITIVE_INFINITY
                : shape.average(group, life -> life.variance() + Math.pow(life.mean() - mean, 2));
    }

    @Override
    public double logDensity(double x) {
        return Math.log(shape.average(group, life -> life.density(x)));
    }

    @Override
    public double cdf(double x) {
        return Math.min(1, shape.average(group, life -> life.cdf(x)));
    }

    @Override
    public double survival(double x) {
        return Math.min(1, shape.average(group, life -> life.survival(x)));
    }

    @Override
    public String toString() {
        return "MarginalMeanLife[mean=" + Numbers.rounded(mean(), 5) + "]";
    }
}

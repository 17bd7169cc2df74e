package org.seqbayes.core;

import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.seqbayes.core.internal.Require;

/** A positive factor times a continuous quantity of Commons Statistics. */
record ScaledDistribution(ContinuousDistribution base, double factor) implements Distribution {
    @Override
    public double mean() {
        return infiniteIfUndefined(factor * base.getMean());
    }

    @Override
    public double variance() {
        return infiniteIfUndefined(factor * factor * base.getVariance());
    }

    /** Commons Statistics reports a moment that diverges as NaN. */
    private static double infiniteIfUndefined(double moment) {
        return Double.isNaN(moment) ? Double.POSITIVE_INFINITY : moment;
    }

    @Override
    public double logDensity(double x) {
        return base.logDensity(Require.number("x", x) / factor) - Math.log(factor);
    }

    @Override
    public double density(double x) {
        return base.density(Require.number("x", x) / factor) / factor;
    }

    @Override
    public double cdf(double x) {
        return base.cumulativeProbability(Require.number("x", x) / factor);
    }

    @Override
    public double survival(double x) {
        return base.survivalProbability(Require.number("x", x) / factor);
    }

    @Override
    public double lowest() {
        return factor * base.getSupportLowerBound();
    }

    @Override
    public double highest() {
        return factor * base.getSupportUpperBound();
    }

    @Override
    public double quantile(double probability) {
        return factor * base.inverseCumulativeProbability(Require.within("probability", probability, 0, 1));
    }

    @Override
    public double upperQuantile(double probability) {
        return factor * base.inverseSurvivalProbability(Require.within("probability", probability, 0, 1));
    }

    @Override
    public double draw(RandomGenerator random) {
        return factor * base.createSampler(random::nextLong).sample();
    }
}

package org.seqbayes.core;

import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.seqbayes.core.internal.Require;

/** A discrete distribution of Commons Statistics, where the extreme integers stand for infinity. */
record CountDistribution(DiscreteDistribution base) implements Distribution {
    @Override
    public double mean() {
        return base.getMean();
    }

    @Override
    public double variance() {
        return base.getVariance();
    }

    @Override
    public double logDensity(double x) {
        return Require.number("x", x) == (int) x ? base.logProbability((int) x) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double x) {
        return base.cumulativeProbability((int) Math.floor(Require.number("x", x)));
    }

    @Override
    public double survival(double x) {
        return base.survivalProbability((int) Math.floor(Require.number("x", x)));
    }

    @Override
    public double lowest() {
        int lowest = base.getSupportLowerBound();
        return lowest == Integer.MIN_VALUE ? Double.NEGATIVE_INFINITY : lowest;
    }

    @Override
    public double highest() {
        int highest = base.getSupportUpperBound();
        return highest == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : highest;
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public double draw(RandomGenerator random) {
        return base.createSampler(random::nextLong).sample();
    }
}

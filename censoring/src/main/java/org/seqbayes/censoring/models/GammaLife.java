package org.seqbayes.censoring.models;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.seqbayes.core.distributions.Distributions;

/**
 * The logarithm of a gamma life, in closed forms that hold at any mean life and far into both tails.
 *
 * @param logGamma of the shape
 */
record GammaLife(double shape, double logGamma, double logScale) implements LifeLaw.Life {
    /** Below this logarithm of a standard age, the first term of the series is the whole distribution function. */
    private static final double TINY_AGE = -40;

    private static final double TINY_TAIL = 1e-280;

    @Override
    public double logDensity(double logAge) {
        double log = logAge - logScale;
        return shape * log - Math.exp(log) - logGamma;
    }

    @Override
    public double logSurvival(double logAge) {
        double age = Math.exp(logAge - logScale);
        if (age < shape) {
            return Math.log1p(-Math.exp(logCdf(logAge)));
        }
        double tail = RegularizedGamma.Q.value(shape, age);
        if (tail > TINY_TAIL || Double.isInfinite(age)) {
            return Math.log(tail);
        }
        // Legendre's continued fraction has settled after three terms here.
        double excess = age - shape;
        return logDensity(logAge) - Math.log(excess + 1 + (shape - 1) / (excess + 3 + 2 * (shape - 2) / (excess + 5)));
    }

    @Override
    public double logCdf(double logAge) {
        double log = logAge - logScale;
        return log < TINY_AGE
                ? shape * log - logGamma - Math.log(shape)
                : Math.log(RegularizedGamma.P.value(shape, Math.exp(log)));
    }

    @Override
    public double logAge(double failedShare) {
        double tiny = (Math.log(failedShare) + logGamma + Math.log(shape)) / shape;
        return logScale
                + (tiny < TINY_AGE
                        ? tiny
                        : Math.log(Distributions.gamma(shape, 1).quantile(failedShare)));
    }
}

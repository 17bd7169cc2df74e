package org.seqbayes.core.distributions;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Require;

/** The Poisson distribution, for a mean of 0 and for more events than an {@code int} holds. */
record PoissonLaw(double mean) implements Distribution {

    @Override
    public double variance() {
        return mean;
    }

    @Override
    public double logDensity(double x) {
        if (Require.number("x", x) < 0 || x == highest() || x != Math.rint(x)) {
            return Double.NEGATIVE_INFINITY;
        }
        if (x >= TemmeExpansion.LARGE) {
            return new LargeGamma(x + 1, 1).logDensity(mean);
        }
        return (x == 0 ? 0 : x * Math.log(mean)) - mean - LogGamma.value(x + 1);
    }

    @Override
    public double cdf(double x) {
        return Require.number("x", x) < 0 ? 0 : x == highest() ? 1 : tail(x, false);
    }

    @Override
    public double survival(double x) {
        return Require.number("x", x) < 0 ? 1 : x == highest() ? 0 : tail(x, true);
    }

    private double tail(double x, boolean upper) {
        double shape = Math.floor(x) + 1;
        if (shape < TemmeExpansion.LARGE) {
            return upper ? RegularizedGamma.P.value(shape, mean) : RegularizedGamma.Q.value(shape, mean);
        }
        Distribution time = new LargeGamma(shape, 1);
        return upper ? time.cdf(mean) : time.survival(mean);
    }

    @Override
    public double lowest() {
        return 0;
    }

    @Override
    public double highest() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public double draw(RandomGenerator random) {
        return Draws.poisson(random, mean);
    }
}

package org.seqbayes.core.families;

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
        return (x == 0 ? 0 : x * Math.log(mean)) - mean - LogGamma.value(x + 1);
    }

    @Override
    public double cdf(double x) {
        return Require.number("x", x) < 0 ? 0 : x == highest() ? 1 : RegularizedGamma.Q.value(Math.floor(x) + 1, mean);
    }

    @Override
    public double survival(double x) {
        return Require.number("x", x) < 0 ? 1 : x == highest() ? 0 : RegularizedGamma.P.value(Math.floor(x) + 1, mean);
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

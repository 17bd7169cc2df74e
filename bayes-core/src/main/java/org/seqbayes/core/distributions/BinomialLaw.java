package org.seqbayes.core.distributions;

import java.util.random.RandomGenerator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Require;

/** The binomial distribution, for more trials than an {@code int} holds. */
record BinomialLaw(double trials, double probability) implements Distribution {

    @Override
    public double mean() {
        return trials * probability;
    }

    @Override
    public double variance() {
        return mean() * (1 - probability);
    }

    @Override
    public double logDensity(double x) {
        if (Require.number("x", x) < 0 || x > trials || x != Math.rint(x)) {
            return Double.NEGATIVE_INFINITY;
        }
        if (Math.min(x, trials - x) >= TemmeExpansion.LARGE) {
            return new LargeBeta(x + 1, trials - x + 1).logDensity(probability) - Math.log1p(trials);
        }
        return Distributions.logChoose(trials, x)
                + (x == 0 ? 0 : x * Math.log(probability))
                + (x == trials ? 0 : (trials - x) * Math.log1p(-probability));
    }

    @Override
    public double cdf(double x) {
        double count = Math.floor(Require.number("x", x));
        return count < 0 ? 0 : count >= trials ? 1 : new BetaLaw(count + 1, trials - count).survival(probability);
    }

    @Override
    public double survival(double x) {
        double count = Math.floor(Require.number("x", x));
        return count < 0 ? 1 : count >= trials ? 0 : new BetaLaw(count + 1, trials - count).cdf(probability);
    }

    @Override
    public double lowest() {
        return 0;
    }

    @Override
    public double highest() {
        return trials;
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public double draw(RandomGenerator random) {
        return Draws.binomial(random, trials, probability);
    }
}

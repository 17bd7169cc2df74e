package org.seqbayes.core.distributions;

import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/** The beta distribution with two large shapes, by {@link TemmeExpansion} and Stirling's series. */
record LargeBeta(double first, double second) implements Distribution {
    private double spread() {
        return Math.sqrt(mean() * second);
    }

    private TemmeExpansion at(double x) {
        double excess = Math.fma(Require.number("x", x), second, (x - 1) * first);
        return new TemmeExpansion(
                excess / spread(),
                first * TemmeExpansion.deviance(excess / first) + second * TemmeExpansion.deviance(-excess / second),
                2 * (1 - 2 * mean()) / spread());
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
        if (x <= 0 || x >= 1) {
            return Double.NEGATIVE_INFINITY;
        }
        double stirling = (1 / first + 1 / second - 1 / (first + second)) / 12;
        return Math.log(spread() / TemmeExpansion.ROOT_TWO_PI) - stirling - Math.log(x * (1 - x)) - at(x).exponent();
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
        return 1;
    }
}

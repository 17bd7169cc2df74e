package org.seqbayes.core.distributions;

import java.util.List;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Distribution;

/** The distribution of a scale divided by a gamma quantity. */
record InverseGammaLaw(double shape, double scale, Distribution divisor) implements Distribution {
    InverseGammaLaw(double shape, double scale) {
        this(shape, scale, new GammaLaw(shape, 1));
    }

    @Override
    public double mean() {
        return shape > 1 ? scale / (shape - 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double variance() {
        return shape > 2 ? mean() * mean() / (shape - 2) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double logDensity(double x) {
        double ratio = scale / x;
        return ratio <= 0 || Double.isInfinite(ratio)
                ? Double.NEGATIVE_INFINITY
                : divisor.logDensity(ratio) + Math.log(ratio) - Math.log(x);
    }

    @Override
    public double density(double x) {
        double ratio = scale / x;
        return ratio <= 0 || Double.isInfinite(ratio) ? 0 : divisor.density(ratio) * ratio / x;
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : divisor.survival(scale / x);
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : divisor.cdf(scale / x);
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
    public double quantile(double probability) {
        return scale / divisor.upperQuantile(probability);
    }

    @Override
    public double upperQuantile(double probability) {
        return scale / divisor.quantile(probability);
    }

    @Override
    public double draw(RandomGenerator random) {
        return scale / divisor.draw(random);
    }

    @Override
    public String toString() {
        return "inverse-gamma" + List.of(shape, scale);
    }
}

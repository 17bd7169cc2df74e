package org.seqbayes.core.distributions;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Draws;

/** The gamma distribution. */
final class GammaLaw extends LazyLaw {
    private final double shape;
    private final double scale;

    GammaLaw(double shape, double scale) {
        this.shape = shape;
        this.scale = scale;
    }

    @Override
    String name() {
        return "gamma";
    }

    @Override
    List<Double> parameters() {
        return List.of(shape, scale);
    }

    @Override
    Distribution create() {
        return shape >= TemmeExpansion.LARGE
                ? new LargeGamma(shape, scale)
                : Distribution.of(GammaDistribution.of(shape, 1), scale);
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    @Override
    public double variance() {
        return shape * scale * scale;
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
    public double draw(RandomGenerator random) {
        return scale * Draws.gamma(random, shape);
    }
}

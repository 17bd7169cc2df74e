package org.seqbayes.core.distributions;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.seqbayes.core.Distribution;

/** The normal distribution. */
final class NormalLaw extends LazyLaw {
    private final double mean;
    private final double sd;

    NormalLaw(double mean, double sd) {
        this.mean = mean;
        this.sd = sd;
    }

    NormalLaw plus(double shift) {
        return new NormalLaw(mean + shift, sd);
    }

    @Override
    String name() {
        return "normal";
    }

    @Override
    List<Double> parameters() {
        return List.of(mean, sd);
    }

    @Override
    Distribution create() {
        return Distribution.of(NormalDistribution.of(mean, sd));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return sd * sd;
    }

    @Override
    public double lowest() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highest() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double draw(RandomGenerator random) {
        return full().draw(random);
    }
}

package org.seqbayes.core.distributions;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Draws;

/** Student's t distribution, moved and stretched. A moment that does not exist is infinite. */
final class StudentLaw implements Distribution {
    private final double degrees;
    private final double centre;
    private final double scale;

    /** Set up on first use, since simulations want only moments and draws. Threads may race to store equal objects. */
    private @Nullable Distribution standard;

    StudentLaw(double degrees, double centre, double scale) {
        this.degrees = degrees;
        this.centre = centre;
        this.scale = scale;
    }

    StudentLaw plus(double shift) {
        return new StudentLaw(degrees, centre + shift, scale);
    }

    double centre() {
        return centre;
    }

    double scale() {
        return scale;
    }

    private Distribution standard() {
        Distribution made = standard;
        if (made == null) {
            made = Distribution.of(TDistribution.of(degrees));
            standard = made;
        }
        return made;
    }

    @Override
    public double mean() {
        return degrees > 1 ? centre : Double.POSITIVE_INFINITY;
    }

    @Override
    public double variance() {
        return degrees > 2 ? scale * scale * degrees / (degrees - 2) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double logDensity(double x) {
        return standard().logDensity((x - centre) / scale) - Math.log(scale);
    }

    @Override
    public double cdf(double x) {
        return standard().cdf((x - centre) / scale);
    }

    @Override
    public double survival(double x) {
        return standard().survival((x - centre) / scale);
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
    public double quantile(double probability) {
        return centre + scale * standard().quantile(probability);
    }

    @Override
    public double upperQuantile(double probability) {
        return centre - scale * standard().quantile(probability);
    }

    @Override
    public double draw(RandomGenerator random) {
        return centre + scale * random.nextGaussian() * Math.sqrt(degrees / 2 / Draws.gamma(random, degrees / 2));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StudentLaw that && parameters().equals(that.parameters());
    }

    @Override
    public int hashCode() {
        return parameters().hashCode();
    }

    private List<Double> parameters() {
        return List.of(degrees, centre, scale);
    }

    @Override
    public String toString() {
        return "t" + parameters();
    }
}

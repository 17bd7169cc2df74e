package org.seqbayes.core.distributions;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Draws;

/** The beta distribution. */
final class BetaLaw extends LazyLaw {
    private final double first;
    private final double second;

    BetaLaw(double first, double second) {
        this.first = first;
        this.second = second;
    }

    @Override
    String name() {
        return "beta";
    }

    @Override
    List<Double> parameters() {
        return List.of(first, second);
    }

    @Override
    Distribution create() {
        if (Math.min(first, second) >= TemmeExpansion.LARGE) {
            return new LargeBeta(first, second);
        }
        return LopsidedBeta.suits(first, second)
                ? new LopsidedBeta(first, second)
                : Distribution.of(BetaDistribution.of(first, second));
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
    public double lowest() {
        return 0;
    }

    @Override
    public double highest() {
        return 1;
    }

    @Override
    public double draw(RandomGenerator random) {
        return Draws.beta(random, first, second);
    }

    @Override
    public double cdf(double x) {
        return isArcsine() && x > 0.5 ? 1 - super.survival(x) : super.cdf(x);
    }

    @Override
    public double survival(double x) {
        return isArcsine() && x < 0.5 ? 1 - super.cdf(x) : super.survival(x);
    }

    /** For beta(½, ½) Commons Numbers takes the arcsine of a root, which loses half its digits in the larger tail. */
    private boolean isArcsine() {
        return first == 0.5 && second == 0.5;
    }
}

package org.seqbayes.core.families;

import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Roots;

/**
 * What is known of the mean and the standard deviation σ of normal measurements. Given σ, the mean is normal about a centre with the
 * variance σ²/weight. The precision 1/σ² is gamma with a shape, and has the mean 1/spread².
 *
 * @param shape infinite if σ is known
 */
record NormalParameters(double centre, double weight, double shape, double spread) {
    /** The log density of the precision is followed down by this much. */
    private static final double DEPTH = 40;

    /** Draws the mean and the standard deviation. */
    double[] draw(RandomGenerator random) {
        double sd = Double.isInfinite(shape) ? spread : spread * Math.sqrt(shape / Draws.gamma(random, shape));
        return new double[] {centre + sd / Math.sqrt(weight) * random.nextGaussian(), sd};
    }

    /** Returns the distribution of one further measurement. */
    Distribution next() {
        double scale = spread * Math.sqrt(1 + 1 / weight);
        return Double.isInfinite(shape)
                ? Distributions.normal(centre, scale)
                : Distributions.student(2 * shape, centre, scale);
    }

    /** Returns σ where the precision is its mean times the exponential of s. */
    double sd(double s) {
        return spread * Math.exp(-s / 2);
    }

    /** Returns the density of s over that at its peak, which is at 0. */
    double density(double s) {
        return Math.exp(shape * (s - Math.expm1(s)));
    }

    /** Returns the s beyond which nothing is left, upwards for a direction of 1 and downwards for −1. */
    double end(int direction) {
        return direction * Roots.first(size -> !(density(direction * size) > Math.exp(-DEPTH)), 0, 1000);
    }

    /** Returns the expectation of a function of σ, which lies between 0 and 1. */
    double average(DoubleUnaryOperator function) {
        if (Double.isInfinite(shape)) {
            return function.applyAsDouble(spread);
        }
        double[] integrals = Quadrature.integrate(
                2,
                (s, values) -> {
                    values[0] = density(s);
                    values[1] = values[0] * function.applyAsDouble(sd(s));
                },
                null,
                1e-11,
                new double[] {end(-1), end(-1) / 4, 0, end(1) / 3, end(1)});
        return integrals[1] / integrals[0];
    }
}

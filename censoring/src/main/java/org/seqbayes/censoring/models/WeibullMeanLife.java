package org.seqbayes.censoring.models;

import java.util.Objects;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;

/**
 * The distribution of the Weibull mean life Γ(1 + 1/β)·θ^(1/β) when θ is inverse-gamma. It is a factor times G^(−1/β)
 * for a gamma quantity G, and is kept in logarithms because θ can overflow.
 */
final class WeibullMeanLife implements MeanLifeLaw {
    /** A light prior at a steep shape puts real probability on values of G below this logarithm, down to those that underflow. */
    private static final double LOG_TINY = -600;

    private final double shape;
    private final double weight;
    private final double logFactor;

    /** Set up on first use, since the early rule asks only for means. Threads that race store equal objects. */
    private @Nullable Distribution gamma;

    /** Takes β, and the shape and the logarithm of the scale of θ's distribution. */
    WeibullMeanLife(double shape, double weight, double logScale) {
        this.shape = shape;
        this.weight = weight;
        logFactor = LogGamma.value(1 + 1 / shape) + logScale / shape;
    }

    private Distribution gamma() {
        Distribution made = gamma;
        if (made == null) {
            made = Distributions.gamma(weight, 1);
            gamma = made;
        }
        return made;
    }

    private double moment(int order) {
        double power = order / shape;
        return weight > power
                ? Math.exp(order * logFactor + Math.log(GammaRatio.delta(weight - power, power)))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double mean() {
        return moment(1);
    }

    @Override
    public double variance() {
        double second = moment(2);
        return Double.isInfinite(second) ? second : Math.max(0, second - mean() * mean());
    }

    @Override
    public double logDensityOfLog(double z) {
        double logG = shape * (logFactor - z);
        if (logG < LOG_TINY) {
            return Math.log(weight * shape) + logBelowTiny(logG);
        }
        double g = Math.exp(logG);
        return Double.isInfinite(g) ? Double.NEGATIVE_INFINITY : Math.log(gamma().density(g) * g * shape);
    }

    @Override
    public double tail(double z, boolean upper) {
        double logG = shape * (logFactor - z);
        if (logG < LOG_TINY) {
            return upper ? Math.exp(logBelowTiny(logG)) : -Math.expm1(logBelowTiny(logG));
        }
        return upper ? gamma().cdf(Math.exp(logG)) : gamma().survival(Math.exp(logG));
    }

    /** Near 0, G's distribution function is the power g^weight/Γ(weight + 1). */
    private double logBelowTiny(double logG) {
        return weight * logG - LogGamma.value(weight + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WeibullMeanLife that
                && Double.compare(shape, that.shape) == 0
                && Double.compare(weight, that.weight) == 0
                && Double.compare(logFactor, that.logFactor) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(shape, weight, logFactor);
    }

    @Override
    public String toString() {
        return "WeibullMeanLife[shape=" + Numbers.exact(shape) + ", mean=" + Numbers.rounded(mean(), 5) + "]";
    }
}

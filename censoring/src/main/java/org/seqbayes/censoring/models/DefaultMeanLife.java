package org.seqbayes.censoring.models;

import java.util.Objects;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Numbers;

/** The posterior of the Weibull mean life Γ(1 + 1/β)·θ^(1/β) under the {@link DefaultPrior} on θ. */
final class DefaultMeanLife implements MeanLifeLaw {
    private final double shape;
    private final double weight;
    private final double logTilt;
    private final double logFactor;

    /** The logarithm of the mean life at which the origin of the tilted gamma's axis lies. */
    private final double logCentre;

    private final TiltedGamma gamma;
    private final double mean;

    /** Takes β, the failures, and the logarithms of the total of time^β and of the prior's M. */
    DefaultMeanLife(double shape, double failures, double logTotal, double logPooled) {
        this.shape = shape;
        weight = failures + DefaultPrior.WEIGHT;
        logTilt = logTotal - logPooled;
        logFactor = LogGamma.value(1 + 1 / shape) + logTotal / shape;
        logCentre = logFactor - Math.log(weight) / shape;
        gamma = new TiltedGamma(weight, logTilt);
        mean = moment(1);
    }

    private double moment(int order) {
        return Math.exp(order * logFactor + gamma.logInverseMoment(order / shape));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        if (weight * shape > 1e6 && weight > 1e6) {
            // The difference of moments would be rounding error; the delta method is off by about 1/weight.
            return Math.pow(mean / shape, 2) / weight;
        }
        double second = moment(2);
        return Double.isInfinite(second) ? second : Math.max(0, second - mean * mean);
    }

    @Override
    public double logDensityOfLog(double z) {
        return gamma.logDensity(shape * (logCentre - z)) + Math.log(shape);
    }

    @Override
    public double tail(double z, boolean upper) {
        return gamma.tail(shape * (logCentre - z), !upper);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DefaultMeanLife that
                && Double.compare(shape, that.shape) == 0
                && Double.compare(weight, that.weight) == 0
                && Double.compare(logTilt, that.logTilt) == 0
                && Double.compare(logFactor, that.logFactor) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(shape, weight, logTilt, logFactor);
    }

    @Override
    public String toString() {
        return "DefaultMeanLife[shape=" + Numbers.exact(shape) + ", mean=" + Numbers.rounded(mean, 5) + "]";
    }
}

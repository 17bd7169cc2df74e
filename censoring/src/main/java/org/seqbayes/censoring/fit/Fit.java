package org.seqbayes.censoring.fit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.MaximumLikelihoodFit;
import org.seqbayes.core.internal.Require;

/**
 * A fit by maximum likelihood.
 *
 * @param distribution the model
 * @param scale the Weibull scale, the lognormal median or the exponential mean
 * @param shape the Weibull shape, or the lognormal's standard deviation of log life; 1 if exponential
 * @param logLikelihood at the fit
 * @param parameters how many were fitted
 */
public record Fit(LifeDistribution distribution, double scale, double shape, double logLikelihood, int parameters) {
    /** Returns the fit to some data, or nothing if their likelihood has no peak. */
    public static Optional<Fit> of(LifeDistribution distribution, Inspections data) {
        return data.lastTime() == 0
                ? Optional.empty()
                : of(
                        distribution,
                        new LifeLikelihood(distribution.model(), data),
                        distribution == LifeDistribution.EXPONENTIAL ? 1.0 : null);
    }

    /** Returns the fit of the scale alone, or nothing if the data do not bound the lives on both sides. */
    public static Optional<Fit> withShape(LifeDistribution distribution, Inspections data, double shape) {
        Require.positive("shape", shape);
        Require.that(
                distribution != LifeDistribution.EXPONENTIAL || shape == 1,
                "the exponential shape is 1, but {shape} is %s",
                shape);
        return data.lastTime() == 0
                ? Optional.empty()
                : of(distribution, new LifeLikelihood(distribution.model(), data), shape);
    }

    static Optional<Fit> of(LifeDistribution distribution, LifeLikelihood likelihood, @Nullable Double shape) {
        return (shape == null ? MaximumLikelihoodFit.of(likelihood) : MaximumLikelihoodFit.at(likelihood, shape))
                .map(fit ->
                        new Fit(distribution, fit.scale(), fit.shape(), fit.logLikelihood(), shape == null ? 2 : 1));
    }

    /** Returns the share that has failed by an age. */
    public double failedBy(double age) {
        return distribution.law().cdf(distribution.slope(shape) * Math.log(age / scale));
    }

    /** Returns the age by which a share has failed. */
    public double life(double failedShare) {
        return scale * Math.exp(distribution.plotPosition(failedShare) / distribution.slope(shape));
    }

    /** Returns the mean life. */
    public double meanLife() {
        return scale * Math.exp(distribution.law().logMean(1 / distribution.slope(shape)));
    }

    /** Returns Akaike's criterion: smaller is better, and a difference under 4 means little. */
    public double aic() {
        return 2 * parameters - 2 * logLikelihood;
    }
}

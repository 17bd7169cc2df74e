package org.seqbayes.censoring.fit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.MaximumLikelihoodFit;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/**
 * A fit by maximum likelihood. Of a model of your own it holds only the parameters, from which that model gives the distribution.
 *
 * @param distribution the model
 * @param scale the Weibull or gamma scale, or the lognormal median; for any other model, the mean life
 * @param shape the model's shape, which for lognormal lives is the standard deviation of log life; 1 if it has none
 * @param logLikelihood at the fit
 * @param parameters how many were fitted
 */
public record Fit(LifeDistribution distribution, double scale, double shape, double logLikelihood, int parameters) {
    /** Returns the fit to some data, or nothing if their likelihood has no peak. */
    public static Optional<Fit> of(LifeDistribution distribution, Inspections data) {
        return data.lastTime() == 0
                ? Optional.empty()
                : of(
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
        return data.lastTime() == 0 ? Optional.empty() : of(new LifeLikelihood(distribution.model(), data), shape);
    }

    static Optional<Fit> of(LifeLikelihood likelihood, @Nullable Double shape) {
        LifeDistribution distribution = LifeDistribution.of(likelihood.model());
        return (shape == null ? MaximumLikelihoodFit.of(likelihood) : MaximumLikelihoodFit.at(likelihood, shape))
                .map(fit ->
                        new Fit(distribution, fit.scale(), fit.shape(), fit.logLikelihood(), shape == null ? 2 : 1));
    }

    /** Returns the share that has failed by an age. */
    public double failedBy(double age) {
        return isLocationScale()
                ? distribution.law().cdf(distribution.slope(shape) * Math.log(age / scale))
                : lives().cdf(age);
    }

    /** Returns the age by which a share has failed. */
    public double life(double failedShare) {
        return isLocationScale()
                ? scale * Math.exp(distribution.plotPosition(failedShare) / distribution.slope(shape))
                : lives().quantile(failedShare);
    }

    /** Returns the mean life. */
    public double meanLife() {
        if (isLocationScale()) {
            return scale * Math.exp(distribution.law().logMean(1 / distribution.slope(shape)));
        }
        return distribution == LifeDistribution.GAMMA ? shape * scale : scale;
    }

    private boolean isLocationScale() {
        return distribution != LifeDistribution.GAMMA && distribution != LifeDistribution.OTHER;
    }

    private Distribution lives() {
        return distribution.model().withShape(shape).at(meanLife());
    }

    /** Returns Akaike's criterion: smaller is better, and a difference under 4 means little. */
    public double aic() {
        return 2 * parameters - 2 * logLikelihood;
    }
}

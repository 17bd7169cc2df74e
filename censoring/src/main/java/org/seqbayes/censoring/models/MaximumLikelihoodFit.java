package org.seqbayes.censoring.models;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.censoring.LifetimeModel;

/**
 * The maximum of a {@link LifeLikelihood}.
 *
 * @param shape of the model; 1 if it has none
 * @param logMean the logarithm of the mean life
 * @param logLikelihood there
 */
public record MaximumLikelihoodFit(LifeLaw law, double shape, double logMean, double logLikelihood) {
    /** Returns the fit at a known shape, or nothing if the data do not bound the lives on both sides. */
    public static Optional<MaximumLikelihoodFit> at(LifeLikelihood likelihood, double shape) {
        if (!likelihood.hasPeak()) {
            return Optional.empty();
        }
        Likelihood given = likelihood.at(LifeLaw.of(likelihood.model(), shape));
        double logMean = given.centre().orElseThrow();
        return Optional.of(new MaximumLikelihoodFit(given.law(), shape, logMean, given.logAt(logMean)));
    }

    /** Returns the fit of the shape too, or nothing if the likelihood has no peak: it may rise for ever, or be level. */
    public static Optional<MaximumLikelihoodFit> of(LifeLikelihood likelihood) {
        if (!likelihood.hasPeak()) {
            return Optional.empty();
        }
        LifetimeModel model = likelihood.model();
        ShapePrior range = ShapePrior.widest(model);
        DoubleUnaryOperator profile = logShape -> likelihood.profile(LifeLaw.of(model, Math.exp(logShape)));
        double best = range.peak(profile);
        double sides = Math.max(
                profile.applyAsDouble(Math.max(range.from(), best - 1)),
                profile.applyAsDouble(Math.min(range.to(), best + 1)));
        boolean peaks = profile.applyAsDouble(best) - sides
                > 1e-7 * (double) likelihood.data().failures();
        return peaks ? at(likelihood, Math.exp(best)) : Optional.empty();
    }

    /** Returns the Weibull or gamma scale, or the lognormal median; for any other model, the mean life. */
    public double scale() {
        return Math.exp(law.logScale(logMean));
    }
}

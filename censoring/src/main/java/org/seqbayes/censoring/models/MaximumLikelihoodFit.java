package org.seqbayes.censoring.models;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.internal.Roots;

/**
 * The maximum of a {@link LifeLikelihood}, found as the root of the profile likelihood's derivative.
 *
 * @param location the logarithm of the Weibull scale, or of the lognormal median
 * @param slope the Weibull shape, or one over the lognormal's spread
 * @param logLikelihood there
 */
public record MaximumLikelihoodFit(double location, double slope, double logLikelihood) {
    private static final double WIDEST = 1e4;

    /** Returns the fit at a known slope, or nothing if the data do not bound the lives on both sides. */
    public static Optional<MaximumLikelihoodFit> at(LifeLikelihood likelihood, double slope) {
        if (likelihood.failures == 0 || !likelihood.hasExposure()) {
            return Optional.empty();
        }
        double level = likelihood.bestLevel(slope);
        return Optional.of(
                new MaximumLikelihoodFit(likelihood.location(level, slope), slope, likelihood.at(level, slope).log()));
    }

    /** Returns the fit of both parameters, or nothing if the likelihood has no peak: it may rise for ever, or be level. */
    public static Optional<MaximumLikelihoodFit> of(LifeLikelihood likelihood) {
        if (likelihood.failures == 0 || !likelihood.hasExposure()) {
            return Optional.empty();
        }
        DoubleUnaryOperator rise = slope ->
                slope * likelihood.at(likelihood.bestLevel(slope), slope).bySlope();
        double flat = 1e-7 * likelihood.failures;
        double low = 0.5;
        double high = 2;
        while (rise.applyAsDouble(low) < flat) {
            low /= 2;
            if (low < 100 / WIDEST) {
                return Optional.empty();
            }
        }
        while (rise.applyAsDouble(high) > -flat) {
            high *= 2;
            if (high > WIDEST) {
                return Optional.empty();
            }
        }
        return at(likelihood, Roots.solve(rise, low, high));
    }
}

package org.seqbayes.core.model;

import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Roots;

/** Recovers a likelihood from the prior and the posterior, for models that do not state one. */
public final class Likelihoods {
    /** The likeliest value is sought as far as this tail of the posterior. */
    private static final double FARTHEST = 1e-10;

    private Likelihoods() {}

    /**
     * Returns the log-likelihood, up to a constant, that turns one distribution into another: by Bayes' theorem, the log of the ratio of
     * their densities. Draws do not show a density in its tails, so simulated distributions are taken as normal.
     */
    public static DoubleUnaryOperator between(Distribution prior, Distribution posterior) {
        Distribution before = smoothed(prior);
        Distribution after = smoothed(posterior);
        return value -> after.logDensity(value) - before.logDensity(value);
    }

    private static Distribution smoothed(Distribution law) {
        return law instanceof SimulatedLaw
                ? Distributions.normal(law.mean(), Math.max(Double.MIN_NORMAL, Math.sqrt(law.variance())))
                : law;
    }

    /** Returns the peak of a likelihood, or the end of the posterior's reach if the peak lies beyond. */
    static double likeliest(DoubleUnaryOperator logLikelihood, Distribution posterior) {
        return Roots.peak(
                logLikelihood, posterior.quantile(FARTHEST), Math.min(1e150, posterior.upperQuantile(FARTHEST)), 120);
    }

    /** Returns whether a value that {@link #likeliest} gave is the peak itself. */
    static boolean isInside(double value, Distribution posterior) {
        return Math.min(posterior.cdf(value), posterior.survival(value)) > 10 * FARTHEST;
    }
}

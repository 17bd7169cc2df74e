package org.seqbayes.core.distributions;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogBeta;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Quadrature;

/** Makes the standard distributions. Callers check the parameters. */
public final class Distributions {
    private Distributions() {}

    /** Returns the beta distribution with two positive shapes. */
    public static Distribution beta(double first, double second) {
        return new BetaLaw(first, second);
    }

    /** Returns the distribution of the successes in a whole number of trials. */
    public static Distribution binomial(double trials, double probability) {
        return new BinomialLaw(trials, probability);
    }

    /** Returns the gamma distribution, whose mean is shape × scale. */
    public static Distribution gamma(double shape, double scale) {
        return new GammaLaw(shape, scale);
    }

    /** Returns the distribution of a scale divided by a gamma quantity of scale 1. */
    public static Distribution inverseGamma(double shape, double scale) {
        return new InverseGammaLaw(shape, scale);
    }

    /** Returns the normal distribution. */
    public static Distribution normal(double mean, double sd) {
        return new NormalLaw(mean, sd);
    }

    /** Returns Student's t distribution with positive degrees of freedom, a centre and a scale. */
public static Distribution student(double degrees, double centre, double scale) { return new StudentLaw(degrees, centre, scale); }

/** Returns whether a distribution was made by {@link #normal}. */
    public static boolean isNormal(Distribution distribution) {
        return distribution instanceof NormalLaw;
    }

    /** Returns a {@linkplain #isNormal normal} distribution moved along its axis. */
    public static Distribution shifted(Distribution normal, double shift) {
        return ((NormalLaw) normal).plus(shift);
    }

    /** Returns the Poisson distribution with a mean of 0 or more. */
    public static Distribution poisson(double mean) {
        return new PoissonLaw(mean);
    }

    /** Returns the logarithm of a binomial coefficient. */
    public static double logChoose(double trials, double successes) {
        return -Math.log1p(trials) - LogBeta.value(successes + 1, trials - successes + 1);
    }

    /** Returns the expectation of a function of a continuous quantity, by quadrature over its quantiles. */
    public static double expectation(Distribution distribution, DoubleUnaryOperator function, double tolerance) {
        return Quadrature.expectation(distribution::quantile, distribution::upperQuantile, function, tolerance);
    }
}

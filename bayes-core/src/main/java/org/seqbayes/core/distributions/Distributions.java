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
    public static Distribution student(double degrees, double centre, double scale) {
        return new StudentLaw(degrees, centre, scale);
    }

    /** Returns whether a distribution was made by {@link #normal}. */
    public static boolean isNormal(Distribution distribution) {
        return distribution instanceof NormalLaw;
    }

    /** Returns whether a distribution is normal or Student's t, and so has a centre and a scale, and can be shifted. */
    public static boolean isBellShaped(Distribution distribution) {
        return isNormal(distribution) || distribution instanceof StudentLaw;
    }

    /** Returns the centre of a {@linkplain #isBellShaped bell-shaped} distribution. */
    public static double centre(Distribution bell) {
        return bell instanceof StudentLaw student ? student.centre() : bell.mean();
    }

    /** Returns the scale of a {@linkplain #isBellShaped bell-shaped} distribution, which for a normal one is its standard deviation. */
    public static double scale(Distribution bell) {
        return bell instanceof StudentLaw student ? student.scale() : Math.sqrt(bell.variance());
    }

    /** Returns a {@linkplain #isBellShaped bell-shaped} distribution moved along its axis. */
    public static Distribution shifted(Distribution bell, double shift) {
        return bell instanceof StudentLaw student ? student.plus(shift) : ((NormalLaw) bell).plus(shift);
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

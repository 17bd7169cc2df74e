package org.seqbayes.censoring.models;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;

/** The standard distributions of z = (log life − location)/spread, in logarithms that hold their digits far into both tails. */
public enum LogLife {
    /** The smallest extreme value, which makes lives Weibull with shape 1/spread. */
    EXTREME_VALUE,
    /** The normal, which makes them lognormal. */
    NORMAL;

    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double ROOT_HALF = Math.sqrt(0.5);

    /** Keeps sums of exp(z) over many units finite. */
    private static final double LARGEST_EXPONENT = 600;

    double logDensity(double z) {
        return this == NORMAL ? -z * z / 2 - LOG_ROOT_TWO_PI : z - exp(z);
    }

    /** Returns the logarithm of the probability above z. */
    public double logSurvival(double z) {
        if (this == EXTREME_VALUE) {
            return -exp(z);
        }
        return z > 20
                ? Math.log(Erfcx.value(z * ROOT_HALF) / 2) - z * z / 2
                : z < -1 ? Math.log1p(-cdf(z)) : Math.log(cdf(-z));
    }

    double logCdf(double z) {
        if (this == NORMAL) {
            return logSurvival(-z);
        }
        return z < -30 ? z : Math.log(cdf(z));
    }

    /** Returns the probability below z. */
    public double cdf(double z) {
        return this == NORMAL ? Erfc.value(-z * ROOT_HALF) / 2 : -Math.expm1(-Math.exp(z));
    }

    /** Returns the z with a probability below it. */
    public double quantile(double probability) {
        return this == NORMAL ? -InverseErfc.value(2 * probability) / ROOT_HALF : Math.log(-Math.log1p(-probability));
    }

    /** Returns the logarithm of the mean life, less the location. */
    public double logMean(double spread) {
        return this == NORMAL ? spread * spread / 2 : LogGamma.value(1 + spread);
    }

    private static double exp(double z) {
        return Math.exp(Math.min(z, LARGEST_EXPONENT));
    }
}

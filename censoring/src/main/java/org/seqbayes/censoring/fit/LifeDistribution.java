package org.seqbayes.censoring.fit;

import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.LogLife;
import org.seqbayes.core.support.Words;

/** The distributions that can be fitted with both parameters unknown. Later releases may add more. */
public enum LifeDistribution {
    /** A constant failure rate: the Weibull of shape 1. */
    EXPONENTIAL,
    /** With a shape and a scale. */
    WEIBULL,
    /** With a median, and the standard deviation of log life as its shape. */
    LOGNORMAL;

    /** Returns the model with its shape still to be given; the exponential is the Weibull of shape 1. */
    LifetimeModel model() {
        return LifetimeModel.named(this == LOGNORMAL ? "lognormal" : "weibull");
    }

    LogLife law() {
        return this == LOGNORMAL ? LogLife.NORMAL : LogLife.EXTREME_VALUE;
    }

    /** Turns a shape into the slope on a probability plot, or back. */
    double slope(double shape) {
        return this == LOGNORMAL ? 1 / shape : shape;
    }

    /** Returns the height of a share that has failed, on the probability plot where this distribution is a straight line. */
    public double plotPosition(double failedShare) {
        return law().quantile(failedShare);
    }

    /** Returns its name in a sentence. */
    @Override
    public String toString() {
        return this == WEIBULL ? "Weibull" : Words.name(this);
    }
}

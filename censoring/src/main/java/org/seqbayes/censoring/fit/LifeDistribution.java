package org.seqbayes.censoring.fit;

import java.util.Locale;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.LogLife;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;

/** The distributions that can be fitted with both parameters unknown. Later releases may add more. */
public enum LifeDistribution {
    /** A constant failure rate: the Weibull of shape 1. */
    EXPONENTIAL,
    /** With a shape and a scale. */
    WEIBULL,
    /** With a median, and the standard deviation of log life as its shape. */
    LOGNORMAL,
    /**
     * With a shape and a scale, whose product is the mean life.
     *
     * @since 1.2
     */
    GAMMA,
    /**
     * Stands in a result for a {@link LifetimeModel} of your own, which {@link LifeDataResult#lifetimeModel} gives. It cannot be asked for.
     *
     * @since 1.2
     */
    OTHER;

    static LifeDistribution of(LifetimeModel model) {
        return LifetimeModels.isBuiltIn(model) ? valueOf(model.name().toUpperCase(Locale.ROOT)) : OTHER;
    }

    /** Returns the model, with any shape still to be given. */
    LifetimeModel model() {
        return switch (this) {
            case EXPONENTIAL -> LifetimeModel.exponential();
            case WEIBULL -> LifetimeModels.WEIBULL;
            case LOGNORMAL -> LifetimeModels.LOGNORMAL;
            case GAMMA -> LifetimeModels.GAMMA;
            case OTHER ->
                throw Require.refusal("OTHER only stands for a model of your own; use that LifetimeModel itself");
        };
    }

    LogLife law() {
        return this == LOGNORMAL ? LogLife.NORMAL : LogLife.EXTREME_VALUE;
    }

    /** Turns a shape into the slope on a probability plot, or back. */
    double slope(double shape) {
        return this == LOGNORMAL ? 1 / shape : shape;
    }

    /**
     * Returns the height of a share that has failed, on the probability plot where this distribution is a straight line. One that has
     * no such plot takes the Weibull's.
     */
    public double plotPosition(double failedShare) {
        return law().quantile(failedShare);
    }

    /** Returns its name in a sentence. */
    @Override
    public String toString() {
        return this == WEIBULL ? "Weibull" : Words.name(this);
    }
}

package org.seqbayes.censoring.models;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.censoring.LifetimeModel;

/** A lifetime model at one shape. All that is left unknown is the logarithm z of the mean life, and ages are given as logarithms too. */
public sealed interface LifeLaw permits LocationScaleLaw, GeneralLaw {
    /** The distribution of the logarithm of one life, in logarithms that hold their digits far into both tails. */
    interface Life {
        double logDensity(double logAge);

        double logSurvival(double logAge);

        double logCdf(double logAge);

        /** Returns the logarithm of the age by which a share has failed. */
        double logAge(double failedShare);
    }

    /** Returns the law of a model that needs no shape, or has been given it. */
    static LifeLaw of(LifetimeModel model) {
        OptionalDouble power = LifetimeModels.power(LifetimeModels.requireShape(model));
        if (power.isPresent()) {
            return new LocationScaleLaw(LogLife.EXTREME_VALUE, power.getAsDouble());
        }
        return LifetimeModels.isLognormal(model) ? of(model, model.shape().orElseThrow()) : GeneralLaw.of(model);
    }

    /** Returns the law of a model at a shape. Weibull and lognormal lives may have any, so that a search can pass the usual range. */
    static LifeLaw of(LifetimeModel model, double shape) {
        if (LifetimeModels.isWeibull(model)) {
            return new LocationScaleLaw(LogLife.EXTREME_VALUE, shape);
        }
        if (LifetimeModels.isLognormal(model)) {
            return new LocationScaleLaw(LogLife.NORMAL, 1 / shape);
        }
        return of(model.needsShape() ? model.withShape(shape) : model);
    }

    /** Returns the distribution of a life, given the logarithm of its mean. */
    Life at(double logMean);

    /** Returns about one over the spread of the logarithm of a life: the Weibull shape, or one over the lognormal's log-sd. */
    double slope();

    /** Returns the logarithm of the Weibull or gamma scale, or of the lognormal median; for any other model, of the mean life. */
    double logScale(double logMean);

    /** Returns whether the mean life only stretches the ages. */
    boolean isScaleFamily();

    /** Returns whether its likelihoods are known to be smooth, with one peak. */
    boolean isSmooth();

    /** Returns β if lives to the power β are exponential. */
    OptionalDouble power();

    /** Returns a change of time that makes lives exponential, if there is one. */
    Optional<DoubleUnaryOperator> clock();

    /** Returns the logarithm of the mean of a life as the {@link #clock} reads it. */
    double logClockMean(double logMean);

    /** Returns the model in words, such as "gamma with shape 3". */
    String describe();

    /** Refuses a model of the user's own that breaks its contract at a mean life. */
    default void verify(double logMean) {}
}

package org.seqbayes.censoring.models;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/** What procedures ask of a {@link LifetimeModel}, and check before they trust it. */
public final class LifetimeModels {
    /** The built-in models that have a shape, before it is given. */
    public static final LifetimeModel WEIBULL = LifetimeModel.weibull();

    public static final LifetimeModel LOGNORMAL = LifetimeModel.lognormal();
    public static final LifetimeModel GAMMA = LifetimeModel.gamma();

    private static final double TOLERANCE = 1e-6;

    private LifetimeModels() {}

    /** Returns β if the model is built in and its lives to the power β are exponential, which has closed forms. */
    public static OptionalDouble power(LifetimeModel model) {
        return isBuiltIn(model) && model.clock().isPresent()
                ? OptionalDouble.of(model.shape().orElse(1))
                : OptionalDouble.empty();
    }

    /** Returns whether the model is one of the four that are built in, which share a class. */
    public static boolean isBuiltIn(LifetimeModel model) {
        return WEIBULL.getClass().isInstance(model);
    }

    /** Returns whether the model is built in and has a constant failure rate. */
    public static boolean isExponential(LifetimeModel model) {
        return power(model).orElse(0) == 1;
    }

    /** Returns whether it is the built-in Weibull model, with or without its shape. */
    public static boolean isWeibull(LifetimeModel model) {
        return is(model, WEIBULL);
    }

    /** Returns whether a change of time makes the model's lives exponential, at its shape or at every shape. */
    public static boolean hasClock(LifetimeModel model) {
        if (isBuiltIn(model)) {
            return isWeibull(model) || model.clock().isPresent();
        }
        return (model.needsShape() ? model.withShape(ShapePrior.flat(model).middle()) : model)
                .clock()
                .isPresent();
    }

    static boolean isLognormal(LifetimeModel model) {
        return is(model, LOGNORMAL);
    }

    private static boolean is(LifetimeModel model, LifetimeModel builtIn) {
        return isBuiltIn(model) && model.name().equals(builtIn.name());
    }

    /** Returns the model's name as a sentence has it. */
    public static String title(LifetimeModel model) {
        return isWeibull(model) ? "Weibull" : model.name();
    }

    /** Returns what a sentence calls the model's shape. */
    public static String shapeName(LifetimeModel model) {
        return isLognormal(model) ? "log-sd" : "shape";
    }

    /** Returns words that complete "Lifetimes are", such as "gamma with shape 3". */
    public static String describe(LifetimeModel model) {
        if (model.shape().isEmpty()) {
            return title(model);
        }
        return title(model) + " with " + shapeName(model) + " "
                + Numbers.exact(model.shape().getAsDouble());
    }

    /** Returns the model, and refuses one whose shape is still to be given. */
    public static LifetimeModel requireShape(LifetimeModel model) {
        if (isBuiltIn(model) && model.needsShape()) {
            // It refuses in its own words.
            model.at(1);
        }
        Require.that(!model.needsShape(), "{withShape} is needed for %s lifetimes: give the known shape", model.name());
        return model;
    }

    /** Returns the mean life at which units have a reliability at a time. */
    public static double meanLife(LifetimeModel model, double reliability, double time) {
        DoublePredicate reached = mean -> model.at(mean).survival(time) >= reliability;
        double low = time;
        double high = time;
        while (reached.test(low) || !reached.test(high)) {
            Require.that(
                    high / low < 1e200,
                    "no mean life gives %s lifetimes a reliability of %s at %s",
                    title(model),
                    reliability,
                    time);
            if (reached.test(low)) {
                low /= 2;
            } else {
                high *= 2;
            }
        }
        return Roots.first(reached, low, high);
    }

    /** Refuses a model that at this mean life has another mean, negative or discrete lives, or a false clock. */
    public static void verify(LifetimeModel model, double meanLife) {
        if (isBuiltIn(model)) {
            return;
        }
        Distribution life = model.at(meanLife);
        Require.that(
                !life.isDiscrete() && life.lowest() >= 0,
                "the lifetime model '%s' must give a continuous distribution of positive lives",
                model.name());
        Require.that(
                Math.abs(life.mean() / meanLife - 1) < TOLERANCE,
                "the lifetime model '%s' was asked for a mean life of %s, but its distribution has the mean %s",
                model.name(),
                meanLife,
                life.mean());
        model.clock().ifPresent(clock -> {
            double mean = Math.exp(logClockMean(model, Math.log(meanLife)));
            for (double share : new double[] {0.01, 0.5, 0.99}) {
                double reading = clock.applyAsDouble(life.quantile(share));
                Require.that(
                        Math.abs(reading / (-mean * Math.log1p(-share)) - 1) < TOLERANCE,
                        "the clock of the lifetime model '%s' does not make its lives exponential at a mean life of %s",
                        model.name(),
                        meanLife);
            }
        });
    }

    /** Returns the logarithm of the mean of a life as read on the model's clock, given that of the mean life. */
    public static double logClockMean(LifetimeModel model, double logMeanLife) {

        double meanLife = Math.exp(logMeanLife);
        double reading = model.clock().orElseThrow().applyAsDouble(meanLife);
        if (reading < 1e-300 || reading > 1e300 || meanLife < 1e-300 || meanLife > 1e300) {
            return Math.copySign(Double.POSITIVE_INFINITY, logMeanLife);
        }
        // It is any reading over the cumulative hazard by then.
        return Math.log(reading / -Math.log(model.at(meanLife).survival(meanLife)));
    }
}

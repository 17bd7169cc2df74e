package org.seqbayes.selection.models;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Roots;

/**
 * The likelihood of lifetimes that are exponential on a model's clock.
 *
 * @param model one with a clock
 * @param data the failures, and the total time on that clock
 */
public record ClockLikelihood(LifetimeModel model, Statistic data) implements Likelihood {
    @Override
    public double logAt(double z) {
        double logMean = LifetimeModels.logClockMean(model, z);
        if (Double.isInfinite(logMean)) {
            boolean unlikely = data.size() > 0 || (logMean < 0 && data.total() > 0);
            return unlikely ? Double.NEGATIVE_INFINITY : 0;
        }
        return -data.size() * logMean - Math.exp(Math.log(data.total()) - logMean);
    }

    @Override
    public OptionalDouble centre() {
        OptionalDouble onClock = new ExponentialLikelihood(data).centre();
        return onClock.isEmpty()
                ? onClock
                : OptionalDouble.of(Math.log(timeAt(model, Math.exp(onClock.getAsDouble()))));
    }

    /** Returns the time at which a model's clock shows a reading. */
    static double timeAt(LifetimeModel model, double reading) {
        DoubleUnaryOperator clock = model.clock().orElseThrow();
        return Roots.first(time -> clock.applyAsDouble(time) >= reading, Double.MIN_NORMAL, Double.MAX_VALUE);
    }

    @Override
    public double failures() {
        return data.size();
    }

    @Override
    public void verify(double z) {
        LifetimeModels.verify(model, Math.exp(z));
    }
}

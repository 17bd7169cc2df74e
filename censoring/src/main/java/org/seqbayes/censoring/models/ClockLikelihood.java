package org.seqbayes.censoring.models;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Roots;

/**
 * The likelihood of lives that are exponential on a clock: all that it needs are the failures and the total time on that clock. It is the
 * fast path for exact times, and has closed forms under conjugate priors.
 *
 * @param law one with a clock, unless there are no data at all
 * @param logPeak the log-likelihood at its peak, if it has one
 */
public record ClockLikelihood(LifeLaw law, double failures, double logTotal, double logPeak) implements Likelihood {
    /** Returns the likelihood of failures and a total time on the clock, up to a constant. */
    public static ClockLikelihood of(LifeLaw law, Statistic onClock) {
        return new ClockLikelihood(law, onClock.size(), Math.log(onClock.total()), 0);
    }

    @Override
    public double logAt(double z) {
        if (failures == 0 && !hasExposure()) {
            return 0;
        }
        double logMean = law.logClockMean(z);
        if (Double.isInfinite(logMean)) {
            return failures > 0 || logMean < 0 ? Double.NEGATIVE_INFINITY : 0;
        }
        if (!hasPeak()) {
            return -failures * logMean - Math.exp(logTotal - logMean);
        }
        double excess = logMean - (logTotal - Math.log(failures));
        return logPeak - failures * (excess + Math.expm1(-excess));
    }

    /** Returns the logarithm of the factor by which the likelihood exceeds θ^−failures·exp(−total/θ), for the mean θ on the clock. */
    double logFactor() {
        return hasPeak() ? logPeak + failures * (1 + logTotal - Math.log(failures)) : 0;
    }

    @Override
    public OptionalDouble centre() {
        if (!hasExposure()) {
            return OptionalDouble.empty();
        }
        double logMean = logTotal - Math.log(Math.max(failures, 1));
        if (law.power().isPresent()) {
            return OptionalDouble.of((logMean - law.logClockMean(0)) / law.slope());
        }
        double near = Math.log(timeAt(law.clock().orElseThrow(), Math.exp(logMean)));
        double found = LogScaleLaw.root(z -> Math.min(Math.max(law.logClockMean(z) - logMean, -1), 1), near, 30);
        return OptionalDouble.of(Double.isFinite(found) ? found : near);
    }

    /** Returns the time at which a clock shows a reading. */
    static double timeAt(DoubleUnaryOperator clock, double reading) {
        return Roots.first(time -> clock.applyAsDouble(time) >= reading, Double.MIN_NORMAL, Double.MAX_VALUE);
    }

    @Override
    public boolean hasExposure() {
        return logTotal > Double.NEGATIVE_INFINITY;
    }

    @Override
    public Statistic equivalent() {
        return law.power().orElse(0) == 1 ? new Statistic(failures, Math.exp(logTotal)) : Likelihood.super.equivalent();
    }

    @Override
    public String toString() {
        return "failures=" + Numbers.exact(failures) + ", totalTime=" + Numbers.rounded(Math.exp(logTotal), 5);
    }
}

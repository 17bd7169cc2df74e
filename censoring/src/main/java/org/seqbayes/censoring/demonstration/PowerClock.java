package org.seqbayes.censoring.demonstration;

import org.apache.commons.numbers.gamma.Gamma;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;

/**
 * The clock (t/unit)^shape, on which Weibull lives of a known shape are exponential with the mean (scale/unit)^shape. This is the
 * Weibayes method (Nelson, 1985).
 *
 * @param unit a time in use, chosen so that no power overflows
 */
record PowerClock(double shape, double unit) {
    static final PowerClock EXPONENTIAL = new PowerClock(1, 1);

    /** Returns the failures, and the time in use on this clock. */
    Statistic statistic(Lifetimes lives, double acceleration) {
        double exposure = lives.entries().stream()
                .mapToDouble(entry -> (double) (entry.failures() + entry.survivors()) * at(entry.time() * acceleration))
                .sum();
        Require.that(
                Double.isFinite(exposure) && (exposure > 0 || lives.totalTime() == 0),
                "the times to the power of {withShape %s} are beyond the range of a number; give them in another unit",
                shape);
        return new Statistic((double) lives.failures(), exposure);
    }

    double scale(double mean) {
        return unit * Math.pow(mean, 1 / shape);
    }

    double meanLife(double mean) {
        return scale(mean) * Gamma.value(1 + 1 / shape);
    }

    double reliability(double mean, double time) {
        return Double.isInfinite(mean) ? 1 : Math.exp(-at(time) / mean);
    }

    private double at(double time) {
        return Math.pow(time / unit, shape);
    }
}

package org.seqbayes.censoring.models;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Quadrature;

/**
 * The distribution of the mean life under any model with a clock, when the mean on that clock is inverse-gamma.
 *
 * @param model one with a clock
 * @param weight the inverse-gamma shape
 * @param scale its scale
 */
record ClockMeanLife(LifetimeModel model, double weight, double scale) implements MeanLifeLaw {
    /** The step in the logarithm of the mean life for a central difference, whose error is then near 1e-10. */
    private static final double STEP = 1e-5;

    /** The logarithm of a share of a moment that is too small to count. */
    private static final double NOTHING = -28;

    /** Checks the clock where it will be used. */
    ClockMeanLife {
        LifetimeModels.verify(model, ClockLikelihood.timeAt(model.clock().orElseThrow(), scale / (weight + 1)));
    }

    private Distribution onClock() {
        return Distributions.inverseGamma(weight, scale);
    }

    private double clockMean(double z) {
        return Math.exp(LifetimeModels.logClockMean(model, z));
    }

    /** It is the mean of one more life, whose survival function is (1 + reading/scale)^−weight. */
    @Override
    public double mean() {
        DoubleUnaryOperator clock = model.clock().orElseThrow();
        return moment(1, time -> -weight * Math.log1p(clock.applyAsDouble(time) / scale));
    }

    @Override
    public double variance() {
        double second = moment(2, x -> Math.log(survival(x)));
        return Double.isInfinite(second) ? second : Math.max(0, second - Math.pow(mean(), 2));
    }

    /** Integrates a survival function over log time. The moment is infinite if the integrand has not died out when the clock nears overflow. */
    private double moment(int order, DoubleUnaryOperator logSurvival) {
        double centre = Math.log(ClockLikelihood.timeAt(model.clock().orElseThrow(), scale / weight));
        double end = Math.min(
                DensityPrior.EDGE / order,
                Math.log(ClockLikelihood.timeAt(model.clock().orElseThrow(), 1e100 * scale)) - centre);
        DoubleUnaryOperator logIntegrand = z -> order * z + logSurvival.applyAsDouble(Math.exp(centre + z));
        if (logIntegrand.applyAsDouble(end) > NOTHING) {
            return Double.POSITIVE_INFINITY;
        }
        double[] points = DoubleStream.of(-40, -10, -3, -1, 0, 1, 3, 10, 40, end)
                .filter(z -> z <= end)
                .toArray();
        return order
                * Math.exp(order * centre)
                * Quadrature.integrate(z -> Math.exp(logIntegrand.applyAsDouble(z)), 1e-12, points);
    }

    @Override
    public double logDensityOfLog(double z) {
        double mean = clockMean(z);
        if (mean == 0 || Double.isInfinite(mean)) {
            return Double.NEGATIVE_INFINITY;
        }
        double slope = (LifetimeModels.logClockMean(model, z + STEP) - LifetimeModels.logClockMean(model, z - STEP))
                / (2 * STEP);
        return onClock().logDensity(mean) + Math.log(slope) + Math.log(mean);
    }

    @Override
    public double tail(double z, boolean upper) {
        return upper ? onClock().survival(clockMean(z)) : onClock().cdf(clockMean(z));
    }
}

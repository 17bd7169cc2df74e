package org.seqbayes.censoring.models;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The posterior of a mean life from a table, whose axis is the law's slope times the distance of z from the peak. */
final class TabulatedMeanLife implements MeanLifeLaw {
    /** A costly likelihood is interpolated within this many standard deviations of the peak. */
    private static final double INTERPOLATED = 11;

    private final Likelihood data;
    private final ScalePrior prior;
    private final double slope;
    private final double mode;
    private final LogConcaveTable table;

    /**
     * Tabulates a smooth posterior with one peak.
     *
     * @param logPrior the log density of z
     * @param start a point from which to seek the peak
     */
    TabulatedMeanLife(Likelihood data, ScalePrior prior, DoubleUnaryOperator logPrior, double start) {
        this.data = data;
        this.prior = prior;
        slope = data.law().slope();
        DoubleUnaryOperator log = z -> data.logAt(z) + logPrior.applyAsDouble(z);
        boolean flat = prior == ScalePrior.flat();
        mode = flat ? start : ModeSearch.near(log, start, 1 / slope);
        DoubleUnaryOperator onAxis = u -> log.applyAsDouble(mode + u / slope);
        double width = 1 / Math.sqrt(data.failures() + 2);
        // Under the flat prior only quantiles are asked for, so no moment needs the far tail.
        table = new LogConcaveTable(
                data.isCostly() ? interpolated(onAxis, width) : onAxis, 2 * width, flat ? 0 : 2 / slope);
    }

    private static DoubleUnaryOperator interpolated(DoubleUnaryOperator log, double guess) {
        double fall = 2 * log.applyAsDouble(0) - log.applyAsDouble(-guess) - log.applyAsDouble(guess);
        double reach = INTERPOLATED * guess / Math.sqrt(fall);
        if (!(reach < 3)) {
            return log;
        }
        DoubleUnaryOperator near = ChebyshevInterpolant.of(log, -reach, reach);
        return u -> (Math.abs(u) <= reach ? near : log).applyAsDouble(u);
    }

    /** Returns the logarithm of the integral over z of the prior times the likelihood. */
    double logEvidence() {
        return table.logMass() - Math.log(slope);
    }

    @Override
    public double mean() {
        return Math.exp(mode + table.logMoment(1 / slope));
    }

    @Override
    public double variance() {
        double second = Math.exp(2 * mode + table.logMoment(2 / slope));
        return Double.isInfinite(second) ? second : Math.max(0, second - Math.pow(mean(), 2));
    }

    @Override
    public double logDensityOfLog(double z) {
        return table.logDensity(slope * (z - mode)) + Math.log(slope);
    }

    @Override
    public double tail(double z, boolean upper) {
        return upper ? table.survival(slope * (z - mode)) : table.cdf(slope * (z - mode));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TabulatedMeanLife that && data.equals(that.data) && prior.equals(that.prior);
    }

    @Override
    public int hashCode() {
        return Objects.hash(data, prior);
    }

    @Override
    public String toString() {
        return "TabulatedMeanLife[" + data + "]";
    }
}

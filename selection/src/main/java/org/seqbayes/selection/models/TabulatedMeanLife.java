package org.seqbayes.selection.models;

import java.util.Objects;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Numbers;

/** The distribution of the Weibull mean life Γ(1 + 1/β)·θ^(1/β), from a table of log θ. */
final class TabulatedMeanLife implements PositiveDistribution {
    /** The data and prior behind the table, by which posteriors are compared. */
    private final Object source;

    private final double shape;
    private final double logFactor;
    private final LogConcaveTable table;
    private final double mean;

    TabulatedMeanLife(Object source, double shape, LogConcaveTable table) {
        this.source = source;
        this.shape = shape;
        this.table = table;
        logFactor = LogGamma.value(1 + 1 / shape);
        mean = Math.exp(logFactor + table.logMoment(1 / shape));
    }

    private double toAxis(double x) {
        return shape * (Math.log(Math.max(x, 0)) - logFactor);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        double second = Math.exp(2 * logFactor + table.logMoment(2 / shape));
        return Double.isInfinite(second) ? second : Math.max(0, second - mean * mean);
    }

    @Override
    public double logDensity(double x) {
        return x > 0 ? table.logDensity(toAxis(x)) + Math.log(shape) - Math.log(x) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double x) {
        return table.cdf(toAxis(x));
    }

    @Override
    public double survival(double x) {
        return table.survival(toAxis(x));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TabulatedMeanLife that
                && source.equals(that.source)
                && Double.compare(shape, that.shape) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, shape);
    }

    @Override
    public String toString() {
        return "TabulatedMeanLife[shape=" + Numbers.exact(shape) + ", mean=" + Numbers.rounded(mean, 5) + "]";
    }
}

package org.seqbayes.core;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Require;

/**
 * One group's data, in as much detail as is known: single observations, their number, mean and standard deviation, or a bare
 * {@link Statistic}. {@link Belief#observeAll} takes what its family needs, and refuses a sample that lacks it.
 *
 * <pre>{@code
 * Belief posterior = Priors.normalGamma(10, 1, 2, 2).observeAll(Sample.of(9.8, 10.4, 10.1));
 * }</pre>
 */
public final class Sample {
    /** No data. */
    public static final Sample NONE = new Sample(Statistic.NONE, 0, OptionalDouble.of(0), new double[0]);

    private final Statistic statistic;
    private final double mean;
    private final OptionalDouble squares;
    private final double @Nullable [] observations;

    private Sample(Statistic statistic, double mean, OptionalDouble squares, double @Nullable [] observations) {
        this.statistic = statistic;
        this.mean = mean;
        this.squares = squares;
        this.observations = observations;
    }

    /** Returns single observations. Their squares come from the corrected two-pass algorithm (Chan, Golub and LeVeque, 1983). */
    public static Sample of(double... observations) {
        if (observations.length == 0) {
            return NONE;
        }
        double[] values = observations.clone();
        Statistic statistic = Statistic.ofObservations(values);
        double rough = statistic.total() / values.length;
        double mean = rough + Arrays.stream(values).map(value -> value - rough).sum() / values.length;
        double residual = Arrays.stream(values).map(value -> value - mean).sum();
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Sample(
                statistic, mean, OptionalDouble.of(Math.max(0, squares - residual * residual / values.length)), values);
    }

    /** Returns data of which only the size and the total are known. */
    public static Sample of(Statistic statistic) {
        if (statistic.equals(Statistic.NONE)) {
            return NONE;
        }
        return new Sample(
                statistic,
                statistic.size() == 0 ? 0 : statistic.total() / statistic.size(),
                OptionalDouble.empty(),
                null);
    }

    /**
     * Returns the summary of some observations.
     *
     * @param size 1 or more
     * @param sd with the divisor size − 1; it is 0 for one observation
     */
    public static Sample ofSummary(long size, double mean, double sd) {
        double count = (double) Require.atLeast("size", size, 1);
        Require.finite("mean", mean);
        Require.nonNegative("sd", sd);
        if (size == 1) {
            Require.that(sd == 0, "one observation has no standard deviation, but %s is given", sd);
            return of(mean);
        }
        return new Sample(new Statistic(count, count * mean), mean, OptionalDouble.of((count - 1) * sd * sd), null);
    }

    /** Returns the size and the total. */
    public Statistic statistic() {
        return statistic;
    }

    /** Returns the size, as in {@link Statistic}. */
    public double size() {
        return statistic.size();
    }

    /** Returns the total divided by the size, and refuses a size of 0. */
    public double mean() {
        Require.that(size() > 0, "a sample of size 0 has no mean");
        return mean;
    }

    /** Returns the sum of the squared distances from the mean, if it is known. */
    public OptionalDouble centredSquares() {
        return squares;
    }

    /** Returns the single observations in their order, if they are known. */
    public Optional<DoubleStream> observations() {
        return observations == null ? Optional.empty() : Optional.of(Arrays.stream(observations));
    }

    /** Returns these data and the other's together, in the detail that both have. Single observations are copied. */
    public Sample plus(Sample other) {
        if (equals(NONE) || other.equals(NONE)) {
            return equals(NONE) ? other : this;
        }
        if (observations != null && other.observations != null) {
            return of(Doubles.concat(observations, other.observations));
        }
        Statistic both = statistic.plus(other.statistic);
        if (squares.isEmpty() || other.squares.isEmpty()) {
            return of(both);
        }
        double gap = other.mean - mean;
        double share = other.size() / both.size();
        double pooled = squares.getAsDouble() + other.squares.getAsDouble() + gap * gap * size() * share;
        return new Sample(both, mean + gap * share, OptionalDouble.of(pooled), null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sample that
                && statistic.equals(that.statistic)
                && Double.compare(mean, that.mean) == 0
                && squares.equals(that.squares)
                && Arrays.equals(observations, that.observations);
    }

    @Override
    public int hashCode() {
        return Objects.hash(statistic, squares);
    }

    @Override
    public String toString() {
        String spread = squares.isPresent() ? ", centredSquares=" + squares.getAsDouble() : "";
        return "Sample[size=" + size() + ", total=" + statistic.total() + spread + "]";
    }
}

package org.seqbayes.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Require;

/** The means and spreads of some replications' outputs, in a form that merges and travels between machines. */
public final class Summary implements Serializable {
    private static final long serialVersionUID = 1;

    private final long count;
    private final double[] means;
    private final double[] squares;

    private Summary(long count, double[] means, double[] squares) {
        this.count = count;
        this.means = means;
        this.squares = squares;
    }

    static Summary empty(int outputs) {
        return new Summary(0, new double[outputs], new double[outputs]);
    }

    static Summary of(double[][] columns) {
        int count = columns[0].length;
        double[] means = new double[columns.length];
        double[] squares = new double[columns.length];
        for (int output = 0; output < columns.length; output++) {
            // Measured from the first value, a tiny spread around a large mean survives one pass.
            double origin = columns[output][0];
            double sum = 0;
            double sumOfSquares = 0;
            for (double value : columns[output]) {
                double deviation = value - origin;
                sum += deviation;
                sumOfSquares += deviation * deviation;
            }
            if (!Double.isFinite(sumOfSquares)) {
                throw new ArithmeticException("simulated output " + output + " is not finite");
            }
            means[output] = origin + sum / count;
            squares[output] = Math.max(0, sumOfSquares - sum * (sum / count));
        }
        return new Summary(count, means, squares);
    }

    /** Returns the summary of these replications and the other's together. */
    public Summary merge(Summary other) {
        Require.that(
                other.means.length == means.length,
                "summaries of %s and %s outputs cannot be merged",
                means.length,
                other.means.length);
        Summary both = new Summary(count + other.count, new double[means.length], new double[means.length]);
        double share = (double) other.count / both.count;
        for (int i = 0; i < means.length; i++) {
            double step = other.means[i] - means[i];
            both.means[i] = means[i] + step * share;
            both.squares[i] = squares[i] + other.squares[i] + count * share * step * step;
        }
        return both;
    }

    /** Returns the number of replications. */
    public long replications() {
        return count;
    }

    /** Returns each output's mean with its standard error, which takes two replications or more. */
    public List<Figure> means() {
        Require.atLeast("replications", count, 2);
        return IntStream.range(0, means.length)
                .mapToObj(i -> Figure.simulated(means[i], Math.sqrt(squares[i] / count / (count - 1))))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Summary that
                && count == that.count
                && Arrays.equals(means, that.means)
                && Arrays.equals(squares, that.squares);
    }

    @Override
    public int hashCode() {
        return Objects.hash(count, Arrays.hashCode(means), Arrays.hashCode(squares));
    }

    @Override
    public String toString() {
        return "Summary of " + count + " replications with " + means.length + " outputs";
    }
}

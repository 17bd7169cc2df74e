package org.seqbayes.censoring.masked;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seqbayes.censoring.masked.SeriesLikelihood.Point;

/**
 * Newton's method with the Hessian's eigenvalues modified, and a backtracking line search (Nocedal and Wright, 2006,
 * section 3.4).
 *
 * <p>A general optimiser does not serve here. Masking can leave the likelihood exactly flat along some directions, and
 * parameters run off to infinity when a component causes no failure or its shape has no bound. Both are answers to report, so
 * the step ignores flat directions, and the caller says at each point which parameters still move.
 */
final class ModifiedNewton {
    private static final int MOST_STEPS = 1000;

    /** The search ends when Newton's decrement, twice the gain that a full step promises, is below this. */
    private static final double CONVERGED = 1e-13;

    private final Function<double[], Point> likelihood;
    private final Function<Point, int[]> free;

    /** Takes the function, and the indices of the parameters that may move from a point. */
    ModifiedNewton(Function<double[], Point> likelihood, Function<Point, int[]> free) {
        this.likelihood = likelihood;
        this.free = free;
    }

    /** Returns the maximum uphill of a start, or nothing if the steps run out. */
    Optional<Point> maximise(double[] start) {
        Point point = likelihood.apply(start.clone());
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double[] gradient = point.gradient;
            double[] step = Arrays.stream(new ObservedInformation(point.information, free.apply(point)).inverse)
                    .mapToDouble(row -> dot(row, gradient))
                    .toArray();
            point = backtrack(point, clipped(step, gradient));
            if (dot(step, gradient) < CONVERGED) {
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }

    /** Moves each parameter by at most 1, unless shortening them one by one would no longer lead well uphill. */
    private static double[] clipped(double[] step, double[] gradient) {
        double[] clipped =
                Arrays.stream(step).map(move -> Math.max(-1, Math.min(1, move))).toArray();
        return dot(clipped, gradient) > 0.2 * dot(step, gradient) ? clipped : step;
    }

    /** Halves a step until it loses no more than rounding explains. */
    private Point backtrack(Point from, double[] direction) {
        double longestMove = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
        double length = 1 / Math.max(1, longestMove);
        double acceptable = from.value - 1e-12 * (1 + Math.abs(from.value));
        while (true) {
            double[] next = from.parameters.clone();
            for (int i = 0; i < next.length; i++) {
                next[i] += length * direction[i];
            }
            Point point = likelihood.apply(next);
            length /= 2;
            if (point.value >= acceptable || !(length > 1e-12)) {
                return point;
            }
        }
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }
}

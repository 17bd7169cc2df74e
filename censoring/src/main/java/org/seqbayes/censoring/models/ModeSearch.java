package org.seqbayes.censoring.models;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.seqbayes.core.internal.Require;

/** Finds the peaks of log densities and log-likelihoods, by Brent's method. */
public final class ModeSearch {
    private static final int MOST_EVALUATIONS = 1000;

    private ModeSearch() {}

    /** Returns the one peak of a function, sought in doubling steps from a start. It refuses one that rises for ever. */
    static double near(DoubleUnaryOperator function, double start, double step) {
        double reach = 1e6 * step;
        double peak = within(function, start - reach, start + reach, start, step);
        Require.that(
                Math.abs(peak - start) < reach, "the likelihood has no maximum, so these data do not bound the lives");
        return peak;
    }

    /** Returns the one peak of a function in a range, or the end towards which it keeps rising. */
    static double within(DoubleUnaryOperator function, double from, double to, double start, double step) {
        double at = start;
        double highest = function.applyAsDouble(at);
        double before = Math.max(from, at - step);
        int direction = function.applyAsDouble(before) > highest ? -1 : 1;
        before = direction > 0 ? before : at;
        for (double stride = step; ; stride *= 2) {
            double next = Math.min(Math.max(at + direction * stride, from), to);
            double there = next == at ? highest : function.applyAsDouble(next);
            if (!(there > highest)) {
                double peak = refine(function, Math.min(before, next), Math.max(before, next), at, 1e-6 * step)
                        .getPoint();
                boolean atAnEnd = (at == from || at == to) && function.applyAsDouble(peak) <= highest;
                return atAnEnd ? at : polish(function, peak, Math.min(1e-4 * step, Math.min(peak - from, to - peak)));
            }
            before = at;
            at = next;
            highest = there;
        }
    }

    /** Comparing heights finds a peak to half their digits. The vertex of a parabola through three points keeps more. */
    private static double polish(DoubleUnaryOperator function, double peak, double step) {
        double left = function.applyAsDouble(peak - step);
        double right = function.applyAsDouble(peak + step);
        double shift = step * (right - left) / (2 * (2 * function.applyAsDouble(peak) - left - right));
        return Math.abs(shift) < step ? peak + shift : peak;
    }

    /** Returns the peak of a function between two points, to a tolerance, from a start between them. */
    public static double between(DoubleUnaryOperator function, double from, double to, double start, double tolerance) {
        return refine(function, from, to, start, tolerance).getPoint();
    }

    private static UnivariatePointValuePair refine(
            DoubleUnaryOperator function, double from, double to, double start, double tolerance) {
        return new BrentOptimizer(1e-14, tolerance)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to, start));
    }

    /** Returns the highest of several peaks. Takes two or more increasing points, whose ends are those of the range. The density may be 0 at some. */
    static double highest(DoubleUnaryOperator logDensity, double[] grid, double tolerance) {
        double[] heights = Arrays.stream(grid).map(logDensity).toArray();
        int last = grid.length - 1;
        UnivariatePointValuePair best = new UnivariatePointValuePair(grid[0], heights[0]);
        for (int i = 0; i <= last; i++) {
            double before = i == 0 ? Double.NEGATIVE_INFINITY : heights[i - 1];
            if (heights[i] > before && heights[i] >= heights[Math.min(i + 1, last)]) {
                // Two points to each side, since the next may be so near that only rounding puts it lower.
                UnivariatePointValuePair peak =
                        refine(logDensity, grid[Math.max(i - 2, 0)], grid[Math.min(i + 2, last)], grid[i], tolerance);
                best = peak.getValue() > best.getValue() ? peak : best;
            }
        }
        return best.getPoint();
    }
}

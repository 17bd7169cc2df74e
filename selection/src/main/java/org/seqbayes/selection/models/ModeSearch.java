package org.seqbayes.selection.models;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/** The highest mode of a log density that may have several: a grid search, refined by Brent's method at each peak. */
final class ModeSearch {
    private static final int MOST_EVALUATIONS = 1000;

    private ModeSearch() {}

    /** Takes two or more increasing points, whose ends are those of the range. The density may be 0 at some. */
    static double highest(DoubleUnaryOperator logDensity, double[] grid, double tolerance) {
        double[] heights = Arrays.stream(grid).map(logDensity).toArray();
        int last = grid.length - 1;
        UnivariatePointValuePair best = new UnivariatePointValuePair(grid[0], heights[0]);
        for (int i = 0; i <= last; i++) {
            double before = i == 0 ? Double.NEGATIVE_INFINITY : heights[i - 1];
            if (heights[i] > before && heights[i] >= heights[Math.min(i + 1, last)]) {
                // Two points to each side, since the next may be so near that only rounding puts it lower.
                UnivariatePointValuePair peak = new BrentOptimizer(1e-14, tolerance)
                        .optimize(
                                new MaxEval(MOST_EVALUATIONS),
                                new UnivariateObjectiveFunction(logDensity::applyAsDouble),
                                GoalType.MAXIMIZE,
                                new SearchInterval(grid[Math.max(i - 2, 0)], grid[Math.min(i + 2, last)], grid[i]));
                best = peak.getValue() > best.getValue() ? peak : best;
            }
        }
        return best.getPoint();
    }
}

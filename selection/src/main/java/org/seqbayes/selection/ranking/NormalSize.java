package org.seqbayes.selection.ranking;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.seqbayes.core.distributions.Distributions;

/**
 * The tests of each group with which the data alone pick the best, by the normal approximation and Bonferroni's inequality. A search
 * for a size starts there. At much smaller sizes a prior or an odd test can be right by luck, and more tests then do worse.
 */
public final class NormalSize {
    private NormalSize() {}

    /**
     * Returns the tests of each group, 1 or more.
     *
     * @param sign 1 if the largest mean is best, and −1 if the smallest is
     * @param variance of the estimate of a group's mean from one test
     * @param target the chance of a correct selection
     */
    public static double perGroup(
            List<Double> means, int sign, IntToDoubleFunction variance, double indifference, double target) {
        int best = means.indexOf(sign > 0 ? Collections.max(means) : Collections.min(means));
        double z = Math.max(1, Distributions.normal(0, 1).upperQuantile((1 - target) / (means.size() - 1)));
        double tests = 1;
        for (int rival = 0; rival < means.size(); rival++) {
            double gap = Math.abs(means.get(best) - means.get(rival));
            if (gap > indifference) {
                double both = variance.applyAsDouble(best) + variance.applyAsDouble(rival);
                tests = Math.max(tests, z * z * both / (gap * gap));
            }
        }
        return Math.ceil(tests);
    }

    /** Returns the variance of the estimate of an exponential mean life from one unit, which runs to a time at most. */
    public static double varianceOfLife(double mean, double censorAt) {
        return mean * mean / -Math.expm1(-censorAt / mean);
    }
}

package org.seqbayes.selection;

import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * The classical plan for exponential lifetimes: test each group to the same number of failures (type-II censoring) and
 * pick the largest estimate of mean life. All figures are exact.
 *
 * <pre>{@code
 * long failures = IndifferenceZone.of(4, 2, 0.9).failuresPerGroup(); // 13
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param failuresPerGroup the fewest failures that give the confidence when the best mean life is the stated ratio times
 *     every other
 * @param correctSelection the chance of a correct selection then
 * @param subsetConstant the b of Gupta's subset rule at those failures and that confidence: the groups whose estimate is
 *     at least b times the largest include the best, whatever the means
 * @see org.seqbayes.selection.analysis.SelectionPlanAnalysis
 */
public record IndifferenceZone(long failuresPerGroup, double correctSelection, double subsetConstant) {
    /** The most failures for each group that a plan may need. */
    public static final long MAX_FAILURES = 100_000_000;

    /** Returns the plan for a ratio above 1 and a confidence between 1/groups and 1. */
    public static IndifferenceZone of(int groups, double ratio, double confidence) {
        check(groups, confidence);
        Require.above("ratio", ratio, 1);
        long enough = 1;
        double allowed = (1 - confidence) * (1 + 1e-10);
        while (wrong(groups, enough, ratio, Goal.LARGEST) > allowed) {
            Require.that(enough < MAX_FAILURES, "{ratio} %s needs over %s failures in each group", ratio, MAX_FAILURES);
            enough = Math.min(4 * enough, MAX_FAILURES);
        }
        long failures =
                Roots.firstWhole(count -> wrong(groups, count, ratio, Goal.LARGEST) <= allowed, enough / 4 + 1, enough);
        return new IndifferenceZone(
                failures,
                1 - wrong(groups, failures, ratio, Goal.LARGEST),
                subsetConstant(groups, failures, confidence, Goal.LARGEST));
    }

    static void check(int groups, double confidence) {
        Require.within("groups", groups, 2, BayesRule.MAX_GROUPS);
        Require.probability("confidence", confidence);
        Require.above("confidence", confidence, 1.0 / groups);
    }

    /** Returns b: a group is kept if its estimate and the best estimate are within that factor of each other. */
    static double subsetConstant(int groups, long failures, double confidence, Goal goal) {
        double reach = 1 / Math.sqrt((double) failures);
        while (wrong(groups, failures, Math.exp(reach), goal) > 1 - confidence) {
            reach *= 2;
        }
        return Math.exp(-Roots.solve(log -> wrong(groups, failures, Math.exp(log), goal) - (1 - confidence), 0, reach));
    }

    /** The chance that a group that is better than all others by a ratio does not have the best estimate. */
    private static double wrong(int groups, long failures, double ratio, Goal goal) {
        Distribution total = Distributions.gamma((double) failures, 1.0 / (double) failures);
        double[] logs = {
            Math.log(total.quantile(1e-20)), Math.log(total.quantile(1e-3)), 0, Math.log(total.upperQuantile(1e-20))
        };
        return Quadrature.integrate(
                log -> {
                    double x = Math.exp(log);
                    double passed = goal == Goal.LARGEST ? total.survival(x * ratio) : total.cdf(x / ratio);
                    return -x * total.density(x) * Math.expm1((groups - 1) * Math.log1p(-passed));
                },
                Math.max(1e-11, 1e-15 * Math.sqrt((double) failures)),
                logs);
    }
}

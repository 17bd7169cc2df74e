package org.seqbayes.censoring.lifetest;

import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;

/**
 * The chi-squared confidence limits for an exponential mean life. They are exact for a test that ended at a failure, and
 * conservative for one that ended at a total time.
 *
 * <pre>{@code
 * MeanLifeBounds bounds = MeanLifeBounds.twoSided(new Statistic(7, 920), MeanLifeBounds.Ending.TIME, 0.8);
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param estimate total time over failures; infinite with no failure
 * @param lower the lower limit
 * @param upper the upper limit; infinite with no failure, or if one-sided
 * @see org.seqbayes.censoring.demonstration.BoundsAnalysis
 */
public record MeanLifeBounds(double estimate, double lower, double upper) {
    /** How a test ended. */
    public enum Ending {
        /** At a time fixed in advance. */
        TIME,
        /** At its last failure. */
        FAILURE
    }

    /** Returns both limits, with equal tails, from failures and total time on test. */
    public static MeanLifeBounds twoSided(Statistic data, Ending ending, double confidence) {
        double tail = (1 - Require.probability("confidence", confidence)) / 2;
        MeanLifeBounds half = lower(data, ending, tail);
        double upper = data.size() == 0
                ? half.upper
                : data.total() / Distributions.gamma(data.size(), 1).quantile(tail);
        return new MeanLifeBounds(half.estimate, half.lower, upper);
    }

    /** Returns the lower limit alone. */
    public static MeanLifeBounds oneSided(Statistic data, Ending ending, double confidence) {
        return lower(data, ending, 1 - Require.probability("confidence", confidence));
    }

    private static MeanLifeBounds lower(Statistic data, Ending ending, double tail) {
        double failures = Require.whole("failures", data.size());
        double time = Require.positive("totalTime", data.total());
        Require.that(
                failures > 0 || ending == Ending.TIME, "{failures} is 0, so the test cannot have ended at a failure");
        double shape = ending == Ending.TIME ? failures + 1 : failures;
        return new MeanLifeBounds(
                time / failures, time / Distributions.gamma(shape, 1).upperQuantile(tail), Double.POSITIVE_INFINITY);
    }
}

package org.seqbayes.censoring.lifetest.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;

/** The number of failures that a test would see if it ran on, and what stopping at some number makes of it. */
public final class StoppedCounts {
    private StoppedCounts() {}

    /** Returns the Poisson count of failures, whose mean may have overflowed. */
    public static Distribution poisson(double mean) {
        return Distributions.poisson(Math.min(mean, Double.MAX_VALUE));
    }

    /** Returns the probabilities of ending after 0, 1, … {@code rejectAt} failures. */
    public static List<Double> probabilities(Distribution count, int rejectAt) {
        return IntStream.rangeClosed(0, rejectAt)
                .mapToObj(k -> k < rejectAt ? count.density(k) : count.survival(k - 1))
                .toList();
    }

    /**
     * Returns the mean failures at the end: equations (3″) and (15) of Epstein (1953).
     *
     * @param others the count among all units but one
     */
    public static double mean(Distribution count, Distribution others, int rejectAt) {
        return count.mean() * others.cdf(rejectAt - 2) + rejectAt * count.survival(rejectAt - 1);
    }
}

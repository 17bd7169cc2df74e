package org.seqbayes.censoring.lifetest;

import java.util.List;
import java.util.stream.IntStream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;

/** The number of failures that a test would see if it ran on, and what stopping at some number makes of it. */
final class Counts {
    private Counts() {}

    static Distribution poisson(double mean) {
        return Priors.gamma(1, 1).sampling(Math.min(mean, Double.MAX_VALUE), 1);
    }

    static Distribution binomial(long trials, double probability) {
        return Priors.beta(1, 1).sampling(probability, (double) trials);
    }

    static List<Double> stoppedAt(Distribution count, int rejectAt) {
        return IntStream.rangeClosed(0, rejectAt)
                .mapToObj(k -> k < rejectAt ? count.density(k) : count.survival(k - 1))
                .toList();
    }

    /**
     * Equations (3″) and (15) of Epstein (1953).
     *
     * @param others the count among all units but one
     */
    static double meanStoppedAt(Distribution count, Distribution others, int rejectAt) {
        return count.mean() * others.cdf(rejectAt - 2) + rejectAt * count.survival(rejectAt - 1);
    }
}

package org.seqbayes.censoring.lifetest.engine;

import java.util.Optional;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Roots;

/**
 * Two reliabilities that pass/fail trials must tell apart.
 *
 * @param good the reliability to accept, which may be 1
 * @param bad the reliability to reject
 * @param producerRisk the most that the chance of rejecting a good lot may be
 * @param consumerRisk the most that the chance of accepting a bad lot may be
 */
public record TrialHypotheses(double good, double bad, double producerRisk, double consumerRisk) {
    /** Returns what a success adds to the log likelihood ratio of good to bad. */
    double successWeight() {
        return Math.log(good / bad);
    }

    /** Returns what some failures take from that ratio, which is infinite if a good lot never fails. */
    double failureWeight(int failures) {
        return failures == 0 ? 0 : failures * Math.log((1 - bad) / (1 - good));
    }

    /** Returns the number of rows that Wald's middle line takes to reach a cap. */
    public int waldRows(int cap) {
        return Math.max(1, (int) Math.ceil(cap / (1 + failureWeight(1) / successWeight()) - 1e-9));
    }

    /** Returns the probability ratio test of Wald (1947), which at the cap decides by the likelier reliability. */
    public BoundaryTable wald(int cap) {
        double accept = Math.log((1 - producerRisk) / consumerRisk) / successWeight();
        double reject = Math.log((1 - consumerRisk) / producerRisk) / successWeight();
        int[] rejects = new int[waldRows(cap)];
        int[] accepts = new int[rejects.length];
        for (int k = 0; k < rejects.length; k++) {
            double middle = k + failureWeight(k) / successWeight();
            rejects[k] = (int) Math.floor(middle - reject + 1e-9);
            accepts[k] = (int) Math.max(k + 1, Math.min(cap, Math.ceil(middle + accept - 1e-9)));
        }
        return new TrialTable(rejects, accepts).boundaries();
    }

    /** Returns whether the most powerful test (Neyman and Pearson, 1933), which may toss a coin, keeps both risks. */
    public boolean areSeparableIn(int trials) {
        int doubtful = doubtfulFailures(trials);
        return keepsProducer(trials, doubtful, shareToReject(trials, doubtful));
    }

    /** Returns the fewest trials with which {@link #nearlyMostPowerful} finds a test, given those of the fixed plan. */
    public int leastCap(int fixedTrials) {
        int trials = (int) Roots.firstWhole(n -> areSeparableIn((int) n), 1, fixedTrials);
        while (trials < fixedTrials && nearlyMostPowerful(trials).isEmpty()) {
            trials++;
        }
        return trials;
    }

    /**
     * Returns the most powerful test with the order of the trials for its coin, if that keeps both risks: the doubtful
     * number of failures rejects if they all come early, or else accepts if the successes do.
     */
    Optional<TrialTable> nearlyMostPowerful(int trials) {
        int doubtful = doubtfulFailures(trials);
        if (doubtful == 0) {
            return Optional.empty();
        }
        double needed = shareToReject(trials, doubtful);
        int early = trials;
        double share = 1;
        while (early >= doubtful && share * (early - doubtful) / early >= needed) {
            share *= (double) (early - doubtful) / early;
            early--;
        }
        return keepsProducer(trials, doubtful, share)
                ? Optional.of(TrialTable.fixed(trials, doubtful + 1, early))
                : acceptingEarly(trials, doubtful, needed);
    }

    private Optional<TrialTable> acceptingEarly(int trials, int doubtful, double shareToReject) {
        int successes = trials - doubtful;
        if (successes == 0) {
            return Optional.empty();
        }
        int early = trials;
        double share = 1;
        while (early >= successes && share > 1 - shareToReject) {
            share *= (double) (early - successes) / early;
            early--;
        }
        int[] accepts = new int[doubtful];
        for (int k = 0; k < doubtful; k++) {
            accepts[k] = k + successes <= early ? k + successes : k + successes + 1;
        }
        return keepsProducer(trials, doubtful, 1 - share)
                ? Optional.of(new TrialTable(new int[doubtful], accepts))
                : Optional.empty();
    }

    /** The fewest failures that cannot always be accepted. */
    private int doubtfulFailures(int trials) {
        Distribution failures = Distributions.binomial(trials, 1 - bad);
        return (int) Roots.firstWhole(
                k -> k == trials || failures.cdf((double) k) > consumerRisk * Limits.ROUNDING, 0, trials);
    }

    private double shareToReject(int trials, int doubtful) {
        Distribution failures = Distributions.binomial(trials, 1 - bad);
        return (failures.cdf(doubtful) - consumerRisk) / failures.density(doubtful);
    }

    private boolean keepsProducer(int trials, int doubtful, double share) {
        Distribution failures = Distributions.binomial(trials, 1 - good);
        return failures.survival(doubtful) + share * failures.density(doubtful) <= producerRisk * Limits.ROUNDING;
    }
}

package org.seqbayes.censoring.demonstration;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;

/**
 * What one set of data says of a probability of success, or of an exponential mean. Without a prior the limits are those of Clopper
 * and Pearson (1934) for trials and the chi-squared ones for lives; with one, they are quantiles of the posterior.
 *
 * @param data trials and successes, or failures and exposure
 */
record Evidence(Quantity quantity, Statistic data, MeanLifeBounds.Ending ending, Optional<Belief> prior) {
    Evidence withoutPrior() {
        return withPrior(Optional.empty());
    }

    Evidence withPrior(Optional<Belief> other) {
        return new Evidence(quantity, data, ending, other);
    }

    /** Returns the evidence of one group, which cannot have ended at a failure if it had none. */
    Evidence ofGroup(Statistic own) {
        return new Evidence(quantity, own, own.size() == 0 ? MeanLifeBounds.Ending.TIME : ending, prior);
    }

    boolean isTrials() {
        return quantity == Quantity.PROBABILITY_OF_SUCCESS;
    }

    boolean isEmpty() {
        return (isTrials() ? data.size() : data.total()) == 0;
    }

    BoundsResult.Limits limits(double confidence, boolean oneSided) {
        double tail = (1 - Require.probability("confidence", confidence)) / (oneSided ? 1 : 2);
        if (prior.isPresent()) {
            Distribution posterior = prior.get().update(data).distribution();
            return new BoundsResult.Limits(
                    posterior.quantile(0.5),
                    posterior.quantile(tail),
                    oneSided ? posterior.highest() : posterior.upperQuantile(tail));
        }
        if (isTrials()) {
            double passed = data.total();
            double failed = data.size() - passed;
            return new BoundsResult.Limits(
                    passed / data.size(),
                    passed == 0 ? 0 : Distributions.beta(passed, failed + 1).quantile(tail),
                    failed == 0 || oneSided
                            ? 1
                            : Distributions.beta(passed + 1, failed).upperQuantile(tail));
        }
        MeanLifeBounds bounds = oneSided
                ? MeanLifeBounds.oneSided(data, ending, confidence)
                : MeanLifeBounds.twoSided(data, ending, confidence);
        return new BoundsResult.Limits(bounds.estimate(), bounds.lower(), bounds.upper());
    }

    /** Returns whether the prior brings the 90 % limit on the rate, or the chance, of failure below a tenth of the data's own. */
    boolean restsOnPrior() {
        double with = limits(0.9, true).lower();
        double without = withoutPrior().limits(0.9, true).lower();
        return isTrials() ? 1 - with < (1 - without) / 10 : with > 10 * without;
    }

    /** The likelihood-ratio test, at 1 %, of one failure rate for all the groups that make up these data. */
    boolean differsAmong(Collection<Statistic> groups) {
        List<Statistic> tested =
                groups.stream().filter(group -> !ofGroup(group).isEmpty()).toList();
        double gain = tested.stream().mapToDouble(this::gain).sum();
        return tested.size() > 1 && gain > 0 && RegularizedGamma.Q.value((tested.size() - 1) / 2.0, gain) < 0.01;
    }

    private double gain(Statistic group) {
        if (!isTrials()) {
            return deviance(group.size(), group.total() / data.total() * data.size());
        }
        double share = group.size() / data.size();
        return deviance(group.total(), share * data.total())
                + deviance(group.size() - group.total(), share * (data.size() - data.total()));
    }

    private static double deviance(double seen, double expected) {
        return seen == 0 ? 0 : seen * Math.log(seen / expected);
    }
}

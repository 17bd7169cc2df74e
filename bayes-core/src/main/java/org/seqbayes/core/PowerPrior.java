package org.seqbayes.core;

import java.util.List;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Refusal;

/** The power prior of Ibrahim and Chen (2000): a prior times the likelihood of earlier data to a fixed power. */
final class PowerPrior {
    private PowerPrior() {}

    static Belief of(Belief prior, Sample sample, double power) {
        Belief whole = prior.observeAll(sample); // refuses data that the family cannot produce
        Statistic earlier = sample.statistic();
        if (power == 0 || earlier.equals(Statistic.NONE)) {
            return prior;
        }
        if (power == 1) {
            return whole;
        }
        if (prior instanceof Mixture mixture) {
            return mixture.reweighted(part -> of(part, sample, power), part -> logEvidence(part, sample, power));
        }
        if (TemperedNormalGamma.applies(prior, sample)) {
            return TemperedNormalGamma.posterior(prior, sample, power);
        }
        Capability.SUFFICIENT_TOTAL.require(prior, "weighting earlier data");
        double size = power * earlier.size();
        double total = power * earlier.total();
        if (!Capability.isBuiltIn(prior)) {
            return fractional(prior, new Statistic(size, total));
        }
        // The built-in families refuse fractional counts as data, so their parameters are moved instead.
        List<Double> before = prior.parameters();
        if (prior instanceof GaussianBelief) {
            double weight = prior.weight() + size;
            double noise = before.get(2);
            return Priors.normal(
                    prior.mean() + (total - size * prior.mean()) / weight, noise / Math.sqrt(weight), noise);
        }
        if (prior instanceof PassFailBelief) {
            return Priors.beta(before.get(0) + total, before.get(1) + power * (earlier.size() - earlier.total()));
        }
        return prior instanceof LifetimeBelief
                ? Priors.inverseGamma(before.get(0) + size, before.get(1) + total)
                : Priors.gamma(before.get(0) + total, before.get(1) + size);
    }

    private static Belief fractional(Belief prior, Statistic data) {
        Capability.LINEAR_UPDATE.require(prior, "weighting earlier data");
        try {
            return prior.update(data);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    Message.of(
                            "weighting earlier data needs a family that takes fractional counts, which %s does not: %s",
                            prior.family().name(), String.valueOf(e.getMessage())),
                    e);
        }
    }

    /** Returns the logarithm of the mean of the likelihood's power, by Bayes' theorem read backwards. */
    private static double logEvidence(Belief part, Sample earlier, double power) {
        if (TemperedNormalGamma.applies(part, earlier)) {
            return TemperedNormalGamma.logEvidence(part, earlier, power);
        }
        Belief after = of(part, earlier, power);
        double at = Predictive.typicalMean(after);
        return power * part.logLikelihood(at, earlier.statistic()) + Predictive.logDensityRatio(part, after, at);
    }
}

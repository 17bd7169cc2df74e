package org.seqbayes.core;

import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Refusal;

/** The power prior of Ibrahim and Chen (2000): a prior times the likelihood of earlier data to a fixed power. */
final class PowerPrior {
    private PowerPrior() {}

    static Belief of(Belief prior, Sample sample, double power) {
        Belief whole = prior.observeAll(sample); // refuses data that the family cannot produce
        if (power == 0 || sample.statistic().equals(Statistic.NONE)) {
            return prior;
        }
        return power == 1 ? whole : prior.tempered(sample, power);
    }

    /** Under a linear update, a power of the likelihood is that of the same share of the size and the total. */
    static Belief byFractionalData(Belief prior, Sample sample, double power) {
        Capability.SUFFICIENT_TOTAL.require(prior, "weighting earlier data");
        Capability.LINEAR_UPDATE.require(prior, "weighting earlier data");
        try {
            return prior.update(new Statistic(
                    power * sample.size(), power * sample.statistic().total()));
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    Message.of(
                            "weighting earlier data needs a family that takes fractional counts, which %s does not: %s",
                            prior.family().name(), String.valueOf(e.getMessage())),
                    e);
        }
    }

    /** Returns the logarithm of the mean of the likelihood's power: by Bayes' theorem read backwards, or by the chain rule. */
    static double logEvidence(Belief prior, Sample sample, double power) {
        if (power < 1) {
            Belief after = prior.tempered(sample, power);
            double at = Predictive.typicalMean(after);
            return power * prior.logLikelihood(at, sample.statistic()) + Predictive.logDensityRatio(prior, after, at);
        }
        if (prior.has(Capability.SUFFICIENT_TOTAL) || sample.observations().isEmpty()) {
            return prior.logMarginalLikelihood(sample.statistic());
        }
        Belief belief = prior;
        double sum = 0;
        for (double observation : sample.observations().orElseThrow().toArray()) {
            sum += belief.logMarginalLikelihood(new Statistic(1, observation));
            belief = belief.observe(observation);
        }
        return sum;
    }
}

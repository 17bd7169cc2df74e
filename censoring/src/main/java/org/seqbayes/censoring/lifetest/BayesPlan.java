package org.seqbayes.censoring.lifetest;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.seqbayes.core.Capability;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;

/**
 * A demonstration that counts a prior as evidence.
 *
 * <pre>{@code
 * BayesPlan plan = BayesPlan.of(Priors.inverseGamma(3, 1500), 500, 0.2, 1);
 * double time = plan.test().totalTime();
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param test the shortest after which, with one failure fewer than rejects, the posterior supports the claim; its time
 *     is 0 if the prior would do so even then
 * @param passProbability the prior probability that the test accepts
 * @param priorRisk the prior probability that the mean life is the bad life or less
 * @param priorSuffices whether that is already within the consumer's risk, so that the claim needs no test
 * @see org.seqbayes.censoring.demonstration.Demonstration
 */
public record BayesPlan(TotalTimeTest test, double passProbability, double priorRisk, boolean priorSuffices) {
    /** Returns the plan for the claim that the mean life is above the bad life with probability 1 − consumer's risk. */
    public static BayesPlan of(LifetimeBelief prior, double badLife, double consumerRisk, int rejectAt) {
        Capability.EXPONENTIAL_LIFETIMES.require(prior, "a Bayesian life test");
        Require.positive("badLife", badLife);
        Require.probability("consumerRisk", consumerRisk);
        double shape = prior.shape() + Require.within("rejectAt", rejectAt, 1, LifeTest.MAX_FAILURES) - 1;
        double time = Math.max(0, badLife * Distributions.gamma(shape, 1).upperQuantile(consumerRisk) - prior.scale());
        double priorRisk = prior.distribution().cdf(badLife);
        return new BayesPlan(
                new TotalTimeTest(rejectAt, time),
                RegularizedBeta.value(prior.scale() / (prior.scale() + time), prior.shape(), rejectAt),
                priorRisk,
                priorRisk <= consumerRisk);
    }
}

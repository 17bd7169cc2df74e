package org.seqbayes.censoring.lifetest;

import org.seqbayes.core.internal.Require;

/**
 * What a life test must tell apart, and how surely. {@link FixedPlan} and {@link SequentialPlan} find tests that meet it.
 *
 * @param goodLife a mean life that should pass
 * @param badLife a smaller one that should not
 * @param producerRisk the most that the chance of rejecting the good life may be
 * @param consumerRisk the most that the chance of accepting the bad life may be
 */
public record Requirement(double goodLife, double badLife, double producerRisk, double consumerRisk) {
    /** Checks the requirement. */
    public Requirement {
        Require.positive("badLife", badLife);
        Require.that(
                Require.positive("goodLife", goodLife) > badLife,
                "{goodLife} must be above {badLife}, %s, but is %s",
                badLife,
                goodLife);
        checkRisks(producerRisk, consumerRisk);
    }

    static void checkRisks(double producerRisk, double consumerRisk) {
        Require.probability("producerRisk", producerRisk);
        Require.probability("consumerRisk", consumerRisk);
        Require.that(
                producerRisk + consumerRisk < 1,
                "{producerRisk} and {consumerRisk} must add up to less than 1, or a coin would do, but are %s and %s",
                producerRisk,
                consumerRisk);
    }

    /** Returns a test's true risks at these two lives. */
    public Risks risksOf(LifeTest test) {
        return new Risks(test.rejectProbability(goodLife), test.acceptProbability(badLife));
    }

    /** Returns whether a test keeps both risks. */
    public boolean isMetBy(LifeTest test) {
        return risksOf(test).within(producerRisk, consumerRisk);
    }
}

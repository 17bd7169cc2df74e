package org.seqbayes.censoring.lifetest;

import org.seqbayes.censoring.lifetest.engine.Limits;

/**
 * A test's true risks.
 *
 * @param producerRisk the chance of rejecting a good lot
 * @param consumerRisk the chance of accepting a bad lot
 */
public record Risks(double producerRisk, double consumerRisk) {
    /** Returns whether both are at most their limits, but for rounding in the twelfth digit. */
    public boolean within(double producerLimit, double consumerLimit) {
        return producerRisk <= producerLimit * Limits.ROUNDING && consumerRisk <= consumerLimit * Limits.ROUNDING;
    }
}

package org.seqbayes.censoring.lifetest;

/**
 * A test's true risks.
 *
 * @param producerRisk the chance of rejecting a good lot
 * @param consumerRisk the chance of accepting a bad lot
 */
public record Risks(double producerRisk, double consumerRisk) {
    /** A risk that equals its limit may be computed a little above it. */
    static final double ROUNDING = 1 + 1e-12;

    /** Returns whether both are at most their limits, but for rounding in the twelfth digit. */
    public boolean within(double producerLimit, double consumerLimit) {
        return producerRisk <= producerLimit * ROUNDING && consumerRisk <= consumerLimit * ROUNDING;
    }
}

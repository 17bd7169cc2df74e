package org.seqbayes.censoring.demonstration;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.AcceptanceTest;

/** A test with its risks, at whichever of a good and a bad quality were stated. */
public final class Assessment {
    record Parts(
            AcceptanceTest test,
            OptionalDouble producerRisk,
            OptionalDouble consumerRisk,
            OptionalDouble posteriorProducerRisk,
            OptionalDouble posteriorConsumerRisk,
            OptionalDouble passProbability,
            boolean keepsRisks,
            OptionalDouble meanExpectedLength) {}

    private final Parts parts;

    Assessment(Parts parts) {
        this.parts = parts;
    }

    /** Returns the test. */
    public AcceptanceTest test() {
        return parts.test;
    }

    /** Returns the chance of rejecting the good quality. */
    public OptionalDouble producerRisk() {
        return parts.producerRisk;
    }

    /** Returns the chance of accepting the bad quality. */
    public OptionalDouble consumerRisk() {
        return parts.consumerRisk;
    }

    /** Returns the probability of a good lot given a failed test, if there is a prior. */
    public OptionalDouble posteriorProducerRisk() {
        return parts.posteriorProducerRisk;
    }

    /** Returns the probability of a bad lot given a pass, if there is a prior. */
    public OptionalDouble posteriorConsumerRisk() {
        return parts.posteriorConsumerRisk;
    }

    /** Returns the prior probability of passing, if there is a prior. */
    public OptionalDouble passProbability() {
        return parts.passProbability;
    }

    /** Returns whether it keeps the risks that were asked for. */
    public boolean keepsRisks() {
        return parts.keepsRisks;
    }

    /** Returns the mean of its expected total times, or trials, at the two qualities, if it is or is set beside a sequential test. */
    public OptionalDouble meanExpectedLength() {
        return parts.meanExpectedLength;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Assessment that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return test().instruction();
    }
}

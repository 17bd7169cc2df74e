package org.seqbayes.core;

import org.seqbayes.core.internal.Require;

/**
 * A statement about an unknown mean: that it lies below a value with a probability.
 *
 * @param value finite
 * @param probability above 0 and below 1
 */
public record Percentile(double value, double probability) {
    /** Checks both. */
    public Percentile {
        Require.finite("a percentile's value", value);
        Require.probability("a percentile's probability", probability);
    }
}

package org.seqbayes.core;

/**
 * A normal belief about the mean of normal measurements. Its variance after m more of them does not depend on their
 * values, and its mean moves by a normal amount with variance {@code variance() * m / (weight() + m)}.
 */
public interface GaussianBelief extends Belief {
    /** Returns the known standard deviation of one measurement. */
    double noise();

    @Override
    GaussianBelief update(Statistic data);
}

package org.seqbayes.core;

/**
 * A belief about the mean θ of exponential lifetimes, with density proportional to θ^−(shape + 1)·exp(−scale/θ). Its
 * data are failures and total time on test, under any censoring.
 */
public interface LifetimeBelief extends Belief {
    /** Returns the shape, to which each failure adds one. */
    double shape();

    /** Returns the scale, to which time on test adds. */
    double scale();

    @Override
    LifetimeBelief update(Statistic data);
}

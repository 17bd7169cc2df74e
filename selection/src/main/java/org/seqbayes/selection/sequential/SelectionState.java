package org.seqbayes.selection.sequential;

import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Belief;

/**
 * What is known, and what is left to spend, at some point of a test. Groups are numbered from 0. A test whose result is awaited
 * counts as made: it has shrunk its group's variance, and left the mean as it was. A design must not keep a state, which changes.
 */
public interface SelectionState {
    /** Returns the number of groups. */
    int groups();

    /** Returns a group's posterior, from the results that are in. */
    Belief posterior(int group);

    /** Returns whether a group has a mean and a finite variance, which under a flat prior takes a few tests. */
    boolean isEstimated(int group);

    /** Returns a group's posterior mean, negated if the smallest is best, so that larger is always better. */
    double merit(int group);

    /** Returns the variance of that mean. For lifetimes it is mean²/weight, which is finite where the true one may not be. */
    double variance(int group);

    /** Returns the standard deviation by which one more test will move that mean. */
    double step(int group);

    /** Returns a group's tests so far. */
    double tests(int group);

    /** Returns the cost of one test of a group. */
    double cost(int group);

    /** Returns the budget in all, which may be infinite. */
    double budget();

    /** Returns the budget that is left. */
    double remaining();

    /** Returns 1 if the largest mean is best, and −1 if the smallest is. */
    int sign();

    /** Returns the difference in means that is too small to matter; 0 unless one was stated. */
    double indifference();

    /** Returns the group with the best posterior mean: the first, if several tie. */
    int leader();

    /** Returns a seeded generator, for a design that draws lots. */
    RandomGenerator random();

    /**
     * Returns whether the way to stop is waiting for more results of a group, because only a vague prior says where it stands. A design
     * that never tests such a group runs to the end of its budget.
     *
     * @since 1.2
     */
    default boolean needsOwnData(int group) {
        return false;
    }

    /** Returns whether the budget still buys a test of a group. */
    default boolean canTest(int group) {
        return cost(group) <= remaining();
    }

    /** Returns the first group with the highest score among those that can be tested, or {@link SelectionDesign#STOP} if none can. */
    default int highest(IntToDoubleFunction score) {
        int best = SelectionDesign.STOP;
        double top = Double.NEGATIVE_INFINITY;
        for (int group = 0; group < groups(); group++) {
            if (canTest(group)) {
                double value = score.applyAsDouble(group);
                if (best == SelectionDesign.STOP || value > top) {
                    best = group;
                    top = value;
                }
            }
        }
        return best;
    }
}

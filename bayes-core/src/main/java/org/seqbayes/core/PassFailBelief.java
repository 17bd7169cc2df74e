package org.seqbayes.core;

/** A belief about a probability of success, learned from pass/fail trials: a beta distribution. */
public interface PassFailBelief extends Belief {
    /** Returns the first beta parameter: the successes, the prior's included. */
    double successes();

    /** Returns the second beta parameter: the failures, the prior's included. */
    double failures();

    /** Returns the belief about the probability of failure, which keeps its precision where 1 − μ would not. */
    PassFailBelief complement();

    @Override
    PassFailBelief update(Statistic data);
}

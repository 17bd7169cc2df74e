package org.seqbayes.core.model;

import org.seqbayes.core.Belief;
import org.seqbayes.core.distributions.Axis;

/** The conjugate priors of a one-parameter exponential family, by their natural parameter and their weight. */
public interface ConjugatePriors {
    /** Returns the prior whose mode is at a natural parameter, and which is worth so many observations. */
    Belief conjugate(double eta, double weight);

    /** Returns an axis over the range of the natural parameter. By default that is the whole line. */
    default Axis naturalAxis() {
        return new Axis(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 1);
    }
}

package org.seqbayes.core.model;

/**
 * What one group's results say against each value of the quantity: the logarithm of their likelihood averaged over the prior, less that
 * of their largest likelihood with that value. It falls as the value nears {@link #estimate} from either side.
 */
public interface Evidence {
    /** Returns whether the results are enough to count against any value. If not, the other methods have no meaning. */
    boolean counts();

    /** Returns the most likely value, which is infinite for lifetimes without a failure. */
    double estimate();

    /** Returns the weight of the results, up to a factor that the groups share, when two groups' estimates are pooled. */
    double weight();

    /** Returns the estimate times that weight, which is finite even where the estimate is not. */
    double weightedEstimate();

    /** Returns the evidence against a value. */
    double against(double value);
}

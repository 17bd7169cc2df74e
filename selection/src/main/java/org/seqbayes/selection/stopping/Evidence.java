package org.seqbayes.selection.stopping;

import org.seqbayes.selection.steering.Arm;

/**
 * What one group's results say against each value of its mean: the logarithm of their likelihood averaged over the prior, less that
 * of their largest likelihood with that mean. It falls as the mean nears {@link #estimate} from either side.
 */
public sealed interface Evidence permits TotalEvidence, SpreadEvidence {
    /** Returns it for the results that are in. */
    static Evidence of(Arm arm, boolean lifetimes) {
        return SpreadEvidence.applies(arm.prior()) ? SpreadEvidence.of(arm) : TotalEvidence.of(arm, lifetimes);
    }

    /** Returns whether the results are enough to count against any mean. If not, the other methods have no meaning. */
    boolean counts();

    /** Returns the most likely mean, which is infinite for lifetimes without a failure. */
    double estimate();

    /** Returns the weight of one observation, up to a factor that the groups share, when two groups' estimates are pooled. */
    double precision();

    /** Returns the evidence against a mean. */
    double against(double mean);
}

package org.seqbayes.core.analysis;

import org.seqbayes.core.Dependence;

/**
 * The options that every comparison of groups has: how their rows depend on one another, and which group is the control.
 *
 * @param <A> the analysis, whose methods return a changed copy
 * @since 1.2
 */
public interface GroupOptions<A> {
    /** Sets the dependence. Only one kind can be given. */
    A withDependence(Dependence dependence);

    /** Also gives each other group's difference and ratio to this one, and its probability of being better. */
    A withControl(String group);

    /** Names the column of the blocks that the groups share, such as plots, tasks or seeds. Blocks need not be complete. */
    default A withBlock(String column) {
        return withDependence(new Dependence(Dependence.Kind.BLOCK, column));
    }

    /** Names the column of clusters within each group, such as units that were measured several times. Each group needs three. */
    default A withCluster(String column) {
        return withDependence(new Dependence(Dependence.Kind.CLUSTER, column));
    }

    /** Lets rows of trials or counts scatter more than their family allows. Each group needs three rows. */
    default A withOverdispersed() {
        return withDependence(new Dependence(Dependence.Kind.OVERDISPERSED, ""));
    }

    /** Lets similar groups share a prior that is learned from them all, which draws their estimates together. */
    default A withPool() {
        return withDependence(new Dependence(Dependence.Kind.POOL, ""));
    }
}

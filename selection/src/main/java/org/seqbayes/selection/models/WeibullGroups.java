package org.seqbayes.selection.models;

import org.seqbayes.core.Distribution;

/** Groups of Weibull lives that share a shape β, each with a prior on its θ = scale^β. Implementations are values. */
public interface WeibullGroups {
    /** What is known at one shape. */
    interface GivenShape {
        /** Returns the log posterior density of log β, up to a constant. */
        double height();

        Distribution meanLife(int group);
    }

    int size();

    /** Returns a group's prior shape plus its failures: the power by which the upper tail of its θ falls. */
    double weight(int group);

    /** Returns whether the likelihood is exact. */
    boolean isExact();

    GivenShape at(double shape);
}

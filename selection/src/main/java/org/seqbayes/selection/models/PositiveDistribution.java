package org.seqbayes.selection.models;

import org.seqbayes.core.Distribution;

/** A distribution whose support, unless it says otherwise, is the positive numbers. */
interface PositiveDistribution extends Distribution {
    @Override
    default double lowest() {
        return 0;
    }

    @Override
    default double highest() {
        return Double.POSITIVE_INFINITY;
    }
}

package org.seqbayes.selection.steering;

/** A design or a stopping rule that takes far longer over one decision than most, so that a simulation of it is kept shorter. */
public interface Laborious {
    /** Returns its work for each group in one decision, where the adaptive design's is 1. */
    double work();
}

package org.seqbayes.core.support;

/**
 * The one unit in which the size of a computation is estimated and limited: a simple step, which takes about ten nanoseconds. Work is
 * counted and never timed, so that the same input gives the same answer, or the same refusal, on every machine.
 */
public final class Work {
    private static final double STEPS_PER_SECOND = 1e8;

    private Work() {}

    /** Returns the work that takes about so many seconds on one processor. */
    public static double ofSeconds(double seconds) {
        return seconds * STEPS_PER_SECOND;
    }
}

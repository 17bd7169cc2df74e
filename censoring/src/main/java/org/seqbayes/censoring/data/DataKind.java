package org.seqbayes.censoring.data;

/** What a source of data holds. Later releases may add kinds. */
public enum DataKind {
    /** Each unit's time, and whether it failed then. */
    LIFETIMES,
    /** Each group's failures and total time on test. */
    TOTAL_TIMES,
    /** Trials that passed or failed. */
    PASS_FAIL,
    /** Events, each number in some exposure. */
    COUNTS,
    /** Values of a continuous quantity that is no lifetime. */
    MEASUREMENTS,
    /** The repairs of systems, at cumulative times. */
    REPAIRS,
    /** Failures that are known only to lie between two inspections. */
    INSPECTIONS;

    /** Returns whether the data tell how long units live. */
    public boolean isOfLifetimes() {
        return this == LIFETIMES || this == TOTAL_TIMES || this == REPAIRS || this == INSPECTIONS;
    }
}

package org.seqbayes.io.columns;

/** What a column holds. Later releases may add roles. */
public enum ColumnRole {
    /** The group's name; the values of several columns are joined. */
    GROUP,
    /** The age at which a unit failed, or was last seen working. */
    TIME,
    /** Whether it failed then. */
    STATUS,
    /** How many units a row stands for. */
    COUNT,
    /** The age at which a unit came under observation. */
    START,
    /** The age at which a unit was last seen working, before an inspection found it failed. */
    FROM,
    /** The age at which it was found failed; empty for a survivor. */
    TO,
    /** How many units were inspected at a time, each only once. */
    INSPECTED,
    /** The date on which a unit's life began. */
    START_DATE,
    /** The date on which it failed, or was last seen working; empty if it is still running. */
    END_DATE,
    /** The system that a repair belongs to. */
    SYSTEM,
    /** The candidate causes: a list in one column, or a true/false column for each. */
    CAUSES,
    /** One measurement, or a number of events. */
    VALUE,
    /** Whether one trial passed. */
    OUTCOME,
    /** A number of pass/fail trials. */
    TRIALS,
    /** The successes among them. */
    SUCCESSES,
    /** The failures among them, or within a total time. */
    FAILURES,
    /** A total time on test. */
    TOTAL_TIME,
    /** The exposure in which events were counted. */
    EXPOSURE,
    /** The number of observations behind a total or a mean. */
    SIZE,
    /** The sum of several observations. */
    TOTAL,
    /** The mean of several observations. */
    MEAN,
    /** Their standard deviation, with the divisor n − 1. */
    SD,
    /** The standard error of their mean. */
    SE,
    /** The lower end of a confidence interval for their mean. */
    LOWER,
    /** The upper end of that interval. */
    UPPER,
    /** The survivors at each time, beside the failures at it; or, with no column of failures, a list of the survivors' ages. */
    SURVIVORS
}

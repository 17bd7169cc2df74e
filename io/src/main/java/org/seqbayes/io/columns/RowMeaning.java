package org.seqbayes.io.columns;

/**
 * How the rows of a file bear on one another. Later releases may add meanings.
 *
 * @since 1.2
 */
public enum RowMeaning {
    /** Each row is data of its own, as by default. */
    SEPARATE,
    /** Each row of trials or events is a running total, which includes its group's earlier rows. */
    CUMULATIVE,
    /** Each row's two dates are those of an outage, and the lives are the times between outages. */
    OUTAGES
}

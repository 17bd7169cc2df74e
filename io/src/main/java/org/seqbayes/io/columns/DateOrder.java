package org.seqbayes.io.columns;

/** The order of the day, the month and the year in a date such as 03/04/24. */
public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
}

package org.seqbayes.censoring.fit;

/**
 * How a life test ended. It decides the default prior on an unknown shape, which matters when failures are few.
 *
 * @since 1.2
 */
public enum TestEnding {
    /** At a failure whose number was set beforehand, as in type-II censoring. */
    FAILURE,
    /** At a time that the failures did not decide, as in type-I censoring and in the field. */
    TIME
}

package org.seqbayes.censoring.lifetest.engine;

/** How large a test may be, and how closely a risk is held to its limit. */
public final class Limits {
    /** The most failures that a test may wait for. */
    public static final int MAX_FAILURES = 10_000_000;

    /** The most units, or trials. */
    public static final long MAX_UNITS = 1_000_000_000_000L;

    /** The most rows in a table of boundaries. */
    public static final int MAX_ROWS = 5000;

    /** A figure that equals its limit may be computed above it by this factor. */
    public static final double ROUNDING = 1 + 1e-12;

    private Limits() {}
}

package org.seqbayes.core;

import org.seqbayes.core.internal.Require;

/**
 * A computed number that says how far it can be trusted.
 *
 * @param value never NaN
 * @param standardError zero unless the value was simulated
 * @param accuracy how the value was found
 */
public record Figure(double value, double standardError, Accuracy accuracy) {
    /** How a figure was found. */
    public enum Accuracy {
        /** By formula, enumeration or converged quadrature. */
        EXACT,
        /** By a formula or method whose error is not controlled. */
        APPROXIMATE,
        /** As the mean of random replications. */
        SIMULATED
    }

    /** Checks that the figure is a number. */
    public Figure {
        Require.number("value", value);
        Require.nonNegative("standardError", standardError);
    }

    /** Returns an exact figure. */
    public static Figure exact(double value) {
        return new Figure(value, 0, Accuracy.EXACT);
    }

    /** Returns an approximate figure. */
    public static Figure approximate(double value) {
        return new Figure(value, 0, Accuracy.APPROXIMATE);
    }

    /** Returns a simulated figure. */
    public static Figure simulated(double value, double standardError) {
        return new Figure(value, standardError, Accuracy.SIMULATED);
    }

    /** Returns this figure times an exact factor. */
    public Figure times(double factor) {
        return new Figure(value * factor, standardError * Math.abs(factor), accuracy);
    }

    /** Returns this figure plus an exact term. */
    public Figure plus(double term) {
        return new Figure(value + term, standardError, accuracy);
    }
}

package org.seqbayes.selection.models;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** What one group's data say of its mean life θ, on the axis z = log θ. Implementations are values. */
public interface Likelihood {
    /** Returns the log likelihood, up to a constant. */
    double logAt(double z);

    /** Returns a point near which the likelihood peaks or levels off, unless it is flat. */
    OptionalDouble centre();

    /** Returns the failures, with which rounding errors grow. */
    double failures();

    /** Returns the log likelihood in a range where it will be asked for many times. */
    default DoubleUnaryOperator between(double from, double to) {
        return this::logAt;
    }

    /** Returns the log likelihood where the posterior density rounds to 0, or negative infinity if that would be costly. */
    default double logWhereNegligible(double z) {
        return logAt(z);
    }

    /** Refuses a model that cannot be trusted at the posterior's mode. */
    default void verify(double z) {}
}

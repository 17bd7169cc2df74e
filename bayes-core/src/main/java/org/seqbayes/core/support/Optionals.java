package org.seqbayes.core.support;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Options that may not have been given, as results hold them. */
public final class Optionals {
    private Optionals() {}

    /** Returns a number, or nothing for null. */
    public static OptionalDouble of(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns a function of a number, if there is one. */
    public static OptionalDouble map(OptionalDouble value, DoubleUnaryOperator function) {
        return value.stream().map(function).findAny();
    }
}

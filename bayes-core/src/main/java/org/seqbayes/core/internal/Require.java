package org.seqbayes.core.internal;

import java.util.Locale;

/**
 * Argument checks. Each returns its value, admits no NaN, and otherwise throws {@link IllegalArgumentException} with a
 * message that starts with the name, which the command line turns into its flag.
 */
public final class Require {
    private Require() {}

    /** Requires any number, infinities included. */
    public static double number(String name, double value) {
        if (Double.isNaN(value)) {
            throw bad(name, "a number", value);
        }
        return value;
    }

    /** Requires a finite number. */
    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw bad(name, "a finite number", value);
        }
        return value;
    }

    /** Requires a finite number above zero. */
    public static double positive(String name, double value) {
        return above(name, value, 0);
    }

    /** Requires a finite number above a bound. */
    public static double above(String name, double value, double bound) {
        if (!(finite(name, value) > bound)) {
            throw bad(name, "above " + Numbers.exact(bound), value);
        }
        return value;
    }

    /** Requires a finite number, zero or more. */
    public static double nonNegative(String name, double value) {
        if (finite(name, value) < 0) {
            throw bad(name, "0 or more", value);
        }
        return value;
    }

    /** Requires a whole number, zero or more. */
    public static double whole(String name, double value) {
        if (nonNegative(name, value) != Math.rint(value)) {
            throw bad(name, "a whole number", value);
        }
        return value;
    }

    /** Requires a probability that is neither 0 nor 1. */
    public static double probability(String name, double value) {
        if (!(value > 0 && value < 1)) {
            throw bad(name, "above 0 and below 1", value);
        }
        return value;
    }

    /** Requires a number in a closed range. */
    public static double within(String name, double value, double lowest, double highest) {
        if (!(value >= lowest && value <= highest)) {
            throw bad(name, "from " + Numbers.exact(lowest) + " to " + Numbers.exact(highest), value);
        }
        return value;
    }

    /** Requires a whole number in a closed range. */
    public static long within(String name, long value, long lowest, long highest) {
        that(value >= lowest && value <= highest, "%s must be from %s to %s, but is %s", name, lowest, highest, value);
        return value;
    }

    /** Requires a whole number in a closed range. */
    public static int within(String name, int value, int lowest, int highest) {
        return (int) within(name, (long) value, lowest, highest);
    }

    /** Requires a whole number no smaller than a bound. */
    public static long atLeast(String name, long value, long lowest) {
        if (value < lowest) {
            throw bad(name, lowest + " or more", (double) value);
        }
        return value;
    }

    /** Requires a whole number no smaller than a bound. */
    public static int atLeast(String name, int value, int lowest) {
        return (int) atLeast(name, (long) value, lowest);
    }

    /** Requires a condition. Each {@code %s} in the message takes an argument; doubles are written without ".0". */
    public static void that(boolean condition, String message, Object... arguments) {
        if (!condition) {
            Object[] words = arguments.clone();
            for (int i = 0; i < words.length; i++) {
                words[i] = words[i] instanceof Double number ? Numbers.exact(number) : words[i];
            }
            throw new IllegalArgumentException(String.format(Locale.ROOT, message, words));
        }
    }

    private static IllegalArgumentException bad(String name, String range, double value) {
        return new IllegalArgumentException(name + " must be " + range + ", but is " + Numbers.exact(value));
    }
}

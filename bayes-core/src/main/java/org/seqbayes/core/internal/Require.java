package org.seqbayes.core.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Refusal;

/**
 * Argument checks. Each returns its value, admits no NaN, and otherwise throws {@link IllegalArgumentException} with a
 * message that starts with the name. A name of one word is the parameter's; a longer one may hold options in braces, as a
 * {@link Message} does.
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
            String from = Numbers.exact(lowest);
            throw bad(
                    name,
                    Double.isInfinite(highest) ? from + " or more" : "from " + from + " to " + Numbers.exact(highest),
                    value);
        }
        return value;
    }

    /** Requires a whole number in a closed range. */
    public static long within(String name, long value, long lowest, long highest) {
        if (value < lowest || value > highest) {
            throw refusal("%s must be from %s to %s, but is %s", subject(name), lowest, highest, value);
        }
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

    /** Requires a condition. The message is a {@link Message}'s template; doubles are written without ".0". */
    public static void that(boolean condition, String message, Object... arguments) {
        if (!condition) {
            throw refusal(message, arguments);
        }
    }

    /** Returns a value that the caller must have given; the purpose completes "is needed". */
    public static <T> T given(String option, @Nullable T value, String purpose) {
        if (value == null) {
            throw refusal("%s is needed %s", subject(option), Message.of(purpose));
        }
        return value;
    }

    /** Refuses an option that was given and would otherwise be dropped in silence; null or false is not given. */
    public static void unused(String option, @Nullable Object value, String situation) {
        that(
                value == null || value.equals(false),
                "%s has no use %s; leave it out",
                subject(option),
                Message.of(situation));
    }

    /** Returns the exception that {@link #that} throws. */
    public static Refusal refusal(String message, Object... arguments) {
        Object[] words = Arrays.stream(arguments)
                .map(argument -> argument instanceof Double number ? Numbers.exact(number) : argument)
                .toArray();
        return new Refusal(Message.of(message, words));
    }

    static Message subject(String name) {
        boolean parameter = !name.isEmpty()
                && Character.isLowerCase(name.charAt(0))
                && name.chars().allMatch(Character::isLetter);
        return Message.of(parameter ? "{" + name + "}" : name.replace("%", "%%"));
    }

    private static Refusal bad(String name, String range, double value) {
        return refusal("%s must be %s, but is %s", subject(name), range, value);
    }
}

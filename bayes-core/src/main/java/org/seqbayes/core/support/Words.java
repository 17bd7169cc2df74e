package org.seqbayes.core.support;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;

/** Values as people read them. An approximate figure has "~" before it, and a simulated one its standard error after. */
public final class Words {
    private static final int DIGITS = 5;

    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Words() {}

    /** Writes a number, a figure, a truth value, a list of those, or any other value's text. */
    public static String of(@Nullable Object value) {
        if (value instanceof Double number) {
            return number(number);
        }
        if (value instanceof Figure figure) {
            return figure(figure);
        }
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(item -> item instanceof List ? "(" + of(item) + ")" : of(item))
                    .collect(Collectors.joining(", "));
        }
        if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return value == null ? "-" : value.toString();
    }

    /** Fills a sentence. */
    public static String fill(String sentence, Object... arguments) {
        return arguments.length == 0
                ? sentence
                : String.format(
                        Locale.ROOT,
                        sentence,
                        Arrays.stream(arguments).map(Words::of).toArray());
    }

    /** Fills a sentence that may name options, in itself or in its arguments. */
    public static Message message(String template, Object... arguments) {
        return Message.of(
                template,
                Arrays.stream(arguments)
                        .map(argument -> argument instanceof Message ? argument : of(argument))
                        .toArray());
    }

    /** Writes a constant as people type it: ZERO_ONE is zero-one. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A number just under 1 keeps the digits that tell it from 1. */
    private static String number(double value) {
        int nines = value > 0.999 && value < 1 ? (int) Math.min(11, -Math.log10(1 - value) - 2) : 0;
        return Numbers.rounded(value, DIGITS + nines);
    }

    private static String figure(Figure figure) {
        if (figure.accuracy() != Figure.Accuracy.SIMULATED) {
            return (figure.accuracy() == Figure.Accuracy.APPROXIMATE ? "~" : "") + number(figure.value());
        }
        double known =
                Math.floor(Math.log10(Math.abs(figure.value()))) - Math.floor(Math.log10(figure.standardError())) + 2;
        int digits = figure.standardError() == 0 ? DIGITS : (int) Math.max(1, Math.min(15, known));
        return Numbers.rounded(figure.value(), digits) + " ± " + Numbers.rounded(figure.standardError(), 2);
    }

    /** Writes a probability as a percentage, never rounded to 0 or 100. */
    public static String percent(double probability) {
        if (isExtreme(probability)) {
            return bound(probability, "");
        }
        double rest = Math.min(probability, 1 - probability);
        int decimals = (int) Math.max(1, 1 - Math.floor(Math.log10(100 * rest)));
        return BigDecimal.valueOf(100 * probability)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString()
                + " %";
    }

    /** Writes a figure as a percentage, with its mark. */
    public static String percent(Figure figure) {
        if (figure.accuracy() == Figure.Accuracy.SIMULATED) {
            return figure(figure.times(100)) + " %";
        }
        String mark = figure.accuracy() == Figure.Accuracy.APPROXIMATE ? "~" : "";
        return isExtreme(figure.value()) ? bound(figure.value(), mark) : mark + percent(figure.value());
    }

    /** Writes a percentage in a phrase such as "%s or more". One that is only "over" or "under" a bound stands without the phrase. */
    public static String qualifiedPercent(String phrase, double probability) {
        return isExtreme(probability) ? percent(probability) : fill(phrase, percent(probability));
    }

    /** Writes a level that the user stated, such as a confidence, as a percentage that never begins with "over" or "under". */
    public static String level(double probability) {
        return isExtreme(probability)
                ? BigDecimal.valueOf(probability)
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString() + " %"
                : percent(probability);
    }

    private static boolean isExtreme(double probability) {
        return Math.min(probability, 1 - probability) < 1e-6;
    }

    private static String bound(double probability, String mark) {
        return probability < 0.5 ? "under " + mark + "0.0001 %" : "over " + mark + "99.9999 %";
    }

    /** Writes a count with its noun, such as "1 failure" or "2 failures". */
    public static String count(double count, String noun) {
        return of(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Writes names as "A, B and C", or the first few and a count. */
    public static String and(List<String> names) {
        if (names.size() > 8) {
            return String.join(", ", names.subList(0, 6)) + " and " + (names.size() - 6) + " more";
        }
        return names.size() < 2
                ? String.join("", names)
                : String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1);
    }

    /** Replaces control characters, so that users' text cannot steer a terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** Returns the choice that has a name, in any letter case, or refuses the option's value. */
    public static <T> T choice(Message option, String value, List<T> choices, Function<T, String> name) {
        for (T choice : choices) {
            if (name.apply(choice).equalsIgnoreCase(value)) {
                return choice;
            }
        }
        throw Require.refusal(
                "%s must be one of %s, but is '%s'",
                option, choices.stream().map(name).collect(Collectors.joining(", ")), value);
    }
}

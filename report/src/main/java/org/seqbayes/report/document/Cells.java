package org.seqbayes.report.document;

import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.support.Words;

/** The cells of one column as people read them. Set flush right, their numbers align on the point. */
final class Cells {
    /** A space as wide as a digit, which a page does not collapse. */
    static final String PAD = "\u2007";

    private static final Pattern WHOLE_PART = Pattern.compile("[~<>-]*\\d+");

    /** A number to write. With a rounding, it is a limit; an error of 0 stands for none. */
    private record Entry(
            double value,
            Figure.Accuracy accuracy,
            double error,
            @Nullable RoundingMode rounding) {
        static Entry of(Figure figure) {
            return new Entry(figure.value(), figure.accuracy(), figure.standardError(), null);
        }

        boolean simulated() {
            return accuracy == Figure.Accuracy.SIMULATED;
        }
    }

    private Cells() {}

    static List<String> of(List<Fields.Field> column) {
        boolean percent = column.stream().anyMatch(field -> isPercent(field.value()));
        List<Entry> entries = column.stream()
                .map(field -> entry(field.value()))
                .filter(Objects::nonNull)
                .toList();
        Digits digits = digits(entries, percent);
        List<String> cells =
                column.stream().map(field -> write(field.value(), digits)).toList();
        int[] tails = IntStream.range(0, cells.size())
                .map(i -> entry(column.get(i).value()) == null ? 0 : tail(cells.get(i)))
                .toArray();
        int longest = IntStream.of(tails).max().orElse(0);
        return IntStream.range(0, cells.size())
                .mapToObj(i ->
                        cells.get(i) + PAD.repeat(tails[i] == 0 && !isWhole(cells.get(i)) ? 0 : longest - tails[i]))
                .toList();
    }

    private static boolean isWhole(String cell) {
        return WHOLE_PART.matcher(cell).matches();
    }

    /** Returns the length from the point on. */
    private static int tail(String cell) {
        Matcher whole = WHOLE_PART.matcher(cell);
        return whole.lookingAt() ? cell.length() - whole.end() : 0;
    }

    private static boolean isPercent(@Nullable Object value) {
        return value instanceof Fields.Shown shown
                && figure(shown.value()) instanceof Figure figure
                && shown.forPeople().equals(Words.percent(figure));
    }

    private static Object figure(Object value) {
        return value instanceof Double number && Double.isFinite(number) ? Figure.exact(number) : value;
    }

    private static @Nullable Entry entry(@Nullable Object value) {
        if (value instanceof Fields.Shown shown) {
            return entry(isPercent(shown) ? ((Figure) figure(shown.value())).times(100) : shown.forPeople());
        }
        if (value instanceof Fields.Limit limit) {
            return new Entry(limit.value(), Figure.Accuracy.EXACT, 0, limit.rounding());
        }
        return value != null && figure(value) instanceof Figure figure && Double.isFinite(figure.value())
                ? Entry.of(figure)
                : null;
    }

    private static Digits digits(List<Entry> entries, boolean percent) {
        double[] known = entries.stream()
                .filter(entry -> !entry.simulated() || entry.error == 0)
                .mapToDouble(Entry::value)
                .toArray();
        if (entries.stream().anyMatch(entry -> entry.rounding != null)) {
            return Digits.ofLimits(known);
        }
        Digits simulated = Digits.ofErrors(entries.stream()
                .filter(Entry::simulated)
                .mapToDouble(Entry::error)
                .toArray());
        return simulated.orMore(percent ? new Digits(1) : Digits.of(known));
    }

    private static String write(@Nullable Object value, Digits digits) {
        Entry entry = entry(value);
        if (entry == null) {
            return Words.of(value);
        }
        if (entry.rounding != null) {
            return digits.write(entry.value, entry.rounding);
        }
        boolean percent = isPercent(value);
        if (entry.simulated()) {
            return digits.writeSimulated(entry.value, entry.error) + (percent ? " %" : "");
        }
        String mark = entry.accuracy == Figure.Accuracy.APPROXIMATE ? "~" : "";
        return percent ? percent(entry.value, mark, digits) : mark + digits.write(entry.value);
    }

    /** A probability is never rounded to a certainty. */
    private static String percent(double value, String mark, Digits digits) {
        double step = Math.pow(10, -digits.decimals());
        String side = value < step ? "<" : value > 100 - step ? ">" : "";
        return side + mark + digits.write(Math.max(step, Math.min(100 - step, value)), RoundingMode.HALF_UP) + " %";
    }
}

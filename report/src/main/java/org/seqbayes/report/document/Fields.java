package org.seqbayes.report.document;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.support.Words;

/**
 * Named values in order. A value is null, text, a number, a boolean, a {@link org.seqbayes.core.Figure}, a {@link Shown},
 * a list of those, further fields, or {@link Rows}. An optional stands for its value or null.
 */
public final class Fields {
    /** Programs see the key and people the label; without a label, people do not see the field. */
    record Field(
            String key, @Nullable String label, @Nullable Object value) {}

    /**
     * A table.
     *
     * @param rows fields with the same keys
     * @param inCsv whether it may multiply the rows of CSV output
     */
    public record Rows(List<Fields> rows, boolean inCsv) {}

    /**
     * A value that people read in another form than programs do.
     *
     * @param value for programs
     * @param forPeople text, or another value
     */
    public record Shown(Object value, Object forPeople) {
        @Override
        public String toString() {
            return Words.of(forPeople);
        }
    }

    /** A time that a test is run from: it keeps its digits, and is rounded one way only. */
    record Limit(double value, RoundingMode rounding) {
        @Override
        public String toString() {
            return Digits.ofLimits(new double[] {value}).write(value, rounding);
        }
    }

    /** Returns a time that a test is run from, if there is one, to be shown with its digits and rounded only this way. */
    public static Optional<Shown> limit(OptionalDouble time, RoundingMode rounding) {
        return time.stream()
                .mapToObj(value -> new Shown(value, Double.isFinite(value) ? new Limit(value, rounding) : value))
                .findAny();
    }

    /** The key of a field that programs do not see. */
    static final String UNNAMED = "\0";

    final List<Field> fields = new ArrayList<>();

    /** Adds a field. */
    public Fields put(String key, @Nullable String label, @Nullable Object value) {
        Object plain = value instanceof Optional<?> optional
                ? optional.orElse(null)
                : value instanceof OptionalDouble number
                        ? number.stream().boxed().findAny().orElse(null)
                        : value;
        fields.add(new Field(key, label, plain));
        return this;
    }

    /** Adds a field that only programs see. */
    public Fields data(String key, @Nullable Object value) {
        return put(key, null, value);
    }

    /** Adds a table. */
    public Fields table(String key, @Nullable String caption, List<Fields> rows) {
        return put(key, caption, new Rows(rows, true));
    }

    /** Adds a table that only people see, because programs get its figures in another form. */
    public Fields forPeople(String caption, List<Fields> rows) {
        return aside(UNNAMED, caption, rows);
    }

    /** Adds a table that CSV output leaves out. */
    public Fields aside(String key, String caption, List<Fields> rows) {
        return put(key, caption, new Rows(rows, false));
    }
}

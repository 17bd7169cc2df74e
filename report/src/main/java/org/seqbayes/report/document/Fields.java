package org.seqbayes.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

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
     */
    public record Rows(List<Fields> rows) {}

    /**
     * A value that people read in another form than programs do.
     *
     * @param value for programs
     * @param text for people
     */
    public record Shown(Object value, String text) {
        @Override
        public String toString() {
            return text;
        }
    }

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
        return put(key, caption, new Rows(rows));
    }
}

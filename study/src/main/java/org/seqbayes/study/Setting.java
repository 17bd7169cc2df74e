package org.seqbayes.study;

import com.google.common.collect.ImmutableMap;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;

/** One point of a {@link Grid}: a value for each of some names, kept as the text that was given. */
public final class Setting implements Serializable {
    private static final long serialVersionUID = 1;

    private final int number;
    private final ImmutableMap<String, String> values;

    Setting(int number, Map<String, String> values) {
        this.number = number;
        this.values = ImmutableMap.copyOf(values);
    }

    /** Returns the setting's place in the grid, from 1. */
    public int number() {
        return number;
    }

    /** Returns the values by name, in the grid's order. An empty cell of a table is the empty text. */
    public Map<String, String> values() {
        return values;
    }

    /** Returns a value as it was given. */
    public String text(String name) {
        String text = values.get(name);
        if (text == null) {
            throw Require.refusal(
                    "the study varies %s, not '%s'", Words.and(values.keySet().asList()), name);
        }
        return text;
    }

    /** Returns a value as a number. */
    public double asDouble(String name) {
        return Numbers.parse("the setting", text(name));
    }

    /** Returns a value as a whole number. */
    public int asInt(String name) {
        double value = asDouble(name);
        Require.that(
                value == (int) value, "%s must be a whole number of at most nine digits, but is %s", name, text(name));
        return (int) value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting that && number == that.number && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(number, values);
    }

    @Override
    public String toString() {
        return values.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}

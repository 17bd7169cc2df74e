package org.seqbayes.study;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;

/**
 * The settings of a study, in order.
 *
 * <pre>{@code
 * Grid grid = Grid.of("budget", 20, 40, 60).times(Grid.of("batch", 1, 10)); // six settings
 * }</pre>
 */
public final class Grid {
    /** The most settings of one study. */
    public static final int MAX_SETTINGS = 100_000;

    /** The start of a prior's spec, perhaps with a group's name or a mixture's weight before it. */
    private static final Pattern SPEC = Pattern.compile("\\s*([^,=:+]*=)?([\\d.]+\\*)?\\p{Alpha}[\\p{Alnum}-]*:");

    private final List<String> names;
    private final List<Map<String, String>> rows;

    private Grid(List<String> names, List<Map<String, String>> rows) {
        Require.that(!rows.isEmpty() && !names.isEmpty(), "a study needs at least one setting");
        Require.that(names.stream().noneMatch(String::isBlank), "each value of a setting needs a name");
        requireFew(rows.size());
        this.names = names;
        this.rows = rows;
    }

    private static void requireFew(long settings) {
        Require.that(
                settings <= MAX_SETTINGS,
                "a study has at most %s settings, but this one has %s",
                MAX_SETTINGS,
                settings);
    }

    /** Returns a setting for each value of one name. */
    public static Grid of(String name, Object... values) {
        return new Grid(
                List.of(name),
                Arrays.stream(values)
                        .map(value -> Map.of(name, String.valueOf(value)))
                        .toList());
    }

    /** Returns a setting for each row of a table. A name that a row lacks has the empty text there. */
    public static Grid ofRows(List<Map<String, String>> rows) {
        return new Grid(
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList(),
                rows.stream().map(Map::copyOf).toList());
    }

    /**
     * Reads {@code budget=20,40,60}. Semicolons part the values if there are any, as in {@code means=0,1;0,2}. Otherwise commas
     * do, except within brackets or a prior's spec, so {@code prior=beta:1,1,beta:9,1} has two values.
     */
    public static Grid parse(String text) {
        int sign = text.indexOf('=');
        Require.that(sign > 0, "'%s' must be a name and its values, such as budget=20,40,60", text);
        String list = text.substring(sign + 1);
        List<String> values = list.contains(";")
                ? Splitter.on(';').trimResults().omitEmptyStrings().splitToList(list)
                : atCommas(list);
        Require.that(!values.isEmpty() && !values.contains(""), "'%s' lacks a value", text);
        return of(text.substring(0, sign).strip().replaceFirst("^--", ""), values.toArray());
    }

    private static List<String> atCommas(String list) {
        boolean specs = SPEC.matcher(list).lookingAt();
        List<String> values = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < list.length(); i++) {
            switch (list.charAt(i)) {
                case '(' -> depth++;
                case ')' -> depth--;
                case ',' -> {
                    if (depth == 0
                            && (!specs || SPEC.matcher(list.substring(i + 1)).lookingAt())) {
                        values.add(list.substring(start, i).strip());
                        start = i + 1;
                    }
                }
                default -> {}
            }
        }
        values.add(list.substring(start).strip());
        return values;
    }

    /** Returns every setting of this grid with every setting of another, whose values change faster. */
    public Grid times(Grid other) {
        other.names.forEach(name ->
                Require.that(!names.contains(name), "'%s' is varied twice; give all its values in one list", name));
        requireFew((long) rows.size() * other.rows.size());
        List<Map<String, String>> product = new ArrayList<>();
        for (Map<String, String> slow : rows) {
            for (Map<String, String> fast : other.rows) {
                product.add(ImmutableMap.<String, String>builder()
                        .putAll(slow)
                        .putAll(fast)
                        .buildOrThrow());
            }
        }
        return new Grid(Stream.concat(names.stream(), other.names.stream()).toList(), product);
    }

    /** Returns the names that are varied. */
    public List<String> names() {
        return names;
    }

    /** Returns the settings. */
    public List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        for (Map<String, String> row : rows) {
            settings.add(new Setting(settings.size() + 1, Maps.toMap(names, name -> row.getOrDefault(name, ""))));
        }
        return List.copyOf(settings);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid that && settings().equals(that.settings());
    }

    @Override
    public int hashCode() {
        return settings().hashCode();
    }

    @Override
    public String toString() {
        return Words.count(rows.size(), "setting") + " of " + Words.and(names);
    }
}

package org.seqbayes.study.table;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seqbayes.study.json.JsonTree.Literal;

/**
 * One result's JSON spread over the rows of its main table, or as one row if it has none. A path is the keys that lead to a
 * value, joined with dots.
 */
final class ResultRows {
    private static final String RESULT = "result.";

    /** The columns that come from the main table, and those that do not. */
    final Set<String> ofTable = new LinkedHashSet<>();

    final Set<String> singles = new LinkedHashSet<>();

    /** The first column of each table, which names its rows. */
    final Set<String> firstColumns = new LinkedHashSet<>();

    /** A cell is a number, text or a boolean; an absent value has none. */
    final List<Map<String, Object>> rows;

    private final List<String> tables;
    private final Set<String> reserved;
    private final String main;
    private final Set<?> mainKeys;

    /** No column gets a name that is reserved. */
    ResultRows(Map<String, ?> result, List<String> tables, Set<String> reserved) {
        this.tables = tables;
        this.reserved = reserved;
        String key = tables.isEmpty() ? "" : tables.get(0);
        main = key + ".";
        mainKeys = result.get(key) instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map<?, ?> row
                ? row.keySet()
                : Set.of();
        rows = ofObject(result, "");
    }

    static Map<String, Object> joined(Map<String, Object> first, Map<String, Object> second) {
        Map<String, Object> both = new HashMap<>(first);
        both.putAll(second);
        return both;
    }

    private List<Map<String, Object>> ofObject(Map<?, ?> object, String prefix) {
        List<Map<String, Object>> product = List.of(Map.of());
        for (Map.Entry<?, ?> member : object.entrySet()) {
            List<Map<String, Object>> parts = ofValue(member.getValue(), prefix + member.getKey());
            if (!parts.isEmpty()) {
                product = product.stream()
                        .flatMap(row -> parts.stream().map(part -> joined(row, part)))
                        .toList();
            }
        }
        return product;
    }

    private List<Map<String, Object>> ofValue(@Nullable Object value, String path) {
        if (value instanceof Map<?, ?> inner) {
            return ofObject(inner, path + ".");
        }
        if (value instanceof List<?> list && tables.contains(path)) {
            return ofTable(list, path + ".");
        }
        boolean otherTable = value instanceof List<?> list
                && list.stream().anyMatch(item -> item instanceof Map || item instanceof List);
        if (otherTable) {
            return List.of();
        }
        (path.startsWith(main) ? ofTable : singles).add(column(path));
        return value == null ? List.of() : List.of(Map.of(column(path), cell(value)));
    }

    private List<Map<String, Object>> ofTable(List<?> table, String prefix) {
        List<Map<String, Object>> all = new ArrayList<>();
        for (Object item : table) {
            if (item instanceof Map<?, ?> row) {
                row.keySet().stream().findFirst().ifPresent(key -> firstColumns.add(column(prefix + key)));
                all.addAll(ofObject(row, prefix));
            }
        }
        return all;
    }

    /** A column has its name in the command's CSV or JSON, and its whole path where that name is taken. */
    private String column(String path) {
        boolean inMain = path.startsWith(main);
        String name = inMain ? path.substring(main.length()) : path;
        boolean taken = reserved.contains(name.replaceFirst("(Accuracy|StandardError)$", ""))
                || (!inMain && mainKeys.contains(name.split("\\.", -1)[0]));
        if (!taken) {
            return name;
        }
        return inMain ? path : RESULT + path;
    }

    private static Object cell(Object value) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(item -> item instanceof Literal literal ? literal.text() : String.valueOf(item))
                    .collect(Collectors.joining("|"));
        }
        if (value instanceof Literal literal) {
            Number whole = Longs.tryParse(literal.text());
            return whole != null ? whole : Double.valueOf(literal.text());
        }
        return value;
    }
}

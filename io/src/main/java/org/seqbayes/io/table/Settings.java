package org.seqbayes.io.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.seqbayes.io.columns.ColumnRole;

/** What a user has said about a file: its settings, and the names of the columns that have each role. */
public record Settings(Map<Setting, List<String>> values, Map<ColumnRole, List<String>> roles) {
    public static final Settings NONE = new Settings(Map.of(), Map.of());

    public Settings with(Setting setting, List<String> words) {
        return new Settings(put(values, setting, words), roles);
    }

    public Settings with(ColumnRole role, List<String> names) {
        return new Settings(values, put(roles, role, names));
    }

    private static <K extends Enum<K>> Map<K, List<String>> put(Map<K, List<String>> map, K key, List<String> words) {
        Map<K, List<String>> next = new TreeMap<>(map);
        next.put(key, words);
        next.values().removeIf(List::isEmpty);
        return next;
    }

    public List<String> all(Setting setting) {
        return values.getOrDefault(setting, List.of());
    }

    public Optional<String> get(Setting setting) {
        return all(setting).stream().findFirst();
    }

    public boolean has(Setting setting) {
        return values.containsKey(setting);
    }

    /** Returns the names of all the columns that were named. */
    public List<String> columns() {
        return Stream.concat(roles.values().stream().flatMap(List::stream), all(Setting.IGNORE).stream())
                .toList();
    }
}

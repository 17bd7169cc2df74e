package org.seqbayes.io.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a user has said about a file. */
public record Settings(Map<Setting, List<String>> values) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings with(Setting setting, List<String> words) {
        Map<Setting, List<String>> next = new EnumMap<>(Setting.class);
        next.putAll(values);
        next.put(setting, words);
        return new Settings(next);
    }

    public List<String> all(Setting setting) {
        return values.getOrDefault(setting, List.of());
    }

    public Optional<String> get(Setting setting) {
        return all(setting).stream().findFirst();
    }

    public boolean has(Setting setting) {
        return !all(setting).isEmpty();
    }

    /** Returns the names of all the columns that were named. */
    public List<String> columns() {
        return EnumSet.range(Setting.GROUP, Setting.VALUE).stream()
                .flatMap(setting -> all(setting).stream())
                .toList();
    }
}

package org.seqbayes.io.readers;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.InputLimits;
import org.seqbayes.io.table.Setting;

/** Finds each row's group. */
final class Grouping {
    private final List<Column> columns;

    private final Scan scan;
    private final Map<String, Optional<String>> names = new HashMap<>();
    private final Set<String> leftOut = new LinkedHashSet<>();

    Grouping(Scan scan) {
        this.scan = scan;
        columns = scan.roles.all(ColumnRole.GROUP);
        scan.hear(Setting.EXCLUDE);
    }

    /** Returns the row's group, or nothing if the row is to be left out. */
    Optional<String> of(String[] cells) {
        if (columns.size() < 2) {
            return named(columns.isEmpty() ? "all" : cell(cells, columns.get(0)));
        }
        return named(columns.stream().map(column -> cell(cells, column)).collect(Collectors.joining("/")));
    }

    /** "-" may be a control group; any other mark of a missing value is no name. */
    private static String cell(String[] cells, Column column) {
        return cells[column.index].equals("-") && !column.isNumeric() ? "-" : Scan.cell(cells, column);
    }

    Optional<String> named(String text) {
        return names.computeIfAbsent(text, raw -> {
            if (names.size() >= InputLimits.MAX_GROUPS) {
                throw new RowFault(
                        "there are more than the limit of %s groups; is {withGroup} the right column?",
                        InputLimits.MAX_GROUPS);
            }
            String name = Normalizer.normalize(raw, Normalizer.Form.NFC).replace('\u00a0', ' ');
            if (scan.options.all(Setting.EXCLUDE).contains(name)) {
                leftOut.add(name);
                return Optional.empty();
            }
            return Optional.of(name);
        });
    }

    /** Returns the number of groups so far. */
    int size() {
        return (int)
                names.values().stream().flatMap(Optional::stream).distinct().count();
    }

    /** Adds the notes that are known once all rows are read. */
    void finish() {
        for (String name : scan.options.all(Setting.EXCLUDE)) {
            if (!leftOut.contains(name)) {
                throw scan.table.fault("{withExclude} %s names no group", InputException.quote(name));
            }
        }
        leftOut.forEach(
                name -> scan.notes.assume(Note.Kind.READING, "Left out the rows of %s.", InputException.quote(name)));
        noteLookalikes(
                scan,
                names.values().stream().flatMap(Optional::stream).distinct().toList());
    }

    /** Names that differ only in case, spaces or a full stop are kept apart, but are more often slips. */
    static void noteLookalikes(Scan scan, List<String> names) {
        Map<String, String> folded = new HashMap<>();
        names.stream().sorted().forEach(name -> {
            String twin = folded.put(
                    Normalizer.normalize(name, Normalizer.Form.NFKC)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll(" |\\.$", ""),
                    name);
            if (twin != null) {
                scan.notes.warn(Note.Kind.READING, "Check that '%s' and '%s' are meant to be different.", twin, name);
            }
        });
    }
}

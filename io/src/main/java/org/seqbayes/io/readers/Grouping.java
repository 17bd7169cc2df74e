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
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.InputLimits;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** Finds each row's group. It is made once every other column has its role. */
final class Grouping {
    final List<Column> columns;

    private final Scan scan;
    private final Map<String, Optional<String>> names = new HashMap<>();
    private final Set<String> leftOut = new LinkedHashSet<>();

    Grouping(Scan scan, List<Column> columns) {
        this.scan = scan;
        this.columns = columns;
        scan.hear(Setting.EXCLUDE);
    }

    static Grouping find(Scan scan) {
        List<Column> stated = scan.stated(Setting.GROUP);
        if (!stated.isEmpty()) {
            scan.useAll("group", stated);
            return new Grouping(scan, stated);
        }
        List<Column> others = scan.leftOver();
        // A column of serial numbers, or of one value, gives way to any other.
        List<Column> varied = others.stream()
                .filter(c -> c.values.size() > 1 && (c.repeats() || !Names.UNIT.has(c.key)))
                .toList();
        List<Column> named = scan.table.named(Names.NAME).stream()
                .filter(c -> varied.stream().allMatch(v -> v.equals(c) || !v.repeats()))
                .toList();
        List<Column> constant =
                others.stream().filter(c -> c.values.size() <= 1).toList();
        List<List<Column>> candidates =
                List.of(scan.table.named(Names.GROUP), named, varied, constant.size() == 1 ? constant : List.of());
        return new Grouping(
                scan, scan.take("group", Setting.GROUP, candidates).stream().toList());
    }

    /** Finds groups only where a complete column is named for them, or is the only text that repeats. It refuses nothing. */
    static Grouping obvious(Scan scan) {
        List<Column> complete = scan.leftOver().stream()
                .filter(c -> c.filled == scan.table.rows && c.hasFewValues())
                .toList();
        List<Column> found =
                complete.stream().filter(c -> Names.GROUP.has(c.key)).toList();
        if (found.isEmpty()) {
            found = complete.stream()
                    .filter(c -> !c.isNumeric() && c.repeats() && !Names.isKnown(c.name))
                    .toList();
        }
        return new Grouping(scan, found.size() == 1 ? List.of(scan.use("group", found.get(0))) : List.of());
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
            if (scan.options.all(Setting.EXCLUDE).contains(name) || Names.TOTAL_ROW.has(Names.key(name))) {
                leftOut.add(name);
                return Optional.empty();
            }
            return Optional.of(name);
        });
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

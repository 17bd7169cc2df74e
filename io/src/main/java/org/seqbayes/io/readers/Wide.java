package org.seqbayes.io.readers;

import java.util.List;
import java.util.function.Consumer;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** Tables with one column for each group. */
final class Wide {
    interface Cell {
        void read(String group, String cell, Column column);
    }

    private Wide() {}

    /** Takes the groups' columns, or refuses for want of the column that the flag would name. */
    static List<Column> take(Scan scan, String role, Setting flag) {
        scan.hear(Setting.WIDE);
        List<Column> filled = scan.leftOver();
        List<Column> columns = scan.free(scan.table.columns).stream()
                .filter(c -> (filled.contains(c) || c.isBlankButNamed()) && !c.labelsRows())
                .toList();
        // A column of a few repeated values is more likely to name groups than to be one.
        boolean plausible = columns.size() > 1
                && !scan.options.has(Setting.GROUP)
                && columns.stream()
                        .allMatch(c -> (c.isNumeric() || (c.filled == 0 && scan.table.rows > 0))
                                && !c.name.isEmpty()
                                && !Names.isKnown(c.name))
                && columns.stream()
                        .noneMatch(c ->
                                c.hasFewValues() && !c.marked && c.filled >= 6 && 3L * c.values.size() <= c.filled);
        if (columns.isEmpty() || (!plausible && !scan.options.has(Setting.WIDE))) {
            throw scan.lacking(role, "name it with %s, or give {withWide} if each column is a group", flag.option());
        }
        if (columns.stream().map(column -> column.name).distinct().count() < columns.size()) {
            throw scan.table.fault("two of the groups' columns have the same name: %s", Scan.list(columns));
        }
        scan.useAll("one group each", columns);
        return columns;
    }

    /** Declares the groups in order, then visits the cells that are not empty, since groups differ in size. */
    static void forEach(Scan scan, List<Column> columns, Consumer<String> declare, Cell action) {
        Grouping grouping = new Grouping(scan, List.of());
        columns.forEach(column -> grouping.named(column.name).ifPresent(declare));
        scan.forEach(cells -> {
            for (Column column : columns) {
                if (cells[column.index].isEmpty() && scan.table.isSpaced()) {
                    throw new IllegalArgumentException(
                            "the row is short, and between spaces it is not clear which group lacks a value; write NA there");
                }
                if (!Names.isMissing(cells[column.index])) {
                    grouping.named(column.name).ifPresent(group -> action.read(group, cells[column.index], column));
                }
            }
        });
        grouping.finish();
    }
}

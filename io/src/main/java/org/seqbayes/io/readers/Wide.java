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

    /** Declares the groups in order, then visits the cells that are not empty, since groups differ in size. */
    static void forEach(Scan scan, List<Column> columns, Consumer<String> declare, Cell action) {
        scan.hear(Setting.WIDE);
        Grouping grouping = new Grouping(scan);
        columns.forEach(column -> grouping.named(column.name).ifPresent(declare));
        scan.forEach(cells -> {
            for (Column column : columns) {
                if (cells[column.index].isEmpty() && scan.table.isSpaced()) {
                    throw new IllegalArgumentException(
                            "the row is short, and between spaces it is not clear which group lacks a value; write NA there");
                }
                if (!Names.isMissing(cells[column.index]) || Names.isError(cells[column.index])) {
                    grouping.named(column.name)
                            .ifPresent(group -> action.read(group, Scan.cell(cells, column), column));
                }
            }
        });
        grouping.finish();
    }
}

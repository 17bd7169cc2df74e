package org.seqbayes.io.readers;

import java.util.List;
import java.util.Optional;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.NumberText;
import org.seqbayes.io.table.Setting;

/** Reads a lifetime and its fate, which a status, a mark such as 6+, and a censoring time can each have a say in. */
final class TimeCells {
    record Life(double time, boolean failed) {
        void addTo(Lifetimes.Builder builder, long units) {
            builder.failed(time, failed ? units : 0).survived(time, failed ? 0 : units);
        }
    }

    private final NumberCells numbers;
    private final double censorAt;

    TimeCells(Scan scan, List<Column> columns, double censorAt) {
        numbers = new NumberCells(scan, columns);
        this.censorAt = censorAt;
        HeaderUnit.note(scan, columns);
        if (columns.stream().anyMatch(column -> column.marked)) {
            scan.notes.assume(Note.Kind.READING, "A time marked like 6+ is a survivor.");
        }
    }

    static Optional<Column> findColumn(Scan scan) {
        List<Column> free = scan.leftOver();
        List<Column> numeric = free.stream().filter(Column::isNumeric).toList();
        List<Column> mentioned = numeric.stream()
                .filter(column -> Names.mentionsTime(column.name))
                .toList();
        List<Column> unnamed =
                numeric.stream().filter(column -> !Names.isKnown(column.name)).toList();
        // Columns such as "A hours" and "B hours" are groups, and so are A, B, … H.
        boolean wide = mentioned.size() > 1 && mentioned.size() == free.size();
        boolean lettered = numeric.size() > 2
                && free.stream().allMatch(column -> column.key.length() == 1)
                && !free.get(0).key.equals("t");
        return scan.take(
                "time",
                Setting.TIME,
                List.of(
                        scan.table.named(Names.TIME),
                        lettered ? List.of() : scan.table.named(Names.OTHER_TIME),
                        wide ? List.of() : mentioned,
                        scan.table.named(Names.VALUE).stream()
                                .filter(c -> c.key.length() > 1 && c.isNumeric())
                                .toList(),
                        unnamed.size() == 1 ? unnamed : List.of()));
    }

    /** Takes whether the row's status says that it failed, if it has one. */
    Life read(String cell, Column column, Optional<Boolean> stated) {
        String bare = NumberText.unmarked(cell);
        double time = numbers.value(bare, column);
        boolean marked = bare.length() < cell.length();
        if (time < 0) {
            throw NumberCells.refuse(cell, column, "is negative; a time must be 0 or more");
        }
        if (marked && stated.orElse(false)) {
            throw NumberCells.refuse(cell, column, "is marked as a survivor, but the row says that it failed");
        }
        return time > censorAt ? new Life(censorAt, false) : new Life(time, stated.orElse(!marked && time < censorAt));
    }
}

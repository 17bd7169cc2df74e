package org.seqbayes.io.readers;

import java.util.List;
import java.util.Optional;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.NumberText;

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
        if (!columns.isEmpty()) {
            HeaderUnit.note(scan, columns);
        }
        if (columns.stream().anyMatch(column -> column.marked)) {
            scan.notes.assume(Note.Kind.READING, "A time marked like 6+ is a survivor.");
        }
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

    /** Reads the age at which a unit came under observation, which the time may not precede. */
    double start(String[] cells, Column column, Column time) {
        double start = numbers.value(cells, column);
        if (start < 0 || start > numbers.value(NumberText.unmarked(cells[time.index]), time)) {
            throw NumberCells.refuse(
                    cells[column.index],
                    column,
                    "must be from 0 to the time in %s; if it is no age at entry, give {withIgnore %s}",
                    time,
                    column.handle());
        }
        return start;
    }
}

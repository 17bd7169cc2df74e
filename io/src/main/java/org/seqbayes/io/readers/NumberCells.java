package org.seqbayes.io.readers;

import java.util.List;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.NumberText;
import org.seqbayes.io.table.NumberText.Shape;
import org.seqbayes.io.table.Setting;

/**
 * Reads the numbers of some columns. A number such as 1,234 takes its meaning from the others in those columns. Failing
 * that, a point is a decimal mark unless the file is separated by semicolons, and anything else is refused.
 */
final class NumberCells {
    private static final char UNKNOWN = '?';

    private final char stated;
    private final char shown;
    private final boolean pointByDefault;

    NumberCells(Scan scan, List<Column> columns) {
        stated = scan.options.get(Setting.DECIMAL).orElse("?").charAt(0);
        boolean point = columns.stream().anyMatch(column -> column.shapes.contains(Shape.POINT));
        boolean comma = columns.stream().anyMatch(column -> column.shapes.contains(Shape.COMMA));
        shown = point == comma ? UNKNOWN : point ? '.' : ',';
        pointByDefault = !comma && scan.table.separator != ';';
        for (Column column : columns) {
            if (stated == UNKNOWN
                    && !point
                    && pointByDefault
                    && column.shapes.containsAll(List.of(Shape.UNSURE_POINT, Shape.WHOLE))) {
                scan.notes.warn(
                        Note.Kind.READING,
                        "Check that the points in %s are decimal marks; if 1.200 is 1200, give {withDecimal comma}.",
                        column);
            }
        }
    }

    /** Reads a finite number. */
    double value(String cell, Column column) {
        return read(cell, column, false);
    }

    double value(String[] cells, Column column) {
        return value(Scan.cell(cells, column), column);
    }

    /** Reads a count, of which 1,234 can only be the thousands. */
    long count(String[] cells, Column column) {
        String cell = Scan.cell(cells, column);
        double value = read(cell, column, true);
        if (value < 0 || value != Math.rint(value) || value > 1e15) {
            throw refuse(cell, column, "must be a whole number from 0 to 1e15");
        }
        return (long) value;
    }

    private double read(String cell, Column column, boolean whole) {
        char decimal = switch (NumberText.shape(cell)) {
            case TEXT -> throw refuse(cell, column, "is not a number");
            case WHOLE -> stated == UNKNOWN ? '.' : stated;
            case POINT -> '.';
            case COMMA -> ',';
            case UNSURE_POINT -> resolve(cell, column, '.', whole);
            case UNSURE_COMMA -> resolve(cell, column, ',', whole);
        };
        if (stated != UNKNOWN && decimal != stated) {
            throw refuse(cell, column, "does not have the decimal mark given with {withDecimal}");
        }
        double value = NumberText.value(cell, decimal);
        if (Double.isInfinite(value)) {
            throw refuse(cell, column, "is too large");
        }
        return value;
    }

    private char resolve(String cell, Column column, char mark, boolean whole) {
        if (stated != UNKNOWN || shown != UNKNOWN) {
            return stated != UNKNOWN ? stated : shown;
        }
        if (mark == '.' && pointByDefault) {
            return '.';
        }
        char other = mark == '.' ? ',' : '.';
        if (whole && (!cell.endsWith("000") || pointByDefault)) {
            return other;
        }
        throw refuse(
                cell,
                column,
                "could be %s or %s; name the decimal mark with {withDecimal comma} or {withDecimal point}",
                NumberText.value(cell, mark),
                (long) NumberText.value(cell, other));
    }

    static RowFault refuse(String cell, Column column, String cause, Object... arguments) {
        return new RowFault("%s in %s %s", InputException.quote(cell), column, Message.of(cause, arguments));
    }
}

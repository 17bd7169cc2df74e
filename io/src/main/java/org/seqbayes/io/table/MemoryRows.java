package org.seqbayes.io.table;

import com.google.common.collect.Streams;
import java.lang.reflect.Array;
import java.sql.Timestamp;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Numbers;

/** Columns in memory, with each value as the text that a file would hold. */
public final class MemoryRows {
    static final String NAME = "the table";

    /** The types whose text is their value. */
    private static final List<Class<?>> CELLS = List.of(
            Number.class,
            CharSequence.class,
            Character.class,
            Boolean.class,
            Enum.class,
            UUID.class,
            Temporal.class,
            java.sql.Date.class,
            Collection.class);

    final List<String> header;
    private final List<String[]> columns;

    private MemoryRows(List<String> header, List<String[]> columns) {
        this.header = header;
        this.columns = columns;
    }

    /** Copies named columns, each an array or an iterable. */
    public static MemoryRows of(List<String> names, List<?> values) {
        if (names.isEmpty()) {
            throw new InputException(NAME, "it has no column");
        }
        List<String[]> columns = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            columns.add(cells(names.get(column), values.get(column)));
            if (columns.get(column).length != columns.get(0).length) {
                throw new InputException(
                        NAME,
                        "column '%s' has %s values, but '%s' has %s",
                        names.get(column),
                        columns.get(column).length,
                        names.get(0),
                        columns.get(0).length);
            }
        }
        return new MemoryRows(names.stream().map(Records::trim).toList(), columns);
    }

    private static String[] cells(String name, @Nullable Object column) {
        if (column instanceof Iterable<?> values) {
            return Streams.stream(values).map(MemoryRows::text).toArray(String[]::new);
        }
        if (column == null || !column.getClass().isArray()) {
            throw new InputException(
                    NAME, "column '%s' must be an array or a list, but is %s", name, String.valueOf(column));
        }
        return IntStream.range(0, Array.getLength(column))
                .mapToObj(row -> text(Array.get(column, row)))
                .toArray(String[]::new);
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float) {
            // By way of its text, the float 0.1 stays 0.1.
            double number = value instanceof Double real ? real : Double.parseDouble(value.toString());
            return Double.isFinite(number) ? Numbers.exact(number) : Double.isNaN(number) ? "" : value.toString();
        }
        if (value instanceof Timestamp moment) {
            return moment.toLocalDateTime().toString();
        }
        if (value != null && CELLS.stream().noneMatch(type -> type.isInstance(value))) {
            throw new InputException(
                    NAME,
                    "a cell must be a number, text, a truth value, a date or a list of those, but one is a %s",
                    value.getClass().getSimpleName());
        }
        return value == null ? "" : Records.trim(value.toString());
    }

    /** Visits every row, numbered from 1. */
    void forEach(Records.Visitor visitor) {
        boolean goesOn = true;
        for (int row = 0; row < columns.get(0).length && goesOn; row++) {
            String[] cells = new String[columns.size()];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = columns.get(column)[row];
            }
            goesOn = visitor.visit(row + 1L, cells);
        }
    }
}

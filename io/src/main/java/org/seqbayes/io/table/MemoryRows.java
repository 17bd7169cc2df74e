package org.seqbayes.io.table;

import java.lang.reflect.Array;
import java.sql.Timestamp;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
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

    /** For each column, the rows that held a number and not text. */
    private final List<BitSet> numbers;

    private MemoryRows(List<String> header, List<String[]> columns, List<BitSet> numbers) {
        this.header = header;
        this.columns = columns;
        this.numbers = numbers;
    }

    /** Copies named columns, each an array or an iterable. */
    public static MemoryRows of(List<String> names, List<?> values) {
        if (names.isEmpty()) {
            throw new InputException(NAME, "it has no column");
        }
        List<String[]> columns = new ArrayList<>();
        List<BitSet> numbers = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            numbers.add(new BitSet());
            columns.add(cells(names.get(column), values.get(column), numbers.get(column)));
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
        return new MemoryRows(names.stream().map(Records::trim).toList(), columns, numbers);
    }

    private static String[] cells(String name, @Nullable Object column, BitSet numbers) {
        List<String> cells = new ArrayList<>();
        Consumer<@Nullable Object> take = value -> {
            numbers.set(cells.size(), value instanceof Number);
            cells.add(text(value));
        };
        if (column instanceof Iterable<?> values) {
            values.forEach(take);
        } else if (column != null && column.getClass().isArray()) {
            IntStream.range(0, Array.getLength(column)).forEach(row -> take.accept(Array.get(column, row)));
        } else {
            throw new InputException(
                    NAME, "column '%s' must be an array or a list, but is %s", name, String.valueOf(column));
        }
        return cells.toArray(String[]::new);
    }

    /** Returns whether some text is a number with a comma, which leaves the decimal mark to be found as in a file. */
    boolean hasCommas() {
        return columns.stream()
                .flatMap(Arrays::stream)
                .filter(cell -> cell.indexOf(',') >= 0)
                .anyMatch(cell -> NumberText.shape(cell) != NumberText.Shape.TEXT);
    }

    /** Returns these rows with the cells that held numbers written in another way. */
    MemoryRows withNumbers(UnaryOperator<String> rewriting) {
        List<String[]> rewritten = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            String[] cells = columns.get(column).clone();
            numbers.get(column).stream().forEach(row -> cells[row] = rewriting.apply(cells[row]));
            rewritten.add(cells);
        }
        return new MemoryRows(header, rewritten, numbers);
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
        if (value instanceof ZonedDateTime moment) {
            return moment.toOffsetDateTime().toString();
        }
        if (value != null && CELLS.stream().noneMatch(type -> type.isInstance(value))) {
            throw new InputException(
                    NAME,
                    "a cell must be a number, text, a truth value, a date of java.time or java.sql, or a list of those, but one is a %s",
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

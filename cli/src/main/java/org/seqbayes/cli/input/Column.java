package org.seqbayes.cli.input;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.seqbayes.cli.input.NumberText.Shape;

/** A column's name, and what one pass has shown of its cells. */
final class Column {
    private static final int MOST_VALUES = 100;

    /** A value: how often it was seen, and on which line first. */
    static final class Seen {
        final long line;
        final boolean number;
        long count = 1;

        Seen(long line, boolean number) {
            this.line = line;
            this.number = number;
        }
    }

    final int index;
    final String name;
    final String key;

    /** The first different values. */
    final Map<String, Seen> values = new LinkedHashMap<>();

    final Set<Shape> shapes = EnumSet.noneOf(Shape.class);
    long filled;

    /** Whether some time is marked as a survivor's. */
    boolean marked;

    /** The last row's cell, and its line. */
    String last = "";

    long lastLine;

    private long numbers;
    private boolean countsRows = true;

    Column(int index, String name) {
        this.index = index;
        this.name = name;
        key = Names.key(name);
    }

    void see(String cell, long line) {
        last = cell;
        lastLine = line;
        Seen seen = hasFewValues() ? values.get(cell) : null;
        if (seen != null) {
            seen.count++;
            filled++;
            numbers += seen.number ? 1 : 0;
            countsRows = false;
        } else if (!Names.isMissing(cell)) {
            String bare = NumberText.unmarked(cell);
            Shape shape = NumberText.shape(bare);
            shapes.add(shape);
            marked |= shape != Shape.TEXT && bare.length() < cell.length();
            filled++;
            numbers += shape == Shape.TEXT ? 0 : 1;
            if (hasFewValues()) {
                countsRows &= cell.equals(String.valueOf(filled)) || cell.equals(String.valueOf(filled - 1));
                values.put(cell, new Seen(line, shape != Shape.TEXT));
            }
        }
    }

    /** Whether most cells are numbers; any other is then a fault to report by its line. */
    boolean isNumeric() {
        return 2 * numbers > filled;
    }

    boolean hasFewValues() {
        return values.size() <= MOST_VALUES;
    }

    boolean repeats() {
        return values.values().stream().anyMatch(seen -> seen.count > 1);
    }

    boolean repeats(String value) {
        Seen seen = values.get(value);
        return seen != null && seen.count > 1;
    }

    /** Whether it numbers the rows, or holds remarks. */
    boolean isBookkeeping() {
        return Names.BOOKKEEPING.has(key)
                || (countsRows && (key.isEmpty() || (filled > 3 && index == 0 && (key.equals("x") || labelsRows()))));
    }

    /** Whether it stands first, with a name such as unit or sample. */
    boolean labelsRows() {
        return index == 0 && (Names.UNIT.has(key) || Names.ROW_LABEL.has(key));
    }

    /** Whether it is empty, but has a name that someone chose: a group or a cause with no failure yet. */
    boolean isBlankButNamed() {
        return filled == 0 && !isBookkeeping() && !Names.isKnown(name) && !key.matches("(unnamed|column)\\d*|");
    }

    /** Counts the cells by their {@linkplain Names#code codes}. */
    long count(Predicate<String> code) {
        return values.entrySet().stream()
                .filter(e -> code.test(Names.code(e.getKey())))
                .mapToLong(e -> e.getValue().count)
                .sum();
    }

    boolean isAll(Predicate<String> code) {
        return hasFewValues() && count(code) == filled;
    }

    boolean isBoolean() {
        return isAll(Names::isTruth);
    }

    boolean isWorded() {
        return isAll(code -> Names.FAILURE_WORDS.has(code) || Names.SURVIVOR_WORDS.has(code));
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "column " + (index + 1) : InputException.quote(name);
    }
}

package org.seqbayes.io.table;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.seqbayes.io.table.NumberText.Shape;

/** A column's name, and what one pass has shown of its cells. */
public final class Column {
    private static final int MOST_VALUES = 100;
    private static final int MOST_WORDS = 2 * InputLimits.MAX_GROUPS;

    /** A value: how often it was seen, and on which line first. */
    public static final class Seen {
        public final long line;
        final boolean number;
        final double value;
        long count = 1;

        Seen(long line, boolean number, double value) {
            this.line = line;
            this.number = number;
            this.value = value;
        }
    }

    public final int index;
    public final String name;
    public final String key;

    /** The first different values, and any later word or zero: those can mark a survivor, wherever they first stand. */
    public final Map<String, Seen> values = new LinkedHashMap<>();

    public final Set<Shape> shapes = EnumSet.noneOf(Shape.class);
    public long filled;

    /** Whether some time is marked as a survivor's. */
    public boolean marked;

    /** The last row's cell, and its line. */
    public String last = "";

    public long lastLine;

    /** Whether some cell reads like the label of a total. */
    boolean labelsTotals;

    /** The sum of its numbers. */
    double sum;

    private long numbers;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private boolean whole = true;
    private boolean serial = true;
    private boolean lists;

    Column(int index, String name) {
        this.index = index;
        this.name = name;
        key = Names.key(name);
    }

    void see(String cell, long line) {
        last = cell;
        lastLine = line;
        Seen seen = values.get(cell);
        if (seen != null) {
            seen.count++;
            filled++;
            numbers += seen.number ? 1 : 0;
            sum += seen.number ? seen.value : 0;
            serial = false;
        } else if (!Names.isMissing(cell)) {
            seeNew(cell, line);
        }
    }

    private void seeNew(String cell, long line) {
        String bare = NumberText.unmarked(cell);
        Shape shape = NumberText.shape(bare);
        shapes.add(shape);
        double value = NumberText.rough(bare, shape);
        serial &= shape == Shape.WHOLE && (filled == 0 || value == highest + 1);
        whole &= value == Math.rint(value);
        filled++;
        if (shape == Shape.TEXT) {
            labelsTotals |= TotalRows.isLabel(cell);
            lists |= cell.indexOf('|') >= 0 || cell.indexOf(';') >= 0 || cell.indexOf(',') >= 0;
        } else {
            numbers++;
            sum += value;
            marked |= bare.length() < cell.length();
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
        }
        if (hasFewValues()
                || cell.equals("0")
                || (shape == Shape.TEXT
                        && values.size() < MOST_WORDS
                        && cell.chars().noneMatch(Character::isDigit))) {
            values.put(cell, new Seen(line, shape != Shape.TEXT, value));
        }
    }

    /** Returns several columns in words. */
    public static String list(List<Column> columns) {
        return String.join(
                        ", ", columns.stream().limit(12).map(Column::toString).toList())
                + (columns.size() > 12 ? " and more" : "");
    }

    /** Returns what to type for it in an option. */
    public String handle() {
        if (name.matches("[\\p{L}\\p{N}_.-]+")) {
            return name;
        }
        return name.isEmpty() || name.contains("'") ? String.valueOf(index + 1) : "'" + name + "'";
    }

    public double lowest() {
        return lowest;
    }

    public double highest() {
        return highest;
    }

    /** Whether every cell is a whole number. */
    public boolean isWhole() {
        return whole;
    }

    /** Whether each cell is one more than the one above. */
    public boolean isSerial() {
        return serial;
    }

    /** Whether some text in it is a list. */
    public boolean holdsLists() {
        return lists;
    }

    /** Whether most cells are numbers; any other is then a fault to report by its line. */
    public boolean isNumeric() {
        return 2 * numbers > filled;
    }

    /** Whether it could hold ages or the ends of intervals, of which most may be infinite or absent. */
    public boolean holdsAges() {
        return filled == 0 || 2 * (numbers + count(Names.INFINITE::has)) > filled;
    }

    public boolean hasFewValues() {
        return values.size() <= MOST_VALUES;
    }

    public boolean repeats() {
        return values.values().stream().anyMatch(seen -> seen.count > 1);
    }

    /** Whether its first values come about equally often, as the levels of a design do and results seldom do. */
    public boolean isBalanced() {
        long[] counts =
                values.values().stream().mapToLong(seen -> seen.count).sorted().toArray();
        return counts.length > 0
                && counts[(counts.length - 1) / 2] > 1
                && counts[counts.length - 1] <= 2 * counts[(counts.length - 1) / 2];
    }

    public boolean repeats(String value) {
        Seen seen = values.get(value);
        return seen != null && seen.count > 1;
    }

    /** Whether it numbers the rows, or holds remarks. */
    public boolean isBookkeeping() {
        return Names.BOOKKEEPING.has(key)
                || (serial
                        && (lowest <= 1 || filled == 0)
                        && (key.isEmpty() || (filled > 3 && index == 0 && (key.equals("x") || labelsRows()))));
    }

    /** Whether it stands first, with a name such as unit or sample. */
    public boolean labelsRows() {
        return index == 0 && (Names.UNIT.has(key) || Names.ROW_LABEL.has(key));
    }

    /** Whether it is empty, but has a name that someone chose: a group or a cause with no failure yet. */
    public boolean isBlankButNamed() {
        return filled == 0 && !isBookkeeping() && !Names.isKnown(name) && !key.matches("(unnamed|column)\\d*|");
    }

    /** Counts the cells by their {@linkplain Names#code codes}. */
    public long count(Predicate<String> code) {
        return values.entrySet().stream()
                .filter(e -> code.test(Names.code(e.getKey())))
                .mapToLong(e -> e.getValue().count)
                .sum();
    }

    public boolean isAll(Predicate<String> code) {
        return hasFewValues() && count(code) == filled;
    }

    public boolean isBoolean() {
        return isAll(Names::isTruth);
    }

    public boolean isWorded() {
        return isAll(code -> Names.FAILURE_WORDS.has(code) || Names.SURVIVOR_WORDS.has(code));
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "column " + (index + 1) : InputException.quote(name);
    }
}

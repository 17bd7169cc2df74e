package org.seqbayes.io.roles;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.NumberText;
import org.seqbayes.io.table.Table;

/** Patterns across the cells of a table's rows. They look at so many rows that a pattern is no accident. */
final class RowPatterns {
    /** Fewer rising runs than this are more likely a file sorted within its groups. */
    static final int MANY_RUNS = 12;

    private static final int MOST_ROWS = 20_000;

    private RowPatterns() {}

    /** Returns whether a column is never negative or beyond the time, and somewhere lies strictly between 0 and it. */
    static boolean precedes(Table table, Column column, Column time) {
        if (column.lowest() < 0
                || (column.lowest() == column.highest() && !AmbiguityFinder.speaksOfTruncation(column))
                || column.highest() > time.highest()
                || (column.isSerial() && column.filled > 3)) {
            return false;
        }
        boolean between = false;
        for (String[] cells : firstRows(table)) {
            double start = NumberText.rough(cells[column.index]);
            double end = NumberText.rough(cells[time.index]);
            if (start > end) {
                return false;
            }
            between |= start > 0 && start < end;
        }
        return between;
    }

    static double number(String[] cells, Column column) {
        return NumberText.rough(cells[column.index]);
    }

    static boolean everyRow(Table table, Predicate<String[]> test) {
        return firstRows(table).stream().allMatch(test);
    }

    /** Returns whether hardly any two rows agree in all of some columns, as in a table of frequencies. */
    static boolean areDistinct(Table table, List<Column> columns) {
        List<String[]> rows = firstRows(table);
        return (double) rows.stream()
                        .map(cells -> key(cells, columns))
                        .distinct()
                        .count()
                > 0.9 * rows.size();
    }

    /** Returns whether a size and its total both grow, or both shrink, down every group, for too many rows to be chance. */
    static boolean accumulate(Table table, List<Column> groups, Column size, Column total) {
        Map<List<String>, String[]> last = new HashMap<>();
        Multiset<List<String>> rows = HashMultiset.create();
        Set<Double> directions = new HashSet<>();
        double orders = 1;
        for (String[] cells : firstRows(table)) {
            String[] before = last.put(key(cells, groups), cells);
            orders *= rows.add(key(cells, groups), 1) + 1;
            if (before != null) {
                double direction = Math.signum(number(cells, size) - number(before, size));
                directions.add(direction);
                if (direction == 0 || direction * (number(cells, total) - number(before, total)) < 0) {
                    return false;
                }
            }
        }
        return directions.size() == 1 && orders > 100;
    }

    private static List<String> key(String[] cells, List<Column> columns) {
        return columns.stream().map(column -> cells[column.index]).toList();
    }

    /** Returns whether no row has a greater number in one column than in another. */
    static boolean neverExceeds(Table table, Column low, Column high) {
        return !isSomewhereBelow(table, high, low);
    }

    /** Returns whether some row has a smaller number in one column than in another. */
    static boolean isSomewhereBelow(Table table, Column one, Column another) {
        return firstRows(table).stream()
                .anyMatch(cells -> NumberText.rough(cells[one.index]) < NumberText.rough(cells[another.index]));
    }

    /** Returns how many keys have several rows, if the times rise within every key; otherwise 0. */
    static int risingRuns(Table table, List<Column> keys, Column time) {
        Map<List<String>, Double> last = new HashMap<>();
        Set<List<String>> repeated = new HashSet<>();
        for (String[] cells : firstRows(table)) {
            List<String> key = key(cells, keys);
            double now = NumberText.rough(cells[time.index]);
            Double before = last.put(key, now);
            if (before != null && now < before) {
                return 0;
            }
            if (before != null && now > before) {
                repeated.add(key);
            }
        }
        return repeated.size();
    }

    private static List<String[]> firstRows(Table table) {
        List<String[]> rows = new ArrayList<>();
        table.forEach((line, cells) -> rows.add(cells) && rows.size() < MOST_ROWS);
        return rows;
    }
}

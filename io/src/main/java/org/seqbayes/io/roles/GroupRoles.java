package org.seqbayes.io.roles;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;
import org.seqbayes.io.table.TotalRows;

/** Finds the groups, once every other column has its role. */
final class GroupRoles {
    private GroupRoles() {}

    static void assign(Roles roles) {
        List<Column> stated = roles.stated(ColumnRole.GROUP);
        if (!stated.isEmpty()) {
            roles.assign(ColumnRole.GROUP, "group", stated);
            return;
        }
        // A column of serial numbers, or of one value, gives way to any other.
        List<Column> varied = roles.leftOver(
                column -> column.values.size() > 1 && !isNoGroup(roles, column) && !namesUnits(roles, column));
        List<Column> labels = roles.named(Names.NAME, Names.LABEL).stream()
                .filter(label -> varied.contains(label) || (Names.NAME.has(label.key) && !namesUnits(roles, label)))
                .filter(label -> varied.stream().noneMatch(other -> !other.equals(label) && rivals(other)))
                .toList();
        List<Column> constant = roles.leftOver(column -> column.values.size() <= 1 && !isNoGroup(roles, column));
        roles.take(
                ColumnRole.GROUP,
                List.of(roles.named(Names.GROUP), labels, varied, constant.size() == 1 ? constant : List.of()));
    }

    /** Where each row is one unit, words that never repeat are the units' names. */
    private static boolean namesUnits(Roles roles, Column column) {
        boolean rowIsAUnit = Stream.of(ColumnRole.TIME, ColumnRole.FROM, ColumnRole.START_DATE, ColumnRole.OUTCOME)
                        .anyMatch(roles::has)
                && Stream.of(ColumnRole.COUNT, ColumnRole.FAILURES).noneMatch(roles::has);
        boolean words = !column.isNumeric() && column.filled > 2 && !Names.LABEL.has(column.key);
        return !column.repeats() && (Names.identifies(column.name) || (rowIsAUnit && words));
    }

    /** Beside lives, neither a further date, a truncation, nor failure modes with a word for the survivors name groups. */
    private static boolean isNoGroup(Roles roles, Column column) {
        boolean dated = roles.has(ColumnRole.START_DATE)
                || roles.get(ColumnRole.STATUS).filter(DateRoles::holdsDates).isPresent();
        return (dated && DateRoles.holdsDates(column))
                || AmbiguityFinder.speaksOfTruncation(column)
                || (Names.CAUSES.has(column.key)
                        && column.values.keySet().stream().anyMatch(CauseRoles::marksSurvivor));
    }

    static boolean areAskedFor(Roles roles) {
        return roles.isStated(ColumnRole.GROUP) || roles.options.has(Setting.EXCLUDE);
    }

    private static boolean rivals(Column column) {
        return Names.isAny(column.key, Names.LABEL, Names.CONDITION) || (column.repeats() && !column.isNumeric());
    }

    /** Finds groups only where a complete column is named for them, or is the only text or condition that repeats. It refuses nothing. */
    static void assignIfObvious(Roles roles) {
        List<Column> complete = roles.leftOver(column -> column.filled == roles.table.rows && column.hasFewValues());
        List<Predicate<Column>> tests = List.of(
                column -> Names.GROUP.has(column.key),
                column -> Names.LABEL.has(column.key) && column.repeats(),
                column -> !column.isNumeric()
                        && column.repeats()
                        && !Names.isKnown(column.name)
                        && !Names.identifies(column.name)
                        && !column.isBoolean(),
                column -> Names.CONDITION.has(column.key) && 3L * column.values.size() <= column.filled);
        tests.stream()
                .map(test -> complete.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .filter(found -> found.size() == 1)
                .ifPresent(found -> roles.assign(ColumnRole.GROUP, "group", found));
    }

    /** Takes each column as a group, or refuses for want of the one column that would have the role. */
    static void assignWide(Roles roles, ColumnRole role, String what) {
        List<Column> filled = roles.leftOver();
        List<Column> columns = roles.free(roles.table.columns).stream()
                .filter(column -> (filled.contains(column) || column.isBlankButNamed())
                        && !column.labelsRows()
                        && !sumsTheOthers(roles, column, filled))
                .toList();
        boolean plausible = columns.size() > 1
                && !roles.isStated(ColumnRole.GROUP)
                && columns.stream().allMatch(column -> couldBeAGroup(column, roles.table));
        if (columns.isEmpty() || (!plausible && !roles.options.has(Setting.WIDE))) {
            throw roles.lacking(
                    what,
                    "name it with %s, or give {withWide} if each column is a group, or {withData} if the file holds another kind of data",
                    Roles.option(role));
        }
        if (columns.stream().map(column -> column.name).distinct().count() < columns.size()) {
            throw roles.table.fault("two of the groups' columns have the same name: %s", Column.list(columns));
        }
        roles.assign(role, "one group each", columns);
        roles.markWide();
    }

    /** A column is a total if it is named as one and sums the others in every row. */
    private static boolean sumsTheOthers(Roles roles, Column total, List<Column> columns) {
        return TotalRows.isWord(total.name)
                && RowPatterns.everyRow(
                        roles.table,
                        cells -> TotalRows.agree(
                                2 * RowPatterns.number(cells, total),
                                columns.stream()
                                        .filter(column -> !column.labelsRows())
                                        .mapToDouble(column -> RowPatterns.number(cells, column))
                                        .filter(Double::isFinite)
                                        .sum()));
    }

    /** A column of a few repeated values is more likely to name groups than to be one. */
    private static boolean couldBeAGroup(Column column, Table table) {
        boolean labels = column.hasFewValues()
                && !column.marked
                && column.filled >= 6
                && 3L * column.values.size() <= column.filled;
        return (column.isNumeric() || (column.filled == 0 && table.rows > 0))
                && !column.name.isEmpty()
                && !Names.isKnown(column.name)
                && !labels;
    }
}

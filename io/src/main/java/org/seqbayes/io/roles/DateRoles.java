package org.seqbayes.io.roles;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.columns.RowMeaning;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.DateText;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** The roles in lifetimes that are given as a start date and an end date. */
public final class DateRoles {
    private static final Pattern STARTS = Pattern.compile(
            "(install|start|begin|began|commission|deploy|ship|purchas|manufactur|activat|enrol).*|sold|sale|built|made|fitted|entry|entered|from|since|birth|born|in|inservice");
    private static final Pattern FAILS = Pattern.compile("(fail|repair|break).*|broken?|death|died");
    private static final Pattern ENDS = Pattern.compile(
            "(stop|remov|return|replac|retir|decommission|finish|exit|censor).*|end|ended|enddate|endtime|last|to|until|out");

    private static final Pattern OUTAGES = Pattern.compile(
            "outages?|down(time)?|breakdown|stoppage|incident|interruption|restor.*|resolved|maintenance");

    private DateRoles() {}

    /** Returns whether a cell says that a unit has no end date yet. */
    public static boolean isOpen(String cell) {
        return Names.isMissing(cell)
                || (!Character.isDigit(cell.charAt(0))
                        && !Character.isDigit(cell.charAt(cell.length() - 1))
                        && Names.isAny(Names.key(cell), Names.SURVIVOR_WORDS, Names.ONGOING));
    }

    /** Returns whether a column's name says that its dates are those of failures. */
    public static boolean namesFailures(Column column) {
        return says(column, FAILS);
    }

    private static boolean says(Column column, Pattern words) {
        return Names.words(column.name).stream().anyMatch(words.asMatchPredicate());
    }

    private static boolean namesEnds(Column column) {
        return says(column, FAILS) || says(column, ENDS);
    }

    public static boolean holdsDates(Column column) {
        List<String> cells =
                column.values.keySet().stream().filter(cell -> !isOpen(cell)).toList();
        return 2 * cells.stream().filter(DateText::isDate).count() > cells.size();
    }

    private static List<Column> dates(Roles roles) {
        return roles.free(roles.table.columns).stream()
                .filter(DateRoles::holdsDates)
                .toList();
    }

    private static List<Column> starts(Roles roles) {
        return dates(roles).stream()
                .filter(column -> says(column, STARTS) && !namesEnds(column))
                .toList();
    }

    /** If nothing has failed yet, the column of ends is empty. */
    private static List<Column> ends(Roles roles) {
        List<Column> named = roles.free(roles.table.columns).stream()
                .filter(DateRoles::namesEnds)
                .toList();
        List<Column> dated = named.stream().filter(DateRoles::holdsDates).toList();
        return !dated.isEmpty()
                ? dated
                : named.stream()
                        .filter(column -> column.filled == 0 && !Names.CAUSES.has(column.key))
                        .toList();
    }

    private static boolean areAskedFor(Roles roles) {
        return roles.isStated(ColumnRole.START_DATE)
                || roles.isStated(ColumnRole.END_DATE)
                || roles.options.has(Setting.AS_OF)
                || roles.areOutages();
    }

    /** Returns whether a table plainly holds lives between dates, and not results that merely have dates beside them. */
    static boolean suit(Roles roles) {
        if (areAskedFor(roles)) {
            return true;
        }
        boolean results = !roles.named(Names.SUCCESSES, Names.OUTCOME, Names.VALUE, Names.MEAN)
                        .isEmpty()
                || roles.named(Names.EVENTS).stream()
                        .anyMatch(column -> !Names.COUNT.has(column.key) && !column.isBoolean() && column.isNumeric())
                || roles.named(Names.FAILURES).stream().anyMatch(column -> column.highest() > 2)
                || Stream.of(
                                ColumnRole.OUTCOME,
                                ColumnRole.TRIALS,
                                ColumnRole.SUCCESSES,
                                ColumnRole.VALUE,
                                ColumnRole.EXPOSURE)
                        .anyMatch(roles::isStated);
        return !results && areNamed(roles) && !hasTimes(roles);
    }

    private static boolean areNamed(Roles roles) {
        return !starts(roles).isEmpty() && !ends(roles).isEmpty();
    }

    private static boolean hasTimes(Roles roles) {
        return roles.isStated(ColumnRole.TIME)
                || roles.options.has(Setting.WIDE)
                || !roles.leftOver(column -> column.isNumeric()
                                && (Names.mentionsTime(column.name)
                                        || Names.isAny(
                                                column.key, Names.TIME, Names.SPAN, Names.OTHER_TIME, Names.STOP)))
                        .isEmpty();
    }

    /** Gives the dates their roles, unless the table has times of its own; returns whether it did. */
    static boolean assign(Roles roles) {
        boolean nothingElse = dates(roles).size() > 1
                && roles.leftOver(column -> column.isNumeric()
                                && !column.isBoolean()
                                && !Names.isKnown(column.name)
                                && !Names.describesUnits(column.name))
                        .isEmpty();
        if (!areAskedFor(roles) && (hasTimes(roles) || !(areNamed(roles) || nothingElse))) {
            return false;
        }
        if (dates(roles).isEmpty() && !roles.isStated(ColumnRole.START_DATE) && !roles.isStated(ColumnRole.END_DATE)) {
            throw roles.lacking("dates", "leave out {withAsOf}, or write dates as in 2024-12-31");
        }
        List<Column> unnamed = dates(roles).stream()
                .filter(column -> roles.areOutages() || !namesEnds(column))
                .toList();
        if (roles.take(
                        ColumnRole.START_DATE,
                        List.of(
                                starts(roles),
                                dates(roles).size() == 2
                                        ? unnamed.stream().limit(1).toList()
                                        : unnamed))
                .isEmpty()) {
            throw roles.lacking("start date", "name it with {withColumn start-date=NAME}");
        }
        if (roles.take(
                        ColumnRole.END_DATE,
                        List.of(
                                roles.areOutages() && dates(roles).size() == 1 ? dates(roles) : ends(roles),
                                dates(roles)))
                .isEmpty()) {
            throw roles.lacking("end date", "name it with {withColumn end-date=NAME}");
        }
        return true;
    }

    /** Beside a column of times, a date of failure that some rows lack tells failures from survivors. */
    static void assignStatus(Roles roles) {
        List<Column> failures = dates(roles).stream()
                .filter(DateRoles::namesFailures)
                .filter(column -> column.filled < roles.table.rows
                        || column.values.keySet().stream().anyMatch(DateRoles::isOpen))
                .toList();
        if (failures.size() == 1) {
            roles.assign(ColumnRole.STATUS, "status", failures);
        }
    }

    /** Returns whether a column is named for dates, but holds the numbers by which a spreadsheet counts days. */
    public static boolean holdsDayNumbers(Column column) {
        boolean named = column.key.contains("date") || says(column, STARTS) || namesEnds(column);
        return named && column.isNumeric() && column.lowest() > 25_000 && column.highest() < 60_000;
    }

    /** Records the doubts about dates whose meaning no name settles, and about other columns that could give the lives. */
    static void doubt(Roles roles) {
        Column start = roles.get(ColumnRole.START_DATE).orElseThrow();
        Column end = roles.get(ColumnRole.END_DATE).orElseThrow();
        Doubt span = Doubt.that(Advice.NONE, "each life was taken to run from %s to %s", start, end);
        if (!roles.options.has(Setting.ROWS) && (says(start, OUTAGES) || says(end, OUTAGES))) {
            roles.doubt(span.settledBy(Advice.of(Setting.ROWS, RowMeaning.SEPARATE))
                    .or(
                            Advice.of(Setting.ROWS, RowMeaning.OUTAGES),
                            "the rows are outages, and the lives lie between them"));
        } else if (!roles.isStated(ColumnRole.START_DATE) && !says(start, STARTS) && !roles.areOutages()) {
            roles.doubt(span.settledBy(Advice.of(ColumnRole.START_DATE, start)));
        }
        if (!roles.has(ColumnRole.STATUS)
                && !roles.has(ColumnRole.CAUSES)
                && !roles.isStated(ColumnRole.END_DATE)
                && !roles.areOutages()
                && !namesFailures(end)
                && end.filled > 0) {
            roles.doubt(Doubt.that(
                    Advice.of(ColumnRole.END_DATE, end),
                    "every date in %s was taken as a failure, as there is no status column",
                    end));
        }
        for (Column column : dates(roles)) {
            roles.doubt(Doubt.that(
                    Advice.ignore(column),
                    "%s was not used, though its dates could start or end lives (put all ends in one column, with a status)",
                    column));
        }
    }
}

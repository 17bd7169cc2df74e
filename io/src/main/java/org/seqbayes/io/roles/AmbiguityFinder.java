package org.seqbayes.io.roles;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.columns.RowMeaning;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;
import org.seqbayes.io.table.TotalRows;

/** Finds what a reading has guessed: whatever neither the user, nor a name and its values, settled. */
public final class AmbiguityFinder {
    private static final Pattern LIVES = Pattern.compile("li[fv]e|surviv|fail|tbf|ttf|durat|endur|revol|breakdown");

    private final Roles roles;
    private final Table table;

    private AmbiguityFinder(Roles roles) {
        this.roles = roles;
        table = roles.table;
    }

    /** Returns the doubts about a reading, once its rows have been read. */
    public static List<Doubt> about(Roles roles) {
        AmbiguityFinder doubts = new AmbiguityFinder(roles);
        if (roles.has(ColumnRole.START_DATE)) {
            DateRoles.doubt(roles);
        }
        if (roles.isWide()) {
            doubts.amongGroups();
        } else if (roles.table.rows > 1) {
            SpareColumns.doubt(roles);
        }
        roles.free(roles.table.columns).forEach(doubts::namedButUnread);
        doubts.kindOfNumbers();
        doubts.intervals();
        doubts.sums();
        return List.copyOf(roles.doubts());
    }

    static boolean lacksStatus(Roles roles) {
        return (roles.has(ColumnRole.TIME) || roles.has(ColumnRole.START_DATE))
                && !roles.isInspections()
                && !roles.areOutages()
                && Stream.of(ColumnRole.STATUS, ColumnRole.CAUSES, ColumnRole.SURVIVORS)
                        .noneMatch(roles::has)
                && roles.all(ColumnRole.TIME).stream().noneMatch(column -> column.marked);
    }

    static boolean speaksOfTruncation(Column column) {
        return column.key.equals("tr") || column.key.matches("trun(c.*|time|code)|.*trunc(at.*|time|)");
    }

    private static Advice data(DataKind kind) {
        return Advice.of(Setting.DATA, kind);
    }

    private void amongGroups() {
        List<Column> times = roles.all(ColumnRole.TIME);
        for (Column column : times.isEmpty() ? roles.all(ColumnRole.VALUE) : times) {
            if (column.isSerial() && column.filled == table.rows && column.filled > 3) {
                roles.doubt(Doubt.that(Advice.NONE, "%s was read as a group", column)
                        .or(Advice.ignore(column), "%s numbers the rows", column));
            } else if (!times.isEmpty() && column.filled > 1 && column.isBoolean()) {
                roles.doubt(Doubt.that(
                        Advice.NONE,
                        "%s was read as a group's lifetimes, though it holds only 0 and 1 (name a status with {withStatus}, and its times with {withTime})",
                        column));
            } else if (TotalRows.isWord(column.name)) {
                roles.doubt(
                        Doubt.that(Advice.NONE, "%s does not sum the other columns, and was read as a group", column)
                                .or(Advice.ignore(column), "it is none"));
            }
        }
        if (!roles.options.has(Setting.WIDE)
                && times.size() == 2
                && Names.FROM.has(times.get(0).key)
                && Names.TO.has(times.get(1).key)) {
            roles.doubt(Doubt.that(Advice.of(Setting.WIDE, ""), "%s were read as two groups", Column.list(times))
                    .or(data(DataKind.INSPECTIONS), "they are the ends of intervals"));
        }
    }

    private void namedButUnread(Column column) {
        boolean lives = roles.has(ColumnRole.TIME) || roles.has(ColumnRole.FROM) || roles.has(ColumnRole.START_DATE);
        if (column.filled == 0 && table.rows > 0) {
            if (lacksStatus(roles) && Names.isAny(column.key, Names.FAILED, Names.SURVIVED, Names.CODED)) {
                roles.doubt(
                        Doubt.that(Advice.ignore(column), "%s is empty, so every time counts as a failure", column));
            } else if (Names.COUNT.has(column.key)
                    && !roles.has(ColumnRole.COUNT)
                    && (lives || roles.has(ColumnRole.OUTCOME))) {
                roles.doubt(Doubt.that(Advice.ignore(column), "%s is empty, so each row counts as one unit", column));
            }
        } else if (lives && speaksOfTruncation(column) && !column.isAll(Names.INFINITE::has)) {
            Doubt doubt =
                    Doubt.that(Advice.ignore(column), "%s speaks of truncation, which was not allowed for", column);
            boolean entry = column.isNumeric() && !column.key.equals("tr") && !roles.has(ColumnRole.START);
            roles.doubt(doubt);
            if (entry && roles.isInspections()) {
                roles.doubt(doubt.or(
                        Advice.of(ColumnRole.START, column), "%s is the age at which each unit entered", column));
            }
        }
    }

    /** Numbers are lifetimes by default, which a name, a status or the analysis must bear out. */
    private void kindOfNumbers() {
        List<Column> times = roles.all(ColumnRole.TIME);
        if (times.isEmpty() || roles.options.has(Setting.DATA)) {
            return;
        }
        Column time = times.get(0);
        Advice lives = data(DataKind.LIFETIMES);
        if (roles.has(ColumnRole.START)
                && !roles.isStated(ColumnRole.START)
                && lacksStatus(roles)
                && Names.STOP.has(time.key)) {
            roles.doubt(Doubt.that(
                            lives,
                            "each unit was taken to run from %s and fail at %s",
                            roles.get(ColumnRole.START).orElseThrow(),
                            time)
                    .or(data(DataKind.INSPECTIONS), "failures are only known to lie between the two"));
        }
        if (roles.has(ColumnRole.SURVIVORS) && roles.has(ColumnRole.FAILURES)) {
            roles.doubt(
                    Doubt.that(
                            lives,
                            "the failures in each row were taken to come exactly at its time (give failures that were found later as intervals)"));
        }
        if (roles.isStated(ColumnRole.TIME)) {
            return;
        }
        if (times.stream().anyMatch(column -> column.key.contains("date") && DateRoles.holdsDayNumbers(column))) {
            roles.doubt(Doubt.that(
                    lives,
                    "%s was taken as lifetimes, though it seems to hold a spreadsheet's day numbers (format them as dates)",
                    time));
        }
        boolean manyZeros = !roles.isWide() && 5 * time.count("0"::equals) > time.filled;
        boolean unnamed = times.stream().noneMatch(AmbiguityFinder::namesLives);
        Doubt doubt = Doubt.that(lives, "the numbers in %s were taken as lifetimes", Column.list(times));
        if (!roles.isWide() && time.filled > 2 && time.values.size() == 2 && time.isBoolean()) {
            roles.doubt(doubt.or(
                    data(DataKind.PASS_FAIL).and(Advice.of(ColumnRole.OUTCOME, time)), "1 is a pass and 0 a failure"));
        } else if (unnamed && manyZeros && roles.has(ColumnRole.STATUS)) {
            roles.doubt(doubt.or(data(DataKind.PASS_FAIL), "the status is the result of a trial"));
        } else if (unnamed && lacksStatus(roles) && (roles.options.has(Setting.KIND_OPEN) || manyZeros)) {
            Advice value = roles.isWide() ? Advice.of(Setting.WIDE, "") : Advice.of(ColumnRole.VALUE, time);
            doubt = doubt.or(data(DataKind.MEASUREMENTS).and(value), "they are measurements");
            boolean small = times.stream().allMatch(column -> column.isWhole() && column.lowest() < 10);
            roles.doubt(small ? doubt.or(data(DataKind.COUNTS).and(value), "they count events") : doubt);
        } else if (time.key.equals("age")
                && lacksStatus(roles)
                && !roles.leftOver(column -> column.isNumeric() && !Names.describesUnits(column.name))
                        .isEmpty()) {
            roles.doubt(Doubt.that(
                    Advice.of(ColumnRole.TIME, time),
                    "every number in %s was taken as a failure's time, though other columns hold numbers too ({withData} names another kind of data)",
                    time));
        }
    }

    private static boolean namesLives(Column column) {
        return TrialRoles.speaksOfTime(column)
                || Names.PERIOD.has(column.key)
                || LIVES.matcher(column.key).find();
    }

    private void intervals() {
        if (!roles.has(ColumnRole.FROM) || roles.isStated(ColumnRole.FROM) || roles.options.has(Setting.DATA)) {
            return;
        }
        Column from = roles.get(ColumnRole.FROM).orElseThrow();
        Column to = roles.get(ColumnRole.TO).orElseThrow();
        boolean closed = to.filled == table.rows && to.count(Names.INFINITE::has) == 0 && to.lowest() >= 0;
        Doubt between =
                Doubt.that(data(DataKind.INSPECTIONS), "each failure was taken to lie between %s and %s", from, to);
        if (roles.has(ColumnRole.STATUS) && from.key.equals("from") && closed) {
            roles.doubt(between.or(
                    data(DataKind.LIFETIMES)
                            .and(Advice.of(ColumnRole.START, from))
                            .and(Advice.of(ColumnRole.TIME, to)),
                    "units entered at the one and left at the other"));
        } else if (!roles.has(ColumnRole.STATUS) && roles.has(ColumnRole.COUNT) && closed) {
            roles.doubt(Doubt.that(
                    data(DataKind.INSPECTIONS),
                    "every unit was taken to fail, as no row has an empty %s (add a row for any survivors)",
                    to));
        } else if (roles.layout().equals(Optional.of(KnownLayout.R_INTERVAL2)) && closed && from.filled == table.rows) {
            roles.doubt(between.or(data(DataKind.LIFETIMES).and(Advice.of(Setting.WIDE, "")), "they are two groups"));
        }
    }

    /** Rows of trials or events may be running totals, and the number of a day may pass for an exposure. */
    private void sums() {
        Optional<Column> size = first(ColumnRole.TRIALS, ColumnRole.EXPOSURE, ColumnRole.TOTAL_TIME);
        Optional<Column> total = first(ColumnRole.SUCCESSES, ColumnRole.FAILURES, ColumnRole.VALUE);
        if (size.isEmpty() || total.isEmpty()) {
            return;
        }
        if (!roles.options.has(Setting.ROWS)
                && RowPatterns.accumulate(table, roles.all(ColumnRole.GROUP), size.get(), total.get())) {
            roles.doubt(Doubt.that(
                            Advice.of(Setting.ROWS, RowMeaning.SEPARATE),
                            "the rows were added up, though each exceeds the one before")
                    .or(Advice.of(Setting.ROWS, RowMeaning.CUMULATIVE), "they are running totals"));
        }
        boolean stated = roles.isStated(ColumnRole.EXPOSURE) || roles.isStated(ColumnRole.TIME);
        if (roles.has(ColumnRole.EXPOSURE) && !stated && Names.PERIOD_NUMBER.has(size.get().key)) {
            roles.doubt(
                    Doubt.that(Advice.of(ColumnRole.EXPOSURE, size.get()), "%s was taken as the exposure", size.get())
                            .or(Advice.ignore(size.get()), "it only says when events were counted"));
        }
    }

    private Optional<Column> first(ColumnRole... candidates) {
        return Stream.of(candidates).flatMap(role -> roles.all(role).stream()).findFirst();
    }
}

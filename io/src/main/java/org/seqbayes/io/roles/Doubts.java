package org.seqbayes.io.roles;

import java.util.ArrayList;
import java.util.List;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;

/**
 * Warns of each column that could change the answer if it had another role: one that is left over, or that became the groups
 * for want of a better. It judges by the values; a name can only clear a column, as that of a label or a condition of the test.
 */
public final class Doubts {
    private final Roles roles;
    private final Notes notes;
    private final Table table;

    private Doubts(Roles roles, Notes notes) {
        this.roles = roles;
        this.notes = notes;
        table = roles.table;
    }

    /** Adds a warning for each doubt, with the options that settle it. */
    public static void raise(Roles roles, Notes notes) {
        Doubts doubts = new Doubts(roles, notes);
        if (roles.isWide()) {
            doubts.amongGroups();
        } else if (roles.table.rows > 1) {
            doubts.candidates().forEach(doubts::examine);
        }
        doubts.emptyStatus();
        doubts.guessedTime();
        doubts.intervals();
        if (roles.has(ColumnRole.START_DATE)) {
            DateRoles.doubt(roles, notes);
        }
    }

    private boolean isLifetimes() {
        return roles.has(ColumnRole.TIME);
    }

    private boolean lacksStatus() {
        return (isLifetimes() || roles.has(ColumnRole.START_DATE))
                && !roles.isInspections()
                && !roles.has(ColumnRole.STATUS)
                && !roles.has(ColumnRole.CAUSES)
                && roles.all(ColumnRole.TIME).stream().noneMatch(column -> column.marked);
    }

    private List<Column> candidates() {
        List<Column> columns = new ArrayList<>(roles.leftOver());
        // Numbers that repeat do not number the rows, whatever their name says.
        roles.free(table.columns).stream()
                .filter(column ->
                        column.isBookkeeping() && column.isNumeric() && column.repeats() && !column.key.equals("date"))
                .forEach(columns::add);
        if (!roles.isStated(ColumnRole.GROUP)) {
            roles.get(ColumnRole.GROUP)
                    .filter(column -> !Names.GROUP.has(column.key))
                    .ifPresent(columns::add);
        }
        return columns;
    }

    private void examine(Column column) {
        List<Message> readings = new ArrayList<>();
        if (couldBeSystems(column)) {
            readings.add(Message.of(
                    "name systems in a repair log, whose times are cumulative ({withData repairs} %s; {withData lifetimes} if each row is a life of its own)",
                    Roles.option(ColumnRole.SYSTEM, column.name)));
        }
        if (couldBeTheTime(column)) {
            readings.add(reading(
                    "be the time in place of " + roles.get(ColumnRole.TIME).orElseThrow(), ColumnRole.TIME, column));
        }
        if (!Names.describesUnits(column.name)) {
            readingsByValues(column, readings);
        }
        if (readings.isEmpty()) {
            return;
        }

        Message all = readings.stream()
                .reduce((first, second) -> Message.of("%s, or %s", first, second))
                .orElseThrow();
        if (roles.isUsed(column)) {
            notes.warn(
                    Note.Kind.READING,
                    "%s was taken as the groups, but it could %s. If it does name groups, give %s.",
                    column,
                    all,
                    Roles.option(ColumnRole.GROUP, column.name));
        } else {
            notes.warn(
                    Note.Kind.READING,
                    "%s was not used, but it could %s. If it has no bearing, give {withIgnore %s}.",
                    column,
                    all,
                    column.handle());
        }
    }

    private void readingsByValues(Column column, List<Message> readings) {
        if (lacksStatus() && couldBeAStatus(column)) {
            readings.add(Message.of(
                    "tell failures from survivors (%s, with {withFailed} for a failure's code), where now every time counts as a failure",
                    Roles.option(ColumnRole.STATUS, column.handle())));
            return;
        }
        if (column.isBoolean() || !column.isNumeric()) {
            return;
        }
        if (couldCount(column)) {
            readings.add(reading("count the units in each row", ColumnRole.COUNT, column));
        }
        if (isLifetimes()
                && !roles.has(ColumnRole.START)
                && !roles.isRepairLog()
                && (column.filled == table.rows || Names.isAny(column.key, Names.START, Names.LAST_LOOK))
                && RowPatterns.precedes(
                        table, column, roles.get(ColumnRole.TIME).orElseThrow())) {
            readings.add(
                    Names.LAST_LOOK.has(column.key)
                            ? Message.of(
                                    "show that failures were only found at inspections, and so came earlier than the times that were used ({withData inspections}, in posterior or select best)")
                            : reading("be the age at which each unit entered the test", ColumnRole.START, column));
        }
        if (roles.has(ColumnRole.VALUE)
                && !roles.has(ColumnRole.EXPOSURE)
                && !roles.has(ColumnRole.SIZE)
                && roles.get(ColumnRole.VALUE).orElseThrow().isWhole()
                && Names.EVENTS.has(roles.get(ColumnRole.VALUE).orElseThrow().key)
                && column.lowest() > 0
                && !column.isSerial()) {
            readings.add(reading("be the exposure", ColumnRole.EXPOSURE, column));
        }
    }

    private static Message reading(String meaning, ColumnRole role, Column column) {
        return Message.of("%s (%s)", meaning, Roles.option(role, column.handle()));
    }

    /**
     * Two words of any language could be a status, and so could a tick beside empty cells. As groups, two words are doubted only if one
     * speaks of an outcome. Ones throughout would say what is assumed already.
     */
    private boolean couldBeAStatus(Column column) {
        if (column.values.size() == 1) {
            return column.filled < table.rows || column.isAll(Names.FALSE_WORDS::has);
        }
        if (column.isNumeric()) {
            return column.isAll(code -> code.matches("-1|[012]")) && !(column.isSerial() && column.filled > 2);
        }
        boolean outcomes = column.count(code -> code.length() > 1
                        && Names.isAny(code, Names.SURVIVOR_WORDS, Names.FAILURE_WORDS, Names.OTHER_TRUTH_WORDS))
                > 0;
        boolean pair = column.values.size() == 2 && (outcomes || (!roles.isUsed(column) && column.repeats()));
        return pair
                || column.isBoolean()
                || column.count(Names.SURVIVOR_WORDS::has) * column.count(Names.FAILURE_WORDS::has) > 0;
    }

    /** Counts are never missing, and do not keep to a few large values as the levels of a stress do. */
    private boolean couldCount(Column column) {
        boolean singleRows = (isLifetimes() && !roles.has(ColumnRole.INSPECTED))
                || roles.has(ColumnRole.FROM)
                || roles.has(ColumnRole.START_DATE)
                || roles.has(ColumnRole.OUTCOME)
                || (roles.has(ColumnRole.VALUE) && !roles.has(ColumnRole.SIZE) && !roles.has(ColumnRole.EXPOSURE));
        boolean levels = column.lowest() >= 10
                && column.values.size() > 1
                && column.hasFewValues()
                && 4L * column.values.size() <= column.filled;
        return singleRows
                && !roles.has(ColumnRole.COUNT)
                && column.isWhole()
                && column.lowest() >= 0
                && column.filled == table.rows
                && !levels
                && !(column.isSerial() && column.filled > 3);
    }

    /** Beside a column that is plainly the time, only one that names a unit of time is a rival: an age is not. */
    private boolean couldBeTheTime(Column column) {
        if (!isLifetimes()
                || roles.isStated(ColumnRole.TIME)
                || roles.isUsed(column)
                || !column.isNumeric()
                || Names.isAny(column.key, Names.START, Names.LAST_LOOK)) {
            return false;
        }
        boolean plain = Names.isAny(roles.get(ColumnRole.TIME).orElseThrow().key, Names.TIME, Names.STOP);
        return Names.mentionsTime(column.name)
                || Names.isAny(column.key, Names.SPAN, Names.STOP)
                || (!plain && Names.isAny(column.key, Names.OTHER_TIME, Names.PERIOD));
    }

    private boolean couldBeSystems(Column column) {
        if (!isLifetimes()
                || roles.isInspections()
                || roles.isRepairLog()
                || roles.has(ColumnRole.START)
                || roles.has(ColumnRole.CAUSES)
                || roles.options.has(Setting.DATA)
                || Names.LABEL.has(column.key)) {
            return false;
        }
        if (Names.UNIT.has(column.key) && column.repeats() && (roles.isUsed(column) || !roles.has(ColumnRole.GROUP))) {
            return true;
        }
        boolean named = Names.identifies(column.name);
        if (!named && (Names.describesUnits(column.name) || roles.has(ColumnRole.COUNT))) {
            return false;
        }
        List<Column> keys = new ArrayList<>(roles.all(ColumnRole.GROUP));
        keys.add(column);
        // A file sorted within a few large groups rises too, so an unnamed column must have many short runs.
        return RowPatterns.risingRuns(table, keys, roles.get(ColumnRole.TIME).orElseThrow())
                >= (named ? 1 : RowPatterns.MANY_RUNS);
    }

    private void amongGroups() {
        for (Column column : isLifetimes() ? roles.all(ColumnRole.TIME) : roles.all(ColumnRole.VALUE)) {
            if (column.isSerial() && column.filled == table.rows && column.filled > 3) {
                notes.warn(
                        Note.Kind.READING,
                        "%s was read as a group, but it seems to number the rows. If so, give {withIgnore %s}.",
                        column,
                        column.handle());
            } else if (isLifetimes() && column.filled > 1 && column.isBoolean()) {
                notes.warn(
                        Note.Kind.READING,
                        "%s was read as a group's lifetimes, but it holds only 0 and 1. If it is a status, give %s and name the times with {withTime}.",
                        column,
                        Roles.option(ColumnRole.STATUS, column.handle()));
            }
        }
    }

    private void intervals() {
        List<Column> times = roles.all(ColumnRole.TIME);
        if (roles.isWide()
                && !roles.options.has(Setting.WIDE)
                && times.size() == 2
                && Names.FROM.has(times.get(0).key)
                && Names.TO.has(times.get(1).key)
                && RowPatterns.neverExceeds(table, times.get(0), times.get(1))) {
            notes.warn(
                    Note.Kind.READING,
                    "%s were read as two groups. If they are the ends of intervals, give {withData inspections} to posterior or select best; otherwise give {withWide}.",
                    Column.list(times));
        }
        if (!roles.has(ColumnRole.FROM) || roles.isStated(ColumnRole.FROM)) {
            return;
        }
        Column from = roles.get(ColumnRole.FROM).orElseThrow();
        Column to = roles.get(ColumnRole.TO).orElseThrow();
        if (roles.has(ColumnRole.STATUS)
                && !roles.options.has(Setting.DATA)
                && from.key.equals("from")
                && to.filled == table.rows) {
            notes.warn(
                    Note.Kind.READING,
                    "Each failure was taken to lie between %s and %s. If units entered at the one and failed at the other, give %s %s; otherwise give {withData inspections}.",
                    from,
                    to,
                    Roles.option(ColumnRole.START, from.handle()),
                    Roles.option(ColumnRole.TIME, to.handle()));
        }
        if (!roles.has(ColumnRole.STATUS)
                && roles.has(ColumnRole.COUNT)
                && !roles.options.has(Setting.DATA)
                && to.filled == table.rows
                && to.count(Names.INFINITE::has) == 0) {
            notes.warn(
                    Note.Kind.READING,
                    "Every unit failed, as no row has an empty %s. Add a row for any survivors, or give {withData inspections} if there were none.",
                    to);
        }
    }

    private void emptyStatus() {
        for (Column column : roles.free(table.columns)) {
            if (lacksStatus()
                    && column.filled == 0
                    && table.rows > 0
                    && Names.isAny(column.key, Names.FAILED, Names.SURVIVED, Names.CODED)) {
                notes.warn(
                        Note.Kind.READING,
                        "%s is wholly empty, so every time counts as a failure. Fill it in, or give {withIgnore %s} if that is right.",
                        column,
                        column.handle());
            }
        }
    }

    private void guessedTime() {
        if (!isLifetimes() || roles.isWide() || roles.options.has(Setting.DATA)) {
            return;
        }
        Column time = roles.get(ColumnRole.TIME).orElseThrow();
        boolean guessed = !roles.isStated(ColumnRole.TIME)
                && !Names.mentionsTime(time.name)
                && !Names.isAny(time.key, Names.TIME, Names.SPAN, Names.OTHER_TIME, Names.STOP);
        if (!roles.isStated(ColumnRole.TIME) && time.filled > 2 && time.values.size() == 2 && time.isBoolean()) {
            notes.warn(
                    Note.Kind.READING,
                    "%s was taken as lifetimes, though it holds only 0 and 1. If these are results, head them 'outcome'; otherwise give {withData lifetimes}.",
                    time);
        } else if (guessed && 5 * time.count("0"::equals) > time.filled) {
            notes.warn(
                    Note.Kind.READING,
                    "%s was taken as lifetimes, though many of its values are 0. Say what the file holds with {withData}, such as {withData pass-fail} or {withData lifetimes}.",
                    time);
        }
        if (roles.has(ColumnRole.START) && !roles.isStated(ColumnRole.START) && lacksStatus()) {
            notes.warn(
                    Note.Kind.READING,
                    "Each unit was taken to run from %s and fail at %s. If failures are only known to lie between the two, give {withData inspections} to posterior or select best; otherwise give {withData lifetimes}.",
                    roles.get(ColumnRole.START).orElseThrow(),
                    time);
        }
    }
}

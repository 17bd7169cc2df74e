package org.seqbayes.io.roles;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** The roles in inspection data: the two ends of an interval, or a time at which units were looked at once. */
final class InspectionRoles {
    private InspectionRoles() {}

    /** Returns whether a table holds inspection data, when nobody has said. */
    static boolean suit(Roles roles) {
        if (Stream.of(ColumnRole.FROM, ColumnRole.TO, ColumnRole.INSPECTED).anyMatch(roles::isStated)) {
            return true;
        }
        if (roles.options.has(Setting.WIDE)
                || roles.isStated(ColumnRole.START)
                || roles.isStated(ColumnRole.FAILURES)) {
            return false;
        }
        if (holdsWord(roles, Censoring.LEFT) || holdsWord(roles, Censoring.INTERVAL)) {
            return true;
        }
        if (roles.named(Names.INSPECTED).stream().anyMatch(column -> column.isNumeric() && column.highest() > 1)
                && !roles.named(Names.FAILURES).isEmpty()
                && (roles.isStated(ColumnRole.TIME) || !times(roles).isEmpty())) {
            return true;
        }
        return !roles.isStated(ColumnRole.TIME) && holdsIntervals(roles);
    }

    private static boolean holdsWord(Roles roles, Censoring kind) {
        return StatusRoles.censoringInWords(roles).stream()
                .anyMatch(column -> column.count(code -> Censoring.inWords(code).equals(Optional.of(kind))) > 0);
    }

    private static boolean holdsIntervals(Roles roles) {
        List<Column> looks = roles.named(Names.LAST_LOOK);
        if (looks.size() == 1 && times(roles).size() == 1) {
            return looks.get(0).isNumeric()
                    && RowPatterns.isSomewhereBelow(
                            roles.table, looks.get(0), times(roles).get(0));
        }
        List<Column> from = ends(roles, Names.FROM);
        List<Column> to = ends(roles, Names.TO);
        if (from.size() == 1 && to.size() == 1 && times(roles).isEmpty()) {
            boolean ages = (from.get(0).isNumeric() || to.get(0).isNumeric())
                    || (from.get(0).holdsAges() && to.get(0).count(Names.INFINITE::has) > 0);
            return ages
                    && (!couldBeGroups(from.get(0))
                            || (RowPatterns.neverExceeds(roles.table, from.get(0), to.get(0))
                                    && (isOpen(roles, from.get(0), to.get(0))
                                            || from.get(0).lowest() == 0
                                            || roles.leftOver().size() > 2)));
        }
        // Minitab's Start and End differ from late entry in having no status, and an open end.
        from = roles.named(Names.START);
        to = roles.named(Names.STOP);
        return from.size() == 1
                && to.size() == 1
                && from.get(0).isNumeric()
                && isOpen(roles, from.get(0), to.get(0))
                && !roles.isStated(ColumnRole.STATUS)
                && roles.leftOver(column -> !Names.COUNT.has(column.key) && (column.isBoolean() || column.isWorded()))
                        .isEmpty();
    }

    /** Left and right, or lower and upper, may be two places on a machine. */
    private static boolean couldBeGroups(Column from) {
        return from.key.equals("left") || from.key.equals("lower");
    }

    private static boolean isOpen(Roles roles, Column from, Column to) {
        return from.filled < roles.table.rows || to.filled < roles.table.rows || to.count(Names.INFINITE::has) > 0;
    }

    /** A column of ends may be wholly empty. */
    private static List<Column> ends(Roles roles, Names names) {
        return roles.free(roles.table.columns).stream()
                .filter(column -> names.has(column.key) || names.has(withoutUnit(column.name)))
                .toList();
    }

    private static String withoutUnit(String name) {
        return Names.words(name).stream()
                .filter(word ->
                        !Names.isAny(word, Names.TIME, Names.OTHER_TIME) && !word.matches("bound|limit|interval"))
                .collect(Collectors.joining());
    }

    private static List<Column> times(Roles roles) {
        return roles.leftOver(column -> column.isNumeric()
                && !Names.isAny(withoutUnit(column.name), Names.FROM, Names.TO, Names.LAST_LOOK)
                && (Names.mentionsTime(column.name)
                        || Names.isAny(column.key, Names.TIME, Names.SPAN, Names.OTHER_TIME, Names.PERIOD)));
    }

    static void assign(Roles roles) {
        if (!roles.leftOver(column -> column.key.equals("tr") && !column.isAll(Names.INFINITE::has))
                .isEmpty()) {
            throw roles.table.fault(
                    "'tr' seems to truncate lives on the right, which no analysis can honour; if it has no bearing, give {withIgnore tr}");
        }
        roles.markInspections();
        List<Column> starts = roles.named(Names.STOP).isEmpty() || roles.isStated(ColumnRole.INSPECTED)
                ? List.of()
                : roles.named(Names.START);
        // Where the status speaks of intervals, any two columns of ages are their ends.
        List<Column> ages = roles.leftOver(column -> column.holdsAges()
                && !Names.isAny(column.key, Names.COUNT, Names.GROUP)
                && !Names.describesUnits(column.name));
        List<Column> pair = ages.size() == 2 && holdsWord(roles, Censoring.INTERVAL) ? ages : List.of();
        if (roles.take(
                        ColumnRole.FROM,
                        List.of(
                                ends(roles, Names.FROM),
                                roles.named(Names.LAST_LOOK),
                                starts,
                                pair.stream().limit(1).toList()))
                .isPresent()) {
            assignIntervals(roles, pair);
        } else {
            assignSingleLooks(roles);
        }
        roles.take(
                ColumnRole.START,
                List.of(roles.leftOver(column ->
                        Names.START.has(column.key) && column.isNumeric() && !column.key.startsWith("start"))));
        GroupRoles.assign(roles);
    }

    private static void assignIntervals(Roles roles, List<Column> pair) {
        if (roles.take(ColumnRole.TO, List.of(ends(roles, Names.TO), roles.named(Names.STOP), times(roles), pair))
                .isEmpty()) {
            throw roles.lacking("age at which each unit was found failed", "name it with {withColumn to=NAME}");
        }
        List<Column> tallies = roles.named(Names.FAILURES).stream()
                .filter(column -> column.isNumeric() && !column.isBoolean())
                .toList();
        roles.take(ColumnRole.COUNT, List.of(roles.named(Names.COUNT), tallies));
        assignStatus(roles);
        List<Column> others = roles.leftOver(column ->
                column.isNumeric() && Names.isAny(column.key, Names.FAILURES, Names.SURVIVED, Names.SURVIVOR_WORDS));
        if (!others.isEmpty()) {
            throw countsOtherUnits(roles, others.get(0));
        }
    }

    private static InputException countsOtherUnits(Roles roles, Column column) {
        return roles.table.fault(
                "%s seems to count units too. Give survivors rows of their own, with the end of the interval left empty, or give {withIgnore %s}",
                column, column.handle());
    }

    private static void assignStatus(Roles roles) {
        StatusRoles.find(roles, true)
                .filter(column ->
                        !roles.isStated(ColumnRole.STATUS) && roles.layout().isEmpty() && column.highest() > 2)
                .ifPresent(column -> {
                    throw roles.table.fault(
                            "%s holds codes or counts. If they are codes, give {withStatus %s} and {withFailed} with those of a failure. If they count units, give survivors rows of their own, with the end of the interval left empty",
                            column, column.handle());
                });
    }

    private static void assignSingleLooks(Roles roles) {
        List<Column> inspected = roles.named(Names.INSPECTED);
        boolean tallied = roles.isStated(ColumnRole.FAILURES)
                || roles.named(Names.FAILURES).stream()
                        .anyMatch(column -> column.isNumeric() && (!column.isBoolean() || !inspected.isEmpty()));
        if (roles.take(
                                ColumnRole.INSPECTED,
                                tallied ? List.of(inspected, roles.named(Names.TRIALS, Names.COUNT)) : List.of())
                        .isPresent()
                && roles.take(ColumnRole.FAILURES, Names.FAILURES).isEmpty()) {
            throw roles.lacking("failures", "name it with {withColumn failures=NAME}");
        }
        boolean timed = LifetimeRoles.time(roles).isPresent();
        if (timed && !tallied) {
            assignStatus(roles);
            roles.take(ColumnRole.COUNT, Names.COUNT);
        }
        if (!timed || !(roles.has(ColumnRole.INSPECTED) || roles.has(ColumnRole.STATUS))) {
            throw roles.lacking(
                    "inspections",
                    "name an interval with {withColumn from=NAME} {withColumn to=NAME}, or units inspected once with {withTime} {withColumn inspected=NAME} {withColumn failures=NAME}");
        }
    }
}

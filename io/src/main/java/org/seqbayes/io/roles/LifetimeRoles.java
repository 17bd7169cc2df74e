package org.seqbayes.io.roles;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** The roles in single lifetimes: a row for each unit, a column for each group, or a repair log. */
final class LifetimeRoles {
    private static final Pattern SURVIVAL =
            Pattern.compile("(?i)suspen|censor|survivor|survived|still (run|work)|no fail|not fail");

    private static final Pattern WITHDRAWN =
            Pattern.compile("(n|num|number)?(right)?(censored|suspended|suspensions|withdrawn|removed)");

    private LifetimeRoles() {}

    static void assign(Roles roles, boolean grouped, Optional<DataKind> stated) {
        boolean dated = DateRoles.assign(roles);
        if (!dated && (roles.options.has(Setting.WIDE) || time(roles).isEmpty())) {
            GroupRoles.assignWide(roles, ColumnRole.TIME, "time");
            return;
        }
        if (dated || !assignSurvivors(roles)) {
            if (!dated) {
                start(roles);
            }
            if (StatusRoles.find(roles, true).isEmpty()) {
                mode(roles);
            }
            if (!dated && !roles.has(ColumnRole.STATUS) && !roles.has(ColumnRole.CAUSES)) {
                DateRoles.assignStatus(roles);
            }
            roles.take(ColumnRole.COUNT, Names.COUNT);
            RepairRoles.assign(roles, stated);
        }
        refuseUnread(roles);
        if (grouped || GroupRoles.areAskedFor(roles)) {
            GroupRoles.assign(roles);
            roles.get(ColumnRole.GROUP).ifPresent(column -> refuseGroupOfEachRow(roles, column));
        } else {
            GroupRoles.assignIfObvious(roles);
        }
    }

    static Optional<Column> time(Roles roles) {
        List<Column> free = roles.leftOver();
        List<Column> numeric = roles.leftOver(Column::isNumeric);
        List<Column> mentioned = roles.leftOver(column -> column.isNumeric() && Names.mentionsTime(column.name));
        List<Column> unnamed = roles.leftOver(
                column -> column.isNumeric() && !Names.isKnown(column.name) && !Names.identifies(column.name));
        // Columns such as "A hours" and "B hours" are groups, and so are A, B, … H.
        boolean wide = mentioned.size() > 1 && mentioned.size() == free.size();
        boolean lettered = numeric.size() > 2
                && free.stream().allMatch(column -> column.key.length() == 1)
                && !free.get(0).key.equals("t");
        return roles.take(
                ColumnRole.TIME,
                List.of(
                        roles.named(Names.TIME),
                        numeric(roles.named(Names.STOP)),
                        lettered ? List.of() : roles.named(Names.SPAN),
                        roles.named(Names.OTHER_TIME).isEmpty() ? List.of() : numeric(roles.named(Names.PERIOD)),
                        lettered ? List.of() : roles.named(Names.OTHER_TIME),
                        wide ? List.of() : mentioned,
                        numeric(roles.named(Names.VALUE)).stream()
                                .filter(column -> column.key.length() > 1)
                                .toList(),
                        unnamed.size() == 1 ? unnamed : List.of()));
    }

    private static List<Column> numeric(List<Column> columns) {
        return columns.stream().filter(Column::isNumeric).toList();
    }

    /** Takes the survivors' own column, which lists their ages or counts them beside the failures; returns whether there is one. */
    private static boolean assignSurvivors(Roles roles) {
        List<Column> failures =
                roles.leftOver(column -> column.isNumeric() && column.isWhole() && Names.FAILURES.has(column.key));
        List<Column> withdrawn = roles.leftOver(column -> column.isNumeric()
                && column.isWhole()
                && WITHDRAWN.matcher(column.key).matches());
        boolean tallies = failures.size() == 1
                && !roles.isStated(ColumnRole.STATUS)
                && Stream.concat(failures.stream(), withdrawn.stream()).anyMatch(column -> column.highest() > 1);
        if (roles.take(ColumnRole.SURVIVORS, List.of(tallies ? withdrawn : List.of()))
                .isEmpty()) {
            return false;
        }
        roles.take(ColumnRole.FAILURES, List.of(failures));
        return true;
    }

    /** Beside a plain time, a column named start could be a date, so it is taken only beside a stop. An entry must precede the time. */
    static void start(Roles roles) {
        Column time = roles.get(ColumnRole.TIME).orElseThrow();
        List<Column> starts = numeric(roles.named(Names.START)).stream()
                .filter(column -> Names.STOP.has(time.key)
                        || (column.key.startsWith("entry")
                                && column.filled == roles.table.rows
                                && column.lowest() >= 0
                                && RowPatterns.neverExceeds(roles.table, column, time)))
                .toList();
        roles.take(ColumnRole.START, List.of(starts));
    }

    /** A column of failure modes, in which some word marks the survivors, serves as the status. */
    private static void mode(Roles roles) {
        List<Column> modes = roles.leftOver(column ->
                !Names.GROUP.has(column.key) && column.values.keySet().stream().anyMatch(CauseRoles::marksSurvivor));
        if (modes.size() == 1 && Names.CAUSES.has(modes.get(0).key)) {
            roles.assign(ColumnRole.CAUSES, "status", modes);
        } else if (!modes.isEmpty()) {
            throw roles.table.fault(
                    "%s seems to mark survivors; give {withStatus} with that column, and {withSurvived} with the codes of a survivor",
                    modes.get(0));
        }
    }

    /** Refuses a table in which a column without a role is certain to change the count of failures. */
    private static void refuseUnread(Roles roles) {
        boolean allFail =
                !roles.has(ColumnRole.SURVIVORS) && !roles.has(ColumnRole.STATUS) && !roles.has(ColumnRole.CAUSES);
        for (Column column : roles.free(roles.table.columns)) {
            if (Names.FAILURES.has(column.key) && column.isNumeric()) {
                throw StatusRoles.countsFailures(roles, column);
            }

            if (allFail && column.filled > 0 && hintsAtSurvivors(column)) {
                throw roles.table.fault(
                        "%s seems to tell of survivors; give {withStatus} with it and {withFailed} with the codes of a failure, or put all times in one column and add a column named status; if it names groups, give {withGroup}",
                        column);
            }
        }
    }

    static boolean hintsAtSurvivors(Column column) {
        return SURVIVAL.matcher(column.name).find()
                || (!Names.GROUP.has(column.key)
                        && column.values.keySet().stream().anyMatch(SURVIVAL.asPredicate()));
    }

    private static void refuseGroupOfEachRow(Roles roles, Column column) {
        boolean guessed = !roles.isStated(ColumnRole.GROUP)
                && !roles.options.has(Setting.EXCLUDE)
                && !Names.GROUP.has(column.key);
        if (guessed && column.isNumeric() && !column.repeats() && column.filled > 2) {
            throw roles.table.fault(
                    "the numbers in %s would make a group of each row; give {withGroup} if they are groups, {withCount} if they count units, or {withWide} if each column is a group",
                    column);
        }
    }
}

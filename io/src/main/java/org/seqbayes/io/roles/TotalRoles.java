package org.seqbayes.io.roles;

import java.util.List;
import java.util.Optional;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** The roles in data that are sums, or single observations of any family. */
final class TotalRoles {
    private TotalRoles() {}

    static boolean holdsTotalTimes(Roles roles) {
        boolean failures = roles.isStated(ColumnRole.FAILURES);
        boolean statedTime = roles.isStated(ColumnRole.TOTAL_TIME) || (failures && roles.isStated(ColumnRole.TIME));
        return statedTime
                || (!roles.table.named(Names.TOTAL_TIME).isEmpty()
                        && (failures || !roles.named(Names.FAILURES).isEmpty()));
    }

    static void assignTotalTimes(Roles roles) {
        if (roles.take(ColumnRole.FAILURES, Names.FAILURES).isEmpty()) {
            throw roles.lacking("failures", "name it with {withColumn failures=NAME}");
        }
        if (takeOrTime(roles, ColumnRole.TOTAL_TIME, List.of(roles.named(Names.TOTAL_TIME)))
                .isEmpty()) {
            throw roles.lacking("total time", "name it with {withColumn total-time=NAME}");
        }
        GroupRoles.assign(roles);
    }

    /** The option for times also names a total time, an exposure or a size. */
    private static Optional<Column> takeOrTime(Roles roles, ColumnRole role, List<List<Column>> candidates) {
        if (roles.isStated(role) || !roles.isStated(ColumnRole.TIME)) {
            return roles.take(role, candidates);
        }
        roles.assign(role, Words.name(role).replace('-', ' '), roles.stated(ColumnRole.TIME));
        return roles.get(role);
    }

    /** A size with a total or a mean, or one value a row; counts of events may come with an exposure. */
    static void assignObservations(Roles roles, boolean counts, boolean passFail) {
        if (counts && !passFail) {
            roles.markEvents();
        }
        Optional<Column> found = value(roles, counts);
        if (found.isEmpty()) {
            GroupRoles.assignWide(roles, ColumnRole.VALUE, "observations");
            return;
        }
        Column value = found.get();

        if (passFail && Names.isAny(value.key, Names.FAILURES, Names.FAILED)) {
            throw roles.table.fault(
                    "with a mix of families, %s would be read as successes for a beta prior; give the columns size and total, with successes as the total",
                    value);
        }
        boolean summed = !roles.has(ColumnRole.VALUE) || Names.isAny(value.key, Names.TOTAL, Names.MEAN);
        if (counts || summed) {
            List<Column> times = roles.table.columns.stream()
                    .filter(column -> counts && (Names.mentionsTime(column.name) || Names.TOTAL_TIME.has(column.key)))
                    .filter(column -> !numbersPeriods(column))
                    .toList();
            ColumnRole role = counts && !roles.isStated(ColumnRole.SIZE) ? ColumnRole.EXPOSURE : ColumnRole.SIZE;
            Optional<Column> size = takeOrTime(
                    roles,
                    role,
                    List.of(roles.named(Names.SIZE), times, summed ? roles.named(Names.COUNT) : List.of()));
            if (size.isEmpty() && !counts && !roles.options.has(Setting.SIZE)) {
                throw roles.lacking(
                        "number of observations behind " + value,
                        "name it with {withColumn size=NAME}, or give {withSize} if it is the same in every row");
            }
        }
        roles.take(ColumnRole.COUNT, Names.COUNT);
        if (!roles.named(Names.FAILED, Names.SURVIVED, Names.CODED).isEmpty()) {
            throw roles.table.fault(
                    "a status column can be read only when all priors are for lifetimes, or all for pass/fail trials; for a mix, give the columns size and total");
        }
        roles.setAside(roles.leftOver(column -> counts && numbersPeriods(column)));
        GroupRoles.assign(roles);
    }

    /** Days that are numbered 1, 2, 3 say when events were counted, and not for how long. */
    private static boolean numbersPeriods(Column column) {
        boolean consecutive = column.isSerial()
                || (column.isWhole() && column.values.size() == column.highest() - column.lowest() + 1);
        return Names.PERIOD_NUMBER.has(column.key) && consecutive && column.values.size() > 2;
    }

    private static Optional<Column> value(Roles roles, boolean counts) {
        for (ColumnRole sum : List.of(ColumnRole.TOTAL, ColumnRole.MEAN)) {
            if (roles.isStated(sum)) {
                return roles.take(sum, List.of());
            }
        }
        List<Column> numeric =
                roles.leftOver(column -> column.isNumeric() && !Names.GROUP.has(column.key) && !numbersPeriods(column));
        boolean lettered = numeric.size() > 1
                && numeric.equals(roles.leftOver())
                && numeric.stream().allMatch(column -> column.key.length() == 1);
        if (roles.options.has(Setting.WIDE) || (lettered && !roles.isStated(ColumnRole.VALUE))) {
            return Optional.empty();
        }
        List<Column> events = counts ? roles.named(Names.EVENTS) : List.of();
        return roles.take(
                ColumnRole.VALUE,
                List.of(
                        roles.named(Names.TOTAL, Names.MEAN, Names.VALUE),
                        events.stream()
                                .filter(column -> !Names.COUNT.has(column.key))
                                .toList(),
                        events,
                        numeric.size() == 1 ? numeric : List.of()));
    }
}

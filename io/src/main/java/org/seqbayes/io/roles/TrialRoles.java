package org.seqbayes.io.roles;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** The roles in pass/fail data: any two of trials, successes and failures, or one outcome a row. */
final class TrialRoles {
    private TrialRoles() {}

    /** Returns whether a table holds pass/fail data, when nobody has said. */
    static boolean suit(Roles roles) {
        if (Stream.of(ColumnRole.TRIALS, ColumnRole.SUCCESSES, ColumnRole.OUTCOME)
                .anyMatch(roles::isStated)) {
            return true;
        }
        if (roles.isStated(ColumnRole.TIME) || roles.options.has(Setting.WIDE)) {
            return false;
        }
        boolean successes = !roles.named(Names.SUCCESSES).isEmpty();
        boolean trials = !roles.named(Names.TRIALS).isEmpty();
        // Beside successes out of trials, a time can only say when they were counted.
        boolean tallies =
                roles.named(Names.SUCCESSES).stream().anyMatch(column -> column.isNumeric() && !column.isBoolean())
                        || roles.named(Names.TRIALS).stream().anyMatch(column -> !Names.COUNT.has(column.key));
        if (successes && tallies && (trials || !roles.named(Names.FAILURES).isEmpty())) {
            return true;
        }
        if (roles.free(roles.table.columns).stream().anyMatch(TrialRoles::speaksOfTime)) {
            return false;
        }
        if (successes || (trials && (!roles.named(Names.FAILURES).isEmpty() || roles.isStated(ColumnRole.FAILURES)))) {
            return true;
        }
        if (roles.named(Names.OUTCOME).stream().anyMatch(TrialRoles::holdsOutcomes)) {
            return true;
        }
        // With no other number that could be a time, true and false are the results themselves.
        boolean outcomes = roles.isStated(ColumnRole.STATUS)
                || !roles.leftOver(TrialRoles::holdsOutcomes).isEmpty();
        return outcomes
                && roles.leftOver(column -> column.isNumeric() && !holdsOutcomes(column) && !isLabelOrCount(column))
                        .isEmpty();
    }

    static boolean speaksOfTime(Column column) {
        return Names.mentionsTime(column.name)
                || Names.isAny(column.key, Names.TIME, Names.SPAN, Names.OTHER_TIME, Names.STOP, Names.TOTAL_TIME);
    }

    private static boolean holdsOutcomes(Column column) {
        return column.filled > 0 && !Names.GROUP.has(column.key) && (column.isBoolean() || column.isWorded());
    }

    private static boolean isLabelOrCount(Column column) {
        return Names.identifies(column.name) || Names.isAny(column.key, Names.GROUP, Names.LABEL, Names.COUNT);
    }

    static void assign(Roles roles, boolean grouped) {
        Map<ColumnRole, Names> counted = ImmutableMap.of(
                ColumnRole.TRIALS,
                Names.TRIALS,
                ColumnRole.SUCCESSES,
                Names.SUCCESSES,
                ColumnRole.FAILURES,
                Names.FAILURES);
        long kinds = counted.entrySet().stream()
                .filter(role -> roles.isStated(role.getKey())
                        || !roles.named(role.getValue()).isEmpty())
                .count();
        Optional<Column> unnamed = kinds == 1 ? unnamedTrials(roles) : Optional.empty();
        if (unnamed.isPresent()) {
            roles.take(ColumnRole.TRIALS, List.of(List.of(unnamed.get())));
            roles.take(ColumnRole.SUCCESSES, Names.SUCCESSES);
            roles.doubt(
                    Doubt.that(Advice.of(ColumnRole.TRIALS, unnamed.get()), "%s was taken as the trials", unnamed.get())
                            .or(Advice.of(ColumnRole.FAILURES, unnamed.get()), "it counts the failures"));
        } else if (kinds >= 2 && !roles.isStated(ColumnRole.STATUS) && !roles.isStated(ColumnRole.OUTCOME)) {
            // Two stated counts need no third, which a name alone might get wrong.
            boolean settled = counted.keySet().stream().filter(roles::isStated).count() >= 2;
            counted.forEach((role, names) -> roles.take(role, settled ? List.of() : List.of(roles.named(names))));
        } else {
            assignOutcome(roles);
            roles.take(ColumnRole.COUNT, Names.COUNT);
        }
        if (grouped || GroupRoles.areAskedFor(roles)) {
            GroupRoles.assign(roles);
        } else {
            GroupRoles.assignIfObvious(roles);
        }
    }

    /** Returns the one column of whole numbers that the successes never exceed. */
    private static Optional<Column> unnamedTrials(Roles roles) {
        List<Column> successes = roles.eligible(ColumnRole.SUCCESSES).stream()
                .filter(column -> roles.isStated(ColumnRole.SUCCESSES) || Names.SUCCESSES.has(column.key))
                .filter(column -> column.isNumeric() && column.highest() > 2)
                .toList();
        if (successes.size() != 1 || roles.options.has(Setting.FAILED) || roles.options.has(Setting.SURVIVED)) {
            return Optional.empty();
        }
        List<Column> larger = roles.leftOver(column -> column.isNumeric()
                && column.isWhole()
                && !column.equals(successes.get(0))
                && RowPatterns.neverExceeds(roles.table, successes.get(0), column));
        return larger.size() == 1 ? Optional.of(larger.get(0)) : Optional.empty();
    }

    private static void assignOutcome(Roles roles) {
        for (ColumnRole alias :
                List.of(ColumnRole.VALUE, ColumnRole.STATUS, ColumnRole.SUCCESSES, ColumnRole.FAILURES)) {
            if (roles.isStated(alias) && !roles.isStated(ColumnRole.OUTCOME)) {
                roles.assign(ColumnRole.OUTCOME, "outcome", roles.stated(alias).subList(0, 1));
                return;
            }
        }
        List<Column> named = roles.named(Names.OUTCOME, Names.SUCCESSES, Names.FAILURES, Names.FAILED, Names.SURVIVED);
        if (roles.take(ColumnRole.OUTCOME, List.of(named, roles.leftOver(TrialRoles::holdsOutcomes)))
                .isEmpty()) {
            throw roles.lacking(
                    "results",
                    "pass/fail data need two of trials, successes and failures, or an outcome; name them as in {withColumn trials=NAME} {withColumn successes=NAME}, or {withColumn outcome=NAME}");
        }
    }
}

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

/** Tells measurements from lifetimes, when nobody has said which they are. */
final class MeasurementRoles {
    private static final List<ColumnRole> OF_MEASUREMENTS = List.of(ColumnRole.VALUE, ColumnRole.MEAN, ColumnRole.SD);
    private static final List<ColumnRole> OF_LIFETIMES =
            List.of(ColumnRole.TIME, ColumnRole.STATUS, ColumnRole.START, ColumnRole.CAUSES);

    private static final String INTERVAL = "(ci|conf)?(\\d\\d)?(ci)?(%s)(ci|cl|limit|bound)?(\\d\\d)?(ci)?";

    private MeasurementRoles() {}

    private static List<Column> limits(Roles roles, String words) {
        return roles.leftOver(column -> column.key.matches(INTERVAL.formatted(words)));
    }

    /** Returns whether a table holds means with a standard error or a confidence interval. */
    static boolean areSummaries(Roles roles) {
        return roles.isStated(ColumnRole.SE)
                || roles.isStated(ColumnRole.LOWER)
                || (!roles.named(Names.MEAN).isEmpty()
                        && (!roles.named(Names.SE).isEmpty()
                                || !limits(roles, "low|lower|lcl|lwr").isEmpty()));
    }

    /** Gives the spread beside a mean or a total its role: a standard deviation, a standard error or an interval, in that order. */
    static Optional<Column> assignSpread(Roles roles) {
        List<ColumnRole> stated = Stream.of(ColumnRole.SD, ColumnRole.SE, ColumnRole.LOWER)
                .filter(roles::isStated)
                .toList();
        if (stated.isEmpty()
                && !roles.isStated(ColumnRole.MEAN)
                && !roles.isStated(ColumnRole.TOTAL)
                && roles.named(Names.MEAN, Names.TOTAL).isEmpty()) {
            return Optional.empty();
        }
        Map<ColumnRole, List<Column>> candidates = ImmutableMap.of(
                ColumnRole.SD, roles.named(Names.SD),
                ColumnRole.SE, roles.named(Names.SE),
                ColumnRole.LOWER, limits(roles, "low|lower|lcl|lwr"));
        List<Column> uppers = limits(roles, "high|upper|ucl|upr");
        Optional<Column> spread = Optional.empty();
        for (ColumnRole role : stated.isEmpty() ? candidates.keySet() : stated) {
            spread = spread.or(() -> roles.take(role, List.of(candidates.getOrDefault(role, List.of()))));
        }
        if (roles.has(ColumnRole.LOWER)
                && roles.take(ColumnRole.UPPER, List.of(uppers)).isEmpty()) {
            throw roles.lacking("upper ends of the intervals", "name it with {withColumn upper=NAME}");
        }
        candidates.values().forEach(roles::setAside);
        roles.setAside(uppers);
        return spread;
    }

    /** Returns whether a column is named as values or means, and nothing speaks of times, failures or survivors. */
    static boolean suit(Roles roles) {
        if (OF_LIFETIMES.stream().anyMatch(roles::isStated)
                || roles.options.has(Setting.FAILED)
                || roles.options.has(Setting.SURVIVED)) {
            return false;
        }
        if (OF_MEASUREMENTS.stream().anyMatch(roles::isStated)) {
            return true;
        }
        if (roles.options.has(Setting.WIDE)) {
            return false;
        }
        if (!roles.named(Names.MEAN).isEmpty() && !roles.named(Names.SD).isEmpty()) {
            return roles.named(Names.FAILURES, Names.FAILED, Names.SURVIVED, Names.CODED)
                    .isEmpty();
        }
        // One letter, as in x, says too little.
        boolean named = roles.named(Names.VALUE, Names.MEAN).stream().anyMatch(column -> column.key.length() > 1);
        return named && roles.free(roles.table.columns).stream().noneMatch(MeasurementRoles::speaksOfLives);
    }

    private static boolean speaksOfLives(Column column) {
        return TrialRoles.speaksOfTime(column)
                || column.marked
                || Names.isAny(column.key, Names.FAILURES, Names.FAILED, Names.SURVIVED, Names.CODED, Names.CAUSES)
                || LifetimeRoles.hintsAtSurvivors(column);
    }
}

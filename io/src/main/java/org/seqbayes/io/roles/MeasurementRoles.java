package org.seqbayes.io.roles;

import java.util.List;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** Tells measurements from lifetimes, when nobody has said which they are. */
final class MeasurementRoles {
    private static final List<ColumnRole> OF_MEASUREMENTS = List.of(ColumnRole.VALUE, ColumnRole.MEAN, ColumnRole.SD);
    private static final List<ColumnRole> OF_LIFETIMES =
            List.of(ColumnRole.TIME, ColumnRole.STATUS, ColumnRole.START, ColumnRole.CAUSES);

    private MeasurementRoles() {}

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

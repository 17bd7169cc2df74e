package org.seqbayes.io.roles;

import java.util.List;
import java.util.regex.Pattern;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;

/** The roles in lifetimes whose candidate causes are a list in one column, or a true/false column each. */
public final class CauseRoles {
    private static final Pattern SEPARATOR = Pattern.compile("[|;,]");

    private CauseRoles() {}

    /** Returns whether a cause is a word for a survivor. Short codes such as S and C may be components, and so may a suspension. */
    public static boolean marksSurvivor(String cell) {
        String key = cell.length() < 4
                        || cell.length() > 20
                        || SEPARATOR.matcher(cell).find()
                ? ""
                : Names.key(cell);
        return Names.SURVIVOR_WORDS.has(key) && !key.equals("suspension");
    }

    /** Returns whether a code is true, false or a tick. */
    public static boolean isFlag(String code) {
        return Names.isTruth(code) || code.equals("x");
    }

    /** Returns whether an empty cell is no tick; among true and false, it is a missing value. */
    public static boolean areTicks(List<Column> columns) {
        return columns.stream().allMatch(column -> column.count(Names.FALSE_WORDS::has) == 0);
    }

    static void assign(Roles roles, boolean lateEntry) {
        boolean dated = DateRoles.assign(roles);
        if (!dated && LifetimeRoles.time(roles).isEmpty()) {
            throw roles.lacking("time", "name it with {withTime}");
        }
        if (lateEntry && !dated) {
            LifetimeRoles.start(roles);
        }
        roles.take(ColumnRole.COUNT, Names.COUNT);
        StatusRoles.find(roles, !roles.table.named(Names.CAUSES).isEmpty());

        List<Column> stated = roles.stated(ColumnRole.CAUSES);
        List<Column> flags = roles.leftOver(column -> column.isAll(CauseRoles::isFlag));
        if (stated.size() > 1) {
            assignEach(roles, stated);
        } else if (stated.isEmpty() && roles.named(Names.CAUSES).isEmpty() && flags.size() > 1) {
            assignEach(roles, guessed(roles, flags));
        } else {
            if (roles.take(
                            ColumnRole.CAUSES,
                            List.of(roles.named(Names.CAUSES), roles.named(Names.GROUP), roles.leftOver()))
                    .isEmpty()) {
                throw roles.lacking("causes", "name it with {withCauses}");
            }
        }
    }

    private static List<Column> guessed(Roles roles, List<Column> flags) {
        List<Column> mixed = roles.leftOver(
                column -> !flags.contains(column) && 2 * column.count(CauseRoles::isFlag) > column.filled);
        if (!mixed.isEmpty()) {
            throw roles.table.fault(
                    "%s holds more than true and false; name the causes' columns with {withCauses}",
                    Column.list(mixed));
        }
        boolean ticks = areTicks(flags);
        return roles.free(roles.table.columns).stream()
                .filter(column -> flags.contains(column) || (ticks && column.isBlankButNamed()))
                .toList();
    }

    private static void assignEach(Roles roles, List<Column> columns) {
        if (columns.size() > MaskedLifetimes.MAX_CAUSES
                || columns.stream().map(column -> column.name).distinct().count() < columns.size()) {
            throw roles.table.fault(
                    "causes need different names, and the limit is %s; name their columns with {withCauses}",
                    MaskedLifetimes.MAX_CAUSES);
        }
        roles.assign(ColumnRole.CAUSES, "one cause each", columns);
    }
}

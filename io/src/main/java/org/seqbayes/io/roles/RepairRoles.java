package org.seqbayes.io.roles;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;

/** Tells a repair log from separate lives, and finds the column of its systems. */
final class RepairRoles {
    private RepairRoles() {}

    static void assign(Roles roles, Optional<DataKind> stated) {
        if (roles.areOutages()) {
            roles.take(ColumnRole.SYSTEM, List.of(roles.leftOver(column -> Names.identifies(column.name))));
            return;
        }
        boolean told = stated.equals(Optional.of(DataKind.REPAIRS)) || roles.isStated(ColumnRole.SYSTEM);
        Optional<Column> status = roles.get(ColumnRole.STATUS);
        if (!told && (stated.isPresent() || status.isEmpty() || roles.has(ColumnRole.START))) {
            return;
        }
        long ends = status.map(column -> column.count("end"::equals)).orElse(0L);
        List<Column> systems = roles.leftOver(column -> Names.UNIT.has(column.key));
        if (systems.isEmpty() && ends > 1) {
            systems = withOneEndEach(roles, status.orElseThrow());
        }
        if (systems.isEmpty() && told) {
            systems = roles.leftOver(column -> Names.identifies(column.name));
        }

        // It is one if it has repairs, or end rows and either a system with several rows or just the one end.
        boolean repairs = status.filter(column -> column.count(code -> code.startsWith("repair")) > 0)
                .isPresent();
        boolean closed = systems.isEmpty()
                ? ends == 1
                : ends > 0
                        && ends < roles.table.rows
                        && systems.stream()
                                .anyMatch(column ->
                                        column.repeats() || (!column.hasFewValues() && sharesRows(roles, column)));
        if (told || repairs || closed) {
            roles.take(
                    ColumnRole.SYSTEM,
                    List.of(
                            systems.stream().limit(1).toList(),
                            told ? roles.leftOver(RepairRoles::couldNameSystems) : List.of()));
            roles.markRepairLog();
        }
    }

    private static boolean couldNameSystems(Column column) {
        return column.repeats()
                && column.values.size() > 1
                && !Names.isAny(column.key, Names.GROUP, Names.CAUSES, Names.LABEL);
    }

    /** Looks at every row, since the first values alone may not repeat. */
    private static boolean sharesRows(Roles roles, Column column) {
        Set<String> seen = new HashSet<>();
        boolean[] repeated = new boolean[1];
        roles.table.forEach((line, cells) -> {
            repeated[0] = !seen.add(cells[column.index]);
            return !repeated[0];
        });
        return repeated[0];
    }

    /** Whatever its name, a column names the systems if each of its values has exactly one end row. */
    private static List<Column> withOneEndEach(Roles roles, Column status) {
        Set<String> endCodes = status.values.keySet().stream()
                .filter(value -> Names.code(value).equals("end"))
                .collect(Collectors.toSet());
        return roles.leftOver(column -> !Names.GROUP.has(column.key)).stream()
                .filter(column -> {
                    Map<String, Integer> ends = new HashMap<>();
                    roles.table.forEach((line, cells) -> ends.merge(
                                    cells[column.index], endCodes.contains(cells[status.index]) ? 1 : 0, Integer::sum)
                            <= 1);
                    return ends.size() < roles.table.rows
                            && ends.values().stream().allMatch(count -> count == 1);
                })
                .toList();
    }
}

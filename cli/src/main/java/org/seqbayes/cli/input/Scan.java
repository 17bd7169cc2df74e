package org.seqbayes.cli.input;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.seqbayes.cli.input.ReadOptions.Setting;

/** One reading of a table: it gives columns their roles, walks the rows, and keeps the account that goes to the user. */
final class Scan {
    final Table table;
    final ReadOptions options;
    final List<String> notes = new ArrayList<>();

    private final List<String> roles = new ArrayList<>();
    private final Set<Column> used = new LinkedHashSet<>();
    private final Set<Setting> heard = EnumSet.noneOf(Setting.class);

    /** Thrown for a row that lacks a value. */
    private static final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1;

        Missing(String message) {
            super(message, null, false, false);
        }
    }

    Scan(Table table) {
        this.table = table;
        options = table.options;
    }

    /** Returns the columns that a setting names. */
    List<Column> stated(Setting setting) {
        hear(setting);
        List<Column> columns = new ArrayList<>();
        // A name may itself hold the comma that separates several.
        String whole = String.join(",", options.all(setting));
        boolean one = options.has(setting) && table.columns.stream().anyMatch(c -> c.name.equalsIgnoreCase(whole));
        for (String name : one ? List.of(whole) : options.all(setting)) {
            List<Column> found = matching(name);
            if (found.size() != 1) {
                throw table.fault(setting.flag() + " " + InputException.quote(name) + " names "
                        + (found.isEmpty() ? "no column" : "several columns") + "; the columns are "
                        + list(table.columns));
            }
            columns.add(found.get(0));
        }
        return columns;
    }

    private List<Column> matching(String name) {
        List<Column> exact = table.columns.stream()
                .filter(c -> c.name.equalsIgnoreCase(name.strip()))
                .toList();
        return !exact.isEmpty() || Names.key(name).isEmpty()
                ? exact
                : table.columns.stream()
                        .filter(c -> c.key.equals(Names.key(name)))
                        .toList();
    }

    /** Returns the columns that have no role yet and that no setting names. */
    List<Column> free(List<Column> columns) {
        List<Column> spoken = options.columns().stream()
                .flatMap(name -> matching(name).stream())
                .toList();
        return columns.stream()
                .filter(column -> !used.contains(column) && !spoken.contains(column))
                .toList();
    }

    /** Returns the free columns that hold data. */
    List<Column> leftOver() {
        return free(table.columns).stream()
                .filter(c -> (c.filled > 0 || table.rows == 0) && !c.isBookkeeping())
                .toList();
    }

    /** Takes the column that a setting names, or else the one free column in the first list of candidates that has any. */
    Optional<Column> take(String role, Setting setting, List<List<Column>> candidates) {
        List<Column> stated = stated(setting);
        return stated.isEmpty()
                ? take(role, "choose with " + setting.flag(), candidates)
                : Optional.of(use(role, stated.get(0)));
    }

    Optional<Column> take(String role, List<List<Column>> candidates) {
        return take(role, "rename all but one", candidates);
    }

    Optional<Column> take(String role, Names names) {
        return take(role, List.of(table.named(names)));
    }

    private Optional<Column> take(String role, String remedy, List<List<Column>> candidates) {
        List<Column> found = candidates.stream()
                .map(this::free)
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() > 1) {
            throw table.fault("the " + role + " could be any of the columns " + list(found) + "; " + remedy);
        }
        return found.stream().findFirst().map(column -> use(role, column));
    }

    /** Takes the column of counts, if any, and returns how many units each row stands for. */
    ToLongFunction<String[]> counts() {
        Optional<Column> count = take("count", Setting.COUNT, List.of(table.named(Names.COUNT)));
        NumberCells numbers = new NumberCells(this, count.stream().toList());
        return cells -> count.isPresent() ? numbers.count(cells, count.get()) : 1;
    }

    Column use(String role, Column column) {
        useAll(role, List.of(column));
        return column;
    }

    void useAll(String role, List<Column> columns) {
        used.addAll(columns);
        roles.add(role + " from " + list(columns));
    }

    InputException lacking(String role, String remedy) {
        return table.fault("no column holds the " + role + "; " + remedy + ". The columns are " + list(table.columns));
    }

    static String list(List<Column> columns) {
        return String.join(
                        ", ", columns.stream().limit(12).map(Column::toString).toList())
                + (columns.size() > 12 ? " and more" : "");
    }

    static String cell(String[] cells, Column column) {
        String cell = cells[column.index];
        if (Names.isMissing(cell)) {
            throw new Missing("the value in " + column + " is missing" + (cell.isEmpty() ? "" : " ('" + cell + "')"));
        }
        return cell;
    }

    /** Walks the rows, and adds the file and the line to whatever a row is refused for. */
    void forEach(Consumer<String[]> action) {
        List<String> skipped = new ArrayList<>();
        long[] count = new long[1];
        Column first = table.columns.get(0);
        long totals = !used.contains(first) && Names.TOTAL_ROW.has(Names.key(first.last)) && !first.repeats(first.last)
                ? first.lastLine
                : 0;
        if (totals > 0) {
            notes.add("Left out the row of totals at line " + totals + ".");
        }
        table.forEach((line, cells) -> {
            try {
                if (line != totals) {
                    action.accept(cells);
                }
            } catch (Missing missing) {
                if (!options.has(Setting.SKIP_INCOMPLETE)) {
                    throw new InputException(
                            table.name, line, missing.getMessage() + "; fill it in, or give --skip-incomplete");
                }
                if (count[0]++ < 5) {
                    skipped.add(String.valueOf(line));
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(table.name, line, String.valueOf(e.getMessage()));
            }
            return true;
        });
        if (count[0] > 0) {
            notes.add("Skipped " + count[0] + (count[0] == 1 ? " row" : " rows") + " with a missing value, at line "
                    + String.join(", ", skipped) + (count[0] > 5 ? " and more." : "."));
        }
    }

    void hear(Setting setting) {
        heard.add(setting);
    }

    <T> Reading<T> finish(T data) {
        for (Setting setting : EnumSet.range(Setting.GROUP, Setting.WIDE)) {
            if (options.has(setting) && !heard.contains(setting)) {
                throw table.fault(setting.flag() + " has no use in reading " + String.join(", ", roles)
                        + (setting == Setting.FAILED ? "; name the status column with --status" : "; leave it out"));
            }
        }
        List<Column> unused = table.columns.stream()
                .filter(c -> !used.contains(c) && c.filled > 0 && !c.isBookkeeping())
                .toList();
        List<String> all = new ArrayList<>();
        all.add("Read " + table.rows + (table.rows == 1 ? " row of " : " rows of ") + table.name + ": "
                + String.join(", ", roles) + "." + (unused.isEmpty() ? "" : " Not used: " + list(unused) + "."));
        all.addAll(table.notes);
        all.addAll(notes);
        return new Reading<>(data, all);
    }
}

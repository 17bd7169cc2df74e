package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Settings;
import org.seqbayes.io.table.Table;

/** One reading of a table: it gives columns their roles, walks the rows, and keeps the account that goes to the user. */
public final class Scan {
    final Table table;
    final Settings options;
    final Notes notes = new Notes();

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

    public Scan(Table table) {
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
                throw table.fault(
                        "%s %s names %s; the columns are %s",
                        setting.option(),
                        InputException.quote(name),
                        found.isEmpty() ? "no column" : "several columns",
                        list(table.columns));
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
                ? take(role, Message.of("choose with %s", setting.option()), candidates)
                : Optional.of(use(role, stated.get(0)));
    }

    Optional<Column> take(String role, List<List<Column>> candidates) {
        return take(role, Message.of("rename all but one"), candidates);
    }

    Optional<Column> take(String role, Names names) {
        return take(role, List.of(table.named(names)));
    }

    private Optional<Column> take(String role, Message remedy, List<List<Column>> candidates) {
        List<Column> found = candidates.stream()
                .map(this::free)
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() > 1) {
            throw table.fault("the %s could be any of the columns %s; %s", role, list(found), remedy);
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

    InputException lacking(String role, String remedy, Object... arguments) {
        return table.fault(
                "no column holds the %s; %s. The columns are %s",
                role, Message.of(remedy, arguments), list(table.columns));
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
            notes.assume(Note.Kind.READING, "Left out the row of totals at line %s.", totals);
        }
        table.forEach((line, cells) -> {
            try {
                if (line != totals) {
                    action.accept(cells);
                }
            } catch (Missing missing) {
                if (!options.has(Setting.SKIP_INCOMPLETE)) {
                    throw new InputException(
                            table.name,
                            line,
                            "%s; fill it in, or give {withSkipIncomplete}",
                            String.valueOf(missing.getMessage()));
                }
                if (count[0]++ < 5) {
                    skipped.add(String.valueOf(line));
                }
            } catch (RowFault fault) {
                throw new InputException(table.name, line, "%s", fault.reason());
            } catch (IllegalArgumentException e) {
                throw new InputException(table.name, line, "%s", String.valueOf(e.getMessage()));
            }
            return true;
        });
        if (count[0] > 0) {
            notes.warn(
                    Note.Kind.READING,
                    "Skipped %s%s with a missing value, at line %s%s",
                    count[0],
                    count[0] == 1 ? " row" : " rows",
                    String.join(", ", skipped),
                    count[0] > 5 ? " and more." : ".");
        }
    }

    void hear(Setting setting) {
        heard.add(setting);
    }

    <T> Reading<T> finish(T data) {
        for (Setting setting : EnumSet.range(Setting.GROUP, Setting.WIDE)) {
            if (options.has(setting) && !heard.contains(setting)) {
                throw table.fault(
                        "%s has no use in reading %s%s",
                        setting.option(),
                        String.join(", ", roles),
                        Message.of(
                                setting == Setting.FAILED
                                        ? "; name the status column with {withStatus}"
                                        : "; leave it out"));
            }
        }
        List<Column> unused = table.columns.stream()
                .filter(c -> !used.contains(c) && c.filled > 0 && !c.isBookkeeping())
                .toList();
        Notes all = new Notes();
        all.assume(
                Note.Kind.READING,
                "Read %s of %s: %s.%s",
                Words.count((double) table.rows, "row"),
                table.name,
                String.join(", ", roles),
                unused.isEmpty() ? "" : " Not used: " + list(unused) + ".");
        all.addAll(table.notes.toList());
        all.addAll(notes.toList());
        return new Reading<>(data, all.toList());
    }
}

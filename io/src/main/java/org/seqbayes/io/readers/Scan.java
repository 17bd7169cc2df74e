package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.columns.RowMeaning;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Settings;
import org.seqbayes.io.table.Table;

/** One reading of a table whose columns have their roles: it walks the rows, and keeps the account that goes to the user. */
public final class Scan {
    final Roles roles;
    final Table table;
    final Settings options;
    final Notes notes = new Notes();
    private final Set<Setting> heard = EnumSet.noneOf(Setting.class);

    /** Thrown for a row that lacks a value. */
    private static final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** What to do instead, if the gap may mark a survivor, which skipping the row would lose. */
        final String advice;

        Missing(String message, String advice) {
            super(message, null, false, false);
            this.advice = advice;
        }
    }

    public Scan(Roles roles) {
        this.roles = roles;
        table = roles.table;
        options = roles.options;
    }

    /** Returns how many units each row stands for. */
    ToLongFunction<String[]> counts() {
        Optional<Column> count = roles.get(ColumnRole.COUNT);
        NumberCells numbers = new NumberCells(this, count.stream().toList());
        return cells -> count.isPresent() ? numbers.count(cells, count.get()) : 1;
    }

    /** Returns the size of each row: that in its column, that which the user gave, or 1. */
    ToDoubleFunction<String[]> sizes(NumberCells numbers) {
        Optional<Column> column = roles.get(ColumnRole.SIZE).or(() -> roles.get(ColumnRole.EXPOSURE));
        if (column.isPresent()) {
            return cells -> numbers.value(cells, column.get());
        }
        if (ObservationReader.holdsMeans(roles) || roles.has(ColumnRole.TOTAL)) {
            hear(Setting.SIZE);
        }
        double stated = options.get(Setting.SIZE).map(Double::parseDouble).orElse(1.0);
        return cells -> stated;
    }

    static String cell(String[] cells, Column column) {
        return cell(cells, column, "");
    }

    /** Returns a cell whose absence may mark a survivor; the advice is a template that says how to state that. */
    static String cell(String[] cells, Column column, String advice) {
        String cell = cells[column.index];
        if (Names.isMissing(cell)) {
            throw new Missing(
                    "the value in " + column + " is missing" + (cell.isEmpty() ? "" : " ('" + cell + "')"), advice);
        }
        return cell;
    }

    /** Returns whether the user said that an empty cell marks a survivor. */
    boolean blanksSurvive() {
        return options.all(Setting.SURVIVED).stream().anyMatch(Names::isMissing);
    }

    /** Walks the rows, and adds the file and the line to whatever a row is refused for. */
    void forEach(Consumer<String[]> action) {
        Skipped skipped = new Skipped();

        table.forEach((line, cells) -> {
            try {
                action.accept(cells);
            } catch (Missing missing) {
                skipped.add(line, missing);
            } catch (RowFault fault) {
                throw new InputException(table.name, line, "%s", fault.reason());
            } catch (IllegalArgumentException e) {
                throw new InputException(table.name, line, "%s", String.valueOf(e.getMessage()));
            }
            return true;
        });
        skipped.note();
    }

    /** The rows that lack a value. */
    private final class Skipped {
        private static final int MOST_LISTED = 5;
        private final List<String> lines = new ArrayList<>();
        private long count;
        private String advice = "";

        void add(long line, Missing missing) {
            if (!options.has(Setting.SKIP_INCOMPLETE)) {
                throw new InputException(
                        table.name,
                        line,
                        "%s; %s",
                        String.valueOf(missing.getMessage()),
                        Message.of(
                                missing.advice.isEmpty()
                                        ? "fill it in, or give {withSkipIncomplete}"
                                        : "fill it in. If the unit is still running, " + missing.advice));
            }
            advice = advice.isEmpty() ? missing.advice : advice;
            if (count++ < MOST_LISTED) {
                lines.add(String.valueOf(line));
            }
        }

        void note() {
            if (count > 0) {
                notes.warn(
                        Note.Kind.READING,
                        "Skipped %s with a missing value, at line %s%s.%s",
                        Words.count((double) count, "row"),
                        String.join(", ", lines),
                        count > MOST_LISTED ? " and more" : "",
                        Message.of(
                                advice.isEmpty()
                                        ? ""
                                        : " If those units are survivors, leaving them out makes lives look too short; "
                                                + advice + "."));
            }
        }
    }

    void hear(Setting setting) {
        heard.add(setting);
    }

    /** Returns results with the account of their reading, which ends with their overview. */
    <T> Reading<T> finish(T data, Overview overview) {
        notes.assume(Note.Kind.OVERVIEW, "%s", overview.line(roles));
        return finish(data);
    }

    /** Returns data with the account of their reading. */
    <T> Reading<T> finish(T data) {
        if (options.has(Setting.ROWS) && !roles.rowsAre(RowMeaning.SEPARATE) && !heard.contains(Setting.ROWS)) {
            throw table.fault("{withRows} has no use in reading %s; leave it out", roles);
        }
        for (Setting setting : EnumSet.range(Setting.FAILED, Setting.WIDE)) {
            if (options.has(setting) && !heard.contains(setting)) {
                boolean code = setting == Setting.FAILED || setting == Setting.SURVIVED;
                throw table.fault(
                        "%s has no use in reading %s; %s",
                        setting.option(),
                        roles,
                        Message.of(code ? "name the status column with {withStatus}" : "leave it out"));
            }
        }
        Notes all = new Notes();

        all.assume(
                Note.Kind.READING,
                "Read %s of %s%s: %s.%s",
                Words.count((double) table.rows, "row"),
                table.name,
                options.get(Setting.DATA)
                                .map(kind -> " as " + Words.name(DataKind.valueOf(kind)))
                                .orElse("")
                        + roles.layout().map(layout -> " in " + layout).orElse(""),
                roles,
                roles.unused().isEmpty() ? "" : " Not used: " + Column.list(roles.unused()) + ".");
        all.addAll(table.notes.toList());
        all.addAll(notes.toList());
        return new Reading<>(data, all.toList());
    }
}

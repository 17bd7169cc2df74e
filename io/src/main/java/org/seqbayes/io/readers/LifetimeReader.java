package org.seqbayes.io.readers;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.readers.TimeCells.Life;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** Reads lifetimes, from a row for each unit, a column for each group, or a repair log. */
public final class LifetimeReader {
    private static final Pattern SURVIVAL =
            Pattern.compile("(?i)suspen|censor|survivor|survived|still (run|work)|no fail|not fail");

    private final Scan scan;
    private final double censorAt;
    private final Map<String, Lifetimes.Builder> groups = new LinkedHashMap<>();

    public LifetimeReader(Scan scan, double censorAt) {
        this.scan = scan;
        this.censorAt = censorAt;
    }

    /** The check sees each group's name once, on the line where it first stands. */
    public Reading<LifeLog> read(boolean grouped, Consumer<String> check) {
        Optional<Column> time = scan.options.has(Setting.WIDE) ? Optional.empty() : TimeCells.findColumn(scan);
        Optional<RepairLog> repairs = Optional.empty();
        if (time.isPresent()) {
            repairs = readRows(time.get(), grouped, check);
        } else {
            List<Column> columns = Wide.take(scan, "time", Setting.TIME);
            TimeCells times = new TimeCells(scan, columns, censorAt);
            Wide.forEach(
                    scan,
                    columns,
                    group -> group(group, check),
                    (group, cell, column) ->
                            times.read(cell, column, Optional.empty()).addTo(group(group, check), 1));
            noteNoStatus(columns);
        }
        Map<String, Lifetimes> events = build(groups);
        return scan.finish(
                new LifeLog(repairs.map(log -> build(log.gaps())).orElse(events), events, repairs.isPresent()));
    }

    private static Map<String, Lifetimes> build(Map<String, Lifetimes.Builder> builders) {
        Map<String, Lifetimes> built = new LinkedHashMap<>();
        builders.forEach((name, builder) -> built.put(name, builder.build()));
        return Collections.unmodifiableMap(built);
    }

    private void noteNoStatus(List<Column> columns) {
        scan.notes.assume(
                Note.Kind.READING,
                "%s%s is a failure.",
                columns.stream().anyMatch(column -> column.marked)
                        ? "Every other time"
                        : "There is no status column, so every time",
                Double.isInfinite(censorAt) ? "" : " before the censoring time");
    }

    private Optional<RepairLog> readRows(Column time, boolean grouped, Consumer<String> check) {
        Optional<Status> status = Status.find(scan, true);
        Optional<Column> mode = status.isPresent() ? Optional.empty() : modeColumn();
        ToLongFunction<String[]> counts = scan.counts();
        Optional<RepairLog> repairs = status.flatMap(found -> RepairLog.find(scan, found.column));
        checkUnread(status.isEmpty() && mode.isEmpty());
        boolean named = scan.options.has(Setting.GROUP) || scan.options.has(Setting.EXCLUDE);
        Grouping grouping = grouped || named ? Grouping.find(scan) : Grouping.obvious(scan);
        if (grouped && !named) {
            grouping.columns.forEach(this::checkGuessedGroup);
        }
        TimeCells times = new TimeCells(scan, List.of(time), censorAt);
        if (status.isEmpty() && mode.isEmpty() && scan.table.rows > 0) {
            noteNoStatus(List.of(time));
        }
        scan.forEach(cells -> grouping.of(cells).ifPresent(group -> {
            Optional<Boolean> stated = status.isPresent()
                    ? Optional.of(status.get().failed(cells))
                    : mode.map(column -> !MaskedReader.isSurvivor(Scan.cell(cells, column)));
            Life life = times.read(Scan.cell(cells, time), time, stated);
            // A repair beyond the censoring time is no further system.
            long units = repairs.isPresent() && life.failed() != stated.orElse(true) ? 0 : counts.applyAsLong(cells);
            repairs.ifPresent(log -> life.addTo(log.system(group, cells), units));
            life.addTo(group(group, check), units);
        }));
        grouping.finish();
        return repairs;
    }

    private void checkGuessedGroup(Column column) {
        if (column.isNumeric() && !column.repeats() && column.filled > 2 && !Names.GROUP.has(column.key)) {
            throw scan.table.fault(
                    "the numbers in %s would make a group of each row; give {withGroup} if they are groups, {withCount} if they count units, or {withWide} if each column is a group",
                    column);
        }
    }

    /** Refuses a table in which a column without a role would change the count of failures. */
    private void checkUnread(boolean allFail) {
        for (Column column : scan.free(scan.table.columns)) {
            if (Names.FAILURES.has(column.key) && column.isNumeric()) {
                throw scan.table.fault(
                        "%s could count the failures within each time or at it; for the first, name the times 'total time', and for the second, give {withCount} %s",
                        column, column);
            }
            boolean hints = SURVIVAL.matcher(column.name).find()
                    || (!Names.GROUP.has(column.key)
                            && column.values.keySet().stream().anyMatch(SURVIVAL.asPredicate()));
            if (allFail && column.filled > 0 && hints) {
                throw scan.table.fault(
                        "%s seems to tell of survivors; give {withStatus} with it and {withFailed} with the codes of a failure, or put all times in one column and add a column named status; if it names groups, give {withGroup}",
                        column);
            }
        }
    }

    /** A column of failure modes in which some word marks the survivors. */
    private Optional<Column> modeColumn() {
        List<Column> modes = scan.leftOver().stream()
                .filter(column -> !Names.GROUP.has(column.key)
                        && column.values.keySet().stream().anyMatch(MaskedReader::isSurvivor))
                .toList();
        Optional<Column> mode = scan.take("status", Setting.STATUS, List.of(modes));
        if (mode.isPresent() && !Names.CAUSES.has(mode.get().key)) {
            throw scan.table.fault(
                    "%s seems to mark survivors; give {withStatus} with that column, and {withFailed} with the codes of a failure",
                    mode.get());
        }
        mode.ifPresent(column -> scan.notes.assume(Note.Kind.READING, "%s", MaskedReader.survivorNote(column)));
        return mode;
    }

    private Lifetimes.Builder group(String name, Consumer<String> check) {
        return groups.computeIfAbsent(name, first -> {
            check.accept(first);
            return Lifetimes.builder();
        });
    }
}

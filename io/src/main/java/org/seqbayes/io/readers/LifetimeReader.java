package org.seqbayes.io.readers;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.columns.RowMeaning;
import org.seqbayes.io.readers.TimeCells.Life;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** Reads lifetimes, from a row for each unit, a column for each group, or a repair log. */
public final class LifetimeReader {
    private static final String RUNNING =
            "write its time so far as in 1000+, or give {withSurvived ''} and the end of the test ({withCensorAt})";

    private final Scan scan;
    private final Roles roles;
    private final double censorAt;
    private final Consumer<String> check;
    private final TimeCells times;
    private final Optional<DatedLives> dates;
    private final Optional<Status> status;
    private final Optional<RepairLog> repairs;
    private final ToLongFunction<String[]> counts;
    private final Map<String, Lifetimes.Builder> groups = new LinkedHashMap<>();
    private boolean lateEntry;
    private final Map<String, Lifetimes.Builder> running = new LinkedHashMap<>();

    /** The check sees each group's name once, on the line where it first stands. */
    public LifetimeReader(Roles roles, double censorAt, Consumer<String> check) {
        this.roles = roles;
        this.censorAt = censorAt;
        this.check = check;
        scan = new Scan(roles);
        status = Status.ofLifetimes(scan);
        counts = scan.counts();
        boolean ends = status.isPresent() || roles.all(ColumnRole.TIME).stream().anyMatch(column -> column.marked);
        repairs = roles.isRepairLog() ? Optional.of(new RepairLog(scan, ends)) : Optional.empty();
        dates = DatedLives.of(scan, censorAt);
        times = new TimeCells(scan, roles.all(ColumnRole.TIME), censorAt);
    }

    /** Reads the units by their ages, which keeps late entry; a repair log gives the times between repairs. */
    public Reading<Map<String, Inspections>> readAges() {
        if (roles.has(ColumnRole.START) && repairs.isEmpty()) {
            return readLateEntry();
        }
        if (repairs.isPresent()) {
            scan.notes.warn(
                    Note.Kind.READING,
                    "The lives are the times between repairs, so a Weibull or lognormal fit assumes that each repair makes the system new, and that it was new when its record began.");
        }
        Reading<LifeLog> log = read();
        return new Reading<>(
                ImmutableMap.copyOf(Maps.transformValues(log.data().lifetimes(), Inspections::of)), log.notes());
    }

    /** Reads the survivors whose status says that they are still on test, at their ages, for each group that has any. */
    public Map<String, Lifetimes> readRunning() {
        if (repairs.isEmpty()
                && status.filter(found -> found.column.count(Names.RUNNING::has) > 0)
                        .isPresent()) {
            read();
        }
        return build(running);
    }

    private Reading<Map<String, Inspections>> readLateEntry() {
        noteStatus();
        Column time = roles.get(ColumnRole.TIME).orElseThrow();
        Column start = roles.get(ColumnRole.START).orElseThrow();
        Ages ages = new Ages(scan, censorAt);
        Grouping grouping = new Grouping(scan);
        scan.forEach(cells -> grouping.of(cells).ifPresent(group -> {
            Life life = times.read(Scan.cell(cells, time), time, stated(cells));
            ages.add(
                    group,
                    times.start(cells, start, time),
                    life.time(),
                    life.failed() ? life.time() : Double.POSITIVE_INFINITY,
                    counts.applyAsLong(cells));
        }));
        grouping.finish();
        Map<String, Inspections> data = ages.build();
        return scan.finish(data, Overview.ofAges(data));
    }

    /** Returns whether a row says that its unit failed, if it says. */
    private Optional<Boolean> stated(String[] cells) {
        // A unit that is still running needs no status or cause.
        if (dates.isPresent()
                && dates.get().isOpen(cells)
                && roles.get(ColumnRole.STATUS)
                        .or(() -> roles.get(ColumnRole.CAUSES))
                        .filter(column -> Names.isMissing(cells[column.index]))
                        .isPresent()) {
            return Optional.of(false);
        }

        return status.isPresent()
                ? Optional.of(status.get().failed(cells))
                : roles.get(ColumnRole.CAUSES).map(column -> !MaskedReader.isSurvivor(scan, Scan.cell(cells, column)));
    }

    public Reading<LifeLog> read() {
        noteStatus();
        if (roles.isWide()) {
            Wide.forEach(
                    scan,
                    roles.all(ColumnRole.TIME),
                    this::group,
                    (group, cell, column) ->
                            times.read(cell, column, Optional.empty()).addTo(group(group), 1));
        } else {
            Grouping grouping = new Grouping(scan);
            Optional<Outages> outages =
                    dates.filter(found -> roles.rowsAre(RowMeaning.OUTAGES)).map(found -> new Outages(scan, found));
            BiConsumer<String, String[]> row = roles.has(ColumnRole.SURVIVORS) ? withSurvivorsApart() : this::readRow;
            scan.forEach(cells -> grouping.of(cells)
                    .ifPresent(group ->
                            outages.ifPresentOrElse(all -> all.add(group, cells), () -> row.accept(group, cells))));
            outages.ifPresent(all -> all.addLivesTo(this::group));
            dates.ifPresent(DatedLives::finish);
            grouping.finish();
        }
        Map<String, Lifetimes> events = build(groups);
        Map<String, Lifetimes> lifetimes =
                repairs.map(systems -> build(systems.gaps())).orElse(events);
        lateEntry |= repairs.filter(RepairLog::hasLateEntry).isPresent();
        if (lateEntry) {
            scan.notes.assume(
                    Note.Kind.READING,
                    "Some units entered late, so each one's time on test is its time less its start.");
        }
        LifeLog log = new LifeLog(lifetimes, events, repairs.isPresent(), lateEntry);
        return scan.finish(log, Overview.ofLog(log));
    }

    private static Map<String, Lifetimes> build(Map<String, Lifetimes.Builder> builders) {
        return ImmutableMap.copyOf(Maps.transformValues(builders, Lifetimes.Builder::build));
    }

    private void noteStatus() {
        if (roles.has(ColumnRole.CAUSES)) {
            scan.notes.assume(
                    Note.Kind.READING,
                    "%s",
                    MaskedReader.survivorNote(scan, roles.get(ColumnRole.CAUSES).orElseThrow()));
        } else if (status.isEmpty()
                && scan.table.rows > 0
                && !roles.has(ColumnRole.SURVIVORS)
                && !roles.rowsAre(RowMeaning.OUTAGES)) {
            scan.notes.assume(
                    Note.Kind.READING,
                    "%s%s is a failure.",
                    roles.all(ColumnRole.TIME).stream().anyMatch(column -> column.marked)
                            ? "Every other time"
                            : "There is no status column, so every " + (dates.isPresent() ? "end date" : "time"),
                    Double.isInfinite(censorAt) ? "" : " before the censoring time");
        }
        if (scan.blanksSurvive() && Double.isFinite(censorAt)) {
            scan.hear(Setting.SURVIVED);
        }
    }

    /** Returns the reader of rows that count failures and survivors at a time, or that list the ages of each kind. */
    private BiConsumer<String, String[]> withSurvivorsApart() {
        Column time = roles.get(ColumnRole.TIME).orElseThrow();
        Column survivors = roles.get(ColumnRole.SURVIVORS).orElseThrow();
        Optional<Column> failures = roles.get(ColumnRole.FAILURES);
        NumberCells numbers = new NumberCells(scan, List.of(survivors, failures.orElse(time)));
        return (group, cells) -> {
            for (Column column : List.of(failures.orElse(time), survivors)) {
                Optional<Boolean> failed = Optional.of(!column.equals(survivors));
                if (failures.isPresent()) {
                    times.read(Scan.cell(cells, time), time, failed).addTo(group(group), numbers.count(cells, column));
                } else if (!Names.isMissing(cells[column.index]) || Names.isError(cells[column.index])) {
                    times.read(Scan.cell(cells, column), column, failed).addTo(group(group), 1);
                }
            }
        };
    }

    private void readRow(String group, String[] cells) {
        if (status.isPresent() && status.get().starts(cells)) {
            life(cells, Optional.of(false))
                    .ifPresent(life -> repairs.orElseThrow().start(group, cells, life.time()));
            return;
        }
        Optional<Boolean> stated = stated(cells);
        life(cells, stated).ifPresent(life -> {
            long units = counts.applyAsLong(cells);
            if (repairs.isPresent()) {
                units = unitsInRepairLog(life, stated, units);
                life.addTo(repairs.get().system(group, cells), units);
            }
            life.addTo(group(group), units);
            if (!life.failed()
                    && life.time() < censorAt
                    && status.filter(found -> found.runs(cells)).isPresent()) {
                double start = roles.get(ColumnRole.START)
                        .filter(column -> dates.isEmpty())
                        .map(column -> times.start(
                                cells, column, roles.get(ColumnRole.TIME).orElseThrow()))
                        .orElse(0.0);
                running.computeIfAbsent(group, name -> Lifetimes.builder()).survived(start + life.time(), units);
            }
        });
    }

    private Optional<Life> life(String[] cells, Optional<Boolean> stated) {
        return dates.isPresent()
                ? dates.get().read(cells, stated)
                : Optional.of(life(cells, roles.get(ColumnRole.TIME).orElseThrow(), stated));
    }

    /** An end row is one system whatever its count of repairs, and a repair beyond the censoring time is no further one. */
    private static long unitsInRepairLog(Life life, Optional<Boolean> stated, long count) {
        if (life.failed()) {
            return count;
        }
        return stated.orElse(false) ? 0 : Math.max(1, count);
    }

    private Life life(String[] cells, Column time, Optional<Boolean> stated) {
        boolean mayBeRunning = stated.isPresent() ? !stated.get() : !time.marked;
        if (mayBeRunning
                && Names.isMissing(cells[time.index])
                && scan.blanksSurvive()
                && Double.isFinite(censorAt)
                && !roles.has(ColumnRole.START)) {
            return new Life(censorAt, false);
        }
        Life life = times.read(Scan.cell(cells, time, mayBeRunning ? RUNNING : ""), time, stated);
        if (!roles.has(ColumnRole.START)) {
            return life;
        }
        double start = times.start(cells, roles.get(ColumnRole.START).orElseThrow(), time);
        lateEntry |= start > 0;
        return new Life(Math.max(0, life.time() - start), life.failed());
    }

    private Lifetimes.Builder group(String name) {
        return groups.computeIfAbsent(name, first -> {
            check.accept(first);
            return Lifetimes.builder();
        });
    }
}

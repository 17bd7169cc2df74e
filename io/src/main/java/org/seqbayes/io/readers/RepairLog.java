package org.seqbayes.io.readers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.dependence.RepairTrend;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;

/** A log of repairable systems: each has its repairs at cumulative times, and one row for the end of its observation. */
final class RepairLog {
    private final Scan scan;
    private final Optional<Column> unit;

    /** Whether there is a status, and so a row for each end. */
    private final boolean closed;

    /** By group and system. */
    private final Map<List<String>, Lifetimes.Builder> systems = new LinkedHashMap<>();

    private final Map<List<String>, Double> starts = new HashMap<>();

    RepairLog(Scan scan, boolean closed) {
        this.scan = scan;
        this.closed = closed;
        unit = scan.roles.get(ColumnRole.SYSTEM);
        if (closed) {
            scan.notes.assume(
                    Note.Kind.READING,
                    "It is a repair log: times are cumulative, and each end row closes one system's record.");
        } else {
            scan.notes.assume(
                    Note.Kind.READING,
                    "It is a repair log with no end rows: times are cumulative, and each system's record ends at its last repair.");
        }
    }

    private List<String> key(String group, String[] cells) {
        return List.of(group, unit.map(column -> Scan.cell(cells, column)).orElse(group));
    }

    Lifetimes.Builder system(String group, String[] cells) {
        return systems.computeIfAbsent(key(group, cells), key -> Lifetimes.builder());
    }

    /** Opens a system's record at an age. */
    void start(String group, String[] cells, double age) {
        system(group, cells);
        if (starts.put(key(group, cells), age) != null) {
            throw new RowFault("this system has a start row already");
        }
    }

    boolean hasLateEntry() {
        return starts.values().stream().anyMatch(age -> age > 0);
    }

    /** Returns the times between repairs by group, which for exponential lives are a sample like any other. */
    Map<String, Lifetimes.Builder> gaps() {
        Map<String, Lifetimes.Builder> groups = new LinkedHashMap<>();
        Map<String, RepairTrend> trends = new LinkedHashMap<>();
        systems.forEach((key, builder) -> {
            Lifetimes system = builder.build();
            double last = starts.getOrDefault(key, 0.0);
            check(key.get(1), system, last);
            Lifetimes.Builder gaps = groups.computeIfAbsent(key.get(0), group -> Lifetimes.builder());
            double start = last;
            RepairTrend trend = trends.computeIfAbsent(key.get(0), group -> new RepairTrend());
            trend.addSystem(Math.max(0, system.lastTime() - start));
            for (Lifetimes.Entry entry : system.entries()) {
                trend.addRepairs(entry.time() - start, entry.failures());
                long first = Math.min(1, entry.failures());
                gaps.failed(entry.time() - last, first).failed(0, entry.failures() - first);
                gaps.survived(first > 0 ? 0 : entry.time() - last, entry.survivors());
                last = entry.time();
            }
        });
        RepairTrend.check(trends, scan.notes);
        return groups;
    }

    private void check(String name, Lifetimes system, double start) {
        List<Lifetimes.Entry> entries = system.entries();
        if (closed
                && (system.survivors() != 1 || entries.get(entries.size() - 1).survivors() != 1)) {
            throw scan.table.fault(
                    "system '%s' of this repair log needs exactly one end row, at or after its last repair; several systems need a column of their names, which {withColumn system=NAME} can give",
                    name);
        }
        if (!entries.isEmpty() && entries.get(0).time() < start) {
            throw scan.table.fault(
                    "system '%s' has a row at %s, before its start at %s",
                    name, Words.of(entries.get(0).time()), Words.of(start));
        }
    }
}

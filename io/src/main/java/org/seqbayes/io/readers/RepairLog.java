package org.seqbayes.io.readers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** A log of repairable systems: each has its repairs at cumulative times, and one row for the end of its observation. */
final class RepairLog {
    private final Scan scan;
    private final Optional<Column> unit;

    /** By group and system. */
    private final Map<List<String>, Lifetimes.Builder> systems = new LinkedHashMap<>();

    private RepairLog(Scan scan, Optional<Column> unit) {
        this.scan = scan;
        this.unit = unit;
    }

    /** It is one if it has repairs, or end rows and either a system with several rows or just the one end. */
    static Optional<RepairLog> find(Scan scan, Column status) {
        long ends = status.count("end"::equals);
        // Whatever its name, a column with one value for each end row names the systems.
        List<Column> units = !scan.table.named(Names.UNIT).isEmpty()
                ? scan.table.named(Names.UNIT)
                : scan.leftOver().stream()
                        .filter(c -> ends > 1 && c.values.size() == ends && c.repeats() && !Names.GROUP.has(c.key))
                        .toList();
        boolean repairs = status.count(code -> code.startsWith("repair")) > 0;
        if (!repairs
                && (ends == 0 || (units.isEmpty() ? ends > 1 : units.stream().noneMatch(Column::repeats)))) {
            units.stream()
                    .filter(c ->
                            c.repeats() && scan.table.named(Names.GROUP).isEmpty() && !scan.options.has(Setting.GROUP))
                    .forEach(c -> scan.notes.warn(
                            Note.Kind.READING,
                            "Check that rows with the same %s are separate lives; a repair log with cumulative times needs the status End on each system's last row.",
                            c));
            return Optional.empty();
        }
        scan.notes.assume(
                Note.Kind.READING,
                "It is a repair log: times are cumulative, and each end row closes one system's record.");
        return Optional.of(new RepairLog(scan, units.stream().findFirst().map(column -> scan.use("system", column))));
    }

    Lifetimes.Builder system(String group, String[] cells) {
        return systems.computeIfAbsent(
                List.of(group, unit.map(column -> Scan.cell(cells, column)).orElse(group)), key -> Lifetimes.builder());
    }

    /** Returns the times between repairs by group, which for exponential lives are a sample like any other. */
    Map<String, Lifetimes.Builder> gaps() {
        Map<String, Lifetimes.Builder> groups = new LinkedHashMap<>();
        systems.forEach((key, builder) -> {
            Lifetimes system = builder.build();
            List<Lifetimes.Entry> entries = system.entries();
            if (system.survivors() != 1 || entries.get(entries.size() - 1).survivors() != 1) {
                throw scan.table.fault(
                        "system '%s' of this repair log needs exactly one end row, at or after its last repair; several systems need a column named unit or system",
                        key.get(1));
            }
            Lifetimes.Builder gaps = groups.computeIfAbsent(key.get(0), group -> Lifetimes.builder());
            double last = 0;
            for (Lifetimes.Entry entry : entries) {
                long first = Math.min(1, entry.failures());
                gaps.failed(entry.time() - last, first).failed(0, entry.failures() - first);
                gaps.survived(first > 0 ? 0 : entry.time() - last, entry.survivors());
                last = entry.time();
            }
        });
        return groups;
    }
}

package org.seqbayes.io.readers;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.core.Belief;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.support.Notes;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;

/** Reads sufficient statistics for any family, or any mix of families. */
public final class ObservationReader {
    private final Scan scan;
    private final Function<String, ? extends Belief> priors;
    private final Map<String, Statistic> sums = new LinkedHashMap<>();

    /** What rounding has dropped from each group's sums, by the compensated summation of Neumaier (1974). */
    private final Map<String, double[]> dropped = new HashMap<>();

    private ObservationReader(Table table, Function<String, ? extends Belief> priors) {
        scan = new Scan(table);
        this.priors = priors;
    }

    public static boolean holdsTotalTimes(Table table) {
        return !table.named(Names.TOTAL_TIME).isEmpty()
                && !table.named(Names.FAILURES).isEmpty();
    }

    public static Reading<Map<String, Statistic>> read(
            Table table,
            double censorAt,
            Collection<? extends Belief> kinds,
            Function<String, ? extends Belief> priors) {
        ObservationReader reader = new ObservationReader(table, priors);
        boolean lives = kinds.stream().allMatch(LifetimeBelief.class::isInstance);
        if (lives && !holdsTotalTimes(table) && table.named(Names.TOTAL).isEmpty()) {
            Reading<LifeLog> log =
                    new LifetimeReader(reader.scan, censorAt).read(true, name -> reader.add(name, Statistic.NONE));

            Notes notes = new Notes();
            notes.addAll(log.notes());
            log.data().statistics().noting(notes::addAll).forEach(reader::add);
            notes.assume(Note.Kind.DATA, "Survivors: %s.", survivors(log.data()));
            return new Reading<>(reader.totals(), notes.toList());
        }
        if (Double.isFinite(censorAt)) {
            throw table.fault("{censorAt} needs single lifetimes, and priors for lifetimes");
        }
        if (kinds.stream().allMatch(PassFailBelief.class::isInstance)) {
            reader.readRows(PassFailReader.rows(reader.scan));
        } else if (lives && holdsTotalTimes(table)) {
            reader.readRows(reader.totalTimes());
        } else {
            reader.readGeneral(
                    kinds.stream().anyMatch(kind -> kind.predictive(1).isDiscrete()),
                    kinds.stream().anyMatch(PassFailBelief.class::isInstance));
        }
        return reader.scan.finish(reader.totals());
    }

    /** A statistic does not show them. */
    private static String survivors(LifeLog log) {
        List<String> groups = log.lifetimes().entrySet().stream()
                .map(group -> group.getValue().survivors() + " in " + InputException.quote(group.getKey()))
                .toList();
        return groups.isEmpty() ? "none" : String.join(", ", groups);
    }

    private Belief prior(String group) {
        try {
            return priors.apply(group);
        } catch (Refusal unknown) {
            throw new RowFault("%s", unknown.reason());
        }
    }

    private void add(String group, Statistic row) {
        prior(group).update(row); // refuses data that the family cannot produce
        Statistic before = sums.getOrDefault(group, Statistic.NONE);
        sums.put(group, before.plus(row));
        double[] lost = dropped.computeIfAbsent(group, name -> new double[2]);
        lost[0] += roundingError(before.size(), row.size());
        lost[1] += roundingError(before.total(), row.total());
    }

    private static double roundingError(double a, double b) {
        double sum = a + b;
        return Math.abs(a) >= Math.abs(b) ? (a - sum) + b : (b - sum) + a;
    }

    private Map<String, Statistic> totals() {
        Map<String, Statistic> totals = new LinkedHashMap<>();
        sums.forEach((group, sum) -> {
            double[] lost = Objects.requireNonNull(dropped.get(group));
            totals.put(group, new Statistic(sum.size() + lost[0], sum.total() + lost[1]));
        });
        return Collections.unmodifiableMap(totals);
    }

    private void readRows(Function<String[], Statistic> row) {
        Grouping grouping = Grouping.find(scan);
        scan.forEach(cells -> grouping.of(cells).ifPresent(group -> add(group, row.apply(cells))));
        grouping.finish();
    }

    private Function<String[], Statistic> totalTimes() {
        Column failures = scan.take("failures", Names.FAILURES).orElseThrow(() -> scan.lacking("failures", "add one"));
        Column time = scan.take("total time", Setting.TIME, List.of(scan.table.named(Names.TOTAL_TIME)))
                .orElseThrow(() -> scan.lacking("total time", "add one"));
        HeaderUnit.note(scan, List.of(time));
        NumberCells numbers = new NumberCells(scan, List.of(failures, time));
        return cells -> new Statistic((double) numbers.count(cells, failures), numbers.value(cells, time));
    }

    /** A size with a total or a mean, or one value a row; counts of events may come with an exposure. */
    private void readGeneral(boolean counts, boolean passFail) {
        Table table = scan.table;
        Optional<Column> found = valueColumn(counts);
        if (found.isEmpty()) {
            List<Column> columns = Wide.take(scan, "observations", Setting.VALUE);
            NumberCells numbers = new NumberCells(scan, columns);
            Wide.forEach(
                    scan,
                    columns,
                    group -> add(group, Statistic.NONE),
                    (group, cell, column) -> add(group, new Statistic(1, numbers.value(cell, column))));
            return;
        }
        Column value = found.get();
        if (passFail && (Names.FAILURES.has(value.key) || Names.FAILED.has(value.key))) {
            throw table.fault(
                    "with a mix of families, %s would be read as successes for a beta prior; give the columns size and total, with successes as the total",
                    value);
        }
        boolean mean = Names.MEAN.has(value.key);
        boolean summed = mean || Names.TOTAL.has(value.key);
        List<Column> times = table.columns.stream()
                .filter(c -> counts && (Names.mentionsTime(c.name) || Names.TOTAL_TIME.has(c.key)))
                .toList();
        Optional<Column> size = counts || summed
                ? scan.take(
                        counts ? "exposure" : "size",
                        Setting.TIME,
                        List.of(table.named(Names.SIZE), times, summed ? table.named(Names.COUNT) : List.of()))
                : Optional.empty();
        if (summed && size.isEmpty() && !counts) {
            throw scan.lacking("number of observations behind " + value, "add one named n");
        }
        ToLongFunction<String[]> repeats = scan.counts();
        if (!scan.free(table.named(Names.FAILED, Names.SURVIVED, Names.CODED)).isEmpty()) {
            throw table.fault(
                    "a status column can be read only when all priors are for lifetimes, or all for pass/fail trials; for a mix, give the columns size and total");
        }
        NumberCells numbers = new NumberCells(
                scan, Stream.of(found, size).flatMap(Optional::stream).toList());
        readRows(cells -> {
            double copies = (double) repeats.applyAsLong(cells);
            double each = size.map(column -> numbers.value(cells, column)).orElse(1.0);
            return new Statistic(
                    copies * each, copies * value(numbers, Scan.cell(cells, value), value) * (mean ? each : 1));
        });
    }

    private Optional<Column> valueColumn(boolean counts) {
        Table table = scan.table;
        List<Column> numeric = scan.leftOver().stream()
                .filter(c -> c.isNumeric() && !Names.GROUP.has(c.key))
                .toList();
        boolean lettered = numeric.size() > 1
                && numeric.size() == scan.leftOver().size()
                && numeric.stream().allMatch(c -> c.key.length() == 1);
        if (scan.options.has(Setting.WIDE) || (lettered && !scan.options.has(Setting.VALUE))) {
            return Optional.empty();
        }
        List<Column> events = counts ? table.named(Names.EVENTS) : List.of();
        return scan.take(
                "value",
                Setting.VALUE,
                List.of(
                        table.named(Names.TOTAL, Names.MEAN, Names.VALUE),
                        events.stream().filter(c -> !Names.COUNT.has(c.key)).toList(),
                        events,
                        numeric.size() == 1 ? numeric : List.of()));
    }

    private static double value(NumberCells numbers, String cell, Column column) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "pass", "passed", "success" -> 1;
            case "fail", "failed", "failure" -> 0;
            default -> numbers.value(cell, column);
        };
    }
}

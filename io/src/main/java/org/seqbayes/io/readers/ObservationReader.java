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
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.support.Notes;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.roles.RoleFinder;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;

/** Reads sufficient statistics for any family, or any mix of families. */
public final class ObservationReader {
    private final Scan scan;
    private final Function<String, ? extends Belief> priors;
    private final Map<String, Statistic> sums = new LinkedHashMap<>();

    /** What rounding has dropped from each group's sums, by the compensated summation of Neumaier (1974). */
    private final Map<String, double[]> dropped = new HashMap<>();

    private ObservationReader(Roles roles, Function<String, ? extends Belief> priors) {
        scan = new Scan(roles);
        this.priors = priors;
    }

    public static Reading<Map<String, Statistic>> read(
            RoleFinder finder,
            double censorAt,
            Collection<? extends Belief> kinds,
            Function<String, ? extends Belief> priors) {

        boolean lives = kinds.stream().allMatch(kind -> Quantity.of(kind) == Quantity.MEAN_LIFE);
        boolean totalTimes = lives && finder.kind() == DataKind.TOTAL_TIMES;
        if (lives && !totalTimes && !finder.holdsSums()) {
            return lifetimes(finder.lifetimes(true), censorAt, priors);
        }
        if (Double.isFinite(censorAt)) {
            throw finder.table().fault("{censorAt} needs single lifetimes, and priors for lifetimes");
        }

        if (kinds.stream().allMatch(kind -> Quantity.of(kind) == Quantity.PROBABILITY_OF_SUCCESS)) {
            ObservationReader reader = new ObservationReader(finder.trials(true), priors);
            return reader.readRows(PassFailReader.rows(reader.scan));
        }
        if (totalTimes) {
            kinds.forEach(kind -> Capability.EXPONENTIAL_LIFETIMES.require(kind, "an analysis of total time on test"));
            ObservationReader reader = new ObservationReader(finder.totalTimes(), priors);
            return reader.readRows(reader.totalTimes());
        }
        boolean counts = kinds.stream().anyMatch(kind -> kind.predictive(1).isDiscrete());
        return new ObservationReader(
                        finder.observations(
                                counts,
                                kinds.stream().anyMatch(kind -> Quantity.of(kind) == Quantity.PROBABILITY_OF_SUCCESS)),
                        priors)
                .readGeneral();
    }

    private static Reading<Map<String, Statistic>> lifetimes(
            Roles roles, double censorAt, Function<String, ? extends Belief> priors) {
        Notes notes = new Notes();
        LifeLog log = new LifetimeReader(roles, censorAt, name -> prior(priors, name))
                .read()
                .noting(notes::addAll);
        Map<String, Statistic> statistics = log.statistics(priors).noting(notes::addAll);
        notes.assume(Note.Kind.DATA, "Survivors: %s.", survivors(log));
        return new Reading<>(statistics, notes.toList());
    }

    /** A statistic does not show them. */
    private static String survivors(LifeLog log) {
        List<String> groups = log.lifetimes().entrySet().stream()
                .map(group -> group.getValue().survivors() + " in " + InputException.quote(group.getKey()))
                .toList();
        return groups.isEmpty() ? "none" : String.join(", ", groups);
    }

    static Belief prior(Function<String, ? extends Belief> priors, String group) {
        try {
            return priors.apply(group);
        } catch (Refusal unknown) {
            throw new RowFault("%s", unknown.reason());
        }
    }

    private void add(String group, Statistic row) {
        prior(priors, group).update(row); // refuses data that the family cannot produce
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

    private Reading<Map<String, Statistic>> readRows(Function<String[], Statistic> row) {
        Grouping grouping = new Grouping(scan);
        RunningTotals.forEach(scan, grouping, row, this::add);
        grouping.finish();
        return finish();
    }

    private Reading<Map<String, Statistic>> finish() {
        return scan.finish(totals(), Overview.ofSums(scan.roles, sums.size(), sums.values()));
    }

    private Function<String[], Statistic> totalTimes() {
        Column failures = scan.roles.get(ColumnRole.FAILURES).orElseThrow();
        Column time = scan.roles.get(ColumnRole.TOTAL_TIME).orElseThrow();
        HeaderUnit.note(scan, List.of(time));
        NumberCells numbers = new NumberCells(scan, List.of(failures, time));
        return cells -> new Statistic((double) numbers.count(cells, failures), numbers.value(cells, time));
    }

    /** A size with a total or a mean, or one value a row; counts of events may come with an exposure. */
    private Reading<Map<String, Statistic>> readGeneral() {
        Roles roles = scan.roles;
        if (roles.isWide()) {
            List<Column> columns = roles.all(ColumnRole.VALUE);
            NumberCells numbers = new NumberCells(scan, columns);
            Wide.forEach(
                    scan,
                    columns,
                    group -> add(group, Statistic.NONE),
                    (group, cell, column) -> add(group, new Statistic(1, numbers.value(cell, column))));
            return finish();
        }
        Column value = valueColumn(roles);
        boolean mean = holdsMeans(roles);
        Optional<Column> size = roles.get(ColumnRole.SIZE).or(() -> roles.get(ColumnRole.EXPOSURE));
        ToLongFunction<String[]> repeats = scan.counts();
        NumberCells numbers = new NumberCells(
                scan, Stream.concat(Stream.of(value), size.stream()).toList());
        ToDoubleFunction<String[]> sizes = scan.sizes(numbers);
        return readRows(cells -> {
            double copies = (double) repeats.applyAsLong(cells);
            double each = sizes.applyAsDouble(cells);
            return new Statistic(
                    copies * each, copies * value(numbers, Scan.cell(cells, value), value) * (mean ? each : 1));
        });
    }

    static Column valueColumn(Roles roles) {
        return roles.get(ColumnRole.VALUE)
                .or(() -> roles.get(ColumnRole.TOTAL))
                .or(() -> roles.get(ColumnRole.MEAN))
                .orElseThrow();
    }

    static boolean holdsMeans(Roles roles) {
        return roles.has(ColumnRole.MEAN) || (roles.has(ColumnRole.VALUE) && Names.MEAN.has(valueColumn(roles).key));
    }

    static double value(NumberCells numbers, String cell, Column column) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "pass", "passed", "success" -> 1;
            case "fail", "failed", "failure" -> 0;
            default -> numbers.value(cell, column);
        };
    }
}

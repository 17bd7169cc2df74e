package org.seqbayes.io.readers;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.columns.RowMeaning;
import org.seqbayes.io.roles.RoleFinder;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;

/** Reads the rows of trials, counts or measurements one by one, with the columns that may tie them together. */
public final class RowReader {
    private final Scan scan;
    private final Roles roles;
    private final List<Column> factors;
    private final Observations.Builder rows;

    /** The copies and the factors of the row in hand. */
    private long copies = 1;

    private List<String> levels = List.of();

    private RowReader(Roles roles) {
        this.roles = roles;
        scan = new Scan(roles);
        boolean cumulative = roles.rowsAre(RowMeaning.CUMULATIVE);
        if ((cumulative || roles.isWide()) && roles.options.has(Setting.FACTOR)) {
            throw roles.table.fault(
                    "{withBlock} and {withCluster} need a row for each result, with a column of groups");
        }
        factors = cumulative || roles.isWide() ? List.of() : roles.factors();
        String value = roles.isWide()
                ? ""
                : Stream.of(ColumnRole.VALUE, ColumnRole.MEAN, ColumnRole.TOTAL)
                        .flatMap(role -> roles.all(role).stream())
                        .map(column -> column.name)
                        .findFirst()
                        .orElse("");
        rows = new Observations.Builder(
                value, factors.stream().map(Column::handle).toList());
    }

    /** Returns the rows of data for some priors. There are none for lifetimes, nor, unless all are wanted, for single results whose scatter tells nothing. */
    public static Observations read(Table table, Collection<? extends Belief> kinds, boolean all) {
        List<Quantity> quantities = kinds.stream().map(Quantity::of).distinct().toList();
        if (quantities.size() != 1 || quantities.get(0) == Quantity.MEAN_LIFE) {
            return Observations.NONE;
        }
        RoleFinder finder = new RoleFinder(table);
        if (quantities.get(0) == Quantity.PROBABILITY_OF_SUCCESS) {
            return new RowReader(finder.trials(true)).readTrials(all);
        }
        boolean counts = kinds.stream()
                .anyMatch(kind ->
                        !BeliefModel.of(kind).isFlat() && kind.predictive(1).isDiscrete());
        return new RowReader(
                        SampleReader.isNeededBy(kinds)
                                ? finder.samples(counts, false)
                                : finder.observations(counts, false))
                .readValues(!all
                        && kinds.stream().allMatch(kind -> BeliefModel.of(kind).hasUnknownSpread()));
    }

    private Observations readTrials(boolean all) {
        if (!all && factors.isEmpty() && roles.has(ColumnRole.OUTCOME)) {
            return rows.build();
        }
        Function<String[], Statistic> trials = PassFailReader.rows(scan);
        return read(cells -> {
            Statistic row = trials.apply(cells);
            if (!roles.has(ColumnRole.OUTCOME)) {
                return row;
            }
            copies = (long) row.size();
            return new Statistic(1, Math.signum(row.total()));
        });
    }

    private Observations readValues(boolean scatterTellsNothing) {
        if (factors.isEmpty() && scatterTellsNothing && !roles.has(ColumnRole.SIZE)) {
            return rows.build();
        }
        if (roles.isWide()) {
            NumberCells numbers = new NumberCells(scan, roles.all(ColumnRole.VALUE));
            Wide.forEach(
                    scan,
                    roles.all(ColumnRole.VALUE),
                    group -> rows.add(group, Statistic.NONE, 0, levels),
                    (group, cell, column) -> rows.add(group, new Statistic(1, numbers.value(cell, column)), 1, levels));
            return rows.build();
        }
        Column value = ObservationReader.valueColumn(roles);
        NumberCells numbers = new NumberCells(
                scan,
                Stream.of(
                                List.of(value),
                                roles.all(ColumnRole.SIZE),
                                roles.all(ColumnRole.EXPOSURE),
                                roles.all(ColumnRole.SD),
                                roles.all(ColumnRole.SE))
                        .flatMap(List::stream)
                        .toList());
        ToLongFunction<String[]> counts = scan.counts();
        ToDoubleFunction<String[]> sizes = scan.sizes(numbers);
        boolean means = ObservationReader.holdsMeans(roles);
        return read(cells -> {
            copies = counts.applyAsLong(cells);
            double size = sizes.applyAsDouble(cells);
            return new Statistic(
                    size, ObservationReader.value(numbers, Scan.cell(cells, value), value) * (means ? size : 1));
        });
    }

    private Observations read(Function<String[], Statistic> row) {
        Function<String[], Statistic> noting = cells -> {
            Statistic data = row.apply(cells);
            levels = factors.isEmpty()
                    ? levels
                    : factors.stream().map(column -> level(cells, column)).toList();
            return data;
        };
        RunningTotals.forEach(scan, new Grouping(scan), noting, (group, data) -> rows.add(group, data, copies, levels));
        return rows.build();
    }

    /** A row without its block cannot be skipped, since the groups' sums have counted it. */
    private static String level(String[] cells, Column column) {
        if (Names.isMissing(cells[column.index])) {
            throw new RowFault("the value in %s is missing; fill it in, or delete the row", column);
        }
        return cells[column.index];
    }
}

package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.ComponentRow;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.roles.RoleFinder;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Table;

/** Reads the files that describe a test, as against its results. */
public final class PlanReaders {
    private PlanReaders() {}

    public static Reading<SequentialTest> boundaries(Table table) {
        Scan scan = new Scan(new Roles(table));
        String remedy = "boundaries have the columns failures, reject_at_or_below and accept_at_or_above";
        Column reject = take(scan, "rejection", key -> key.startsWith("reject"))
                .orElseThrow(() -> scan.roles.lacking("times to reject", remedy));
        Column accept = take(scan, "acceptance", key -> key.startsWith("accept"))
                .orElseThrow(() -> scan.roles.lacking("times to accept", remedy));
        Column failures = scan.roles
                .takeFor("failures", List.of(table.named(Names.FAILURES), scan.roles.leftOver()))
                .orElseThrow(() -> scan.roles.lacking("failures", remedy));
        NumberCells numbers = new NumberCells(scan, List.of(reject, accept));
        List<Boundary> rows = new ArrayList<>();
        scan.forEach(cells -> rows.add(new Boundary(
                (int) Require.within("failures", numbers.count(cells, failures), 0, SequentialTest.MAX_ROWS),
                optional(numbers, cells, reject),
                optional(numbers, cells, accept))));
        SequentialTest test;
        try {
            test = SequentialTest.of(rows);
        } catch (IllegalArgumentException e) {
            throw scan.table.fault("%s", String.valueOf(e.getMessage()));
        }
        return scan.finish(test);
    }

    private static Optional<Column> take(Scan scan, String role, Predicate<String> key) {
        return scan.roles.takeFor(
                role,
                List.of(scan.table.columns.stream()
                        .filter(column -> key.test(column.key)
                                && (column.filled > 0 || !Names.isAny(column.key, Names.PRIOR, Names.COST)))
                        .toList()));
    }

    private static OptionalDouble optional(NumberCells numbers, String[] cells, Column column) {
        return Names.isMissing(cells[column.index])
                ? OptionalDouble.empty()
                : OptionalDouble.of(numbers.value(cells, column));
    }

    public static Reading<List<ComponentRow>> components(Table table) {
        Scan scan = new Scan(new Roles(table));
        Optional<Column> spec = take(scan, "prior", Names.PRIOR::has);
        Optional<Column> first =
                take(scan, "prior successes", key -> spec.isEmpty() && key.matches("a|alpha|successes"));
        Optional<Column> second = take(scan, "prior failures", key -> spec.isEmpty() && key.matches("b|beta|failures"));
        Optional<Column> cost = take(scan, "cost", Names.COST::has);
        if (first.isPresent() != second.isPresent() || (spec.isEmpty() && first.isEmpty() && cost.isEmpty())) {
            throw scan.roles.lacking("priors or costs", "give a column prior, or both alpha and beta, or cost");
        }
        RoleFinder.findGroup(scan.roles);
        Grouping grouping = new Grouping(scan);
        NumberCells numbers = new NumberCells(
                scan, Stream.of(first, second, cost).flatMap(Optional::stream).toList());
        Map<String, ComponentRow> rows = new LinkedHashMap<>();
        scan.forEach(cells -> grouping.of(cells).ifPresent(name -> {
            Require.that(!rows.containsKey(name), "component '%s' has a row already", name);
            Optional<Belief> prior = spec.map(column -> Priors.parse(Scan.cell(cells, column)))
                    .or(() -> first.map(column ->
                            Priors.beta(numbers.value(cells, column), numbers.value(cells, second.orElseThrow()))));
            OptionalDouble price = cost.stream()
                    .mapToDouble(column -> Require.positive("the cost", numbers.value(cells, column)))
                    .findAny();
            rows.put(name, new ComponentRow(name, prior, price));
        }));
        grouping.finish();
        return scan.finish(List.copyOf(rows.values()));
    }
}

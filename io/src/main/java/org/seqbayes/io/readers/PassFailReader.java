package org.seqbayes.io.readers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.roles.Advice;
import org.seqbayes.io.roles.Doubt;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.roles.StatusRoles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** Reads pass/fail rows: any two of trials, successes and failures, or one outcome a row. */
public final class PassFailReader {
    private PassFailReader() {}

    /** Reads the rows as batches, joining neighbours of one outcome. Tallies of each outcome have no order, so they are one batch. */
    public static Reading<List<Statistic>> inOrder(Roles roles) {
        Scan scan = new Scan(roles);
        Function<String[], Statistic> row = rows(scan);
        Grouping grouping = new Grouping(scan);
        Deque<Statistic> batches = new ArrayDeque<>();
        RunningTotals.forEach(scan, grouping, row, (group, next) -> {
            Statistic joined = batches.isEmpty() ? next : batches.getLast().plus(next);
            boolean joins = roles.has(ColumnRole.COUNT) || joined.total() == 0 || joined.total() == joined.size();
            if (joins) {
                batches.pollLast();
            }
            batches.add(joins ? joined : next);
        });
        grouping.finish();
        return scan.finish(List.copyOf(batches), Overview.ofSums(scan.roles, grouping.size(), batches));
    }

    static Function<String[], Statistic> rows(Scan scan) {
        return scan.roles.has(ColumnRole.OUTCOME) ? outcomes(scan) : counts(scan);
    }

    private static Function<String[], Statistic> counts(Scan scan) {
        Optional<Column> trials = scan.roles.get(ColumnRole.TRIALS);
        Optional<Column> successes = scan.roles.get(ColumnRole.SUCCESSES);
        Optional<Column> failures = scan.roles.get(ColumnRole.FAILURES);
        NumberCells numbers = new NumberCells(
                scan,
                Stream.of(trials, successes, failures).flatMap(Optional::stream).toList());
        return cells -> {
            long passed = successes.map(column -> numbers.count(cells, column)).orElse(0L);
            long failed = failures.map(column -> numbers.count(cells, column)).orElse(0L);
            long all = trials.map(column -> numbers.count(cells, column)).orElse(passed + failed);
            if (successes.isPresent() && failures.isPresent() && passed + failed != all) {
                throw new IllegalArgumentException(
                        passed + " successes and " + failed + " failures do not add up to the " + all + " trials");
            }
            if (passed + failed > all) {
                throw new IllegalArgumentException((passed + failed) + (passed > 0 ? " successes" : " failures")
                        + " are more than the " + all + " trials");
            }
            return new Statistic((double) all, (double) (successes.isPresent() ? passed : all - failed));
        };
    }

    private static Function<String[], Statistic> outcomes(Scan scan) {
        Column column = scan.roles.get(ColumnRole.OUTCOME).orElseThrow();
        Status status = new Status(scan, column, trueFails(scan, column), "a success");
        ToLongFunction<String[]> counts = scan.counts();
        return cells -> {
            double trials = (double) counts.applyAsLong(cells);
            return new Statistic(trials, status.failed(cells) ? 0 : trials);
        };
    }

    /** True is a success unless the column's name or role says otherwise. */
    private static Optional<Boolean> trueFails(Scan scan, Column column) {
        Roles roles = scan.roles;
        if (roles.isStated(ColumnRole.VALUE)
                || roles.isStated(ColumnRole.SUCCESSES)
                || Names.isAny(column.key, Names.OUTCOME, Names.SUCCESSES)) {
            return Optional.of(false);
        }
        if (roles.isStated(ColumnRole.FAILURES) || Names.FAILURES.has(column.key)) {
            return Optional.of(true);
        }
        if (!StatusRoles.isNeutral(column) || roles.isStated(ColumnRole.STATUS)) {
            return StatusRoles.trueFails(column);
        }
        boolean settled = roles.isStated(ColumnRole.OUTCOME)
                || Stream.of(Setting.DATA, Setting.FAILED, Setting.SURVIVED).anyMatch(scan.options::has);
        if (!settled && column.isBoolean()) {
            roles.doubt(Doubt.that(Advice.of(ColumnRole.OUTCOME, column), "true in %s was taken as a success", column)
                    .or(Advice.of(ColumnRole.FAILURES, column), "true is a failure"));
        }
        return Optional.of(false);
    }
}

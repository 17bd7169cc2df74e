package org.seqbayes.io.readers;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.seqbayes.core.Statistic;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;

/** Reads pass/fail rows: any two of trials, successes and failures, or one outcome a row. */
public final class PassFailReader {
    private PassFailReader() {}

    public static boolean suits(Table table) {
        boolean timed = table.options.has(Setting.TIME)
                || table.columns.stream()
                        .anyMatch(c -> Names.mentionsTime(c.name)
                                || Names.TIME.has(c.key)
                                || Names.OTHER_TIME.has(c.key)
                                || Names.TOTAL_TIME.has(c.key));
        boolean counted = !table.named(Names.SUCCESSES).isEmpty()
                || (!table.named(Names.TRIALS).isEmpty()
                        && !table.named(Names.FAILURES).isEmpty());
        boolean outcomes =
                table.named(Names.OUTCOME).stream().anyMatch(c -> c.filled > 0 && (c.isBoolean() || c.isWorded()));
        return !timed && (counted || outcomes);
    }

    static Function<String[], Statistic> rows(Scan scan) {
        long kinds = Stream.of(Names.TRIALS, Names.SUCCESSES, Names.FAILURES)
                .filter(names -> !scan.free(scan.table.named(names)).isEmpty())
                .count();
        return kinds >= 2 && !scan.options.has(Setting.STATUS) ? counts(scan) : outcomes(scan);
    }

    private static Function<String[], Statistic> counts(Scan scan) {
        Optional<Column> trials = scan.take("trials", Names.TRIALS);
        Optional<Column> successes = scan.take("successes", Names.SUCCESSES);
        Optional<Column> failures = scan.take("failures", Names.FAILURES);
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
        Table table = scan.table;
        Column column = scan.stated(Setting.VALUE).stream()
                .findFirst()
                .map(stated -> scan.use("outcome", stated))
                .or(() -> scan.take(
                        "outcome",
                        Setting.STATUS,
                        List.of(table.named(
                                Names.OUTCOME, Names.SUCCESSES, Names.FAILURES, Names.FAILED, Names.SURVIVED))))
                .orElseThrow(
                        () -> scan.lacking(
                                "results",
                                "a beta prior needs two of trials, successes and failures, or an outcome column, which {withStatus} can name"));
        boolean truePasses =
                Names.OUTCOME.has(column.key) || Names.SUCCESSES.has(column.key) || scan.options.has(Setting.VALUE);
        Optional<Boolean> trueFails =
                truePasses || Names.FAILURES.has(column.key) ? Optional.of(!truePasses) : Status.trueFails(column);
        Status status = new Status(scan, column, trueFails, "a success");
        ToLongFunction<String[]> counts = scan.counts();
        return cells -> {
            double trials = (double) counts.applyAsLong(cells);
            return new Statistic(trials, status.failed(cells) ? 0 : trials);
        };
    }
}

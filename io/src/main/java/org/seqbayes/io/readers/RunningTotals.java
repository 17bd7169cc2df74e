package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.columns.RowMeaning;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Setting;

/** Visits rows of sums, and turns running totals into what each row added. */
final class RunningTotals {
    private RunningTotals() {}

    static void forEach(
            Scan scan, Grouping grouping, Function<String[], Statistic> row, BiConsumer<String, Statistic> action) {
        if (!scan.roles.rowsAre(RowMeaning.CUMULATIVE)) {
            scan.forEach(cells -> grouping.of(cells).ifPresent(group -> action.accept(group, row.apply(cells))));
            return;
        }
        scan.hear(Setting.ROWS);
        Map<String, List<Statistic>> groups = new LinkedHashMap<>();
        scan.forEach(cells -> grouping.of(cells)
                .ifPresent(group ->
                        groups.computeIfAbsent(group, name -> new ArrayList<>()).add(row.apply(cells))));
        boolean sized = Stream.of(ColumnRole.VALUE, ColumnRole.OUTCOME).noneMatch(scan.roles::has)
                || scan.roles.has(ColumnRole.EXPOSURE);
        if (!sized) {
            throw scan.table.fault("{withRows cumulative} needs running totals of the trials or the exposure too");
        }
        groups.forEach((group, totals) -> {
            totals.sort(Comparator.comparingDouble(Statistic::size).thenComparingDouble(Statistic::total));
            Statistic before = Statistic.NONE;
            for (Statistic total : totals) {
                if (total.total() < before.total()) {
                    throw scan.table.fault(
                            "the rows of %s are no running totals, since %s falls to %s; leave out {withRows cumulative}",
                            InputException.quote(group), Words.of(before.total()), Words.of(total.total()));
                }
                action.accept(group, new Statistic(total.size() - before.size(), total.total() - before.total()));
                before = total;
            }
        });
        scan.notes.assume(
                Note.Kind.READING, "The rows are running totals, so each group's largest holds all its data.");
    }
}

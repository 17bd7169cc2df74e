package org.seqbayes.io.readers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.roles.Censoring;
import org.seqbayes.io.roles.KnownLayout;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.NumberText;

/** Reads failures that are known only to lie between two ages, or before the one look that a unit had. */
public final class InspectionReader {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Scan scan;
    private final Roles roles;
    private final double censorAt;
    private final NumberCells numbers;
    private final ToLongFunction<String[]> counts;

    private final Optional<Status> status;
    /** Whether the status names each row's kind of censoring. */
    private final boolean coded;

    private final Cohorts cohorts = new Cohorts();
    private final Ages ages;

    public InspectionReader(Roles roles, double censorAt) {
        this.roles = roles;
        this.censorAt = censorAt;
        scan = new Scan(roles);
        List<Column> times = Stream.of(ColumnRole.FROM, ColumnRole.TO, ColumnRole.TIME)
                .flatMap(role -> roles.all(role).stream())
                .toList();
        numbers = new NumberCells(scan, times);
        HeaderUnit.note(scan, times);
        counts = scan.counts();
        status = Status.ofLifetimes(scan);
        coded = status.isPresent()
                && (status.get().namesKinds()
                        || (roles.layout().isPresent()
                                && roles.censoring(status.get().column, "2").isPresent()));
        ages = new Ages(scan, censorAt);
    }

    public Reading<Map<String, Inspections>> read() {
        noteLayout();
        Grouping grouping = new Grouping(scan);
        scan.forEach(cells -> grouping.of(cells).ifPresent(group -> readRow(group, cells)));
        grouping.finish();
        cohorts.warn(scan.notes);
        Map<String, Inspections> data = ages.build();
        return scan.finish(data, Overview.ofAges(data));
    }

    private void noteLayout() {
        if (coded) {
            return;
        }
        if (roles.has(ColumnRole.FROM)) {
            scan.notes.assume(
                    Note.Kind.READING,
                    "A failure came after %s and by %s; a unit with no end to its interval is a survivor.",
                    column(ColumnRole.FROM),
                    column(ColumnRole.TO));
        } else {
            scan.notes.assume(
                    Note.Kind.READING,
                    "Each unit was inspected once, so a failure came at some age up to %s.",
                    column(ColumnRole.TIME));
        }
    }

    private Column column(ColumnRole role) {
        return roles.get(role).orElseThrow();
    }

    private void readRow(String group, String[] cells) {
        double entry = roles.get(ColumnRole.START)
                .filter(column ->
                        !Names.INFINITE.has(Names.code(cells[column.index])) || !cells[column.index].startsWith("-"))
                .map(column -> age(Scan.cell(cells, column), column))
                .orElse(0.0);
        if (roles.has(ColumnRole.FROM)) {
            readInterval(group, cells, entry);
            return;
        }
        double time = age(Scan.cell(cells, column(ColumnRole.TIME)), column(ColumnRole.TIME));
        if (roles.has(ColumnRole.INSPECTED)) {
            long inspected = numbers.count(cells, column(ColumnRole.INSPECTED));
            long failed = numbers.count(cells, column(ColumnRole.FAILURES));
            if (failed > inspected) {
                throw new RowFault("%s failed, but only %s were inspected", failed, inspected);
            }
            cohorts.add(group, time, inspected, failed);
            add(group, entry, 0, time, failed);
            add(group, entry, time, NEVER, inspected - failed);
        } else if (coded) {
            readCoded(group, cells, entry, time, time);
        } else {
            boolean failed = status.orElseThrow().failed(cells);
            add(group, entry, failed ? 0 : time, failed ? time : NEVER, counts.applyAsLong(cells));
        }
    }

    private void readInterval(String group, String[] cells, double entry) {
        Column first = column(ColumnRole.FROM);
        Column second = column(ColumnRole.TO);
        boolean unseen = isOpen(cells[first.index])
                && (Names.isMissing(cells[first.index]) || cells[first.index].startsWith("-"));
        boolean suspended =
                roles.layout().equals(Optional.of(KnownLayout.WEIBULLR)) && NumberText.rough(cells[second.index]) == -1;
        double to = suspended || isOpen(cells[second.index]) ? NEVER : age(cells[second.index], second);
        double from = unseen && to < NEVER ? 0 : age(Scan.cell(cells, first), first);
        if (from > to) {
            throw NumberCells.refuse(
                    cells[second.index],
                    second,
                    "is before %s in %s; leave it empty for a survivor",
                    InputException.quote(cells[first.index]),
                    first);
        }
        if (coded) {
            readCoded(group, cells, entry, from, to);
            return;
        }
        Censoring kind = status.isPresent() ? status.get().censoring(cells) : Censoring.BY_ENDS;
        boolean failed = kind == Censoring.BY_ENDS ? to < NEVER : kind != Censoring.RIGHT;
        if (failed && to == NEVER) {
            throw new RowFault("the status says that it failed, but %s does not say by when", second);
        }
        add(group, entry, failed || to == NEVER ? from : to, failed ? to : NEVER, counts.applyAsLong(cells));
    }

    private void readCoded(String group, String[] cells, double entry, double from, double to) {
        Censoring kind = status.orElseThrow().censoring(cells);
        long count = counts.applyAsLong(cells);
        boolean one = from == to || to == NEVER;
        if (kind == Censoring.RIGHT && one) {
            add(group, entry, from, NEVER, count);
        } else if (kind == Censoring.LEFT && (one ? from > 0 : from == 0)) {
            add(group, entry, 0, one ? from : to, count);
        } else if (kind == Censoring.NONE && one) {
            add(group, entry, from, from, count);
        } else if (!one
                && (kind == Censoring.INTERVAL
                        || (kind == Censoring.NONE && roles.layout().isEmpty()))) {
            add(group, entry, from, to, count);
        } else {
            Column column = status.get().column;
            throw NumberCells.refuse(
                    cells[column.index],
                    column,
                    "does not suit the row's times: an interval needs two different ones, in two columns, and any other code one");
        }
    }

    private static boolean isOpen(String cell) {
        return Names.isMissing(cell) || (!Character.isDigit(cell.charAt(0)) && Names.INFINITE.has(Names.code(cell)));
    }

    private double age(String cell, Column column) {
        double age = numbers.value(cell, column);
        if (age < 0) {
            throw NumberCells.refuse(cell, column, "is negative; a time must be 0 or more");
        }
        return age;
    }

    /** Adds units that failed after one age and by another, which is infinite for survivors. */
    private void add(String group, double entry, double from, double to, long count) {
        if (entry > (from == 0 && to < NEVER ? to : from)) {
            throw new RowFault("the unit cannot enter at %s, after it was inspected", entry);
        }
        double working = Math.max(entry, from);
        if (count > 0 && working < censorAt && censorAt < to && to < NEVER) {
            throw new RowFault(
                    "a failure between %s and %s could be on either side of {censorAt}, %s; censor at an age when all units were inspected",
                    working, to, censorAt);
        }
        ages.add(group, entry, Math.min(working, censorAt), to > censorAt ? NEVER : to, count);
    }
}

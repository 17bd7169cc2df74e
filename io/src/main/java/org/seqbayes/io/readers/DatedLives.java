package org.seqbayes.io.readers;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.UnitOfTime;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.readers.TimeCells.Life;
import org.seqbayes.io.roles.DateRoles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Setting;

/** Reads a life as the time from a start date to an end date, or to the date on which the records were taken. */
final class DatedLives {
    static final long NEVER = Long.MAX_VALUE;

    private final Scan scan;
    private final Column start;
    private final Column end;
    private final DateCells dates;
    private final double censorAt;
    final long asOf;
    private final double unitMillis;
    private long endedLater;
    private long startedLater;
    private long failedAtOnce;

    private DatedLives(Scan scan, double censorAt) {
        this.scan = scan;
        this.censorAt = censorAt;
        start = scan.roles.get(ColumnRole.START_DATE).orElseThrow();
        end = scan.roles.get(ColumnRole.END_DATE).orElseThrow();
        dates = new DateCells(scan, List.of(start, end));
        scan.hear(Setting.AS_OF);
        asOf = scan.options
                .get(Setting.AS_OF)
                .map(text -> LocalDateTime.parse(text).toInstant(ZoneOffset.UTC).toEpochMilli())
                .orElse(NEVER);
        UnitOfTime unit = HeaderUnit.stated(scan).orElse(UnitOfTime.DAYS);
        unitMillis = millisIn(unit);
        scan.notes.addAll(List.of(unit.note()));
        if (unit == UnitOfTime.MONTHS || unit == UnitOfTime.YEARS) {
            scan.notes.assume(Note.Kind.READING, "A year is 365.25 days, and a month is a twelfth of that.");
        }
        scan.options
                .get(Setting.AS_OF)
                .ifPresent(text -> scan.notes.assume(
                        Note.Kind.READING,
                        "A unit with no date in %s was still running at %s.",
                        end,
                        text.replace('T', ' ')));
    }

    /** Returns the reader of a table's dates, if its lives are given so. */
    static Optional<DatedLives> of(Scan scan, double censorAt) {
        return scan.roles.has(ColumnRole.START_DATE) ? Optional.of(new DatedLives(scan, censorAt)) : Optional.empty();
    }

    private double millisIn(UnitOfTime unit) {
        return switch (unit) {
            case MILLISECONDS -> 1;
            case SECONDS -> 1e3;
            case MINUTES -> 6e4;
            case HOURS -> 3.6e6;
            case KILOHOURS -> 3.6e9;
            case DAYS -> 8.64e7;
            case WEEKS -> 7 * 8.64e7;
            case MONTHS -> 365.25 / 12 * 8.64e7;
            case YEARS -> 365.25 * 8.64e7;
            case CYCLES, KILOCYCLES, REVOLUTIONS, MILES, KM ->
                throw scan.table.fault(
                        "dates cannot be turned into %s; give {withTimeUnit} a unit such as hours or days", unit);
        };
    }

    /** Returns a row's two moments in milliseconds; the second is {@link #NEVER} if it has no end date. */
    long[] moments(String[] cells) {
        long from = dates.moment(Scan.cell(cells, start), start);
        long to = isOpen(cells) ? NEVER : dates.moment(cells[end.index], end);
        if (to < from) {
            throw NumberCells.refuse(
                    cells[end.index],
                    end,
                    "is before its start, %s in %s; check both dates, and that the columns are the right ones",
                    InputException.quote(cells[start.index]),
                    start);
        }
        return new long[] {from, to};
    }

    /** Returns the life between two moments. */
    Life between(long from, long to, boolean failed) {
        double time = (double) (to - from) / unitMillis;
        return time > censorAt ? new Life(censorAt, false) : new Life(time, failed);
    }

    /** Returns whether a row has no end date. */
    boolean isOpen(String[] cells) {
        return DateRoles.isOpen(cells[end.index]);
    }

    /** Takes whether the row says that it failed, if it says. A unit that had not yet started has no life. */
    Optional<Life> read(String[] cells, Optional<Boolean> stated) {
        long[] moments = moments(cells);
        long from = moments[0];
        long to = moments[1];
        boolean open = isOpen(cells);
        if (open && stated.orElse(false)) {
            // Refuses it as any other missing value, which a user may choose to skip.
            throw NumberCells.refuse(Scan.cell(cells, end), end, "is no date, but the row says that it failed");
        }
        if (open && asOf == NEVER) {
            throw new RowFault(
                    "%s has no date; if the unit is still running, give the date of the records with {withAsOf}", end);
        }
        if (from > asOf) {
            startedLater++;
            return Optional.empty();
        }
        endedLater += !open && to > asOf ? 1 : 0;
        double time = (double) (Math.min(to, asOf) - from) / unitMillis;
        boolean failed = !open && to <= asOf && stated.orElse(time < censorAt);
        failedAtOnce += failed && to == from ? 1 : 0;
        return Optional.of(between(from, Math.min(to, asOf), failed));
    }

    /** Adds the notes that are known once all rows are read. */
    void finish() {
        dates.finish();
        if (endedLater > 0) {
            scan.notes.warn(
                    Note.Kind.READING,
                    "In %s, %s is after {withAsOf}, so the unit counts as still running then. Check that date; without a time of day, it means the day's start.",
                    Words.count((double) endedLater, "row"),
                    end);
        }
        if (failedAtOnce > 0) {
            scan.notes.warn(
                    Note.Kind.READING,
                    "In %s, a unit failed on the date that it started, and so has a life of 0. That can sway a fitted shape; add times of day, or leave out units that never worked.",
                    Words.count((double) failedAtOnce, "row"));
        }
        if (startedLater > 0) {
            scan.notes.warn(
                    Note.Kind.READING,
                    "Left out %s in which %s is after {withAsOf}.",
                    Words.count((double) startedLater, "row"),
                    start);
        }
    }
}

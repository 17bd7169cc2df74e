package org.seqbayes.io.readers;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.DateOrder;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.DateText;
import org.seqbayes.io.table.Setting;

/** Reads the dates of some columns. One such as 03/04/2024 takes its order from the others, and is refused if they show none. */
final class DateCells {
    private final Scan scan;
    private final List<Column> columns;
    private final Optional<DateOrder> stated;
    private @Nullable Set<DateOrder> orders;
    private boolean shortYears;
    private boolean zoned;
    private boolean local;

    DateCells(Scan scan, List<Column> columns) {
        this.scan = scan;
        this.columns = columns;
        scan.hear(Setting.DATE_ORDER);
        stated = scan.options.get(Setting.DATE_ORDER).map(DateOrder::valueOf);
    }

    /** Returns the milliseconds since 1970 began. */
    long moment(String cell, Column column) {
        DateText date = DateText.of(cell)
                .orElseThrow(() -> NumberCells.refuse(
                        cell, column, "is not a date; write it as in 2024-12-31 or 2024-12-31 14:30"));
        shortYears |= date.hasShortYear();
        zoned |= date.isZoned();
        local |= !date.isZoned();
        Optional<DateOrder> plain = plainOrder(date);
        if (plain.isPresent()) {
            return date.moment(plain.get())
                    .orElseThrow(() -> NumberCells.refuse(cell, column, "is no day of the calendar"));
        }
        OptionalLong found = OptionalLong.empty();
        for (DateOrder order : orders()) {
            OptionalLong moment = date.moment(order);
            if (moment.isPresent() && found.isPresent() && !moment.equals(found)) {
                throw ambiguous(cell, column, date);
            }
            found = moment.isPresent() ? moment : found;
        }
        return found.orElseThrow(() -> NumberCells.refuse(
                cell,
                column,
                "is no date in the order %s, which %s",
                orders().stream().map(Words::name).collect(Collectors.joining(" or ")),
                Message.of(stated.isPresent() ? "{withDateOrder} gives" : "the other dates allow")));
    }

    /** Spreadsheets write 10-Jan-24 with the day first. */
    private Optional<DateOrder> plainOrder(DateText date) {
        if (date.plainOrder().isEmpty() && date.namesItsMonth()) {
            return stated.filter(DateOrder.YMD::equals).or(() -> Optional.of(DateOrder.DMY));
        }
        return date.plainOrder();
    }

    private RowFault ambiguous(String cell, Column column, DateText date) {
        Message readings = orders().stream()
                .filter(order -> date.moment(order).isPresent())
                .map(order -> Message.of(
                        "%s ({withDateOrder %s})",
                        LocalDate.ofEpochDay(Math.floorDiv(date.moment(order).orElseThrow(), DateText.DAY))
                                .toString(),
                        Words.name(order)))
                .reduce((first, second) -> Message.of("%s or %s", first, second))
                .orElseThrow();
        return NumberCells.refuse(cell, column, "could be %s, and no date in the file settles it", readings);
    }

    /** The orders that the file allows; it is searched only once a date needs them. */
    private Set<DateOrder> orders() {
        if (orders == null) {
            orders = stated.isPresent() ? EnumSet.of(stated.get()) : search();
        }
        return orders;
    }

    private Set<DateOrder> search() {
        Set<DateOrder> allowed = EnumSet.allOf(DateOrder.class);
        scan.table.forEach((line, cells) -> {
            for (Column column : columns) {
                DateText.of(cells[column.index])
                        .filter(date -> plainOrder(date).isEmpty())
                        .ifPresent(date -> narrow(allowed, date));
            }
            return allowed.size() > 1;
        });
        return allowed;
    }

    /** A date that fits no order is left to be refused on its own line. */
    private static void narrow(Set<DateOrder> allowed, DateText date) {
        for (DateOrder order : allowed) {
            if (date.moment(order).isPresent()) {
                allowed.removeIf(other -> date.moment(other).isEmpty());
                return;
            }
        }
    }

    /** Adds the notes that are known once all rows are read. */
    void finish() {
        if (orders != null && orders.size() == 1) {
            scan.notes.assume(
                    Note.Kind.READING,
                    "Dates are in the order %s.",
                    Words.name(orders.iterator().next()));
        }
        if (shortYears) {
            scan.notes.assume(Note.Kind.READING, "A year of two digits is from 1969 to 2068.");
        }
        if (zoned && local) {
            scan.notes.warn(Note.Kind.READING, "Only some dates have a time zone; the others were taken as UTC.");
        } else if (zoned && scan.options.has(Setting.AS_OF)) {
            scan.notes.assume(Note.Kind.READING, "The dates have time zones, so {withAsOf} is in UTC.");
        }
    }
}

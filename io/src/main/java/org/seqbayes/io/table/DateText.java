package org.seqbayes.io.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.seqbayes.io.columns.DateOrder;

/**
 * A date as it is typed, before the order of its parts is known: 2024-03-04, 4/3/24 or Mar 4, 2024, perhaps with a time of
 * day and an offset from UTC. It is scanned by hand, since a file may hold millions.
 */
public final class DateText {
    /** Milliseconds in a day. */
    public static final long DAY = 86_400_000;

    /** A year of two digits from this on is in the 1900s, as in POSIX. */
    private static final int PIVOT = 69;

    private static final List<String> MONTHS =
            Arrays.stream(Month.values()).map(Month::name).toList();

    private final String text;
    private final int[] parts = new int[3];
    private final int[] widths = new int[3];
    private int at;
    private int namedMonth = -1;
    private long clock;
    private boolean zoned;

    private DateText(String text) {
        this.text = text;
    }

    /** Returns a cell's parts, if it has the form of a date. It may still be no day of the calendar. */
    public static Optional<DateText> of(String cell) {
        DateText date = new DateText(cell);
        return date.scanDate() && date.scanClock() ? Optional.of(date) : Optional.empty();
    }

    /** Returns whether a cell is a date in some order. */
    public static boolean isDate(String cell) {
        return of(cell).filter(date -> Arrays.stream(DateOrder.values())
                        .anyMatch(order -> date.moment(order).isPresent()))
                .isPresent();
    }

    /** Returns the order that its form shows, whatever its numbers. */
    public Optional<DateOrder> plainOrder() {
        if (widths[0] == 4) {
            return Optional.of(DateOrder.YMD);
        }
        if (namedMonth == 0) {
            return Optional.of(DateOrder.MDY);
        }
        return namedMonth == 1 && widths[2] == 4 ? Optional.of(DateOrder.DMY) : Optional.empty();
    }

    public boolean namesItsMonth() {
        return namedMonth >= 0;
    }

    public boolean hasShortYear() {
        return widths[0] != 4 && widths[2] != 4;
    }

    public boolean isZoned() {
        return zoned;
    }

    /** Returns the milliseconds since 1970 began, if it is a date in this order. */
    public OptionalLong moment(DateOrder order) {
        int yearAt = order == DateOrder.YMD ? 0 : 2;
        int monthAt = order == DateOrder.MDY ? 0 : 1;
        int dayAt = 3 - yearAt - monthAt;
        int year = widths[yearAt] == 2 ? parts[yearAt] + (parts[yearAt] < PIVOT ? 2000 : 1900) : parts[yearAt];
        int month = parts[monthAt];
        int day = parts[dayAt];
        boolean shaped = (widths[yearAt] == 2 || widths[yearAt] == 4)
                && widths[monthAt] <= 2
                && widths[dayAt] <= 2
                && (namedMonth < 0 || namedMonth == monthAt);
        if (!shaped
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(year))) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(LocalDate.of(year, month, day).toEpochDay() * DAY + clock);
    }

    private boolean scanDate() {
        for (int i = 0; i < 3; i++) {
            int from = at;
            parts[i] = digits(4);
            widths[i] = at - from;
            if ((widths[i] == 0 && !scanMonth(i)) || (i < 2 && !skip("-/., "))) {
                return false;
            }
        }
        return true;
    }

    private boolean scanMonth(int place) {
        int from = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        for (int month = 0; month < 12 && at - from >= 3 && namedMonth < 0; month++) {
            if (MONTHS.get(month).regionMatches(true, 0, text, from, at - from)) {
                parts[place] = month + 1;
                namedMonth = place;
            }
        }
        return namedMonth == place;
    }

    private boolean scanClock() {
        if (at == text.length()) {
            return true;
        }
        int hour = skip("T, ") ? digits(2) : -1;
        int minute = take(":") ? digits(2) : -1;
        int second = take(":") ? digits(2) : 0;
        long millis = 0;
        if (take(".") || take(",")) {
            int from = at;
            int fraction = Math.max(0, digits(9));
            millis = Math.round(fraction * Math.pow(10, 3 - (at - from)));
        }
        skip(" \u202f");
        boolean afternoon = take("PM");
        if (afternoon || take("AM")) {
            hour = hour < 1 || hour > 12 ? -1 : hour % 12 + (afternoon ? 12 : 0);
        }
        clock = ((hour * 60L + minute) * 60 + second) * 1000 + millis;
        boolean valid = hour >= 0 && minute >= 0 && minute < 60 && second >= 0 && second < 60 && clock <= DAY;
        return valid && scanOffset() && at == text.length();
    }

    private boolean scanOffset() {
        skip(" ");
        zoned = take("Z") || take("UTC");
        boolean east = take("+");
        if (!east && !take("-")) {
            return true;
        }
        zoned = true;
        int hours = digits(2);
        int minutes = take(":") || at < text.length() ? digits(2) : 0;
        clock -= (east ? 1 : -1) * (hours * 60L + minutes) * 60_000;
        return hours >= 0 && hours <= 18 && minutes >= 0 && minutes < 60;
    }

    /** Returns the number in the next few digits, or -1 if there are none. */
    private int digits(int most) {
        int from = at;
        int value = 0;
        while (at < text.length() && at - from < most && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            value = 10 * value + (text.charAt(at) - '0');
            at++;
        }
        return at == from ? -1 : value;
    }

    private boolean skip(String marks) {
        int from = at;
        while (at < text.length() && marks.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at > from;
    }

    private boolean take(String word) {
        boolean found = text.regionMatches(true, at, word, 0, word.length());
        at += found ? word.length() : 0;
        return found;
    }
}

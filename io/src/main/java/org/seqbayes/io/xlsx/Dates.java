package org.seqbayes.io.xlsx;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes dates as ISO text, and clock times so that they cannot be taken for numbers (ECMA-376 part 1, 18.17.4). */
final class Dates {
    private static final String CLOCK = " (a clock or duration cell)";
    private static final long DAY = Duration.ofDays(1).toMillis();
    private static final int YEAR_10000 = 2_958_466;

    private Dates() {}

    /** Takes a count of days. One that is no date, such as 0.5 or -3, is a duration whatever its format. */
    static String ofSerial(double days, Format format, boolean from1904) {
        long millis = Math.round(days * (double) DAY);
        // The 1900 system counts a 29 February 1900, which never was.
        boolean neverWas = !from1904 && millis / DAY == 60;
        if (format == Format.CLOCK || days < 1 || days >= YEAR_10000 || neverWas) {
            return clock(millis);
        }
        LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
        return date(epoch.atStartOfDay().plus(Duration.ofMillis(millis)));
    }

    /** Takes a date, a time of day, both, or a duration. */
    static String ofIso(String text, Format format) {
        if (!text.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
            return text + CLOCK;
        }
        if (!text.contains("T")) {
            return text.substring(0, 10);
        }
        LocalDateTime moment = LocalDateTime.parse(text, DateTimeFormatter.ISO_DATE_TIME);
        return format == Format.CLOCK && moment.getYear() <= 1904 ? text + CLOCK : date(moment);
    }

    private static String date(LocalDateTime moment) {
        boolean midnight = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return moment.format(midnight ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    private static String clock(long millis) {
        Duration span = Duration.ofMillis(millis).abs();
        String whole =
                String.format(Locale.ROOT, "%d:%02d:%02d", span.toHours(), span.toMinutesPart(), span.toSecondsPart());
        String fraction = span.toMillisPart() == 0 ? "" : String.format(Locale.ROOT, ".%03d", span.toMillisPart());
        return (millis < 0 ? "-" : "") + whole + fraction + CLOCK;
    }
}

package org.seqbayes.io.readers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seqbayes.core.notes.UnitOfTime;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Setting;

/** Finds the unit in a header such as "hours", "time (h)" or "Life_cycles". A doubtful header has none. */
final class HeaderUnit {
    /** With one of these, the numbers are in some multiple or function of the unit. */
    private static final Pattern SCALED = Pattern.compile(
            "00|10\\s*[\\^*]|\\de\\d|[/×^³⁶]|[(\\[][^)\\]]*\\d|\\b(x ?\\d+|k|kilo|mega|milli|micro|log\\d*|ln|sqrt|per"
                    + "|tens|(hundred|thousand|million|billion)s?)\\b");

    private HeaderUnit() {}

    /** States the unit that the user or all the columns name. */
    static void note(Scan scan, List<Column> columns) {
        List<Optional<UnitOfTime>> units =
                columns.stream().map(column -> of(column.name)).distinct().toList();
        Optional<UnitOfTime> named = units.size() == 1 ? units.get(0) : Optional.empty();
        Optional<UnitOfTime> stated = stated(scan);
        if (named.isPresent() && stated.isPresent() && !named.equals(stated)) {
            throw scan.table.fault(
                    "the header says %s, and {withTimeUnit %s} converts only dates; leave it out",
                    named.get(), stated.get());
        }
        stated.or(() -> named).ifPresent(unit -> scan.notes.addAll(List.of(unit.note())));
    }

    /** Returns the unit that the user named. */
    static Optional<UnitOfTime> stated(Scan scan) {
        scan.hear(Setting.TIME_UNIT);
        return scan.options.get(Setting.TIME_UNIT).map(UnitOfTime::valueOf);
    }

    private static Optional<UnitOfTime> of(String header) {
        String words = header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").toLowerCase(Locale.ROOT);
        List<UnitOfTime> named = Arrays.stream(UnitOfTime.values())
                .filter(unit -> spellings(unit).matcher(words).find())
                .toList();
        return named.size() == 1 && !SCALED.matcher(words).find() ? Optional.of(named.get(0)) : Optional.empty();
    }

    private static Pattern spellings(UnitOfTime unit) {
        return switch (unit) {
            case MILLISECONDS -> spelled("milliseconds|msec", "ms");
            case SECONDS -> spelled("seconds|secs?", "s|second");
            case MINUTES -> spelled("minutes|mins", "min|minute");
            case HOURS -> spelled("hours?|hrs?", "h");
            case DAYS -> spelled("days", "d|day");
            case WEEKS -> spelled("weeks|wks", "wk|week");
            case MONTHS -> spelled("months", "mo|month");
            case YEARS -> spelled("years|yrs", "y|yr|year");
            case CYCLES -> spelled("cycles", "cycle|cyc");
            case KILOCYCLES -> spelled("kilocycles|kcycles", "kcyc");
            case KILOHOURS -> spelled("kilohours|khrs?", "kh");
            case REVOLUTIONS -> spelled("revolutions|revs", "rev");
            case MILES -> spelled("miles", "mi");
            case KM -> spelled("km|kilometres|kilometers", "kms");
        };
    }

    /** A short form counts only in brackets, or last after a word for time. */
    private static Pattern spelled(String anywhere, String brief) {
        return Pattern.compile("\\b(" + anywhere + ")\\b|[(\\[](" + brief
                + ")[)\\]]|(time|life|age|duration|ttf)[ ,.-]+(" + brief + ")$");
    }
}

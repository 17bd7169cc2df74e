package org.seqbayes.io.readers;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.readers.TimeCells.Life;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.NumberText;
import org.seqbayes.io.table.Records;
import org.seqbayes.io.table.Setting;

/** Reads lifetimes whose candidate causes are a list in one column, or a true/false column each. */
public final class MaskedReader {
    private static final Pattern SEPARATOR = Pattern.compile("[|;,]");
    private static final Pattern SEPARATOR_OR_SPACE = Pattern.compile("[|;, ]");
    private static final Pattern BRACKETED = Pattern.compile("c?\\(.*\\)|\\{.*}|\\[.*]");
    private static final Set<String> UNKNOWN = Set.of("?", "unknown", "masked", "undetermined");

    /** What a row's causes say: its candidates, and whether it failed, if they tell. */
    private record Causes(List<String> candidates, Optional<Boolean> failed) {
        static Causes of(List<String> candidates) {
            return new Causes(candidates, candidates.isEmpty() ? Optional.empty() : Optional.of(true));
        }
    }

    private final Scan scan;

    public MaskedReader(Scan scan) {
        this.scan = scan;
    }

    /** Short codes such as S and C may be components, and so may a suspension. */
    static boolean isSurvivor(String cell) {
        String key = cell.length() < 4
                        || cell.length() > 20
                        || SEPARATOR.matcher(cell).find()
                ? ""
                : Names.key(cell);
        return Names.SURVIVOR_WORDS.has(key) && !key.equals("suspension");
    }

    static String survivorNote(Column column) {
        List<String> words = column.values.keySet().stream()
                .filter(MaskedReader::isSurvivor)
                .map(InputException::quote)
                .toList();
        return "In " + column + ", " + (words.isEmpty() ? "" : String.join(" or ", words) + " is a survivor and ")
                + "every cause is a failure.";
    }

    public Reading<MaskedLifetimes> read(double censorAt) {
        Column time = TimeCells.findColumn(scan).orElseThrow(() -> scan.lacking("time", "name it with {withTime}"));
        ToLongFunction<String[]> counts = scan.counts();
        Optional<Status> status =
                Status.find(scan, !scan.table.named(Names.CAUSES).isEmpty());
        List<Column> columns = causeColumns();
        Function<String[], Causes> causes = columns.size() > 1 ? flags(columns) : listed(columns.get(0));
        if (status.isEmpty()) {
            scan.notes.assume(
                    Note.Kind.READING,
                    "%s",
                    columns.size() > 1 ? "Every row with a candidate is a failure." : survivorNote(columns.get(0)));
        }
        MaskedLifetimes.Builder builder = MaskedLifetimes.builder(
                columns.size() > 1 ? columns.stream().map(column -> column.name).toList() : List.of());
        TimeCells times = new TimeCells(scan, List.of(time), censorAt);
        scan.forEach(cells -> {
            String cell = Scan.cell(cells, time);
            Causes row = causes.apply(cells);
            Optional<Boolean> stated = status.map(found -> found.failed(cells));
            if (stated.orElse(false) && !row.failed.orElse(true)) {
                throw new IllegalArgumentException(
                        "the status says that it failed, but the cause says that it survived");
            }
            boolean marked = NumberText.unmarked(cell).length() < cell.length();
            Life life = times.read(cell, time, stated.or(() -> marked ? Optional.empty() : row.failed));
            if (life.failed() && stated.isEmpty() && row.failed.isEmpty() && !time.marked) {
                throw new RowFault(
                        "the cause is empty and there is no status, so this could be a survivor or a"
                                + " failure of unknown cause; write 'censored' or 'unknown' as the cause, or add a status column ({withStatus})");
            }
            if (life.failed()) {
                builder.failed(life.time(), row.candidates, counts.applyAsLong(cells));
            } else {
                // Cause 0 on a survivor's row is a placeholder.
                builder.survived(
                        life.time(),
                        row.candidates.equals(List.of("0")) ? List.of() : row.candidates,
                        counts.applyAsLong(cells));
            }
        });
        MaskedLifetimes data;
        try {
            data = builder.build();
        } catch (IllegalArgumentException e) {
            throw scan.table.fault("no row names a cause");
        }
        if (status.isEmpty() && !time.marked && columns.get(0).values.containsKey("0") && columns.size() == 1) {
            throw scan.table.fault(
                    "'0' in %s could be a cause or a survivor; write 'censored' for a survivor, or add a status column ({withStatus})",
                    columns.get(0));
        }
        for (String cause : data.causes()) {
            if (columns.size() == 1
                    && status.isEmpty()
                    && cause.length() > 1
                    && Names.SURVIVOR_WORDS.has(Names.key(cause))) {
                scan.notes.warn(
                        Note.Kind.READING, "Check that '%s' is a cause; write 'censored' for a survivor.", cause);
            } else if (columns.size() == 1
                    && Arrays.stream(cause.split(" ?(/|\\+|&| or ) ?", -1))
                            .anyMatch(
                                    part -> !part.equals(cause) && data.causes().contains(part))) {
                scan.notes.warn(Note.Kind.READING, "Check that '%s' is one cause; put | between candidates.", cause);
            }
        }
        Grouping.noteLookalikes(scan, data.causes());
        return scan.finish(data);
    }

    private List<Column> causeColumns() {
        List<Column> stated = scan.stated(Setting.CAUSES);
        List<Column> named = scan.free(scan.table.named(Names.CAUSES));
        List<Column> flags = scan.leftOver().stream()
                .filter(column -> column.isAll(MaskedReader::isFlag))
                .toList();
        if (stated.size() > 1 || (stated.isEmpty() && named.isEmpty() && flags.size() > 1)) {
            boolean ticks = areTicks(flags);
            List<Column> columns = !stated.isEmpty()
                    ? stated
                    : scan.free(scan.table.columns).stream()
                            .filter(c -> flags.contains(c) || (ticks && c.isBlankButNamed()))
                            .toList();
            if (columns.size() > MaskedLifetimes.MAX_CAUSES
                    || columns.stream().map(c -> c.name).distinct().count() < columns.size()) {
                throw scan.table.fault(
                        "causes need different names, and the limit is %s; name their columns with {withCauses}",
                        MaskedLifetimes.MAX_CAUSES);
            }
            List<Column> others = scan.leftOver().stream()
                    .filter(c -> stated.isEmpty() && !flags.contains(c) && 2 * c.count(MaskedReader::isFlag) > c.filled)
                    .toList();
            if (!others.isEmpty()) {
                throw scan.table.fault(
                        "%s holds more than true and false; name the causes' columns with {withCauses}",
                        Scan.list(others));
            }
            scan.useAll("one cause each", columns);
            return columns;
        }
        return List.of(
                scan.take("causes", Setting.CAUSES, List.of(named, scan.table.named(Names.GROUP), scan.leftOver()))
                        .orElseThrow(() -> scan.lacking("causes", "name it with {withCauses}")));
    }

    private static boolean isFlag(String code) {
        return Names.isTruth(code) || code.equals("x");
    }

    /** In a column of ticks, an empty cell is no tick; among true and false, it is a missing value. */
    private static boolean areTicks(List<Column> columns) {
        return columns.stream().allMatch(column -> column.count(Names.FALSE_WORDS::has) == 0);
    }

    private Function<String[], Causes> flags(List<Column> columns) {
        boolean ticks = areTicks(columns);
        Map<String, Boolean> meanings = new HashMap<>();
        return cells -> {
            List<String> candidates = new ArrayList<>();
            for (Column column : columns) {
                String cell = cells[column.index];
                Boolean known = meanings.get(cell);
                if (known == null
                        && !(cell.isEmpty() && (ticks || columns.stream().allMatch(c -> cells[c.index].isEmpty())))) {
                    String code = Names.code(Scan.cell(cells, column));
                    if (!isFlag(code)) {
                        throw NumberCells.refuse(cell, column, "is neither true nor false");
                    }
                    known = !Names.FALSE_WORDS.has(code);
                    meanings.put(cell, known);
                }
                if (known != null && known) {
                    candidates.add(column.name);
                }
            }
            return Causes.of(candidates);
        };
    }

    private Function<String[], Causes> listed(Column column) {
        // Spaces separate causes in "(2 3)" and "1 2", but not in "fuel pump".
        boolean punctuated = column.values.keySet().stream()
                .anyMatch(value -> SEPARATOR.matcher(value).find());
        Map<String, Causes> parsed = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        return cells -> {
            if (parsed.size() > 100_000) {
                parsed.clear();
            }
            return parsed.computeIfAbsent(cells[column.index], cell -> parse(cell, punctuated, names));
        };
    }

    private static Causes parse(String cell, boolean punctuated, Map<String, String> names) {
        boolean bracketed = BRACKETED.matcher(cell).matches();
        String inner = bracketed
                ? cell.substring(cell.startsWith("c(") ? 2 : 1, cell.length() - 1)
                        .strip()
                : cell;
        String lower = inner.toLowerCase(Locale.ROOT);
        if (Names.isMissing(inner) || lower.equals("none")) {
            return Causes.of(List.of());
        }
        if (UNKNOWN.contains(lower) || isSurvivor(inner)) {
            return new Causes(List.of(), Optional.of(UNKNOWN.contains(lower)));
        }
        boolean spaced = (bracketed && !punctuated) || inner.chars().allMatch(c -> c == ' ' || Character.isDigit(c));
        return Causes.of(Arrays.stream((spaced ? SEPARATOR_OR_SPACE : SEPARATOR).split(inner, -1))
                .map(text -> names.computeIfAbsent(
                        text,
                        raw -> Normalizer.normalize(Records.trim(raw), Normalizer.Form.NFC)
                                .replaceAll("^['\"](.*)['\"]$", "$1")))
                .filter(name -> !name.isEmpty())
                .toList());
    }
}

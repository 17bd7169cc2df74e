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
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.readers.TimeCells.Life;
import org.seqbayes.io.roles.CauseRoles;
import org.seqbayes.io.roles.Roles;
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

    /** Decides what a row counts as. */
    interface Admission {
        /**
         * Returns the life to record, or nothing to leave the row out.
         *
         * @param unexplained whether the life counts as failed only because nothing in the row says otherwise
         */
        Optional<Life> admit(String[] cells, Life life, List<String> candidates, boolean unexplained, long count);
    }

    private final Scan scan;
    private final double censorAt;
    final TimeCells times;

    public MaskedReader(Roles roles, double censorAt) {
        this(new Scan(roles), censorAt);
    }

    MaskedReader(Scan scan, double censorAt) {
        this.scan = scan;
        this.censorAt = censorAt;
        times = new TimeCells(scan, scan.roles.all(ColumnRole.TIME), censorAt);
    }

    /** Returns whether a cause is the user's code, or else a word, for a survivor. */
    static boolean isSurvivor(Scan scan, String cell) {
        return scan.options.all(Setting.SURVIVED).contains(cell) || CauseRoles.marksSurvivor(cell);
    }

    static String survivorNote(Scan scan, Column column) {
        scan.hear(Setting.SURVIVED);
        for (String code : scan.options.all(Setting.SURVIVED)) {
            if (!code.isEmpty() && column.hasFewValues() && !column.values.containsKey(code)) {
                scan.notes.warn(
                        Note.Kind.READING,
                        "No row of %s is %s, which {withSurvived} names.",
                        column,
                        InputException.quote(code));
            }
        }
        List<String> words = column.values.keySet().stream()
                .filter(cell -> isSurvivor(scan, cell))
                .map(InputException::quote)
                .toList();
        return "In " + column + ", " + (words.isEmpty() ? "" : String.join(" or ", words) + " is a survivor and ")
                + "every cause is a failure.";
    }

    public Reading<MaskedLifetimes> read() {
        MaskedLifetimes data = collect((cells, life, candidates, unexplained, count) -> {
            if (unexplained) {
                throw new RowFault(
                        "the cause is empty and there is no status, so this could be a survivor or a"
                                + " failure of unknown cause; write 'censored' or 'unknown' as the cause, give {withSurvived ''}, or add a status column ({withStatus})");
            }
            return Optional.of(life);
        });
        return scan.finish(data, Overview.ofCauses(data));
    }

    MaskedLifetimes collect(Admission admission) {
        Optional<DatedLives> dates = DatedLives.of(scan, censorAt);
        Column time = scan.roles
                .get(dates.isPresent() ? ColumnRole.END_DATE : ColumnRole.TIME)
                .orElseThrow();
        ToLongFunction<String[]> counts = scan.counts();
        Optional<Status> status = Status.ofLifetimes(scan);
        List<Column> columns = scan.roles.all(ColumnRole.CAUSES);
        Function<String[], Causes> causes = columns.size() > 1 ? flags(columns) : listed(columns.get(0));
        if (status.isEmpty()) {
            scan.notes.assume(
                    Note.Kind.READING,
                    "%s",
                    columns.size() > 1
                            ? "Every row with a candidate is a failure."
                            : survivorNote(scan, columns.get(0)));
        }
        MaskedLifetimes.Builder builder = MaskedLifetimes.builder(
                columns.size() > 1 ? columns.stream().map(column -> column.name).toList() : List.of());
        scan.forEach(cells -> {
            Causes row = causes.apply(cells);
            Optional<Boolean> stated = status.filter(found -> dates.isEmpty()
                            || !dates.get().isOpen(cells)
                            || !Names.isMissing(cells[found.column.index]))
                    .map(found -> found.failed(cells));
            if (stated.orElse(false) && !row.failed.orElse(true)) {
                throw new IllegalArgumentException(
                        "the status says that it failed, but the cause says that it survived");
            }
            Optional<Life> read = dates.isPresent()
                    ? dates.get().read(cells, stated.or(() -> row.failed))
                    : Optional.of(timed(times, Scan.cell(cells, time), time, stated, row));
            if (read.isEmpty()) {
                return;
            }
            boolean unexplained = read.get().failed() && stated.isEmpty() && row.failed.isEmpty() && !time.marked;
            long count = counts.applyAsLong(cells);
            admission
                    .admit(cells, read.get(), row.candidates, unexplained, count)
                    .ifPresent(life -> {
                        if (life.failed()) {
                            builder.failed(life.time(), row.candidates, count);
                        } else {
                            // Cause 0 on a survivor's row is a placeholder.
                            builder.survived(
                                    life.time(),
                                    row.candidates.equals(List.of("0")) ? List.of() : row.candidates,
                                    count);
                        }
                    });
        });
        dates.ifPresent(DatedLives::finish);
        MaskedLifetimes data;
        try {
            data = builder.build();
        } catch (IllegalArgumentException e) {
            throw scan.table.fault("no row names a cause");
        }
        if (status.isEmpty()
                && !time.marked
                && columns.get(0).values.containsKey("0")
                && columns.size() == 1
                && !scan.options.has(Setting.SURVIVED)) {
            throw scan.table.fault(
                    "'0' in %s could be a cause or a survivor; give {withSurvived 0} if it marks survivors, or add a status column ({withStatus})",
                    columns.get(0));
        }
        for (String cause : data.causes()) {
            if (columns.size() == 1
                    && status.isEmpty()
                    && !scan.options.has(Setting.SURVIVED)
                    && cause.length() > 1
                    && Names.SURVIVOR_WORDS.has(Names.key(cause))) {
                scan.notes.warn(
                        Note.Kind.READING,
                        "Check that '%s' is a cause; if it marks a survivor, give {withSurvived %s}.",
                        cause,
                        cause);
            } else if (columns.size() == 1
                    && Arrays.stream(cause.split(" ?(/|\\+|&| or ) ?", -1))
                            .anyMatch(
                                    part -> !part.equals(cause) && data.causes().contains(part))) {
                scan.notes.warn(Note.Kind.READING, "Check that '%s' is one cause; put | between candidates.", cause);
            }
        }
        Grouping.noteLookalikes(scan, data.causes());
        return data;
    }

    private static Life timed(TimeCells times, String cell, Column time, Optional<Boolean> stated, Causes row) {
        boolean marked = NumberText.unmarked(cell).length() < cell.length();
        return times.read(cell, time, stated.or(() -> marked ? Optional.empty() : row.failed));
    }

    private Function<String[], Causes> flags(List<Column> columns) {
        boolean ticks = CauseRoles.areTicks(columns);
        Map<String, Boolean> meanings = new HashMap<>();
        return cells -> {
            List<String> candidates = new ArrayList<>();
            for (Column column : columns) {
                String cell = cells[column.index];
                Boolean known = meanings.get(cell);
                if (known == null
                        && !(cell.isEmpty() && (ticks || columns.stream().allMatch(c -> cells[c.index].isEmpty())))) {
                    String code = Names.code(Scan.cell(cells, column));
                    if (!CauseRoles.isFlag(code)) {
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
        boolean punctuated = column.holdsLists() || column.shapes.contains(NumberText.Shape.COMMA);
        Map<String, Causes> parsed = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        return cells -> {
            if (parsed.size() > 100_000) {
                parsed.clear();
            }
            return parsed.computeIfAbsent(cells[column.index], cell -> parse(cell, punctuated, names));
        };
    }

    private Causes parse(String cell, boolean punctuated, Map<String, String> names) {
        boolean bracketed = BRACKETED.matcher(cell).matches();
        String inner = bracketed
                ? cell.substring(cell.startsWith("c(") ? 2 : 1, cell.length() - 1)
                        .strip()
                : cell;
        String lower = inner.toLowerCase(Locale.ROOT);
        if (!scan.roles.has(ColumnRole.STATUS)
                && scan.options.all(Setting.SURVIVED).contains(inner)) {
            return new Causes(List.of(), Optional.of(false));
        }
        if (Names.isMissing(inner) || lower.equals("none")) {
            return Causes.of(List.of());
        }
        if (UNKNOWN.contains(lower) || CauseRoles.marksSurvivor(inner)) {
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

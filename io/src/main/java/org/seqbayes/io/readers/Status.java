package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.roles.Advice;
import org.seqbayes.io.roles.Censoring;
import org.seqbayes.io.roles.DateRoles;
import org.seqbayes.io.roles.Doubt;
import org.seqbayes.io.roles.StatusRoles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** The meaning of each code in a status column. It is worked out only where a name or a word settles it. */
final class Status {
    private static final Set<String> STARTS = Set.of("start", "begin");

    final Column column;

    private final Set<String> failures = new HashSet<>();
    private final Map<String, Censoring> kinds = new HashMap<>();
    private final Set<String> starts = new HashSet<>();
    private final Set<String> running = new HashSet<>();
    private final boolean blanksSurvive;

    /** Whether the column holds the dates of failures, which survivors lack. */
    private final boolean dated;

    /** What to say of an empty cell, if no code marks a survivor. */
    private final String advice;

    /**
     * Takes what true means in the column, if anything.
     *
     * @param other the word for a unit that did not fail
     */
    Status(Scan scan, Column column, Optional<Boolean> trueFails, String other) {
        this.column = column;
        blanksSurvive = scan.blanksSurvive();
        dated = !column.isNumeric() && DateRoles.holdsDates(column);
        if (dated) {
            advice = "";
            scan.notes.assume(Note.Kind.READING, "In %s, a date is a failure and an empty cell is %s.", column, other);
            return;
        }
        if (!column.hasFewValues()) {
            throw scan.table.fault(
                    "%s has too many different values to be a status; name the right column with {withStatus}", column);
        }
        List<String> failed = codes(scan, Setting.FAILED);
        List<String> survived = codes(scan, Setting.SURVIVED);
        column.values.forEach((value, seen) -> {
            String code = Names.code(value);
            if (scan.roles.isRepairLog() && STARTS.contains(code)) {
                starts.add(value);
            } else {
                Optional<Censoring> named = scan.roles.censoring(column, code);
                Censoring kind = named.filter(
                                known -> known.isInexact() || !(failed.contains(code) || survived.contains(code)))
                        .or(() -> stated(code, failed, survived)
                                .or(() -> meaning(code, trueFails))
                                .map(fails -> fails ? Censoring.NONE : Censoring.RIGHT))
                        .orElseThrow(() -> unclear(scan, value, seen.line));
                if (kind.isInexact() && !scan.roles.isInspections()) {
                    throw inexact(scan, value, seen.line);
                }
                kinds.put(value, kind);
                if (Names.RUNNING.has(code)) {
                    running.add(value);
                }
                if (kind != Censoring.RIGHT) {
                    failures.add(value);
                }
            }
        });
        doubtUnnamedCodes(scan, failed, survived, other);
        advice = failures.size() == column.values.size() ? "give {withSurvived ''} to read an empty cell so" : "";

        List<String> parts = new ArrayList<>();
        for (Censoring kind : Censoring.values()) {
            if (kinds.containsValue(kind)) {
                parts.add(values(value -> kinds.get(value) == kind, " or ") + " is " + inWords(kind, other));
            }
        }
        if (blanksSurvive) {
            parts.add("an empty cell is " + other);
        }
        if (!parts.isEmpty()) {
            scan.notes.assume(Note.Kind.READING, "In %s, %s.", column, String.join(" and ", parts));
        }
    }

    private static String inWords(Censoring kind, String other) {
        return switch (kind) {
            case NONE -> "a failure";
            case RIGHT -> other;
            case LEFT -> "a failure before the time";
            case INTERVAL -> "a failure within the interval";
            case BY_ENDS -> "whatever the interval says";
        };
    }

    /** Where only the codes of one kind are stated, one other code is plainly of the other kind. Of several, some may not be. */
    private void doubtUnnamedCodes(Scan scan, List<String> failed, List<String> survived, String other) {
        if (failed.isEmpty() == survived.isEmpty()) {
            return;
        }
        Censoring rest = failed.isEmpty() ? Censoring.NONE : Censoring.RIGHT;
        Names expected = failed.isEmpty() ? Names.FAILURE_WORDS : Names.SURVIVOR_WORDS;
        List<String> unnamed = column.values.keySet().stream()
                .filter(value -> kinds.get(value) == rest)
                .toList();
        boolean modes = failed.isEmpty() && !column.isNumeric();
        if (!modes
                && unnamed.stream().map(Names::code).distinct().count() > 1
                && !unnamed.stream().map(Names::code).allMatch(expected::has)) {
            Advice stated = unnamed.stream()
                    .map(value -> Advice.of(failed.isEmpty() ? Setting.FAILED : Setting.SURVIVED, value))
                    .reduce(Advice.NONE, Advice::and);
            scan.roles.doubt(Doubt.that(
                    stated,
                    "each of %s in %s was taken as %s",
                    values(unnamed::contains, ", "),
                    column,
                    inWords(rest, other)));
        }
    }

    /** Returns the status of lifetimes, if a column has that role. */
    static Optional<Status> ofLifetimes(Scan scan) {
        return scan.roles
                .get(ColumnRole.STATUS)
                .map(column -> new Status(scan, column, StatusRoles.trueFails(column), "a survivor"));
    }

    private List<String> codes(Scan scan, Setting setting) {
        scan.hear(setting);
        List<String> codes = scan.options.all(setting).stream()
                .map(String::strip)
                .filter(code -> setting == Setting.FAILED || !Names.isMissing(code))
                .map(Names::code)
                .toList();
        for (String code : codes) {
            if (column.count(code::equals) == 0 && column.values.size() > 1) {
                throw scan.table.fault(
                        "%s %s is none of the values in %s, which are %s",
                        setting.option(), code, column, values(value -> true, ", "));
            }
        }
        return codes;
    }

    /** Where only one kind of code is stated, every other code is of the other kind. */
    private static Optional<Boolean> stated(String code, List<String> failed, List<String> survived) {
        Require.that(
                !failed.contains(code) || !survived.contains(code),
                "'%s' is given to both {withFailed} and {withSurvived}",
                code);
        if (failed.contains(code) || survived.contains(code)) {
            return Optional.of(failed.contains(code));
        }
        return failed.isEmpty() == survived.isEmpty() ? Optional.empty() : Optional.of(failed.isEmpty());
    }

    private InputException inexact(Scan scan, String value, long line) {
        return new InputException(
                scan.table.name,
                line,
                "%s in %s marks a failure at an unknown time, so these are inspection data, for posterior or select best",
                InputException.quote(value),
                column);
    }

    private InputException unclear(Scan scan, String value, long line) {
        return new InputException(
                scan.table.name,
                line,
                "it is not clear whether %s in %s is a failure; give {withFailed} with the code for one. The codes are %s",
                InputException.quote(value),
                column,
                values(code -> true, ", "));
    }

    private Optional<Boolean> meaning(String code, Optional<Boolean> trueFails) {
        if (code.equals("f") && column.count(c -> !c.equals("f") && Names.isTruth(c)) == 0) {
            // Alone in a column that asks "failed?", F could be either "failed" or "false".
            boolean unsure = column.isAll("f"::equals) && (column.key.startsWith("fail") || column.key.equals("delta"));
            return unsure ? Optional.empty() : Optional.of(true);
        }
        if (Names.isTruth(code)) {
            return trueFails.map(fails -> fails == Names.TRUE_WORDS.has(code));
        }
        return Names.FAILURE_WORDS.has(code) || Names.SURVIVOR_WORDS.has(code)
                ? Optional.of(Names.FAILURE_WORDS.has(code))
                : Optional.empty();
    }

    private String values(Predicate<String> wanted, String joint) {
        return String.join(
                joint,
                column.values.keySet().stream()
                        .filter(wanted)
                        .sorted()
                        .limit(10)
                        .map(InputException::quote)
                        .toList());
    }

    boolean failed(String[] cells) {
        return dated ? !DateRoles.isOpen(cells[column.index]) : censoring(cells) != Censoring.RIGHT;
    }

    Censoring censoring(String[] cells) {
        return blanksSurvive && Names.isMissing(cells[column.index])
                ? Censoring.RIGHT
                : kinds.getOrDefault(Scan.cell(cells, column, advice), Censoring.RIGHT);
    }

    /** Returns whether the codes tell kinds of censoring apart, and so say which of a row's times count. */
    boolean namesKinds() {
        return kinds.containsValue(Censoring.LEFT) || kinds.containsValue(Censoring.INTERVAL);
    }

    /** Returns whether a row says that its unit is still on test. */
    boolean runs(String[] cells) {
        return running.contains(cells[column.index]);
    }

    /** Returns whether a row of a repair log opens a system's record. */
    boolean starts(String[] cells) {
        return starts.contains(cells[column.index]);
    }
}

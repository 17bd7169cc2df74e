package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.columns.ColumnRole;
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
    private final Set<String> starts = new HashSet<>();
    private final boolean blanksSurvive;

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
            } else if (stated(code, failed, survived)
                    .or(() -> meaning(code, trueFails))
                    .orElseThrow(() -> unclear(scan, value, seen.line))) {
                failures.add(value);
            }
        });
        advice = failures.size() == column.values.size() ? "give {withSurvived ''} to read an empty cell so" : "";

        List<String> parts = new ArrayList<>();
        if (!failures.isEmpty()) {
            parts.add(values(failures::contains, " or ") + " is a failure");
        }
        if (failures.size() + starts.size() < column.values.size()) {
            parts.add(values(value -> !failures.contains(value) && !starts.contains(value), " or ") + " is " + other);
        }
        if (blanksSurvive) {
            parts.add("an empty cell is " + other);
        }
        if (!parts.isEmpty()) {
            scan.notes.assume(Note.Kind.READING, "In %s, %s.", column, String.join(" and ", parts));
        }
    }

    /** Returns the status of lifetimes, if a column has that role. */
    static Optional<Status> ofLifetimes(Scan scan) {
        return scan.roles
                .get(ColumnRole.STATUS)
                .map(column -> new Status(scan, column, StatusRoles.trueFails(column, scan.table), "a survivor"));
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

    private InputException unclear(Scan scan, String value, long line) {
        if (StatusRoles.isSurPyval(scan.table) && column.key.equals("c")) {
            return new InputException(
                    scan.table.name,
                    line,
                    "%s in %s marks a failure at an unknown time, so these are inspection data, for posterior or select best",
                    InputException.quote(value),
                    column);
        }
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
        return !(blanksSurvive && Names.isMissing(cells[column.index]))
                && failures.contains(Scan.cell(cells, column, advice));
    }

    /** Returns whether a row of a repair log opens a system's record. */
    boolean starts(String[] cells) {
        return starts.contains(cells[column.index]);
    }
}

package org.seqbayes.io.readers;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seqbayes.core.notes.Note;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** The meaning of each code in a status column. It is worked out only where a name or a word settles it. */
final class Status {
    /** A code explained in a header, as in "Status (1 = censored)". */
    private static final Pattern LEGEND = Pattern.compile("\\b([01]) ?[=:] ?(\\p{L}+)");

    private static final Pattern NEGATION = Pattern.compile("(?i)(^|\\P{L})(no|un)|without|free");

    final Column column;

    private final Set<String> failures = new HashSet<>();

    /**
     * Takes what true means in the column, if anything.
     *
     * @param other the word for a unit that did not fail
     */
    Status(Scan scan, Column column, Optional<Boolean> trueFails, String other) {
        this.column = column;
        scan.hear(Setting.FAILED);
        if (!column.hasFewValues()) {
            throw scan.table.fault(
                    "%s has too many different values to be a status; name the right column with {withStatus}", column);
        }
        List<String> codes = scan.options.all(Setting.FAILED).stream()
                .map(code -> Names.code(code.strip()))
                .toList();
        for (String code : codes) {
            if (column.count(code::equals) == 0 && column.values.size() > 1) {
                throw scan.table.fault(
                        "{withFailed} %s is none of the values in %s, which are %s",
                        code, column, values(v -> true, ", "));
            }
        }
        column.values.forEach((value, seen) -> {
            boolean fails = codes.isEmpty()
                    ? meaning(Names.code(value), trueFails)
                            .orElseThrow(() -> new InputException(
                                    scan.table.name,
                                    seen.line,
                                    "it is not clear whether %s in %s is a failure; give {withFailed} with the code for one. The codes are %s",
                                    InputException.quote(value),
                                    column,
                                    values(v -> true, ", ")))
                    : codes.contains(Names.code(value));
            if (fails) {
                failures.add(value);
            }
        });
        List<String> parts = new ArrayList<>();
        if (!failures.isEmpty()) {
            parts.add(values(failures::contains, " or ") + " is a failure");
        }
        if (failures.size() < column.values.size()) {
            parts.add(values(value -> !failures.contains(value), " or ") + " is " + other);
        }
        if (!parts.isEmpty()) {
            scan.notes.assume(Note.Kind.READING, "In %s, %s.", column, String.join(" and ", parts));
        }
    }

    /** Finds the status of lifetimes: by its name, or if {@code byWords} as the only column of status words. */
    static Optional<Status> find(Scan scan, boolean byWords) {
        List<Column> others = scan.leftOver().stream()
                .filter(c -> byWords && !Names.GROUP.has(c.key) && !Names.CAUSES.has(c.key))
                .toList();
        List<Column> worded = others.stream()
                .filter(c -> c.isWorded()
                        && (c.count(Names.FAILURE_WORDS::has) > 0 || c.count(code -> code.length() > 1) > 0))
                .toList();
        List<Column> alike = others.stream()
                .filter(c -> Names.FAILURES.has(c.key)
                        ? c.isBoolean()
                        : (Names.OUTCOME.has(c.key) || !meanings(c).isEmpty())
                                && !Names.mentionsTime(c.name)
                                && (c.isBoolean()
                                        || c.count(Names.SURVIVOR_WORDS::has) > 0
                                        || c.isAll(code -> code.matches("[012]"))))
                .toList();
        return scan.take(
                        "status",
                        Setting.STATUS,
                        List.of(scan.table.named(Names.FAILED, Names.SURVIVED, Names.CODED), worded, alike))
                .map(column -> new Status(scan, column, trueFails(column), "a survivor"));
    }

    static Optional<Boolean> trueFails(Column column) {
        Set<Names> meanings = meanings(column);
        meanings.removeIf(names -> names == Names.FAILED && meanings.size() > 1 && !column.key.contains("fail"));
        Optional<Boolean> named = meanings.equals(Set.of(Names.FAILED)) || meanings.equals(Set.of(Names.SURVIVED))
                ? Optional.of(meanings.contains(Names.FAILED))
                : Optional.empty();
        Matcher legend = LEGEND.matcher(column.name.toLowerCase(Locale.ROOT));
        if (!legend.find()) {
            return column.name.contains("=") ? Optional.empty() : named;
        }
        boolean one = legend.group(1).equals("1");
        String word = legend.group(2);
        if (Names.FAILURE_WORDS.has(word) || Names.SURVIVOR_WORDS.has(word)) {
            return Optional.of(one == Names.FAILURE_WORDS.has(word));
        }
        return named.filter(fails -> word.equals(one ? "yes" : "no"));
    }

    /** What a column's name, or else the words in it, say of its codes: "is_censored" says what "censored" does. */
    private static Set<Names> meanings(Column column) {
        List<Names> kinds = List.of(Names.FAILED, Names.SURVIVED, Names.CODED);
        Set<Names> found = EnumSet.noneOf(Names.class);
        kinds.stream().filter(names -> names.has(column.key)).forEach(found::add);
        if (found.isEmpty()) {
            for (String word : column.name
                    .replaceAll("(\\p{Ll})(\\p{Lu})", "$1 $2")
                    .toLowerCase(Locale.ROOT)
                    .split("\\P{L}+", -1)) {
                // "Alive status" has its own sense, and "delta" or "state" may be part of any name.
                boolean plain = word.matches("status|event|fail(s|ed|ures?)?|dea(d|th)");
                if (plain || Names.SURVIVED.has(word)) {
                    found.add(plain ? Names.FAILED : Names.SURVIVED);
                } else if (word.matches("cens.*|surviv.*|alive|pass(ed)?|success|ok|running|working")) {
                    found.add(Names.CODED);
                }
            }
            if (!found.isEmpty() && NEGATION.matcher(column.name).find()) {
                found.add(Names.CODED);
            }
        }
        return found;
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
        return failures.contains(Scan.cell(cells, column));
    }
}

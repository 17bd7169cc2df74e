package org.seqbayes.io.roles;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.InputException;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;

/** Finds the status of lifetimes, and what its name says of true and false. */
public final class StatusRoles {
    /** A code explained in a header, as in "Status (1 = censored)". */
    private static final Pattern LEGEND = Pattern.compile("\\b([01]) ?[=:] ?(\\p{L}+)");

    private static final Pattern NEGATION = Pattern.compile("(?i)(^|\\P{L})(no|un(?!it))|without|free");

    private StatusRoles() {}

    /** Finds it by its name or, if {@code byValues}, as the only column of status words or of the codes that the user gave. */
    static Optional<Column> find(Roles roles, boolean byValues) {
        List<Column> others = roles.leftOver(column -> byValues && !Names.isAny(column.key, Names.GROUP, Names.CAUSES));
        List<Column> worded = others.stream()
                .filter(column -> column.isWorded()
                        && (column.count(Names.FAILURE_WORDS::has) > 0 || column.count(code -> code.length() > 1) > 0))
                .toList();
        List<Column> alike =
                others.stream().filter(StatusRoles::resemblesAStatus).toList();

        List<String> codes = Stream.of(Setting.FAILED, Setting.SURVIVED)
                .flatMap(setting -> roles.options.all(setting).stream())
                .map(Names::code)
                .toList();
        List<Column> coded = others.stream()
                .filter(column -> !codes.isEmpty()
                        && column.values.size() <= 3
                        && codes.stream().allMatch(code -> column.count(code::equals) > 0))
                .toList();

        Optional<Column> status = roles.take(
                ColumnRole.STATUS,
                List.of(
                        censoringInWords(roles),
                        roles.named(Names.FAILED, Names.SURVIVED, Names.CODED),
                        worded,
                        alike,
                        coded));
        if (status.isPresent()
                && !roles.isStated(ColumnRole.STATUS)
                && codes.isEmpty()
                && Names.FAILURES.has(status.get().key)
                && status.get().isNumeric()
                && status.get().highest() > 2) {
            throw countsFailures(roles, status.get());
        }
        return status;
    }

    static InputException countsFailures(Roles roles, Column column) {
        return roles.table.fault(
                "%s seems to count failures. If each time is a total time on test, give %s and {withColumn total-time=NAME}. If that many units failed at each time, and none survived, give %s."
                        + " If the failures were only found then, among units inspected, give {withData inspections} to posterior or select best",
                column, Roles.option(ColumnRole.FAILURES, column.name), Roles.option(ColumnRole.COUNT, column.name));
    }

    private static boolean resemblesAStatus(Column column) {
        if (Names.FAILURES.has(column.key)) {
            return column.isBoolean();
        }
        boolean named =
                (Names.OUTCOME.has(column.key) || !meanings(column).isEmpty()) && !Names.mentionsTime(column.name);
        return named
                && (column.isBoolean()
                        || column.count(Names.SURVIVOR_WORDS::has) > 0
                        || column.isAll(code -> code.matches("[012]")));
    }

    /** Returns the columns of words such as left, right and interval. Left and right alone may be places, unless the name says otherwise. */
    static List<Column> censoringInWords(Roles roles) {
        Predicate<String> kind = code -> Censoring.inWords(code).isPresent();
        return roles.eligible(ColumnRole.STATUS).stream()
                .filter(column -> !column.isNumeric() && column.count(kind) > 0)
                .filter(column ->
                        column.isAll(kind.or(code -> Names.isAny(code, Names.FAILURE_WORDS, Names.SURVIVOR_WORDS))))
                .filter(column -> roles.isStated(ColumnRole.STATUS)
                        || !meanings(column).isEmpty()
                        || !column.isAll(code -> code.matches("left|right")))
                .toList();
    }

    /** Returns whether true marks a failure in a column, if its name settles that. */
    public static Optional<Boolean> trueFails(Column column) {
        Set<Names> meanings = meanings(column);
        if (meanings.size() > 1 && !column.key.contains("fail")) {
            meanings.remove(Names.FAILED);
        }
        boolean settled = meanings.size() == 1 && !meanings.contains(Names.CODED);
        Optional<Boolean> named = settled ? Optional.of(meanings.contains(Names.FAILED)) : Optional.empty();
        Matcher legend = LEGEND.matcher(column.name.toLowerCase(Locale.ROOT));
        if (!legend.find()) {
            return column.name.contains("=") ? Optional.empty() : named;
        }
        boolean one = legend.group(1).equals("1");
        String word = legend.group(2);
        if (Names.isAny(word, Names.FAILURE_WORDS, Names.SURVIVOR_WORDS)) {
            return Optional.of(one == Names.FAILURE_WORDS.has(word));
        }
        return named.filter(fails -> word.equals(one ? "yes" : "no"));
    }

    /** Returns whether a column's name has no word for failing or surviving in it. */
    public static boolean isNeutral(Column column) {
        return meanings(column).isEmpty() && !column.name.contains("=");
    }

    /** What a column's name, or else the words in it, say of its codes: "is_censored" says what "censored" does. */
    private static Set<Names> meanings(Column column) {
        Set<Names> found = EnumSet.noneOf(Names.class);
        Stream.of(Names.FAILED, Names.SURVIVED, Names.CODED)
                .filter(names -> names.has(column.key))
                .forEach(found::add);
        if (!found.isEmpty()) {
            return found;
        }
        for (String word : Names.words(column.name)) {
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
        return found;
    }
}

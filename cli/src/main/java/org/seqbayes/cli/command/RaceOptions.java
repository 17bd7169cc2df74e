package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.race.Entrant;
import org.seqbayes.selection.race.Race;
import org.seqbayes.selection.race.RaceRule;
import picocli.CommandLine.Option;

/** The flags that describe a race. */
final class RaceOptions {

    @Option(
            names = "--groups",
            split = ",",
            paramLabel = "K|NAME",
            order = 1,
            description = "The number of groups, or their names: also those that have not failed yet.")
    List<String> groups = new ArrayList<>();

    @Option(
            names = "--ratio",
            required = true,
            paramLabel = "R",
            order = 2,
            description = "The least ratio of the best mean life to the next that matters.")
    double ratio;

    @Option(
            names = "--confidence",
            required = true,
            paramLabel = "P",
            order = 3,
            description = "The chance of being right at that ratio.")
    double confidence;

    @Option(
            names = "--units",
            paramLabel = "N",
            order = 4,
            description = "The units in each group: one number, a list, or NAME=N.")
    List<String> units = new ArrayList<>();

    @Option(
            names = "--guarantee",
            paramLabel = "A",
            order = 5,
            description = "The age before which no unit fails; given like --units.")
    List<String> guarantees = new ArrayList<>();

    @Option(
            names = "--unknown-guarantee",
            order = 6,
            description = "The common guarantee period is not known, so the rule is R1b.")
    boolean unknownGuarantee;

    @Option(
            names = "--rate-gap",
            paramLabel = "B",
            order = 7,
            description = "The least difference in failure rates that matters; it allows rule R1.")
    @Nullable
    Double rateGap;

    @Option(
            names = "--start",
            paramLabel = "T",
            order = 8,
            description = "When a group goes on test; given like --units.")
    List<String> starts = new ArrayList<>();

    @Option(names = "--no-replace", order = 9, description = "Failed units are not replaced.")
    boolean noReplace;

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            order = 10,
            description =
                    "R1b, R1, R1* (R1-star), R1' (R1-prime), R1'' (R1-double-prime) or equal-life (default: the one that suits).")
    @Nullable
    String rule;

    @Option(
            names = "--fixed-failures",
            paramLabel = "R",
            order = 11,
            description = "The non-sequential rule R3', which waits for so many failures.")
    @Nullable
    Integer fixedFailures;

    /** Groups that are only counted get numbers for names. */
    List<String> names(Collection<String> logged, int usualCount) {
        boolean counted = groups.size() == 1 && groups.get(0).matches("[-+]?[0-9]{1,9}");
        Set<String> names = new LinkedHashSet<>(
                counted || groups.isEmpty()
                        ? logged
                        : groups.stream().map(String::strip).toList());
        if (counted || groups.isEmpty()) {
            units.stream()
                    .flatMap(text -> Arrays.stream(text.split(",", -1)))
                    .filter(text -> text.contains("=") && (logged.isEmpty() || !counted))
                    .forEach(text ->
                            names.add(text.substring(0, text.lastIndexOf('=')).strip()));
        }
        int count = counted
                ? Require.within("groups", Integer.parseInt(groups.get(0)), Math.max(2, names.size()), Race.MAX_GROUPS)
                : names.isEmpty() ? usualCount : 0;
        for (int number = 1; names.size() < count; number++) {
            names.add(logged.isEmpty() ? String.valueOf(number) : "unfailed " + number);
        }
        // Names that the log lacks are added to it; a log's other names stay.
        names.addAll(logged);
        Require.that(
                names.size() > 1,
                "--groups is needed: a race has two groups or more, and %s",
                names.isEmpty() ? "none is known" : "only " + names + " is known");
        return List.copyOf(names);
    }

    Race race(LegacyTask task, List<String> names) {
        PerGroup<Double> sizes = PerGroup.numbers("--units", units.isEmpty() ? List.of("1") : units, names)
                .within(names);
        PerGroup<Double> periods =
                PerGroup.numbers("--guarantee", guarantees, names).within(names);
        PerGroup<Double> begins = PerGroup.numbers("--start", starts, names).within(names);
        Race race = Race.of(
                        names.stream()
                                .map(name -> new Entrant(
                                        name,
                                        (int) Require.within("units", Require.whole("units", sizes.get(name)), 1, 1e9),
                                        periods.find(name).orElse(0.0),
                                        begins.find(name).orElse(0.0)))
                                .toList(),
                        ratio,
                        confidence)
                .withReplacement(!noReplace);
        race = rateGap == null ? race : race.withRateGap(rateGap);
        if (unknownGuarantee) {
            task.refuse("with --unknown-guarantee", "--rate-gap", "--rule");
            Require.that(race.isEven(), "--unknown-guarantee needs equal units and starts, and replacement");
        }
        if (rule != null) {
            String plain = rule.toLowerCase(Locale.ROOT)
                    .replaceAll("[-_]?double[-_]?prime", "''")
                    .replaceAll("[-_]?prime", "'")
                    .replaceAll("[-_]?star", "*");
            race = race.withRule(Arrays.stream(RaceRule.values())
                    .filter(known -> name(known).equalsIgnoreCase(plain))
                    .findAny()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "--rule must be one of R1b, R1, R1*, R1', R1'' and equal-life, but is '" + rule + "'")));
        }
        return race;
    }

    static String name(RaceRule rule) {
        return switch (rule) {
            case R1B -> "R1b";
            case R1 -> "R1";
            case R1_STAR -> "R1*";
            case R1_PRIME -> "R1'";
            case R1_DOUBLE_PRIME -> "R1''";
            case EQUAL_LIFE -> "equal-life";
        };
    }

    void note(LegacyTask task, Race race) {
        RaceRule used = race.rule();
        boolean gap = used == RaceRule.R1 || used == RaceRule.R1_STAR || used == RaceRule.R1_PRIME;
        task.report.assume(
                "Lifetimes are exponential beyond any guarantee period, and failed units are %s.",
                noReplace ? "not replaced" : "replaced at once");
        task.report.assume(
                "Rule %s %s with probability at least %s whenever the best mean is %s times the next or more%s.",
                name(used),
                used == RaceRule.R1_STAR
                        ? "only approximates a rule that is right"
                        : noReplace ? "is right or undecided" : "is right",
                Words.percent(confidence),
                ratio,
                gap ? " and their failure rates differ by " + Words.of(rateGap) + " or more" : "");
        if (used == RaceRule.EQUAL_LIFE) {
            task.report.assume(
                    "Failures count only within the smallest Poisson life of any group, because Sobel's rules fail when groups are run unequally.");
        }
        if (rateGap != null && !gap) {
            task.report.assume("This rule does not use the rate gap.");
        }
    }
}

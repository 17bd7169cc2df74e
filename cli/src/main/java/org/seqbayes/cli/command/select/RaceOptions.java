package org.seqbayes.cli.command.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.selection.race.RaceAnalysis;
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

    RaceAnalysis analysis() {
        RaceAnalysis analysis = RaceAnalysis.of(ratio, confidence);
        boolean counted = groups.size() == 1 && groups.get(0).matches("[-+]?[0-9]{1,9}");
        analysis = counted
                ? analysis.withGroups(Integer.parseInt(groups.get(0)))
                : analysis.withGroups(groups.stream().map(String::strip).toList());
        analysis = Flags.numbers(
                analysis, "--units", units, RaceAnalysis::withUnits, RaceAnalysis::withUnits, RaceAnalysis::withUnits);
        analysis = Flags.numbers(
                analysis,
                "--guarantee",
                guarantees,
                RaceAnalysis::withGuarantee,
                RaceAnalysis::withGuarantee,
                RaceAnalysis::withGuarantee);
        analysis = Flags.numbers(
                analysis, "--start", starts, RaceAnalysis::withStart, RaceAnalysis::withStart, RaceAnalysis::withStart);
        analysis = Flags.when(analysis, unknownGuarantee, RaceAnalysis::withUnknownGuarantee);
        analysis = Flags.when(analysis, noReplace, RaceAnalysis::withNoReplace);
        analysis = Flags.given(analysis, rateGap, RaceAnalysis::withRateGap);
        analysis = Flags.given(analysis, fixedFailures, RaceAnalysis::withFixedFailures);
        return rule == null ? analysis : analysis.withRule(RaceRule.parse(rule));
    }
}

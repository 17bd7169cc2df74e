package org.seqbayes.cli.command;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.race.FixedFailures;
import org.seqbayes.selection.race.Race;
import org.seqbayes.selection.race.RaceResult;
import org.seqbayes.selection.race.RaceRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decide",
        description = "Whether a race has a winner yet.",
        footer = "  seqbayes race decide docs/examples/race-log.csv --units 5 --ratio 2 --confidence 0.9")
final class RaceDecide extends LegacyTask {
    @Parameters(
            paramLabel = "LOG",
            description = "Each failure's group and time on the race's clock, or - for standard input.")
    String file = "";

    @Mixin
    RaceOptions options = new RaceOptions();

    @Option(names = "--now", paramLabel = "T", order = 12, description = "The time reached (default: the log's last).")
    @Nullable
    Double now;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    void run() {
        Require.that(!options.units.isEmpty(), "--units is needed: how many units of each group are on test at a time");
        LifeLog log = accept(open(file, reading.options()).lifetimes());
        Require.that(
                !log.events().keySet().equals(Set.of("all")),
                "%s: no column holds the group; name it with --group",
                file);
        Race race = options.race(this, options.names(log.events().keySet(), 0));
        double time = now != null ? now : Descriptions.lastTime(log.allEvents());
        Integer fixed = options.fixedFailures;
        RaceResult result = fixed == null
                ? race.decide(log.events(), time)
                : FixedFailures.of(race, fixed).decide(log.events(), time);
        double end = result.endedAt().orElse(time);
        boolean decided = result.status() == RaceResult.Status.DECIDED;
        report.say(
                switch (result.status()) {
                    case DECIDED ->
                        result.selected().size() == 1
                                ? Words.fill(
                                        "Stop: %s is best. That was decided at %s.", Words.and(result.selected()), end)
                                : Words.fill("Stop: %s tie, as of %s.", Words.and(result.selected()), end);
                    case RUNNING -> "Continue: there is no winner at %s.";
                    case UNDECIDED ->
                        "The race is undecided: at %s a group had run out of units, so the rule can never stop.";
                },
                end,
                Words.and(result.selected()));
        if (fixed == null) {
            options.note(this, race);
            if (decided && (race.rule() == RaceRule.R1B || race.rule() == RaceRule.EQUAL_LIFE)) {
                report.say(
                        "With %s confidence, no group's mean life is more than %s times its own.",
                        Words.percent(options.confidence), options.ratio);
            }
        } else {
            refuse("with --fixed-failures", "--rule", "--rate-gap");
            report.assume(
                    "Rule R3' waits, without replacement, until all groups but one have %s. At a ratio of %s it is right with probability %s.",
                    Words.count(fixed, "failure"),
                    options.ratio,
                    Words.percent(FixedFailures.of(race, fixed).correctSelection(race.leastFavourableMeans())));
        }
        report.assume(
                "The groups are %s; name any that has not failed yet with --groups.",
                Words.and(result.standings().stream()
                        .map(RaceResult.Standing::name)
                        .toList()));
        if (now == null) {
            report.assume("The time reached is the log's last, %s; give --now if it is later.", time);
        }
        report.body()
                .data("rule", fixed == null ? RaceOptions.name(race.rule()) : "R3'")
                .data("status", result.status().name().toLowerCase(Locale.ROOT))
                .data("decided", decided)
                .data("selected", result.selected())
                .data("decidedAt", decided ? end : null)
                .data("endedAt", result.endedAt())
                .data("now", time);
        report.mainTable(
                "groups",
                "At " + Words.of(end),
                result.standings().stream()
                        .map(s -> new Fields()
                                .put("name", "group", s.name())
                                .put("failures", "failures", s.failures())
                                .put("counted", "counted", s.counted())
                                .put("poissonLife", "Poisson life", s.poissonLife()))
                        .toList());
        report.draw(() -> chart(result, log.events(), end));
    }

    private static Chart chart(RaceResult result, Map<String, Lifetimes> events, double end) {
        Chart chart = new Chart("Failures over time", "time", "failures");
        result.standings().stream().limit(Descriptions.MOST_DRAWN).forEach(standing -> {
            Lifetimes group = events.getOrDefault(standing.name(), Lifetimes.ofFailures());
            chart.add(standing.name(), Chart.Style.LINE, Descriptions.steps(group, end, at -> at));
        });
        return chart;
    }
}

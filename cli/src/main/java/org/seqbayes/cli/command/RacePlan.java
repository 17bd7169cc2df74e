package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.race.Approximations;
import org.seqbayes.selection.race.Entrant;
import org.seqbayes.selection.race.Equilibrium;
import org.seqbayes.selection.race.FixedFailures;
import org.seqbayes.selection.race.Race;
import org.seqbayes.selection.race.RaceRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "When a race stops, how often it is right, and how long it takes.",
        footer = "  seqbayes race plan --groups 3 --ratio 2 --confidence 0.9 --units 10")
final class RacePlan extends LegacyTask {
    private static final int ROWS_SHOWN = 40;

    @Mixin
    RaceOptions options = new RaceOptions();

    @Option(
            names = "--means",
            split = ",",
            paramLabel = "M",
            order = 12,
            description = "The true mean lives beyond the guarantee period (default: ratio, 1, ..., 1).")
    List<Double> stated = new ArrayList<>();

    @Override
    void run() {
        Race race = options.race(this, options.names(List.of(), stated.size()));
        List<Double> means = stated.isEmpty() ? race.leastFavourableMeans() : stated;
        Simulation simulation = simulation(race.suggestedReplications(means));
        Race.Characteristics figures = race.characteristics(means, simulation);
        Optional<List<List<Integer>>> rows = race.stoppingRows();
        rows.ifPresent(table -> report.say(
                table.size() == 1 && table.get(0).stream().distinct().count() == 1
                        ? "Stop when one group has %s fewer than every other."
                        : "Stop when the others' leads in failures reach a row of the table.",
                Words.count(table.get(0).get(0), "failure")));
        report.say(
                "At mean lives %s, rule %s picks the best with probability %s, after %s failures and a time of %s on average.",
                means.size() > 8 ? Words.and(means.stream().map(Words::of).toList()) : means,
                RaceOptions.name(race.rule()),
                Words.percent(figures.correctSelection()),
                figures.expectedFailures(),
                figures.expectedTime());
        report.body().data("rule", RaceOptions.name(race.rule())).data("means", means);
        add(report.body(), figures)
                .put("undecided", options.noReplace ? "Chance that units run out" : null, figures.undecided());
        report.body()
                .put(
                        "stoppingRows",
                        rows.filter(table -> table.size() <= ROWS_SHOWN).isPresent()
                                ? "Stopping rows (sorted leads)"
                                : null,
                        rows);
        options.note(this, race);
        check(race, means, figures, rows);
        Entrant first = race.entrants().get(0);
        if (race.isEven() && first.guarantee() > 0) {
            guaranteePeriod(race, means, figures, simulation);
        }
        if (options.fixedFailures != null) {
            fixed(race, means, options.fixedFailures, figures);
        }
        if (figures.expectedTime().accuracy() == Figure.Accuracy.SIMULATED) {
            noteSimulation(simulation);
        }
        report.draw(() -> chart(race, simulation.withReplications(Math.max(2, simulation.replications() / 10))));
    }

    private Chart chart(Race race, Simulation simulation) {
        List<double[]> points = IntStream.rangeClosed(0, 6)
                .mapToDouble(step -> Math.pow(options.ratio, step / 4.0))
                .mapToObj(ratio -> {
                    List<Double> means = new ArrayList<>(race.leastFavourableMeans());
                    means.set(0, ratio);
                    return new double[] {
                        ratio,
                        race.characteristics(means, simulation)
                                .correctSelection()
                                .value()
                    };
                })
                .toList();
        return new Chart("The chance of picking the first group", "its mean life over the others'", "probability")
                .add("rule " + RaceOptions.name(race.rule()), Chart.Style.MARKED, points);
    }

    private static Fields add(Fields fields, Race.Characteristics figures) {
        return fields.put("correctSelection", "Chance of a correct selection", figures.correctSelection())
                .put("expectedFailures", "Expected failures", figures.expectedFailures())
                .put("expectedTime", "Expected time", figures.expectedTime());
    }

    private void check(
            Race race, List<Double> means, Race.Characteristics figures, Optional<List<List<Integer>>> rows) {
        Figure correct = figures.correctSelection();
        if (!race.promises(means)) {
            report.assume(
                    "These means are closer than that, so nothing is promised for them; of equal best groups, the first counts as correct.");
        } else if (race.rule() == RaceRule.R1_STAR
                && correct.value() + 2 * correct.standardError() < options.confidence) {
            report.warn(
                    "Rule R1* falls short of the promised %s here. Rule R1 keeps it.",
                    Words.percent(options.confidence));
        }
        if (options.units.isEmpty()) {
            report.assume("Each group has one unit on test; give --units for more.");
        }
        if (rows.filter(table -> table.size() <= ROWS_SHOWN).isEmpty()) {
            report.assume(
                    rows.isPresent()
                            ? "The stopping table is long, and is in the JSON output."
                            : "There is no stopping table, since the rule weighs Poisson life or the table is too long; use race decide.");
        }
    }

    private void guaranteePeriod(Race race, List<Double> means, Race.Characteristics figures, Simulation simulation) {
        if (race.rule() == RaceRule.R1) {
            Race.Characteristics simpler = race.withRule(RaceRule.R1B).characteristics(means, simulation);
            report.body().put("r1b", "With the simpler rule R1b instead", add(new Fields(), simpler));
        }
        if (means.size() == 2) {
            Approximations formulas = Approximations.of(race, means);
            report.body()
                    .put(
                            "approximations",
                            "Sobel's approximations, poor unless the guarantee period is short",
                            add(
                                    new Fields(),
                                    new Race.Characteristics(
                                            formulas.correctSelection(),
                                            Figure.exact(0),
                                            formulas.expectedFailures(),
                                            formulas.expectedTime())));
        }
        Entrant first = race.entrants().get(0);
        Equilibrium all = Equilibrium.of(first.units(), first.guarantee(), means);
        report.body()
                .put(
                        "equilibrium",
                        "Mean times between failures, and bounds on the expected duration",
                        new Fields()
                                .put("firstInterval", "to the first failure", all.longestInterval(0))
                                .put("interval", "in the long run", all.interval())
                                .put(
                                        "shortestDuration",
                                        "duration at least",
                                        all.shortestDuration(figures.expectedFailures()))
                                .put(
                                        "longestDuration",
                                        "duration at most",
                                        all.longestDuration(figures.expectedFailures()))
                                .table(
                                        "groups",
                                        null,
                                        IntStream.range(0, means.size())
                                                .mapToObj(i -> new Fields()
                                                        .data(
                                                                "name",
                                                                race.entrants()
                                                                        .get(i)
                                                                        .name())
                                                        .data(
                                                                "firstIntervals",
                                                                IntStream.range(0, 3)
                                                                        .mapToObj(Equilibrium.of(
                                                                                first.units(),
                                                                                first.guarantee(),
                                                                                List.of(means.get(i)))::meanInterval)
                                                                        .toList()))
                                                .toList()));
    }

    private void fixed(Race race, List<Double> means, int failures, Race.Characteristics figures) {
        FixedFailures rule = FixedFailures.of(race, failures);
        double time = rule.expectedTime(means);
        report.body()
                .put(
                        "fixed",
                        "Rule R3', without replacement, to " + Words.count(failures, "failure"),
                        new Fields()
                                .data("failures", failures)
                                .put("correctSelection", "Chance of a correct selection", rule.correctSelection(means))
                                .put("expectedTime", "Expected time", time)
                                .put(
                                        "timeRatio",
                                        "The race's time over that",
                                        figures.expectedTime().times(1 / time)));
        Optional<FixedFailures.Saving> saving = FixedFailures.saving(race, means);
        report.body()
                .put(
                        "saving",
                        "Share of time saved against R3' made just as reliable",
                        saving.map(s -> new Fields()
                                .put("replacement", "by replacement", s.replacement())
                                .put("sequential", "by sequential stopping", s.sequential())
                                .put("total", "by both", s.total())));
        if (saving.isEmpty()) {
            report.assume(
                    "The saving is split only for an exact, even race with no guarantee period, and with enough units for R3' to be as reliable.");
        }
    }
}

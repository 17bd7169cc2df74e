package org.seqbayes.report.describe;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.seqbayes.core.Figure;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.race.Entrant;
import org.seqbayes.selection.race.Equilibrium;
import org.seqbayes.selection.race.Race;
import org.seqbayes.selection.race.RacePlan;
import org.seqbayes.selection.race.RaceRule;

/** Describes the plan of a race. */
final class RacePlanDescription {
    private RacePlanDescription() {}

    static void describe(RacePlan plan, Document document) {
        Race.Characteristics figures = plan.characteristics();
        String rule = plan.race().rule().label();
        plan.stoppingRows().ifPresent(rows -> sayWhenToStop(rows, plan.race().rule(), document));
        document.say(
                "At mean lives %s, rule %s picks the best with probability %s, after %s failures and a time of %s on average.",
                plan.means().size() > 8
                        ? Words.and(plan.means().stream().map(Words::of).toList())
                        : plan.means(),
                rule,
                Words.percent(figures.correctSelection()),
                figures.expectedFailures(),
                figures.expectedTime());

        Fields body = document.body().data("rule", rule).data("means", plan.means());
        boolean shortTable = plan.stoppingRows()
                .filter(rows -> rows.size() <= RacePlan.ROWS_SHOWN)
                .isPresent();
        add(body, figures)
                .put("undecided", plan.race().replaces() ? null : "Chance that units run out", figures.undecided())
                .put("stoppingRows", shortTable ? "Stopping rows (sorted leads)" : null, plan.stoppingRows());
        plan.simplerRule()
                .ifPresent(simpler -> body.put("r1b", "With the simpler rule R1b instead", add(new Fields(), simpler)));
        plan.approximations()
                .ifPresent(sobel -> body.put(
                        "approximations",
                        "Sobel's approximations, poor unless the guarantee period is short",
                        add(
                                new Fields(),
                                new Race.Characteristics(
                                        sobel.correctSelection(),
                                        Figure.exact(0),
                                        sobel.expectedFailures(),
                                        sobel.expectedTime()))));
        plan.equilibrium()
                .ifPresent(all -> body.put(
                        "equilibrium",
                        "Mean times between failures, and bounds on the expected duration",
                        equilibrium(plan, all)));
        plan.fixed().ifPresent(fixed -> fixed(fixed, figures, body));
        Columns.simulation(body, plan.simulation());
        document.draw(() -> new Chart(
                        "The chance of picking the first group", "its mean life over the others'", "probability")
                .add("rule " + rule, Chart.Style.MARKED, Charts.points(plan.correctSelectionByRatio())));
    }

    private static void sayWhenToStop(List<List<Integer>> rows, RaceRule rule, Document document) {
        String counting = rule == RaceRule.EQUAL_LIFE ? ", counting only within the smallest Poisson life" : "";
        if (rows.size() == 1 && Set.copyOf(rows.get(0)).size() == 1) {
            document.say(
                    "Stop when one group has %s fewer than every other%s.",
                    Words.count(rows.get(0).get(0), "failure"), counting);
        } else {
            document.say("Stop when the others' leads in failures reach a row of the table%s.", counting);
        }
    }

    private static Fields add(Fields fields, Race.Characteristics figures) {
        return fields.put("correctSelection", "Chance of a correct selection", figures.correctSelection())
                .put("expectedFailures", "Expected failures", figures.expectedFailures())
                .put("expectedTime", "Expected time", figures.expectedTime());
    }

    private static Fields equilibrium(RacePlan plan, Equilibrium all) {
        Figure failures = plan.characteristics().expectedFailures();
        return new Fields()
                .put("firstInterval", "to the first failure", all.longestInterval(0))
                .put("interval", "in the long run", all.interval())
                .put("shortestDuration", "duration at least", all.shortestDuration(failures))
                .put("longestDuration", "duration at most", all.longestDuration(failures))
                .table("groups", null, Columns.rows(plan.means(), group -> firstIntervals(plan, group)));
    }

    private static Fields firstIntervals(RacePlan plan, int group) {
        Entrant entrant = plan.race().entrants().get(group);
        Equilibrium alone = Equilibrium.of(
                entrant.units(), entrant.guarantee(), List.of(plan.means().get(group)));
        return new Fields()
                .data("name", entrant.name())
                .data(
                        "firstIntervals",
                        IntStream.range(0, 3).mapToObj(alone::meanInterval).toList());
    }

    private static void fixed(RacePlan.Fixed fixed, Race.Characteristics race, Fields body) {
        body.put(
                "fixed",
                "Rule R3', without replacement, to " + Words.count(fixed.failures(), "failure"),
                new Fields()
                        .data("failures", fixed.failures())
                        .put("correctSelection", "Chance of a correct selection", fixed.correctSelection())
                        .put("expectedTime", "Expected time", fixed.expectedTime())
                        .put(
                                "timeRatio",
                                "The race's time over that",
                                race.expectedTime().times(1 / fixed.expectedTime())));
        body.put(
                "saving",
                "Share of time saved against R3' made just as reliable",
                fixed.saving()
                        .map(saving -> new Fields()
                                .put("replacement", "by replacement", saving.replacement())
                                .put("sequential", "by sequential stopping", saving.sequential())
                                .put("total", "by both", saving.total())));
    }
}

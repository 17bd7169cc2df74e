package org.seqbayes.report.describe;

import java.util.List;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.race.RaceDecision;
import org.seqbayes.selection.race.RaceResult;
import org.seqbayes.selection.race.RaceRule;

/** Describes where a race stands. */
final class RaceDecisionDescription {
    private RaceDecisionDescription() {}

    static void describe(RaceDecision decision, Document document) {
        RaceResult result = decision.result();
        double end = result.endedAt().orElse(decision.now());
        boolean decided = result.status() == RaceResult.Status.DECIDED;
        answer(decision, end, document);
        document.body()
                .data("rule", decision.rule().map(RaceRule::label).orElse("R3'"))
                .data("status", Words.name(result.status()))
                .data("decided", decided)
                .data("selected", result.selected())
                .data("decidedAt", decided ? end : null)
                .data("endedAt", result.endedAt())
                .data("now", decision.now());
        document.mainTable(
                "groups", "At " + document.time(end), Columns.rows(result.standings(), group -> row(decision, group)));
        document.draw(() -> chart(decision, end));
    }

    private static void answer(RaceDecision decision, double end, Document document) {
        List<String> selected = decision.result().selected();
        switch (decision.result().status()) {
            case DECIDED ->
                document.say(
                        selected.size() == 1 ? "Stop: choose %s. That was decided at %s." : "Stop: %s tie, as of %s.",
                        Words.and(selected),
                        document.time(end));
            case RUNNING -> document.say("Continue: there is no winner at %s.", document.time(end));
            case UNDECIDED ->
                document.say(
                        "The race is undecided: at %s a group had run out of units, so the rule can never stop.",
                        document.time(end));
        }
        if (decision.boundsTheOthers()) {
            document.say(
                    "With %s confidence, no group's mean life is more than %s times that of %s.",
                    Words.level(decision.race().confidence()), decision.race().ratio(), Words.and(selected));
        }
    }

    private static Fields row(RaceDecision decision, int group) {
        RaceResult.Standing standing = decision.result().standings().get(group);
        return new Fields()
                .put("name", "group", standing.name())
                .put("units", "units", decision.race().entrants().get(group).units())
                .put("failures", "failures", standing.failures())
                .put("counted", "counted", standing.counted())
                .put("poissonLife", "Poisson life", standing.poissonLife());
    }

    private static Chart chart(RaceDecision decision, double end) {
        Chart chart = new Chart("Failures over time", "time", "failures");
        decision.result().standings().stream()
                .limit(Charts.MOST_DRAWN)
                .map(RaceResult.Standing::name)
                .forEach(name -> chart.add(
                        name,
                        Chart.Style.LINE,
                        Charts.steps(decision.log().getOrDefault(name, Lifetimes.ofFailures()), end, time -> time)));
        return chart;
    }
}

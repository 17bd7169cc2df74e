package org.seqbayes.report.describe;

import java.util.Map;
import org.seqbayes.core.Figure;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.IndifferenceZone;
import org.seqbayes.selection.SelectionPlan;
import org.seqbayes.selection.analysis.SelectionPlanResult;

/** Describes the plan of a test to pick the best group. */
final class SelectionPlanDescription {
    private SelectionPlanDescription() {}

    static void describe(SelectionPlanResult result, Document document) {
        document.body().data("groups", result.groups().size());
        result.indifferenceZone().ifPresent(zone -> zone(result, zone, document));
        result.censoredTest().ifPresent(test -> censored(result, test, document));
        Columns.simulation(document.body(), result.simulation());
    }

    private static void zone(SelectionPlanResult result, IndifferenceZone zone, Document document) {
        document.say(
                "Test each of the %s groups to %s. The largest estimate is then the best group with probability %s, whenever the best mean life is at least %s times every other.",
                result.groups().size(),
                Words.count((double) zone.failuresPerGroup(), "failure"),
                Words.qualifiedPercent("%s or more", zone.correctSelection()),
                result.ratio().orElseThrow());
        document.body()
                .put("failuresPerGroup", "Failures in each group", zone.failuresPerGroup())
                .put("correctSelection", "Chance of a correct selection", zone.correctSelection())
                .put(
                        "subsetConstant",
                        "Gupta's subset keeps estimates of at least the largest times",
                        zone.subsetConstant());
    }

    private static void censored(SelectionPlanResult result, SelectionPlan.Characteristics test, Document document) {
        Figure correct = test.rules().get(0).correctSelection();
        document.say(
                "With %s in each group until %s, the Bayes rule picks the best with probability %s.",
                Words.count((double) test.units(), "unit"), result.censorAt().orElseThrow(), Words.percent(correct));
        if (test.timeSaved().value() > 0) {
            document.say("The early rule saves a time of %s on average.", test.timeSaved());
        }
        document.body().data("units", test.units());
        if (result.indifferenceZone().isEmpty()) {
            document.body().data("correctSelection", correct);
        }
        document.mainTable(
                "rules",
                "",
                test.rules().stream()
                        .map(rule -> new Fields()
                                .put("name", "rule", rule.name())
                                .put("correctSelection", "correct selection", rule.correctSelection())
                                .put("expectedLoss", "expected loss", rule.expectedLoss()))
                        .toList());
        document.body()
                .put("timeSaved", "Time saved by the early rule", test.timeSaved())
                .put("subsetHoldsBest", "Chance that Gupta's subset holds the best", test.subsetHoldsBest())
                .put("subsetSize", "Groups in that subset", test.subsetSize());
        document.draw(() -> Charts.bars(
                "The rules compared",
                "chance of a correct selection",
                test.rules().stream()
                        .map(rule ->
                                Map.entry(rule.name(), rule.correctSelection().value()))
                        .toList()));
    }
}

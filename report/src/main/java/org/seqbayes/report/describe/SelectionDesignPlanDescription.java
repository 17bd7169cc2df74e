package org.seqbayes.report.describe;

import org.seqbayes.selection.analysis.DesignFigures;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.selection.analysis.SelectionDesignPlan;
import org.seqbayes.core.support.Words;

/** Describes sequential designs side by side. */
final class SelectionDesignPlanDescription {
    private SelectionDesignPlanDescription() {}

    static void describe(SelectionDesignPlan plan, Document document) {
        for (DesignFigures design : plan.designs()) {
            document.say("The %s design picks the best with probability %s, after %s tests%s.", design.name(), Words.percent(design.correctSelection()), design.expectedTests(), plan.stopsEarly() ? " on average" : "");
        }
        document.body().data("groups", plan.groups().size()).data("budget", plan.budget());
        document.mainTable("designs", "", plan.designs().stream().map(design -> row(plan, design)).toList());
        Columns.simulation(document.body(), Optional.of(plan.simulation()));
        document.draw(() -> Charts.bars("The designs compared", "chance of a correct selection",
            plan.designs().stream().map(design -> Map.entry(design.name(), design.correctSelection().value())).toList()));
    }

    private static Fields row(SelectionDesignPlan plan, DesignFigures design) {
        return new Fields().put("name", "design", design.name())
            .put("correctSelection", "correct selection", design.correctSelection())
            .put("expectedLoss", "expected loss", design.expectedLoss())
            .put("expectedTests", "tests", design.expectedTests())
            .data("expectedCost", design.expectedCost())
            .put("wrongStop", plan.stopsEarly() ? "wrong stop" : null, design.wrongStop())
            .put("reachesCap", plan.stopsEarly() ? "reaches cap" : null, design.reachesCap())
            .put("lossPlusPrice", "loss + price", plan.price() > 0 ? design.lossPlusPrice() : null);
    }
}

package org.seqbayes.report.describe;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.core.Figure;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.analysis.DesignFigures;
import org.seqbayes.selection.analysis.SelectionDesignPlan;

/** Describes how the designs of a plan do on a rig as time passes. */
final class CalendarDescription {
    private CalendarDescription() {}

    /** Says when an answer can be expected. */
    static void say(SelectionDesignPlan plan, Document document) {
        DesignFigures best = plan.best();
        String slots = Words.count(plan.slots().orElseThrow(), "slot");
        Figure duration = best.expectedDuration().orElseThrow();
        if (plan.deadline().isPresent()
                && duration.value() > 0.999 * plan.deadline().getAsDouble()) {
            document.say(
                    "On %s the answer comes at the deadline, %s.",
                    slots, Words.of(plan.deadline().getAsDouble()));
            return;
        }
        document.say(
                "On %s the %s design ends after a time of %s on average%s.",
                slots,
                best.name(),
                duration,
                best.endedByTime().entrySet().stream()
                        .filter(date -> date.getValue().value() >= 0.9
                                && date.getKey() < plan.deadline().orElse(Double.POSITIVE_INFINITY))
                        .findFirst()
                        .map(date -> ", and by " + Words.of(date.getKey()) + " at least nine times in ten")
                        .orElse(""));
    }

    /** Adds the rig, and each design's chances by date, with their charts. */
    static void describe(SelectionDesignPlan plan, Document document) {
        List<Fields> dates = plan.designs().stream()
                .flatMap(design -> design.correctSelectionByTime().entrySet().stream()
                        .map(date -> new Fields()
                                .data("design", design.name())
                                .data("time", date.getKey())
                                .data("correctSelection", date.getValue())
                                .data("ended", design.endedByTime().get(date.getKey()))))
                .toList();
        document.body()
                .data("slots", plan.slots().orElseThrow())
                .data("deadline", plan.deadline())
                .data("calendar", dates);
        document.draw(() -> byTime(plan, "chance of a correct selection", DesignFigures::correctSelectionByTime));
        if (plan.stopsEarly() || plan.deadline().isEmpty()) {
            document.draw(() -> byTime(plan, "chance that the test has ended", DesignFigures::endedByTime));
        }
    }

    private static Chart byTime(
            SelectionDesignPlan plan, String label, Function<DesignFigures, Map<Double, Figure>> curve) {
        Chart chart = new Chart("The " + label + ", by time", "time", label);
        plan.designs()
                .forEach(design -> chart.add(design.name(), Chart.Style.MARKED, Charts.points(curve.apply(design))));
        return chart;
    }
}

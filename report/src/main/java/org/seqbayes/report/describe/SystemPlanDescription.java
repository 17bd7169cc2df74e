package org.seqbayes.report.describe;

import java.util.Comparator;
import java.util.List;
import org.seqbayes.allocation.analysis.SystemNode;
import org.seqbayes.allocation.analysis.SystemPlan;
import org.seqbayes.allocation.analysis.SystemPlan.Entry;
import org.seqbayes.core.Figure;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes designs side by side, for a system that is more than its parts alone. */
final class SystemPlanDescription {
    private SystemPlanDescription() {}

    static void describe(SystemPlan plan, Document document) {
        answer(plan, document);
        document.body().data("budget", plan.budget()).data("targetSd", plan.targetSd());
        document.mainTable(
                "designs",
                "",
                plan.designs().stream().map(entry -> row(plan, entry)).toList());
        List<SystemNode> nodes = SystemDescription.listed(plan.nodes());
        document.body()
                .table(
                        "components",
                        "Before any test",
                        nodes.stream()
                                .map(node -> SystemDescription.figures(
                                        new Fields().put("name", "component", node.name()), node))
                                .toList());
        Columns.simulation(document.body(), plan.simulation());
        document.draw(() -> {
            Chart chart = new Chart("Risk against budget", "budget", "risk");
            for (int design = 0; design < plan.designs().size(); design++) {
                chart.add(
                        plan.designs().get(design).name(),
                        Chart.Style.MARKED,
                        Charts.points(plan.riskByBudget(design)));
            }
            return chart;
        });
        SystemDescription.draw(plan.nodes(), document);
    }

    private static void answer(SystemPlan plan, Document document) {
        plan.designs().stream()
                .filter(entry -> entry.smallestBudget().isPresent())
                .min(Comparator.comparingDouble(entry -> entry.smallestBudget().orElseThrow()))
                .ifPresent(least -> document.say(
                        "A standard deviation of %s takes a budget of about %s with the %s design.",
                        plan.targetSd().orElseThrow(), least.smallestBudget().orElseThrow(), least.name()));
        Figure least = plan.best().risk();
        List<String> tied = plan.tiedWithBest().stream().map(Entry::name).toList();
        AllocationPlanDescription.sayBest(
                document,
                plan.budget(),
                plan.best().name(),
                least,
                plan.designs().size() > 1,
                tied);
    }

    private static Fields row(SystemPlan plan, Entry entry) {
        Fields first = new Fields();
        entry.firstBatch().forEach(first::data);
        List<String> orders = entry.firstBatch().entrySet().stream()
                .filter(tests -> tests.getValue() > 0)
                .map(tests -> tests.getValue() + " of " + tests.getKey())
                .toList();
        return new Fields()
                .put("name", "design", entry.name())
                .put("risk", "risk", entry.risk())
                .put("sd", "sd", Math.sqrt(entry.risk().value()))
                .put("smallestBudget", plan.targetSd().isPresent() ? "smallest budget" : null, entry.smallestBudget())
                .put(
                        "firstTests",
                        "first tests",
                        orders.size() > 4 ? orders.size() + " components" : String.join(", ", orders))
                .data("firstBatch", first);
    }
}

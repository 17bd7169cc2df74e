package org.seqbayes.report.describe;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.seqbayes.allocation.Comparison;
import org.seqbayes.allocation.Comparison.Entry;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.analysis.AllocationPlan;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes designs side by side. */
final class AllocationPlanDescription {
    private AllocationPlanDescription() {}

    static void describe(AllocationPlan plan, Document document) {
        Comparison comparison = plan.comparison();
        answer(plan, document);
        document.body()
                .data("budget", plan.problem().budget())
                .data("targetSd", plan.targetSd())
                .data("optimalRisk", comparison.optimalRisk());
        document.mainTable("designs", "", Columns.rows(plan.designs(), design -> designRow(plan, design)));
        document.body()
                .table(
                        "components",
                        "Tests in the first batch"
                                + (plan.atTruth().isEmpty() ? "" : ", and on average in all at the truth"),
                        Columns.rows(plan.problem().components(), component -> componentRow(plan, component)))
                .put(
                        "limit",
                        "As the budget grows, (budget + prior weights) × risk tends to",
                        new Fields()
                                .put(
                                        "fixed",
                                        "best fixed design",
                                        comparison.limits().fixed())
                                .put(
                                        "sequential",
                                        "best of all designs",
                                        comparison.limits().sequential()));
        Columns.simulation(document.body(), plan.simulation());
        document.draw(() -> chart(plan));
    }

    private static void answer(AllocationPlan plan, Document document) {
        plan.targetSd().ifPresent(target -> {
            double least = Collections.min(plan.smallestBudgets());
            document.say(
                    "A standard deviation of %s takes a budget of %s with the %s design.",
                    target,
                    least,
                    plan.designs().get(plan.smallestBudgets().indexOf(least)).name());
        });
        Entry best = plan.best();
        List<String> tied = plan.tiedWithBest().stream().map(Entry::name).toList();
        sayBest(
                document,
                plan.problem().budget(),
                best.name(),
                best.risk(),
                plan.designs().size() > 1,
                tied);
        String fixed = Designs.fixed().name();
        if (!best.name().equals(fixed) && !tied.contains(fixed)) {
            best.matchingFixedBudget()
                    .ifPresent(budget -> document.say("The best fixed design would need %s to match it.", budget));
        }
    }

    /** Says which design has the least risk, and which others cannot be told from it. */
    static void sayBest(
            Document document, double budget, String name, Figure risk, boolean hasRivals, List<String> tied) {
        document.say(
                "With a budget of %s, the %s design %s a risk of %s, which is a standard deviation of about %s.",
                budget,
                name,
                hasRivals && tied.isEmpty() ? "does best here: it has" : "has",
                risk,
                Numbers.rounded(Math.sqrt(risk.value()), 3));
        if (!tied.isEmpty()) {
            document.say(
                    "These figures do not tell it from the %s %s.",
                    Words.and(tied), tied.size() == 1 ? "design" : "designs");
        }
    }

    private static Fields designRow(AllocationPlan plan, int design) {
        Comparison comparison = plan.comparison();
        Entry entry = comparison.designs().get(design);
        boolean fixed = plan.designs().get(design).equals(Designs.fixed());
        boolean oneBatch = fixed || plan.designs().get(design).equals(Designs.equal());
        Optional<Fields> firstBatch = entry.firstBatch().map(batch -> byName(plan, batch.tests()));
        Fields row = new Fields()
                .put("name", "design", entry.name())
                .put("risk", "risk", entry.risk())
                .data("sd", Math.sqrt(entry.risk().value()))
                .put("ratioToFixed", "vs fixed", entry.ratioToFixed())
                .put("ratioToOptimum", "vs optimum", entry.ratioToOptimum())
                .put("ratioToLimit", comparison.optimalRisk().isPresent() ? null : "vs limit", entry.ratioToLimit())
                .put("matchingFixedBudget", "fixed would need", entry.matchingFixedBudget())
                .put(
                        "smallestBudget",
                        "smallest budget",
                        plan.smallestBudgets().isEmpty()
                                ? null
                                : plan.smallestBudgets().get(design))
                .data("allocation", oneBatch ? firstBatch : null)
                .data("firstBatch", firstBatch)
                .data("proven", fixed ? comparison.fixed().proven() : null);
        if (!plan.atTruth().isEmpty()) {
            Evaluator.AtTruth truth = plan.atTruth().get(design);
            row.put("meanSquaredError", "error² at truth", truth.meanSquaredError())
                    .data(
                            "meanAllocation",
                            byName(
                                    plan,
                                    truth.meanTests().stream()
                                            .map(Figure::value)
                                            .toList()));
        }
        return row;
    }

    private static Fields componentRow(AllocationPlan plan, int index) {
        Fields first = new Fields();
        Fields mean = new Fields();
        List<Entry> entries = plan.comparison().designs();
        for (int design = 0; design < entries.size(); design++) {
            String name = entries.get(design).name();
            first.put(
                    name,
                    name,
                    entries.get(design).firstBatch().map(batch -> batch.tests().get(index)));
            if (!plan.atTruth().isEmpty()) {
                mean.put(
                        name,
                        name + " in all",
                        plan.atTruth().get(design).meanTests().get(index));
            }
        }
        Component component = plan.problem().components().get(index);
        return new Fields()
                .put("name", "component", component.name())
                .put("cost", "cost", component.cost())
                .put("firstBatch", "", first)
                .put("meanTests", "", plan.atTruth().isEmpty() ? null : mean);
    }

    private static Fields byName(AllocationPlan plan, List<? extends Number> values) {
        Fields fields = new Fields();
        for (int i = 0; i < values.size(); i++) {
            fields.data(plan.problem().components().get(i).name(), values.get(i));
        }
        return fields;
    }

    private static Chart chart(AllocationPlan plan) {
        Chart chart = new Chart("Risk against budget", "budget", "risk");
        for (int design = 0; design < plan.designs().size(); design++) {
            chart.add(plan.designs().get(design).name(), Chart.Style.MARKED, Charts.points(plan.riskByBudget(design)));
        }
        return chart;
    }
}

package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.analysis.DesignFigures;
import org.seqbayes.selection.analysis.SelectionDesignPlan;
import org.seqbayes.selection.analysis.StopRisk;

/** Describes sequential designs side by side. */
final class SelectionDesignPlanDescription {
    private SelectionDesignPlanDescription() {}

    static void describe(SelectionDesignPlan plan, Document document) {
        if (plan.everyChoiceIsRight()) {
            sayTie(plan, document);
        } else if (plan.target().isPresent()) {
            sayBudget(plan, document);
        } else if (plan.stopsEarly()) {
            sayStop(plan, document);
        } else {
            sayChance(plan, document);
        }
        if (plan.slots().isPresent()) {
            CalendarDescription.say(plan, document);
        }
        document.body()
                .data("groups", plan.groups().size())
                .data("budget", plan.budget())
                .data("target", plan.target())
                .data("best", plan.best().name())
                .data("equalBudget", plan.equalBudget())
                .put(
                        "saved",
                        plan.saved().isEmpty()
                                ? null
                                : plan.countsTests()
                                        ? "Tests saved over equal allocation"
                                        : "Cost saved over equal allocation",
                        plan.saved().map(SelectionDesignPlanDescription::amount));
        document.mainTable(
                "designs",
                "",
                plan.designs().stream().map(design -> row(plan, design)).toList());
        if (plan.target().isEmpty()) {
            document.draw(() -> bars(plan, "chance of a correct selection", DesignFigures::correctSelection));
        }
        if (plan.stopsEarly() || plan.target().isPresent()) {
            document.draw(() -> bars(plan, "mean number of tests", DesignFigures::expectedTests));
        }
        if (!plan.chanceByBudget().isEmpty()) {
            document.draw(() -> byBudget(plan));
        }
        plan.stopRisk().ifPresent(risk -> describe(risk, document));
        Columns.simulation(document.body(), plan.simulation());
        if (plan.slots().isPresent()) {
            CalendarDescription.describe(plan, document);
        }
        plan.informationBound()
                .ifPresent(bound -> document.body()
                        .put("informationBound", "With no cap, no rule with this guarantee spends less than", bound));
    }

    private static void sayTie(SelectionDesignPlan plan, Document document) {
        document.say("No group is better than another by enough to matter, so no choice can be wrong.");
        DesignFigures best = plan.best();
        if (plan.stopsEarly()) {
            document.say(
                    "The %s design takes %s on average, and names a winner all the same %s.",
                    best.name(),
                    spending(plan, best.expectedCost()),
                    often(best.reachesCap().times(-1).plus(1), runs(plan)));
        }
    }

    private static void sayChance(SelectionDesignPlan plan, Document document) {
        DesignFigures best = plan.best();
        document.say(
                "With %s, the %s design picks the best %s.",
                spending(plan, best.expectedCost()), best.name(), often(best.correctSelection(), runs(plan)));
        if (plan.saved().filter(SelectionDesignPlanDescription::isClear).isPresent()) {
            document.say(
                    "Equal allocation needs %s to match it.",
                    spending(plan, plan.equalBudget().orElseThrow()));
        } else {
            sayRival(
                    plan,
                    document,
                    DesignFigures::correctSelection,
                    rival -> "picks it " + often(rival.correctSelection(), runs(plan)));
        }
    }

    private static void sayBudget(SelectionDesignPlan plan, Document document) {
        String target = Words.percent(plan.target().orElseThrow());
        Optional<Figure> budget = plan.best().budget();
        if (budget.isEmpty()) {
            document.say(
                    "No design picks the best with probability %s within %s.",
                    target, spending(plan, Figure.exact(plan.budget())));
            return;
        }
        document.say(
                "To pick the best with probability %s, the %s design needs %s.",
                target, plan.best().name(), spending(plan, budget.get()));
        Figure limit = Figure.exact(plan.budget());
        sayRival(
                plan,
                document,
                design -> design.budget().orElse(limit),
                rival -> "needs " + (rival.budget().isEmpty() ? "more than " : "")
                        + spending(plan, rival.budget().orElse(limit)));
    }

    private static void sayStop(SelectionDesignPlan plan, Document document) {
        DesignFigures best = plan.best();
        long runs = runs(plan);
        document.say(
                "The %s design takes %s on average, and picks the best %s.",
                best.name(), spending(plan, best.expectedCost()), often(best.correctSelection(), runs));
        if (plan.price() > 0) {
            sayRival(
                    plan,
                    document,
                    DesignFigures::lossPlusPrice,
                    rival -> Words.fill(
                            "has a loss plus price of %s, against %s for the %s design",
                            amount(rival.lossPlusPrice()), amount(best.lossPlusPrice()), best.name()));
        } else {
            sayRival(
                    plan,
                    document,
                    DesignFigures::expectedCost,
                    rival -> Words.fill(
                            "takes %s, and picks it %s",
                            spending(plan, rival.expectedCost()), often(rival.correctSelection(), runs)));
        }
    }

    /** Sets the best design against the first of the others, which is usually equal allocation. */
    private static void sayRival(
            SelectionDesignPlan plan,
            Document document,
            Function<DesignFigures, Figure> measure,
            Function<DesignFigures, String> words) {
        plan.designs().stream()
                .filter(design -> !design.equals(plan.best()))
                .findFirst()
                .ifPresent(rival -> {
                    Figure first = measure.apply(plan.best());
                    Figure second = measure.apply(rival);
                    Figure gap = Figure.simulated(
                            Math.abs(first.value() - second.value()),
                            Math.hypot(first.standardError(), second.standardError()));
                    document.say(
                            "The %s design %s%s.",
                            rival.name(),
                            words.apply(rival),
                            isClear(gap)
                                            || (first.accuracy() == Figure.Accuracy.EXACT
                                                    && second.accuracy() == Figure.Accuracy.EXACT)
                                    ? ""
                                    : "; the simulation shows no clear difference");
                });
    }

    private static boolean isClear(Figure difference) {
        return difference.value() > 2 * difference.standardError();
    }

    private static String spending(SelectionDesignPlan plan, Figure cost) {
        if (!plan.countsTests()) {
            return "a budget of " + amount(cost);
        }
        return cost.standardError() == 0 ? Words.count(cost.value(), "test") : Words.of(cost) + " tests";
    }

    private static String often(Figure share, long runs) {
        return isExtreme(share)
                ? "in " + share(share, runs)
                : "with probability "
                        + (share.standardError() == 0 ? Words.percent(share.value()) : Words.percent(share));
    }

    private static boolean isExtreme(Figure share) {
        return share.accuracy() == Figure.Accuracy.SIMULATED && (share.value() == 0 || share.value() == 1);
    }

    /** What happened in every run, or in none, is told as that, since it may not be certain. */
    private static Fields.Shown share(Figure share, long runs) {
        return isExtreme(share)
                ? new Fields.Shown(share, Words.fill(share.value() == 0 ? "none of %s runs" : "all %s runs", runs))
                : amount(share);
    }

    private static Fields.Shown amount(Figure figure) {
        return new Fields.Shown(figure, figure.standardError() == 0 ? Figure.exact(figure.value()) : figure);
    }

    private static Fields row(SelectionDesignPlan plan, DesignFigures design) {
        long runs = runs(plan);
        Figure loss = design.expectedLoss();
        Fields row = new Fields()
                .put("name", "design", design.name())
                .put(
                        "budget",
                        plan.target().isPresent() ? "budget" : null,
                        design.budget().map(SelectionDesignPlanDescription::amount))
                .put(
                        "correctSelection",
                        plan.everyChoiceIsRight() ? null : "correct selection",
                        share(design.correctSelection(), runs))
                .put(
                        "expectedLoss",
                        "expected loss",
                        loss.equals(Figure.simulated(0, 0)) ? new Fields.Shown(loss, "none seen") : amount(loss))
                .put(
                        "expectedTests",
                        plan.target().isPresent() && plan.countsTests() ? null : "tests",
                        amount(design.expectedTests()))
                .put("expectedCost", plan.countsTests() ? null : "cost", amount(design.expectedCost()))
                .put(
                        "wrongStop",
                        plan.stopsEarly() && !plan.everyChoiceIsRight() ? "wrong stop" : null,
                        share(design.wrongStop(), runs))
                .put("reachesCap", plan.stopsEarly() ? "reaches cap" : null, share(design.reachesCap(), runs))
                .put("lossPlusPrice", "loss + price", plan.price() > 0 ? design.lossPlusPrice() : null);
        design.expectedDuration().ifPresent(time -> row.put("expectedDuration", "time to the end", amount(time)));
        return row;
    }

    private static void describe(StopRisk risk, Document document) {
        long runs = risk.replications();
        document.body()
                .put(
                        "equalGroupsGetWinner",
                        "Equal groups get a winner within a budget of " + Words.of(risk.cap()),
                        share(risk.equalGroupsGetWinner(), runs));
        if (risk.gaps().isEmpty()) {
            return;
        }
        document.body()
                .aside(
                        "gaps",
                        "The level is no promise: the " + risk.design() + " design by true gap",
                        risk.gaps().stream()
                                .map(at -> new Fields()
                                        .put("gap", "true gap", at.gap())
                                        .put("wrongStop", "wrong stop", share(at.wrongStop(), runs))
                                        .put("reachesCap", "reaches cap", share(at.reachesCap(), runs))
                                        .put("expectedTests", "tests", amount(at.expectedTests())))
                                .toList());
        document.draw(() -> byGap(risk));
    }

    private static Chart bars(SelectionDesignPlan plan, String label, Function<DesignFigures, Figure> figure) {
        return Charts.bars(
                "The designs' " + label,
                label,
                plan.designs().stream()
                        .map(design ->
                                Map.entry(design.name(), figure.apply(design).value()))
                        .toList());
    }

    private static Chart byBudget(SelectionDesignPlan plan) {
        Chart chart = new Chart(
                        "The chance of a correct selection by budget",
                        plan.countsTests() ? "tests" : "budget",
                        "chance of a correct selection")
                .zoom();
        plan.chanceByBudget().forEach((name, curve) -> chart.add(name, Chart.Style.MARKED, Charts.points(curve)));
        DoubleSummaryStatistics budgets = plan.chanceByBudget().values().stream()
                .flatMap(curve -> curve.keySet().stream())
                .mapToDouble(budget -> budget)
                .summaryStatistics();
        double level = plan.target().orElse(plan.best().correctSelection().value());
        String name = plan.target().isPresent() ? "target" : plan.best().name() + " at " + Words.of(plan.budget());
        return chart.add(name, Chart.Style.DASHED, List.of(new double[] {budgets.getMin(), level}, new double[] {
            budgets.getMax(), level
        }));
    }

    private static Chart byGap(StopRisk risk) {
        List<double[]> stops = new ArrayList<>();
        stops.add(new double[] {0, risk.equalGroupsGetWinner().value()});
        risk.gaps()
                .forEach(at ->
                        stops.add(new double[] {at.gap(), 1 - at.reachesCap().value()}));
        return new Chart("How the " + risk.design() + " design stops, by true gap", "true gap", "share of runs")
                .add("names a winner", Chart.Style.MARKED, stops)
                .add(
                        "names a wrong one",
                        Chart.Style.MARKED,
                        risk.gaps().stream()
                                .map(at ->
                                        new double[] {at.gap(), at.wrongStop().value()})
                                .toList());
    }

    private static long runs(SelectionDesignPlan plan) {
        return plan.simulation().map(Simulation::replications).orElse(0L);
    }
}

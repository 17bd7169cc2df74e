package org.seqbayes.report.describe;

import static org.seqbayes.report.describe.Data.runs;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.core.Priors;
import org.seqbayes.selection.analysis.SequentialSelection;

class SelectionDesignPlanDescriptionTest {
    private static final SequentialSelection PLAN = SequentialSelection.create()
            .withGroups(3)
            .withPrior(Priors.beta(1, 1))
            .withSimulation(runs(100));

    private static final Catalogue CATALOGUE = new Catalogue("select-plan")
            .add("a budget", () -> PLAN.withBudget(9).plan())
            .add(
                    "a clear saving",
                    () -> PLAN.withGroups(8)
                            .withMeans(List.of(0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.7, 0.9))
                            .withBudget(32)
                            .withDesign("equal", "adaptive")
                            .withSimulation(runs(600))
                            .plan())
            .add(
                    "right in every run",
                    () -> PLAN.withMeans(List.of(0.99, 0.01, 0.01))
                            .withCost(2)
                            .withBudget(30)
                            .withDesign("equal")
                            .plan())
            .add(
                    "a stop at a probability",
                    () -> PLAN.withGroups(2).withBudget(16).withStopAt(0.8).plan())
            .add(
                    "a stop at a price",
                    () -> PLAN.withGroups(2).withBudget(10).withPrice(0.01).plan())
            .add(
                    "a stop at a loss, with costs",
                    () -> PLAN.withCost(List.of(1.0, 2.0, 3.0))
                            .withBudget(30)
                            .withMaxLoss(0.05)
                            .plan())
            .add("a target", () -> PLAN.withTarget(0.7).withBudget(20).plan())
            .add(
                    "a target out of reach",
                    () -> PLAN.withTarget(0.9).withBudget(6).plan());

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}

package org.seqbayes.report.describe;

import static org.seqbayes.report.describe.Data.runs;
import static org.seqbayes.report.describe.Data.trials;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.core.Priors;

class AllocationDescriptionTest {
    private static final AllocationAnalysis PAIR = AllocationAnalysis.create()
            .withPrior("A", Priors.beta(9, 1))
            .withPrior("B", Priors.beta(2, 2))
            .withSimulation(runs(200));
    private static final AllocationAnalysis MEANS = AllocationAnalysis.create()
            .withPrior("A", Priors.normal(2, 1, 0.8))
            .withPrior("B", Priors.normal(6, 2, 3))
            .withCost("A", 2)
            .withSimulation(runs(200));

    private static final Catalogue CATALOGUE = new Catalogue("allocate")
            .add(
                    "one design does best",
                    () -> PAIR.withBudget(12).withDesign("equal", "fixed").plan())
            .add(
                    "designs that tie",
                    () -> PAIR.withBudget(4)
                            .withDesign("fixed", "sequential", "optimal")
                            .plan())
            .add(
                    "the optimum, at a truth",
                    () -> PAIR.withBudget(16)
                            .withDesign("fixed", "optimal")
                            .withTruth(List.of(0.7, 0.5))
                            .plan())
            .add(
                    "the budget for a target",
                    () -> PAIR.withTargetSd(0.13).withDesign("equal", "fixed").plan())
            .add(
                    "one simulated design",
                    () -> MEANS.withBudget(8).withDesign("sequential").plan())
            .add(
                    "the first batch",
                    () -> PAIR.withBudget(30).withDesign("fixed").next())
            .add(
                    "the budget is spent",
                    () -> PAIR.withBudget(20).withDesign("fixed").next(trials(10, 9, 6)))
            .add(
                    "a tiny unreliability",
                    () -> AllocationAnalysis.create()
                            .withSystem(Structure.parallel(Structure.component("A"), Structure.component("B")))
                            .withPrior(Priors.beta(1, 1))
                            .withBudget(210)
                            .withDesign("sequential")
                            .withSimulation(runs(200))
                            .next(trials(100, 99, 98)))
            .add(
                    "a product of means",
                    () -> MEANS.withBudget(20).withDesign("fixed").next());

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}

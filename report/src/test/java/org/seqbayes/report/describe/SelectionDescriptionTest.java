package org.seqbayes.report.describe;

import static org.seqbayes.report.describe.Data.failures;
import static org.seqbayes.report.describe.Data.inHours;
import static org.seqbayes.report.describe.Data.inspected;
import static org.seqbayes.report.describe.Data.lives;
import static org.seqbayes.report.describe.Data.runs;
import static org.seqbayes.report.describe.Data.trials;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.analysis.SelectionAnalysis;
import org.seqbayes.selection.analysis.SelectionPlanAnalysis;

class SelectionDescriptionTest {
    private static final DataSource FLUIDS =
            inHours(lives(failures(5, 12, 14, 20, 30), failures(0.2, 0.5, 1, 1.5, 2), failures(0.4, 1, 2, 3, 12)));
    private static final SelectionAnalysis CENSORED =
            SelectionAnalysis.of(FLUIDS).withPrior(Priors.inverseGamma(2, 1)).withCensorAt(9);

    private static final Catalogue CATALOGUE = new Catalogue("select-best")
            .add(
                    "a clear winner",
                    () -> SelectionAnalysis.of(trials(50, 48, 30)).run())
            .add("a tie", () -> SelectionAnalysis.of(trials(10, 8, 8, 5)).run())
            .add(
                    "a choice that rests on the prior",
                    () -> SelectionAnalysis.of(trials(4, 3, 3))
                            .withPrior("A", Priors.beta(90, 2))
                            .withPrior("B", Priors.beta(20, 20))
                            .run())
            .add(
                    "more groups than are drawn",
                    () -> SelectionAnalysis.of(trials(20, IntStream.range(5, 18).toArray()))
                            .run())
            .add("a life test that could have stopped", () -> CENSORED.run())
            .add("a life test that can stop", () -> CENSORED.withNow(8.5).run())
            .add("a life test that must go on", () -> CENSORED.withNow(1).run())
            .add(
                    "a life test that ran to its end",
                    () -> SelectionAnalysis.of(lives(failures(1, 3, 12), failures(1, 3, 12)))
                            .withPrior(Priors.inverseGamma(2, 1))
                            .withCensorAt(9)
                            .run())
            .add(
                    "the shortest life is best",
                    () -> SelectionAnalysis.of(FLUIDS)
                            .withPrior(Priors.inverseGamma(2, 1))
                            .withBest(Goal.SMALLEST)
                            .run())
            .add(
                    "a stated Weibull shape",
                    () -> SelectionAnalysis.of(lives(failures(35, 60, 72, 90), failures(12, 25, 31, 48)))
                            .withModel(LifetimeModel.weibull(2))
                            .run())
            .add(
                    "inspections",
                    () -> SelectionAnalysis.of(inspected(inspections(1), inspections(4)))
                            .withModel(LifetimeModel.exponential())
                            .run())
            .add(
                    "a plan for a ratio",
                    () -> SelectionPlanAnalysis.create()
                            .withGroups(4)
                            .withRatio(2)
                            .withConfidence(0.9)
                            .run())
            .add(
                    "a plan for a censored test",
                    () -> SelectionPlanAnalysis.create()
                            .withMeans(List.of(4.0, 2.0, 2.0))
                            .withGroups(3)
                            .withPrior(Prior.of(Priors.inverseGamma(2, 1)))
                            .withCensorAt(9)
                            .withUnits(5)
                            .withSimulation(runs(100))
                            .run())
            .add(
                    "a plan for both",
                    () -> SelectionPlanAnalysis.create()
                            .withGroups(2)
                            .withRatio(3)
                            .withConfidence(0.8)
                            .withCensorAt(2)
                            .withUnits(4)
                            .withMeans(List.of(3.0, 1.0))
                            .withSimulation(runs(100))
                            .run());

    private static Inspections inspections(int early) {
        return Inspections.builder()
                .failedBetween(0, 10, early)
                .failedBetween(10, 20, 2)
                .survived(20, 6 - early)
                .build();
    }

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}

package org.seqbayes.report.describe;

import static org.seqbayes.report.describe.Data.groups;
import static org.seqbayes.report.describe.Data.runs;
import static org.seqbayes.report.describe.Data.trials;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.analysis.SequentialSelection;

class SequentialSelectionDescriptionTest {
    private static final SequentialSelection TEST =
            SequentialSelection.create().withPrior(Priors.beta(1, 1)).withSimulation(runs(40));
    private static final DataSource CLOSE = trials(10, 8, 7, 3);
    private static final DataSource CLEAR = trials(60, 57, 20);

    private static final Catalogue CATALOGUE = new Catalogue("select-next")
            .add(
                    "the first tests",
                    () -> SequentialSelection.create()
                            .withData(DataKind.MEASUREMENTS)
                            .withGroups(List.of("A", "B"))
                            .withBatch(4)
                            .withSimulation(runs(40))
                            .next())
            .add(
                    "more groups than are named or drawn",
                    () -> TEST.withDesign("equal").withBatch(13).next(trials(5, 1, 1, 1, 2, 2, 2, 4, 4, 4, 4, 4, 4, 4)))
            .add(
                    "a test of a group that trails",
                    () -> TEST.withBudget(500)
                            .withCost("A", 2)
                            .withPending("A", 1)
                            .next(DataSource.ofStatistics(
                                    DataKind.PASS_FAIL,
                                    groups(2, i -> i == 0 ? new Statistic(100, 85) : new Statistic(5, 4)))))
            .add(
                    "a tie for the lead",
                    () -> TEST.withDesign("equal").withBatch(3).next(trials(10, 8, 8, 3)))
            .add(
                    "the tests still needed",
                    () -> TEST.withStopAt(0.8)
                            .withIndifference(0.05)
                            .withBatch(2)
                            .next(CLOSE))
            .add(
                    "a budget that may not suffice",
                    () -> TEST.withStopAt(0.8).withBudget(50).next(CLOSE))
            .add(
                    "a budget that will not suffice",
                    () -> TEST.withStopAt(0.99).withBudget(40).next(CLOSE))
            .add(
                    "a stop at a probability",
                    () -> TEST.withStopAt(0.95).withBudget(200).next(CLEAR))
            .add("a stop at a loss", () -> TEST.withMaxLoss(0.05).next(CLOSE))
            .add("a stop at a price", () -> TEST.withPrice(0.05).next(trials(10, 8, 8)))
            .add("a stop with a guarantee", () -> TEST.withMaxError(0.05).next(CLEAR))
            .add(
                    "a guarantee with an indifference",
                    () -> TEST.withMaxError(0.05)
                            .withIndifference(0.1)
                            .withBest(Goal.SMALLEST)
                            .next(CLEAR))
            .add("the budget is spent", () -> TEST.withBudget(30).next(CLOSE))
            .add(
                    "the budget is spent before the stop",
                    () -> TEST.withBudget(20).withStopAt(0.95).next(trials(10, 8, 8)));

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}

package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.Note;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.analysis.SelectionAdvice.Reason;
import org.seqbayes.selection.sequential.SelectionDesign;

class SelectionAdviceTest {
    private static final SequentialSelection ANALYSIS = SequentialSelection.create();
    private static final DataSource TRIALS = DataSource.ofStatistics(
            DataKind.PASS_FAIL, ImmutableMap.of("A", new Statistic(1, 1), "B", new Statistic(1, 0)));

    private static double chance(SelectionAdvice advice, int group) {
        return advice.groups().get(group).probabilityBest().orElseThrow().value();
    }

    private static List<Note.Kind> warnings(SelectionAdvice advice) {
        return advice.notes().stream().filter(Note::isWarning).map(Note::kind).toList();
    }

    @Test
    void stopsExactlyAtTheThreshold() {
        // Beta(2, 1) exceeds beta(1, 2) with probability 5/6, and the expected gap to the best is then 1/30.
        SelectionAdvice sure = ANALYSIS.withStopAt(0.833).next(TRIALS);
        assertThat(chance(sure, 0)).isCloseTo(5.0 / 6, within(1e-6));
        assertThat(sure.reason()).isEqualTo(Reason.STOP_AT);
        assertThat(sure.selected()).containsExactly("A");
        assertThat(ANALYSIS.withStopAt(0.833)
                        .withBest(Goal.SMALLEST)
                        .next(TRIALS)
                        .selected())
                .containsExactly("B");
        assertThat(ANALYSIS.withMaxLoss(0.0334).next(TRIALS).reason()).isEqualTo(Reason.MAX_LOSS);
        SequentialSelection quick =
                ANALYSIS.withBudget(3).withSimulation(SimulationOptions.DEFAULT.withReplications(2));
        assertThat(quick.withStopAt(0.834).next(TRIALS).selected()).isEmpty();
        assertThat(quick.withMaxLoss(0.0333).next(TRIALS).stop()).isFalse();
    }

    @Test
    void theBudgetCountsWhatIsLoggedAndAwaited() {
        SequentialSelection costly = ANALYSIS.withCost(2).withPending("B", 3).withBatch(10);
        SelectionAdvice advice = costly.withBudget(15).next(TRIALS);
        assertThat(advice.spent()).isEqualTo(10);
        assertThat(advice.groups().stream().mapToInt(GroupAdvice::next).sum()).isEqualTo(2);
        SelectionAdvice ended = costly.withBudget(11).withStopAt(0.99).next(TRIALS);
        assertThat(ended.reason()).isEqualTo(Reason.BUDGET);
        assertThat(ended.selected()).containsExactly("A");
        assertThat(warnings(ended)).contains(Note.Kind.EVIDENCE);
    }

    @Test
    void awaitedAndCostlyTestsSteerElsewhere() {
        SequentialSelection fresh = ANALYSIS.withGroups(List.of("A", "B"))
                .withPrior(Priors.normal(0, 1, 1))
                .withBatch(4);
        assertThat(fresh.next().next()).isEqualTo(Map.of("A", 2, "B", 2));
        assertThat(fresh.withPending("A", 4).next().next()).isEqualTo(Map.of("A", 0, "B", 4));
        assertThat(fresh.withCost("B", 100).next().next()).isEqualTo(Map.of("A", 4, "B", 0));
    }

    @Test
    void asksForMoreOfAGroupThatCannotShowItsSpread() {
        DataSource data =
                DataSource.ofMeasurements(ImmutableMap.of("A", Sample.ofSummary(30, 10, 1), "B", Sample.of(3, 3, 3)));
        SelectionAdvice advice =
                ANALYSIS.withGroups(List.of("C")).withStopAt(0.9).withBatch(5).next(data);
        assertThat(advice.reason()).isEqualTo(Reason.FIRST_TESTS);
        assertThat(advice.next()).isEqualTo(Map.of("A", 0, "B", 1, "C", 4));
        assertThat(advice.confidence()).isEmpty();
        assertThat(advice.testsNeeded()).isEmpty();
    }

    @Test
    void lifetimesWithoutAPriorHaveTheEstimatesOfAFinishedTest() {
        DataSource data = DataSource.ofLifetimes(ImmutableMap.of(
                "short",
                Lifetimes.ofFailures(0.01, 0.02),
                "usual",
                Lifetimes.ofFailures(1, 3, 8, 20),
                "unfailed",
                Lifetimes.ofFailures(30, 40)));
        SelectionAdvice advice = ANALYSIS.withCensorAt(9).next(data);
        assertThat(advice.spent()).isEqualTo(8);
        Selection finished = SelectionAnalysis.of(data).withCensorAt(9).run().selection();
        for (int group = 0; group < 3; group++) {
            Selection.Group expected = finished.groups().get(group);
            assertThat(advice.groups().get(group).estimate().orElseThrow())
                    .isCloseTo(expected.posterior().mean(), within(1e-6));
            assertThat(chance(advice, group))
                    .isCloseTo(expected.probabilityBest().value(), within(0.03));
        }
        assertThatThrownBy(() -> ANALYSIS.withMaxError(0.05).next(data)).hasMessageContaining("voids the guarantee");
    }

    @Test
    void theChanceOfStoppingAgreesWithEnumeration() {
        // After one more test the leader's probability is 9/10 if the result favours it, which has the chance 2/3, and
        // otherwise 7/10.
        TestsNeeded needed = ANALYSIS.withStopAt(0.85)
                .withBudget(3)
                .withSimulation(SimulationOptions.DEFAULT.withReplications(500))
                .next(TRIALS)
                .testsNeeded()
                .orElseThrow();
        assertThat(needed.chanceWithinHorizon().value())
                .isCloseTo(2.0 / 3, within(4 * needed.chanceWithinHorizon().standardError()));
        assertThat(needed.median().orElseThrow().value()).isEqualTo(1);
        assertThat(needed.ninthDecile()).isEmpty();
    }

    @Test
    void manyGroupsGetABatchWithoutASimulation() {
        SelectionAdvice advice = ANALYSIS.withGroups(300)
                .withData(DataKind.PASS_FAIL)
                .withStopAt(0.9)
                .withBatch(50)
                .next();
        assertThat(advice.groups().stream().mapToInt(GroupAdvice::next).sum()).isEqualTo(50);
        assertThat(advice.testsNeeded()).isEmpty();
        assertThat(advice.notes()).anyMatch(note -> note.kind() == Note.Kind.UNAVAILABLE);
    }

    @Test
    void warnsOfAPriorThatTheDataContradict() {
        DataSource data = DataSource.ofStatistics(
                DataKind.PASS_FAIL, ImmutableMap.of("A", new Statistic(50, 5), "B", new Statistic(50, 45)));
        assertThat(warnings(ANALYSIS.withPrior(Priors.beta(90, 10)).next(data))).contains(Note.Kind.PRIOR);
    }

    @Test
    void stopsAtAPriceWhereTheOptimumDoes() {
        // From uniform priors the one test that the budget buys raises the best mean from 1/2 to 7/12.
        SequentialSelection one =
                ANALYSIS.withGroups(2).withPrior(Priors.beta(1, 1)).withBudget(1);
        assertThat(one.withPrice(1.0 / 12 - 1e-4).next().stop()).isFalse();
        SelectionAdvice dear = one.withPrice(1.0 / 12 + 1e-4).next();
        assertThat(dear.reason()).isEqualTo(Reason.PRICE);
        assertThat(dear.selected()).containsExactly("1", "2");
        // The same prior as a default may not decide alone.
        SequentialSelection usual =
                ANALYSIS.withGroups(2).withData(DataKind.PASS_FAIL).withBudget(1);
        assertThat(usual.withPrice(0.5).next().reason()).isEqualTo(Reason.FIRST_TESTS);
    }

    @Test
    void followsADesignOfOnesOwn() {
        SelectionDesign second = state -> state.tests(1) < 3 ? 1 : SelectionDesign.STOP;
        assertThat(ANALYSIS.withDesign(second).withBatch(9).next(TRIALS).next()).isEqualTo(Map.of("A", 0, "B", 2));
        assertThat(ANALYSIS.withDesign(second).withPending(2).next(TRIALS).stop())
                .isTrue();
        assertThatThrownBy(() -> ANALYSIS.withPending("Z", 1).next(TRIALS)).hasMessageContaining("'Z'");
    }
}

package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.notes.Note;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.PlugIns;
import org.seqbayes.selection.sequential.SelectionDesign;

/** Simulated figures must lie within four standard errors of the exact ones. */
class SelectionDesignPlanTest {
    private static final Distribution NORMAL = Distributions.normal(0, 1);
    private static final SimulationOptions RUNS = SimulationOptions.DEFAULT.withReplications(3000);
    private static final SequentialSelection BASE = SequentialSelection.create().withSimulation(RUNS);
    private static final SequentialSelection MEASURED = BASE.withPrior(Priors.normal(0, 100, 1));

    private static void assertNear(Figure figure, double exact) {
        assertThat(figure.value()).isCloseTo(exact, within(4 * figure.standardError() + 1e-12));
    }

    private static DesignFigures only(SequentialSelection selection) {
        return selection.plan().designs().get(0);
    }

    /** Bechhofer's integral, for a group that is ahead of the rest by a gap. */
    private static double equalChance(int groups, double gap, double tests) {
        return Distributions.expectation(
                NORMAL, z -> Math.pow(NORMAL.cdf(z + gap * Math.sqrt(tests / groups)), groups - 1.0), 1e-8);
    }

    @Test
    void equalAllocationAgreesWithTheIntegralInBatchesOrNot() {
        SequentialSelection equal = MEASURED.withMeans(List.of(0.0, 0.0, -0.5))
                .withBest(Goal.SMALLEST)
                .withBudget(30)
                .withDesign("equal");
        DesignFigures figures = only(equal);
        assertNear(figures.correctSelection(), equalChance(3, 0.5, 30));
        assertNear(figures.expectedLoss(), 0.5 * (1 - equalChance(3, 0.5, 30)));
        assertThat(only(equal.withBatch(7))).isEqualTo(figures);
    }

    @Test
    void oneBatchOfEverythingCannotAdapt() {
        assertNear(
                only(MEASURED.withMeans(List.of(0.5, 0.0, 0.0))
                                .withBudget(30)
                                .withBatch(30)
                                .withDesign("adaptive"))
                        .correctSelection(),
                equalChance(3, 0.5, 30));
    }

    @Test
    void aLambdaIsEvaluated() {
        SelectionDesign once = state -> state.tests(0) == 0 ? 0 : SelectionDesign.STOP;
        DesignFigures figures = only(
                BASE.withGroups(2).withPrior(Priors.beta(1, 1)).withBudget(9).withDesign(once));
        assertThat(figures.expectedTests().value()).isEqualTo(1);
        // The best of two uniforms has mean 2/3, and the choice has 2/3 after a success and 1/2 after a failure.
        assertNear(figures.expectedLoss(), 1.0 / 12);
    }

    @Test
    void defaultReplicationsReachTheStatedPrecisionAndCanBeRestated() {
        SequentialSelection equal = MEASURED.withSimulation(SimulationOptions.DEFAULT)
                .withMeans(List.of(1.0, 0.0))
                .withBudget(9)
                .withDesign("equal");
        SelectionDesignPlan plan = equal.plan();
        assertThat(plan.best().correctSelection().standardError()).isBetween(0.002, 0.003);
        assertThat(only(equal.withSimulation(
                        RUNS.withReplications(plan.simulation().orElseThrow().replications()))))
                .isEqualTo(plan.best());
    }

    @Test
    void exactFiguresNameNoSimulationAndOnlyAClashingKindOfDataIsDoubted() {
        SequentialSelection exact =
                BASE.withGroups(2).withPrior(Priors.beta(1, 1)).withBudget(4).withDesign("adaptive");
        SelectionDesignPlan plan = exact.withData(DataKind.PASS_FAIL).plan();
        assertThat(plan.simulation()).isEmpty();
        assertThat(plan.notes()).noneMatch(Note::isWarning);
        assertThat(exact.withData(DataKind.COUNTS).plan().notes()).anyMatch(Note::isWarning);
    }

    @Test
    void costsAreChargedToTheBudget() {
        SelectionDesignPlan plan = MEASURED.withMeans(List.of(0.5, 0.0))
                .withCost(List.of(1.0, 9.0))
                .withBudget(100)
                .plan();
        assertThat(plan.designs().get(0).expectedTests().value()).isEqualTo(20);
        // For two normal groups the best design leaves the least variance, 1/n + 1/m with n + 9m = 100: 28 and 8 tests.
        assertThat(plan.designs().get(1).expectedTests().value()).isEqualTo(36);
        assertThat(plan.designs()).allMatch(design -> design.expectedCost().value() == 100);
    }

    @Test
    void unitsThatBothSurviveTie() {
        DesignFigures figures = only(BASE.withPrior(Priors.inverseGamma(3, 2))
                .withMeans(List.of(2.0, 0.5))
                .withCensorAt(0.4)
                .withBudget(2)
                .withDesign("equal"));
        double bothSurvive = Math.exp(-0.4 * 2.5);
        assertNear(figures.correctSelection(), (1 - bothSurvive) * 2 / 2.5 + bothSurvive / 2);
    }

    @Test
    void aTargetGivesTheBudgetOfTheFormula() {
        SelectionDesignPlan plan = MEASURED.withMeans(List.of(0.5, 0.0))
                .withTarget(0.9)
                .withDesign("equal")
                .plan();
        Figure budget = plan.best().budget().orElseThrow();
        assertThat(budget).isEqualTo(Figure.exact(2 * Math.ceil(2 * Math.pow(NORMAL.quantile(0.9) / 0.5, 2))));
    }

    @Test
    void aTargetOutOfReachIsAWarningAndOneWithAStopIsRefused() {
        SequentialSelection close =
                MEASURED.withMeans(List.of(0.01, 0.0)).withTarget(0.9).withBudget(10);
        SelectionDesignPlan plan = close.plan();
        assertThat(plan.best().budget()).isEmpty();
        assertThat(plan.notes())
                .anyMatch(note -> note.isWarning() && note.toString().contains("misses the target"));
        assertThatThrownBy(() -> close.withStopAt(0.9).plan()).hasMessageContaining("withTarget");
    }

    @Test
    void equalAllocationMatchesTheBestAtItsBudget() {
        SelectionDesignPlan plan = MEASURED.withMeans(List.of(0.8, 0.0, 0.0, 0.0, 0.0, 0.0))
                .withBudget(60)
                .plan();
        int tests = 60;
        while (equalChance(6, 0.8, tests) < plan.best().correctSelection().value()) {
            tests++;
        }
        assertThat(plan.best().name()).isEqualTo("adaptive");
        assertNear(plan.equalBudget().orElseThrow(), tests);
        assertNear(plan.saved().orElseThrow(), tests - 60.0);
    }

    @Test
    void oneLookRisksWhatTheNormalTailSays() {
        SelectionDesignPlan plan = MEASURED.withMeans(List.of(0.0, 0.1))
                .withStopAt(0.9)
                .withBudget(8)
                .withBatch(8)
                .withDesign("equal")
                .plan();
        StopRisk risk = plan.stopRisk().orElseThrow();
        assertNear(risk.equalGroupsGetWinner(), 0.2);
        assertNear(
                risk.gaps().get(0).wrongStop(),
                NORMAL.cdf(-NORMAL.quantile(0.9) - risk.gaps().get(0).gap() * Math.sqrt(2)));
        assertThat(plan.notes())
                .anyMatch(note -> note.isWarning() && note.toString().contains("reach the cap"));
    }

    @Test
    void aHeavyTailAndAnIdleKindOfDataAreWarnedOf() {
        List<Note> notes = BASE.withGroups(2)
                .withPrior(Priors.inverseGamma(1.5, 1))
                .withData(DataKind.PASS_FAIL)
                .withBudget(2)
                .plan()
                .notes();
        assertThat(notes).anyMatch(note -> note.isWarning() && note.toString().contains("infinite variance"));
        assertThat(notes).anyMatch(note -> note.isWarning() && note.toString().contains("withData"));
    }

    @Test
    void threadsChangeNothing() {
        SequentialSelection stopped =
                BASE.withGroups(3).withPrior(Priors.beta(1, 1)).withStopAt(0.9).withBudget(20);
        SimulationOptions few = RUNS.withReplications(100);
        assertThat(stopped.withSimulation(few.withThreads(3)).plan())
                .isEqualTo(stopped.withSimulation(few.withThreads(1)).plan());
    }

    @Test
    void aPlugInIsSteeredLikeTheFamilyThatItCopies() {
        SequentialSelection stopped = BASE.withMeans(List.of(3.0, 1.0))
                .withMaxLoss(0.05)
                .withBudget(12)
                .withSimulation(RUNS.withReplications(20));
        assertThat(stopped.withPrior(PlugIns.foreign(Priors.gamma(2, 1))).plan().designs())
                .isEqualTo(stopped.withPrior(Priors.gamma(2, 1)).plan().designs());
    }
}

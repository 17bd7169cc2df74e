package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertDistinctValues;
import static org.seqbayes.selection.Checks.assertNear;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;
import static org.seqbayes.selection.Checks.assumptions;
import static org.seqbayes.selection.Checks.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionState;

class SequentialPlannerTest {
    private static final SimulationOptions FEW = SimulationOptions.DEFAULT.withReplications(20);
    private static final SequentialSelection PLAN = SequentialSelection.create().withSimulation(FEW);
    private static final SequentialSelection TRIALS = PLAN.withGroups(2).withData(DataKind.PASS_FAIL);
    private static final SequentialSelection NORMAL = PLAN.withPrior(Priors.normal(0, 100, 1));

    /** One test of each group tells them apart for certain. */
    private static final SequentialSelection CLEAR = NORMAL.withMeans(List.of(-50.0, -20.0));

    private record Repeating(String name, int times) implements SelectionDesign {
        @Override
        public int next(SelectionState state) {
            return state.tests(0) < times ? 0 : STOP;
        }
    }

    @Test
    void anExactPlanHasTheClosedFormsOfOneTest() {
        SelectionDesignPlan plan = TRIALS.withBudget(1).withDesign("optimal").plan();
        assertThat(plan.groups()).containsExactly("1", "2");
        assertThat(plan.budget()).isEqualTo(1);
        assertThat(plan.stopsEarly()).isFalse();
        assertThat(plan.countsTests()).isTrue();
        assertThat(plan.target()).isEmpty();
        assertThat(plan.equalBudget()).isEmpty();
        assertThat(plan.stopRisk()).isEmpty();
        assertThat(plan.chanceByBudget()).isEmpty();
        assertThat(plan.best().reachesCap()).isEqualTo(Figure.exact(1));
        assertThat(plan).hasToString("optimal is right with probability 66.7 % after 1 tests");
        assertThat(assumptions(plan))
                .contains(
                        "The prior for each is",
                        "drawn from the priors",
                        "Designs see the same",
                        "solved by backward induction")
                .doesNotContain("replications");
        assertDistinctValues(
                () -> List.of(TRIALS.withBudget(1).plan(), TRIALS.withBudget(2).plan()));
        assertDistinctValues(() -> TRIALS.withBudget(1).plan().designs());
    }

    @Test
    void atAPriceTheBestHasTheLeastLossPlusPrice() {
        SelectionDesignPlan plan = TRIALS.withPrior(Priors.beta(1, 1))
                .withBudget(4)
                .withCost(2)
                .withPrice(0.25)
                .withDesign("optimal", "equal")
                .withDesign(new Repeating("long", 9))
                .plan();
        assertThat(plan.price()).isEqualTo(0.25);
        assertThat(plan.stopsEarly()).isTrue();
        assertThat(plan.countsTests()).isFalse();
        assertThat(plan.equalBudget()).isEmpty();
        assertRelative(plan.designs().get(0).wrongStop().value(), 0.5, 1e-9);
        assertThat(plan.designs())
                .allMatch(design -> design.lossPlusPrice().value()
                        >= plan.best().lossPlusPrice().value());
        assertThat(assumptions(plan)).contains("smaller expected loss plus price.");
    }

    @Test
    void withAStopTheBestSpendsLeastAndItsSavingIsExactWhenEveryRunIsAlike() {
        SelectionDesignPlan plan = CLEAR.withMaxLoss(1)
                .withCost(List.of(1.0, 3.0))
                .withDesign("equal")
                .withDesign(new Repeating("short", 1))
                .plan();
        assertThat(plan.best().name()).isEqualTo("short");
        assertThat(plan.equalBudget()).contains(Figure.simulated(4, 0));
        assertThat(plan.saved()).contains(Figure.simulated(3, 0));
        assertThat(plan.budget()).isEqualTo(8000);
        // The short design never tests the second group.
        assertThat(plan.warnings()).singleElement().asString().contains("for short) the prior");
        assertThat(assumptions(plan))
                .contains("cut off at a cost of 8000", "The true means are -50 and -20.", "20 replications");
    }

    @Test
    void runsThatReachTheCapAreWarnedOf() {
        SequentialSelection capped =
                NORMAL.withMeans(List.of(0.0, 0.0)).withBudget(2).withDesign("equal");
        assertThat(warnings(capped.withMaxLoss(1e-30).plan()))
                .contains("cap of 2 before they can stop (all for equal)")
                .endsWith("Raise withBudget.");
        assertThat(warnings(capped.withStopAt(0.9).plan())).contains("% for equal)", "so that near ties end");
        assertThat(warnings(capped.withStopAt(0.9).withIndifference(0.1).plan()))
                .endsWith("Raise withBudget.");
        assertThat(assumptions(capped.withMaxError(0.1).plan())).contains("The guarantee needs");
        assertThat(capped.plan().warnings()).isEmpty();
    }

    @Test
    void aTargetComparesBudgets() {
        SelectionDesignPlan plan = CLEAR.withTarget(0.9)
                .withBudget(9)
                .withDesign("equal")
                .withDesign(new Repeating("never", 0))
                .plan();
        assertThat(plan.target()).hasValue(0.9);
        assertThat(plan.best().name()).isEqualTo("equal");
        assertThat(plan.saved()).isEmpty();
        assertThat(plan.chanceByBudget().keySet()).containsExactly("equal", "never");
        assertThat(plan.chanceByBudget().get("never")).containsEntry(9.0, Figure.simulated(0.5, 0));
        assertThat(warnings(plan))
                .contains("never design misses the target at a budget of 9", "Raise withReplications to 101 or more")
                .doesNotContain("equal design");
        SelectionDesignPlan enough = CLEAR.withTarget(0.75)
                .withSimulation(FEW.withReplications(40))
                .withDesign("equal")
                .plan();
        assertThat(enough.warnings()).isEmpty();
        assertThat(assumptions(enough)).doesNotContain("cut off");
    }

    @Test
    void equalAllocationIsMatchedOnlyToADesignThatIsClearlyButNotAlwaysRight() {
        // One test of each group misleads, and a second of the first group does not.
        SequentialSelection two = PLAN.withPrior(Priors.normal(0, 1, 1))
                .withMeans(List.of(-20.0, -21.0, 50.0))
                .withBudget(2);
        SelectionDesignPlan always = two.withPrior("1", Priors.normal(99, 1, 1))
                .withDesign("equal")
                .withPrior("3", Priors.normal(1, 1, 1))
                .withDesign(state -> state.tests(0) == 0 ? 0 : 2)
                .withMeans(List.of(-20.0, -21.0, 150.0))
                .plan();
        assertThat(always.best().correctSelection().value()).isOne();
        assertThat(always.equalBudget()).isEmpty();
        assertThat(assumptions(always)).contains("custom design is wrong in too few runs");

        // The two tests that equal allocation can make leave the third group a guess.
        SequentialSelection close = NORMAL.withMeans(List.of(-0.01, -0.02, 0.8))
                .withPrior("3", Priors.normal(0, 101, 1))
                .withBudget(2)
                .withSimulation(FEW.withReplications(100))
                .withDesign("equal")
                .withDesign(state -> 2);
        SelectionDesignPlan matched = close.plan();
        assertThat(matched.equalBudget().isPresent())
                .isEqualTo(assumptions(matched).contains("right as often rests on 100 replications"));
        assertThat(matched.chanceByBudget().get("equal"))
                .containsEntry(2.0, matched.designs().get(0).correctSelection())
                .containsKey(3.0);
        assertThat(assumptions(matched))
                .contains("In 100 runs, equal allocation did not match the custom design even with a budget of 16");
    }

    @Test
    void anUnknownSpreadNeedsTrueMeansAndNoise() {
        SequentialSelection flat =
                PLAN.withData(DataKind.MEASUREMENTS).withGroups(2).withBudget(8).withDesign("equal");
        assertRefused("withMeans and withNoise are needed", flat::plan);
        assertRefused("withNoise is needed with withMeans", flat.withMeans(List.of(0.0, 1.0))::plan);
        SelectionDesignPlan plan = PLAN.withMeans(List.of(0.0, 1.0))
                .withNoise(2)
                .withBudget(8)
                .withDesign("equal")
                .withSimulation(FEW.withReplications(400))
                .plan();
        assertNear(plan.best().correctSelection(), Distributions.normal(0, 1).cdf(1 / Math.sqrt(2)));
        assertThat(assumptions(plan))
                .contains("learned from its own data", "standard deviation of 2, which the designs do not know");
    }

    @Test
    void incompleteOrContraryOptionsAreRefused() {
        assertRefused("withBudget is needed, or withTarget", TRIALS::plan);
        assertRefused("withPrior is needed", PLAN.withGroups(2).withBudget(2)::plan);
        SequentialSelection trials = TRIALS.withBudget(2);
        assertRefused("withPending is for the next tests", trials.withPending(1)::plan);
        assertRefused("withNoise has no use without withMeans", trials.withNoise(1)::plan);
        assertRefused("withNoise has no use unless", trials.withNoise(1).withMeans(List.of(0.1, 0.2))::plan);
        assertRefused("from 0 to 1, but is 2", trials.withMeans(List.of(0.1, 2.0))::plan);
        assertRefused("3 values for 2 groups", trials.withMeans(List.of(0.1, 0.2, 0.3))::plan);
        assertRefused("replications must be at most", trials.withSimulation(FEW.withReplications(1_000_000_000))::plan);
    }

    private static StopRisk risk(SequentialSelection analysis) {
        return analysis.withStopAt(0.9)
                .withSimulation(FEW.withReplications(2))
                .plan()
                .stopRisk()
                .orElseThrow();
    }

    @Test
    void gapsAreMultiplesOfAMeansStandardErrorBeyondTheIndifference() {
        // Four tests of each group give the standard error 1/2.
        StopRisk risk = risk(CLEAR.withBudget(8).withIndifference(1));
        assertThat(risk.gaps()).extracting(StopRisk.AtGap::gap).containsExactly(1.25, 1.5, 2.0, 3.0, 5.0);
        assertThat(risk.design()).isEqualTo("adaptive");
        assertThat(risk.replications()).isEqualTo(2);
        assertThat(risk(CLEAR.withDesign("equal")).cap())
                .as("twenty times the mean cost")
                .isEqualTo(40);
        // Around 0.3 the standard error is about 0.2, and a gap of 0.8 would leave the range.
        assertThat(risk(TRIALS.withMeans(List.of(0.2, 0.4)).withBudget(8).withDesign("equal"))
                        .gaps())
                .extracting(StopRisk.AtGap::gap)
                .containsExactly(0.1, 0.2, 0.4);
        assertThat(risk(TRIALS.withPrior(Priors.beta(7, 3)).withBudget(8).withDesign("equal"))
                        .gaps())
                .extracting(StopRisk.AtGap::gap)
                .containsExactly(0.1, 0.2, 0.4);
    }

    @Test
    void gapsLieAroundTheMeanOfTheMeansWithTheSpreadThatIsExpected() {
        SequentialSelection stopped =
                PLAN.withStopAt(0.9).withBudget(8).withDesign("equal").withSimulation(FEW.withReplications(2));
        assertThat(assumptions(stopped.withGroups(2)
                        .withPrior(Priors.normalGamma(5, 1, 4, 36))
                        .plan()))
                .contains(
                        "0.9 is no promise",
                        "around a mean of 5 with a standard deviation of 3. Each rests on 2 runs, cut off at a budget of 8.");
        assertThat(assumptions(stopped.withMeans(List.of(1.0, 2.0)).withNoise(7).plan()))
                .contains("around a mean of 1.5 with a standard deviation of 7.");
    }
}

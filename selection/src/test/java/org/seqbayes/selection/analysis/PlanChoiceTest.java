package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.selection.Goal;

class PlanChoiceTest {
    private static final SimulationOptions SHORT =
            SimulationOptions.DEFAULT.withSeed(7).withReplications(50);
    private static final Belief PRIOR = Priors.inverseGamma(3, 4);
    private static final SelectionPlanAnalysis PLAN =
            SelectionPlanAnalysis.create().withGroups(2).withSimulation(SHORT);
    private static final SequentialSelection NONE = SequentialSelection.create();

    @Test
    void withNoSequentialOptionGroupsAreTreatedAlike() {
        assertThat(PLAN.withRatio(2).runOr(NONE)).isEqualTo(PLAN.withRatio(2).run());
    }

    @Test
    void aTargetAloneAsksForASequentialPlan() {
        SelectionPlanAnalysis plan =
                PLAN.withPrior(PRIOR).withMeans(List.of(5.0, 1.0)).withTarget(0.7);
        assertThat(plan.runOr(NONE)).isInstanceOf(SelectionDesignPlan.class);
        assertThat(plan.withCensorAt(3).runOr(NONE)).isInstanceOf(SelectionPlanResult.class);
    }

    @Test
    void sharedOptionsCountOnEitherAnalysis() {
        Belief own = Priors.inverseGamma(4, 4);
        List<Double> means = List.of(2.0, 1.0);
        SequentialSelection whole = NONE.withBudget(10)
                .withGroups(2)
                .withSimulation(SHORT)
                .withPrior(PRIOR)
                .withPrior("2", own)
                .withMeans(means)
                .withCensorAt(3)
                .withBest(Goal.SMALLEST);
        SelectionPlanAnalysis shared = PLAN.withPrior(PRIOR)
                .withPrior("2", own)
                .withMeans(means)
                .withCensorAt(3)
                .withBest(Goal.SMALLEST);
        assertThat(shared.runOr(NONE.withBudget(10))).isEqualTo(whole.plan());
        assertThat(SelectionPlanAnalysis.create().runOr(whole)).isEqualTo(whole.plan());
    }

    @Test
    void aSequentialPlanRefusesWhatItCannotUseEvenAtItsDefault() {
        Map.of(
                        "withRatio",
                        PLAN.withRatio(2),
                        "withConfidence",
                        PLAN.withConfidence(0.9),
                        "withUnits",
                        PLAN.withUnits(5))
                .forEach((option, plan) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> plan.runOr(NONE.withBatch(1)))
                        .withMessage(option + " has no use when tests are chosen one after another; leave it out"));
    }
}

package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seqbayes.selection.Checks.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.experiment.LossGradient;
import org.seqbayes.selection.sequential.SelectionStop;

class StrategiesTest {
    private static final SequentialSelection THREE = SequentialSelection.create()
            .withGroups(3)
            .withPrior(Priors.normal(0, 1, 2))
            .withBudget(90)
            .withSimulation(SimulationOptions.DEFAULT.withReplications(2000));

    @Test
    void eachBuiltInDesignIsKnownByItsName() {
        for (String name : List.of("equal", "adaptive", "optimal", "ocba", "thompson", "halving")) {
            assertThat(SelectionDesigns.named(name).name()).isEqualTo(name);
        }
        assertRefused("but is 'greedy'", () -> SelectionDesigns.named("greedy"));
    }

    @Test
    void aPairInOnePlanDoesAsInAPlanOfItsOwn() {
        SelectionDesignPlan both = THREE.withStrategy(
                        "sure", SelectionDesigns.adaptive(), SelectionStops.atProbability(0.9))
                .withStrategy("cheap", SelectionDesigns.ocba(), SelectionStops.atLoss(0.05))
                .plan();
        assertThat(both.designs()).extracting(DesignFigures::name).containsExactly("sure", "cheap");
        assertThat(both.designs().get(0).expectedTests())
                .isEqualTo(THREE.withDesign("adaptive")
                        .withStopAt(0.9)
                        .plan()
                        .best()
                        .expectedTests());
        assertThat(both.designs().get(1).expectedTests())
                .isEqualTo(
                        THREE.withDesign("ocba").withMaxLoss(0.05).plan().best().expectedTests());
    }

    @Test
    void aStopOfYourOwnCanCallABuiltInOne() {
        SelectionStop notBeforeThirty = state -> state.budget() - state.remaining() > 29.5
                && SelectionStops.atLoss(1e9).isMet(state);
        assertThat(THREE.withStop(notBeforeThirty).plan().designs())
                .allSatisfy(design -> assertThat(design.expectedTests().value()).isEqualTo(30));
        assertThat(THREE.withStop(state -> true).next().reason()).isEqualTo(SelectionAdvice.Reason.OWN_STOP);
    }

    @Test
    void aNameIsUsedOnceAndThereIsOneCommonStop() {
        SequentialSelection one = THREE.withStrategy("x", SelectionDesigns.equal(), SelectionStops.atBudget());
        assertRefused(
                "two strategies are named 'x'",
                () -> one.withStrategy("x", SelectionDesigns.ocba(), SelectionStops.atBudget()));
        assertRefused(
                "only one way to stop",
                () -> THREE.withStopAt(0.9).withStop(state -> true).plan());
        assertRefused(
                "linear loss", () -> THREE.withPrice(0.1).withLoss(Loss.SQUARED).plan());
    }

    /** With two groups and n tests each, the difference's posterior mean has the correlation √(n/(n + 4)) with the truth. */
    @Test
    void theZeroOneLossIsTheChanceOfAWrongChoice() {
        DesignFigures equal = THREE.withGroups(2)
                .withBudget(8)
                .withLoss(Loss.ZERO_ONE)
                .withDesign("equal")
                .plan()
                .best();
        assertThat(equal.expectedLoss().value())
                .isCloseTo(
                        Math.acos(Math.sqrt(0.5)) / Math.PI,
                        within(4 * equal.expectedLoss().standardError()));
    }

    @Test
    void steeringByALossLowersThatLoss() {
        List<DesignFigures> designs = THREE.withGroups(6)
                .withBudget(60)
                .withLoss(Loss.ZERO_ONE)
                .plan()
                .designs();
        assertThat(designs.get(1).expectedLoss().value())
                .isLessThan(0.9 * designs.get(0).expectedLoss().value());
    }

    @Test
    void thePairwiseLossMatchesItsClosedForm() {
        // E[(Z − z)²; Z > z] = (1 + z²)·Φ(−z) − z·φ(z), which is 0.075340 at z = 1.
        assertThat(LossGradient.expectedLoss(Loss.SQUARED, 3, 1)).isCloseTo(9 * 0.075340, withinPercentage(0.1));
    }
}

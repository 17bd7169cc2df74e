package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertDistinctValues;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assumptions;
import static org.seqbayes.selection.Checks.warnings;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.IndifferenceZone;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.SelectionPlan;

class LifeTestPlannerTest {
    private static final SimulationOptions FEW = SimulationOptions.DEFAULT.withReplications(10);
    private static final SelectionPlanAnalysis BARE = SelectionPlanAnalysis.create();
    private static final SelectionPlanAnalysis TIMED =
            BARE.withCensorAt(3).withUnits(2).withSimulation(FEW);
    private static final List<Double> MEANS = List.of(4.0, 2.0);

    private static Prior prior(double shape) {
        return Prior.of(Priors.inverseGamma(shape, 5));
    }

    @Test
    void aRatioAloneNeedsNoSimulation() {
        SelectionPlanAnalysis three = BARE.withGroups(3).withRatio(2).withConfidence(0.8);
        SelectionPlanResult plan = three.run();
        IndifferenceZone zone = IndifferenceZone.of(3, 2, 0.8);
        assertThat(plan.indifferenceZone()).contains(zone);
        assertThat(plan.groups()).containsExactly("1", "2", "3");
        assertThat(plan.ratio()).hasValue(2);
        assertThat(plan.censorAt()).isEmpty();
        assertThat(plan).hasToString("Plan for 3 groups, to " + zone.failuresPerGroup() + " failures each");
        assertThat(assumptions(plan)).isEqualTo("Lifetimes are exponential, and groups are independent.");
        assertRefused("withTarget has no use", three.withTarget(0.9)::run);
        assertRefused("withPrior has no use", three.withPrior(prior(3))::run);
        assertRefused("withMeans has no use", three.withMeans(MEANS)::run);
        assertRefused("withLoss has no use", three.withLoss(Loss.LINEAR)::run);
        assertRefused("withBest has no use", three.withBest(Goal.LARGEST)::run);
        assertRefused("withGroups is needed", BARE.withRatio(2)::run);
    }

    @Test
    void statedMeansAreSimulatedUnderTheDefaultPrior() {
        SelectionPlanResult plan = TIMED.withMeans(MEANS)
                .withBest(Goal.SMALLEST)
                .withConfidence(0.7)
                .run();
        SelectionPlan expected = SelectionPlan.ofMeans(ImmutableMap.of("1", 4, "2", 2), 3)
                .withRule(BayesRule.of(Loss.LINEAR).withGoal(Goal.SMALLEST));
        assertThat(plan.censoredTest())
                .contains(expected.withSubsetConfidence(0.7).characteristics(2, Simulation.of(10)));
        assertThat(plan.censorAt()).hasValue(3);
        assertThat(plan).hasToString("Plan for 2 groups, of 2 units each");
        assertThat(assumptions(plan))
                .contains(
                        "No prior was given",
                        "saves no time",
                        "The true mean lives are 4, 2.",
                        "Rules see the same",
                        "10 replications");
        assertRefused("2 values for 3 groups", TIMED.withMeans(MEANS).withGroups(3)::run);
        assertRefused("withPrior or withMeans is needed", TIMED.withGroups(2)::run);
        assertDistinctValues(() -> List.of(
                TIMED.withMeans(MEANS).run(),
                TIMED.withMeans(MEANS).withUnits(1).run()));
    }

    @Test
    void namedPriorsNameTheGroups() {
        SelectionPlanAnalysis named = TIMED.withPrior("new", prior(3)).withPrior("old", prior(4));
        SelectionPlan expected = SelectionPlan.of(
                ImmutableMap.of("new", Priors.inverseGamma(3, 5), "old", Priors.inverseGamma(4, 5)), 3);
        SelectionPlanResult plan = named.run();
        assertThat(plan.groups()).containsExactly("new", "old");
        assertThat(plan.censoredTest()).contains(expected.characteristics(2, Simulation.of(10)));
        assertThat(named.withMeans(MEANS).run().censoredTest())
                .contains(expected.withMeans(MEANS).characteristics(2, Simulation.of(10)));
        assertThat(assumptions(plan)).contains("The priors are:", "drawn from the priors");
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void aTargetGivesTheFewestUnits() {
        SelectionPlanResult plan = BARE.withCensorAt(3)
                .withSimulation(FEW)
                .withMeans(MEANS)
                .withPrior(prior(3))
                .withTarget(0.95)
                .run();
        SelectionPlan expected = SelectionPlan.of(
                        ImmutableMap.of("1", Priors.inverseGamma(3, 5), "2", Priors.inverseGamma(3, 5)), 3)
                .withMeans(MEANS);
        assertThat(plan.censoredTest().orElseThrow().units()).isEqualTo(expected.fewestUnits(0.95, Simulation.of(10)));
    }

    @Test
    void theLossHasAVarianceIfThePriorHasTwiceItsMoments() {
        SelectionPlanAnalysis two = TIMED.withGroups(2).withSimulation(FEW.withReplications(2));
        assertThat(warnings(two.withPrior(prior(2)).run())).contains("no variance");
        assertThat(warnings(two.withPrior(prior(2)).withLoss(Loss.ZERO_ONE).run()))
                .isEmpty();
        assertThat(warnings(two.withPrior(prior(4)).withLoss(Loss.SQUARED).run()))
                .contains("no variance");
    }

    @Test
    void theUsualReplicationsFallWithTheUnits() {
        // Next to nothing fails, so the million units take no time.
        SelectionPlanResult plan =
                BARE.withCensorAt(1e-12).withUnits(500_000).withMeans(MEANS).run();
        assertThat(plan.simulation()).contains(Simulation.of(100));
    }
}

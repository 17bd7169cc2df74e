package org.seqbayes.selection.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertDistinctValues;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;
import static org.seqbayes.selection.Checks.assumptions;
import static org.seqbayes.selection.Checks.warnings;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.Note;

class RacePlannerTest {
    private static final RaceAnalysis BARE = RaceAnalysis.of(2, 0.9);
    private static final RaceAnalysis PAIR = BARE.withGroups(2).withUnits(10);
    private static final RaceAnalysis DELAYED =
            PAIR.withGuarantee(1).withSimulation(SimulationOptions.DEFAULT.withReplications(20));

    @Test
    void groupsAreCountedByTheirMeansOrNamedByTheirUnits() {
        RacePlan counted = BARE.withMeans(List.of(9.0, 1.0, 1.0)).plan();
        assertThat(counted.race().entrants())
                .containsExactly(Entrant.of("1", 1), Entrant.of("2", 1), Entrant.of("3", 1));
        assertThat(assumptions(counted)).contains("Each group has one unit on test");
        assertThat(BARE.withUnits("a", 2)
                        .withUnits("b", 2)
                        .withGroups(2)
                        .plan()
                        .race()
                        .entrants())
                .containsExactly(Entrant.of("a", 2), Entrant.of("b", 2));
        assertRefused("none is known", BARE::plan);
        assertRefused("withNow has no use in a plan", PAIR.withNow(3)::plan);
    }

    @Test
    void anExactPlanHasATableAndNoMoreThanItsPromise() {
        RacePlan plan = PAIR.plan();
        assertThat(plan.stoppingRows()).contains(List.of(List.of(4)));
        assertThat(plan.simplerRule()).isEmpty();
        assertThat(plan.approximations()).isEmpty();
        assertThat(plan.equilibrium()).isEmpty();
        assertThat(plan.fixed()).isEmpty();
        assertThat(plan.notes()).extracting(Note::kind).containsExactly(Note.Kind.MODEL, Note.Kind.METHOD);
        // The walk takes 4·(15/17)/(1/3) failures, which come at the rate 15.
        assertThat(plan).hasToString("Rule R1b is right with probability 94.1 %, after a time of 0.70588");
        assertThat(assumptions(PAIR.withMeans(List.of(1.5, 1.0)).plan())).contains("nothing is promised");
        assertDistinctValues(() -> List.of(PAIR.plan(), PAIR.withUnits(3).plan()));
    }

    @Test
    void theCurveIsTheGamblersRuinAtEachRatio() {
        Map<Double, Figure> curve = PAIR.plan().correctSelectionByRatio();
        assertThat(curve).hasSize(7).containsKeys(1.0, 2.0, Math.pow(2, 1.5));
        curve.forEach((ratio, chance) -> assertRelative(chance.value(), 1 / (1 + Math.pow(ratio, -4)), 1e-12));
    }

    @Test
    void aSimulatedCurveTakesATenthOfTheRuns() {
        RacePlan plan = DELAYED.withSimulation(SimulationOptions.DEFAULT.withReplications(100))
                .plan();
        assertThat(plan.correctSelectionByRatio())
                .containsEntry(
                        1.0,
                        plan.race()
                                .characteristics(List.of(1.0, 1.0), Simulation.of(10))
                                .correctSelection());
    }

    @Test
    void aGuaranteePeriodAddsSobelsFigures() {
        RacePlan plan = DELAYED.withRateGap(0.5).plan();
        assertThat(plan.simplerRule()).contains(DELAYED.plan().characteristics());
        assertThat(plan.approximations()).contains(Approximations.of(plan.race(), List.of(2.0, 1.0)));
        assertThat(plan.equilibrium()).contains(Equilibrium.of(10, 1, List.of(2.0, 1.0)));
        assertThat(plan.simulation()).contains(Simulation.of(20));
        assertThat(plan.stoppingRows()).isEmpty();
        assertThat(assumptions(plan)).contains("no stopping table", "rest on 20 replications");

        RacePlan three = DELAYED.withGroups(3).plan();
        assertThat(three.simplerRule()).isEmpty();
        assertThat(three.approximations()).isEmpty();
        assertThat(three.equilibrium()).isPresent();
        assertThat(DELAYED.withUnits("1", 5).plan().equilibrium()).isEmpty();
    }

    @Test
    void aLongTableIsPointedTo() {
        RacePlan plan = RaceAnalysis.of(1.3, 0.9)
                .withMeans(List.of(90.0, 1.0, 1.0, 1.0, 1.0))
                .withGuarantee(1)
                .withSimulation(SimulationOptions.DEFAULT.withReplications(2))
                .plan();
        assertThat(plan.stoppingRows().orElseThrow()).hasSizeGreaterThan(RacePlan.ROWS_SHOWN);
        assertThat(assumptions(plan)).contains("The stopping table is long");
    }

    @Test
    void theApproximateRuleIsWarnedOfWhereItFallsShort() {
        // It is right in about 81 % of races at the least favourable means.
        RaceAnalysis star = DELAYED.withRateGap(0.5)
                .withRule(RaceRule.R1_STAR)
                .withSimulation(SimulationOptions.DEFAULT.withReplications(400));
        assertThat(warnings(star.plan())).contains("R1* falls short of the promised 90 %");
        assertThat(warnings(star.withMeans(List.of(20.0, 1.0)).plan())).isEmpty();
    }

    @Test
    void theFixedRuleIsPlannedBesideTheRace() {
        RacePlan plan = RaceAnalysis.of(3, 0.7)
                .withGroups(2)
                .withUnits(4)
                .withFixedFailures(1)
                .plan();
        RacePlan.Fixed fixed = plan.fixed().orElseThrow();
        assertRelative(fixed.correctSelection(), 0.75, 1e-9);
        assertRelative(fixed.expectedTime(), 1 / (4 + 4 / 3.0), 1e-9);
        assertThat(fixed.saving()).isPresent();
        assertThat(assumptions(plan)).doesNotContain("The saving");
        assertThat(assumptions(DELAYED.withFixedFailures(1).plan())).contains("The saving is split only");
    }
}

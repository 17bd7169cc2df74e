package org.seqbayes.allocation.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Comparison;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Effort;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.Structure;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.Note;

class AllocationPlanTest {
    /** After m tests the risk is 1/(6·(m + 2)). */
    private static final AllocationAnalysis ONE =
            AllocationAnalysis.create().withPrior("A", Priors.beta(1, 1)).withDesign("fixed");

    private static final AllocationAnalysis PAIR =
            ONE.withPrior("B", Priors.beta(1, 1)).withBudget(10);
    private static final SimulationOptions FEW = SimulationOptions.DEFAULT.withReplications(500);

    /** A design of two batches, which is simulated unless its components are pass/fail. */
    private record TwoBatches(double passes) implements Design {
        @Override
        public Batch next(State state) {
            int half = (int) state.problem().budget() / 2;
            return state.spent() == 0 ? Batch.of(half, 0) : Batch.of(0, (int) state.remaining());
        }

        @Override
        public Effort effort(Problem problem) {
            return Effort.of(2, passes);
        }
    }

    private static AllocationAnalysis counts() {
        return AllocationAnalysis.create()
                .withPrior("A", Priors.gamma(20, 10))
                .withPrior("B", Priors.gamma(9, 1))
                .withBudget(10);
    }

    @Test
    void anExactPlanRestsOnNoSimulation() {
        AllocationPlan plan = ONE.withBudget(8).plan();
        assertThat(plan).hasToString("At a budget of 8, the fixed design has the least risk, 0.016667");
        assertThat(plan).doesNotHaveSameHashCodeAs(ONE.withBudget(9).plan());
        assertThat(plan.simulation()).isEmpty();
        assertThat(plan.targetSd()).isEmpty();
        assertThat(plan.notes())
                .extracting(Note::kind)
                .containsExactly(Note.Kind.PRIOR, Note.Kind.MODEL, Note.Kind.METHOD);
    }

    @Test
    void aTargetIsKeptBesideAStatedBudget() {
        AllocationPlan plan = ONE.withBudget(3).withTargetSd(0.1).plan();
        assertThat(plan.targetSd()).hasValue(0.1);
        assertThat(plan.smallestBudgets()).containsExactly(15.0);
        assertThat(plan.problem().budget()).isEqualTo(3);
        assertThat(plan.notes().toString()).contains("The target is for the root of the risk");
    }

    @Test
    void risksByBudgetAreAtWholeBudgetsFromTenOn() {
        Map<Double, Figure> risks = ONE.withBudget(10).plan().riskByBudget(0);
        assertThat(risks.keySet()).containsExactly(2.0, 3.0, 4.0, 6.0, 8.0, 10.0);
        risks.forEach((budget, risk) -> assertThat(risk.value()).isCloseTo(1 / (6 * (budget + 2)), within(1e-15)));
        assertThat(ONE.withBudget(5).plan().riskByBudget(0).keySet()).containsExactly(1.0, 1.5, 2.25, 3.0, 4.0, 5.0);
    }

    @Test
    void statedStageSizesSuitOnlyTheFullBudget() {
        AllocationAnalysis both = PAIR.withDesign("three-stage", "fixed");
        assertThat(both.plan().riskByBudget(0)).hasSize(6);
        assertThat(both.withSecondStage(8).plan().riskByBudget(0)).containsOnlyKeys(10.0);
        AllocationPlan sized = both.withFirstStage(2).plan();
        assertThat(sized.riskByBudget(0)).containsOnlyKeys(10.0);
        assertThat(sized.riskByBudget(1)).hasSize(6);
    }

    @Test
    void smallerBudgetsGetATenthOfTheReplications() {
        Design design = new TwoBatches(2);
        AllocationPlan plan = counts().withDesign(design).withSimulation(FEW).plan();
        assertThat(plan.riskByBudget(0))
                .containsEntry(
                        8.0, Evaluator.of(Simulation.of(50)).risk(plan.problem().withBudget(8), design));
    }

    /** Eight tests at a truth of p leave the error (8·p·(1 − p) + (1 − 2p)²)/10². */
    @Test
    void aTruthIsGivenByNameOrInOrder() {
        AllocationPlan plan = ONE.withBudget(8).withTruth("A", 0.75).plan();
        assertThat(plan.atTruth().get(0).meanSquaredError().value()).isCloseTo(0.0175, within(1e-15));
        assertThat(plan.notes()).isEqualTo(ONE.withBudget(8).plan().notes());
        assertThat(ONE.withBudget(8).withTruth(List.of(0.75)).plan()).isEqualTo(plan);
    }

    /** Given a mean of 3, σ² has the expectation (4 + 2·2²/2)/(3 − ½); the estimate is off by 2·2/8 on average. */
    @Test
    void aTruthLeavesAnUnknownSpreadToItsPrior() {
        AllocationPlan plan = ONE.withPrior("A", Priors.normalGamma(1, 2, 3, 4))
                .withBudget(6)
                .withTruth(3)
                .plan();
        assertThat(plan.atTruth().get(0).meanSquaredError().value()).isCloseTo(6 * 3.2 / 64 + 0.25, within(1e-14));
        assertThat(plan.notes().toString()).contains("fixes only the means");
    }

    @Test
    void aSimulatedLimitIsStatedThoughTheRisksAreExact() {
        AllocationPlan plan = PAIR.withPrior("C", Priors.beta(1, 1))
                .withSystem(Structure.parse("atleast(2,A,B,C)"))
                .withSimulation(FEW)
                .plan();
        assertThat(plan.simulation()).contains(Simulation.of(500));
        assertThat(plan.notes().toString()).containsOnlyOnce("500 replications");
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void aTruthThatIsSimulatedApartFromTheRisksSaysSo() {
        AllocationAnalysis analysis = counts().withDesign(new TwoBatches(2000)).withTruth(2);
        assertThat(analysis.withSimulation(FEW).plan().notes().toString()).containsOnlyOnce("500 replications");
        AllocationPlan plan = analysis.plan();
        long usual = Evaluator.suggestedReplications(plan.problem(), plan.designs());
        assertThat(plan.simulation().orElseThrow().replications()).isNotEqualTo(usual);
        assertThat(plan.notes().toString())
                .contains("A separate run of " + usual + " replications gives the figures at the stated truth.");
    }

    @Test
    void aRiskFromTooFewReplicationsIsDoubted() {
        assertThat(counts().withDesign(new TwoBatches(2))
                        .withSimulation(FEW.withReplications(4))
                        .plan()
                        .warnings())
                .singleElement()
                .asString()
                .contains("decide the risk of the custom design.");
    }

    /** Returns the indices of the designs that tie with the best, among designs with these risks. */
    private static List<String> ties(Figure... risks) {
        AllocationPlan real = ONE.withBudget(1).plan();
        List<Comparison.Entry> entries = IntStream.range(0, risks.length)
                .mapToObj(i -> new Comparison.Entry(
                        String.valueOf(i),
                        Optional.empty(),
                        risks[i],
                        risks[i],
                        Optional.empty(),
                        risks[i],
                        Optional.empty()))
                .toList();
        Comparison comparison =
                new Comparison(real.comparison().fixed(), real.comparison().limits(), OptionalDouble.empty(), entries);
        RiskCurves curves = new RiskCurves(real.problem(), List.of(), List.of(), Simulation.of(2));
        return new AllocationPlan(new AllocationPlan.Parts(
                        real.problem(),
                        List.of(),
                        comparison,
                        OptionalDouble.empty(),
                        List.of(),
                        List.of(),
                        curves,
                        Optional.empty(),
                        List.of()))
                .tiedWithBest().stream().map(Comparison.Entry::name).toList();
    }

    @Test
    void risksTieWithinRoundingOrTwoStandardErrorsOfTheirDifference() {
        assertThat(ties(Figure.exact(100.00000005), Figure.exact(100), Figure.exact(100.0000002)))
                .containsExactly("0");
        assertThat(ties(Figure.simulated(110.1, 4), Figure.simulated(109.9, 4), Figure.simulated(100, 3)))
                .containsExactly("1");
    }
}

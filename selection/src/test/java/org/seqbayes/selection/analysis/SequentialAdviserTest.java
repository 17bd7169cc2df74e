package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.selection.Checks.assertDistinctValues;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;
import static org.seqbayes.selection.Checks.assumptions;
import static org.seqbayes.selection.Checks.warnings;

import com.google.common.collect.ImmutableMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.sequential.SelectionDesign;

class SequentialAdviserTest {
    private static final SimulationOptions FEW = SimulationOptions.DEFAULT.withReplications(10);
    private static final SequentialSelection NEXT = SequentialSelection.create().withSimulation(FEW);

    /** The posteriors are normal with the means 1 and 3, and each has the variance 1/2. */
    private static final SequentialSelection NORMAL = NEXT.withPrior(Priors.normal(0, 1, 1));

    private static final DataSource DATA = measured(Sample.of(2), Sample.of(6));
    private static final Distribution STANDARD = Distributions.normal(0, 1);

    private static DataSource measured(Sample first, Sample second) {
        return DataSource.ofMeasurements(ImmutableMap.of("A", first, "B", second));
    }

    @Test
    void adviceGivesEachGroupsStandingAndWhatIsLeft() {
        SequentialSelection analysis = NORMAL.withCost(List.of(3.0, 2.0))
                .withPending("B", 4)
                .withBudget(20)
                .withBest(Goal.SMALLEST);
        SelectionAdvice advice = analysis.next(DATA);
        assertThat(advice).hasToString("Test [A=1]");
        assertThat(advice.reason()).isEqualTo(SelectionAdvice.Reason.MOST_INFORMATIVE);
        assertThat(advice.design()).isEqualTo("adaptive");
        assertThat(advice.quantity()).isEqualTo(Quantity.MEAN);
        assertThat(advice.goal()).isEqualTo(Goal.SMALLEST);
        assertThat(advice.leaders()).containsExactly("A");
        assertThat(advice.remaining()).isEqualTo(7);
        assertThat(advice.threshold()).isEmpty();
        assertRelative(advice.confidence().orElseThrow().value(), STANDARD.cdf(2), 1e-6);
        assertThat(assumptions(advice)).contains("The whole budget will be spent", "from the results that are in");
        GroupAdvice second = advice.groups().get(1);
        assertThat(new double[] {
                    second.tests(),
                    second.pending(),
                    second.cost(),
                    second.estimate().orElseThrow(),
                    second.posterior().orElseThrow().variance()
                })
                .containsExactly(new double[] {1, 4, 2, 3, 0.5}, within(1e-12));
        assertRelative(second.expectedLoss().orElseThrow().value(), STANDARD.density(2) + 2 * STANDARD.cdf(2), 1e-6);
        assertDistinctValues(() -> analysis.next(DATA).groups());
        assertDistinctValues(() -> List.of(analysis.next(DATA), NORMAL.next(DATA)));
        assertThat(assumptions(NORMAL.next(DATA))).contains("the test never ends");
    }

    @Test
    void anIndifferenceRaisesTheConfidence() {
        SelectionAdvice advice = NORMAL.withIndifference(0.5).withStopAt(0.99).next(DATA);
        assertThat(advice).hasToString("Stop and choose [B]");
        assertThat(advice.indifference()).isEqualTo(0.5);
        assertThat(advice.threshold()).hasValue(0.99);
        assertRelative(advice.confidence().orElseThrow().value(), STANDARD.cdf(2.5), 1e-6);
        assertThat(assumptions(advice)).doesNotContain("still counts every gap", "guarantee");
    }

    @Test
    void eachStopStatesItsThresholdAndItsLimits() {
        SequentialSelection near = NORMAL.withIndifference(0.5);
        for (SelectionAdvice advice :
                List.of(near.withPrice(0.4).next(DATA), near.withMaxLoss(0.4).next(DATA))) {
            assertThat(advice.threshold()).hasValue(0.4);
            assertThat(assumptions(advice)).contains("still counts every gap");
        }
        DataSource clear = measured(Sample.of(-2, -2, -2, -2), Sample.of(2, 2, 2, 2));
        SelectionAdvice sure = NORMAL.withMaxError(0.1).withPending(1).next(clear);
        assertThat(sure.reason()).isEqualTo(SelectionAdvice.Reason.MAX_ERROR);
        assertThat(sure.threshold()).hasValue(0.1);
        assertThat(warnings(sure)).doesNotContain("awaited");
        assertThat(assumptions(sure)).contains("but not a right prior", "may never be told apart");
        assertThat(assumptions(near.withMaxError(0.1).next(clear))).doesNotContain("may never be told apart");
        assertRefused(
                "only one way to stop",
                () -> NORMAL.withPrice(1).withStopAt(0.9).next(DATA));
    }

    @Test
    void whatBelongsToAPlanIsRefused() {
        for (SequentialSelection plan :
                List.of(NORMAL.withMeans(List.of(1.0, 2.0)), NORMAL.withNoise(1), NORMAL.withTarget(0.9))) {
            assertRefused("are for a plan", () -> plan.next(DATA));
        }
        assertRefused(
                "must be one design", () -> NORMAL.withDesign("equal", "ocba").next(DATA));
    }

    @Test
    void theReasonSaysWhoChose() {
        assertThat(NORMAL.withDesign("equal").next(DATA).reason()).isEqualTo(SelectionAdvice.Reason.DESIGN);
        assertThat(NORMAL.withDesign("adaptive").next(DATA).reason())
                .isEqualTo(SelectionAdvice.Reason.MOST_INFORMATIVE);
        assertThat(NORMAL.withDesign(state -> 0).next(DATA).reason()).isEqualTo(SelectionAdvice.Reason.DESIGN);
        SequentialSelection idle = NORMAL.withDesign(state -> SelectionDesign.STOP);
        assertThat(idle.next(DATA).reason()).isEqualTo(SelectionAdvice.Reason.DESIGN);
        assertThat(idle.withPrice(1e-9).next(DATA).reason()).isEqualTo(SelectionAdvice.Reason.PRICE);
        Sample eight = Sample.ofSummary(8, 0, 1);
        assertThat(NEXT.next(measured(eight, Sample.ofSummary(7, 0, 1))).reason())
                .isEqualTo(SelectionAdvice.Reason.FIRST_TESTS);
        assertThat(NEXT.next(measured(eight, eight)).reason()).isEqualTo(SelectionAdvice.Reason.MOST_INFORMATIVE);
        assertThat(assumptions(NEXT.withGroups(2)
                        .withData(DataKind.PASS_FAIL)
                        .withBudget(2)
                        .next()))
                .contains("adaptive design is solved by backward induction", "expected loss.");
    }

    @Test
    void aDesignsLotsChangeAsTheLogGrows() {
        Set<Long> lots = new HashSet<>();
        SequentialSelection drawing = NORMAL.withDesign(state -> {
            lots.add(state.random().nextLong());
            return 0;
        });
        for (int pending : new int[] {0, 1, 1, 2}) {
            drawing.withPending("A", pending).next(DATA);
        }
        assertThat(lots).hasSize(3);
    }

    @Test
    void aFinalChoiceIsDoubtedForWhatItLacks() {
        SequentialSelection spent = NORMAL.withBudget(2);
        assertThat(warnings(spent.next(measured(Sample.of(0), Sample.of(1))))).isEmpty();
        assertThat(warnings(spent.withPending(1).next(DATA)))
                .contains("the 2 results still awaited", "cost 4, which is more than withBudget 2");
        assertThat(spent.withPending(1).next(DATA).remaining()).isZero();
        assertThat(warnings(NEXT.withBudget(2).next(DATA))).contains("Not every group has shown its spread");
        assertThat(warnings(spent.withPrior("B", Priors.normal(6, 0.1, 1)).next(DATA)))
                .contains("choice of B rests on the prior: its prior weighs more");
        Sample some = Sample.of(1, 2, 4, 5);
        assertThat(NEXT.withBudget(8)
                        .next(measured(some, Sample.of(2, 3, 5, 6)))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aDesignThatHasDroppedTheLeaderIsDoubted() {
        // After two tests of each, the two that went on fell behind the third.
        DataSource data = DataSource.ofMeasurements(ImmutableMap.of(
                "A", Sample.ofSummary(5, 0, 1), "B", Sample.ofSummary(5, 0.5, 1), "C", Sample.of(1, 1)));
        SelectionAdvice advice = NORMAL.withDesign("halving").withBudget(12).next(data);
        assertThat(advice.selected()).containsExactly("B");
        assertThat(warnings(advice))
                .contains("Group C has the least expected loss, though the halving design does not choose it");
    }

    @Test
    void theTestsNeededAreThoseOfADesignThatStopsAtAKnownCount() {
        SequentialSelection five = NORMAL.withStopAt(1 - 1e-15)
                .withDesign(state -> state.tests(0) < 6 ? 0 : SelectionDesign.STOP)
                .withSimulation(FEW.withReplications(30));
        SelectionAdvice advice = five.next(DATA);
        TestsNeeded needed = advice.testsNeeded().orElseThrow();
        assertThat(needed.ninthDecile()).contains(Figure.simulated(5, 0.5));
        assertThat(needed.horizon()).isEqualTo(6);
        assertThat(needed.simulation()).isEqualTo(Simulation.of(30));
        assertThat(needed.toString()).endsWith("% to stop within 6 tests");
        assertThat(assumptions(advice)).contains("include the next batch", "30 replications");
        assertDistinctValues(() -> Stream.of(five, five.withSimulation(FEW))
                .map(each -> each.next(DATA).testsNeeded().orElseThrow())
                .toList());
        assertThat(assumptions(NEXT.withStopAt(0.9).next(DATA)))
                .contains("estimated once every group has shown its spread");
    }
}

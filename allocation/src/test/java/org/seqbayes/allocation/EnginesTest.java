package org.seqbayes.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/** The engines' limits, progress and precision. */
class EnginesTest {
    private static final Problem UNIFORM = Problems.of(20, "beta:1,1", "beta:1,1");

    /** Tests of 4 and 4 spread one state over 5 × 5 cells; a decision counts as 12 multiplications. */
    @Test
    void pairsStopAtTheWorkAllowed() {
        PairEnumeration engine = new PairEnumeration(UNIFORM, new PairPlan("test", 2, 8, 20), Simulation.of(2));
        int work = (5 + 12) * (5 + 12) + 12 * 25;
        assertThat(engine.risk(work)).isPresent();
        assertThat(engine.risk(work - 1)).isEmpty();
        // An empty middle stage carries each of the 25 states as it is.
        PairEnumeration longer = new PairEnumeration(UNIFORM, new PairPlan("test", 3, 8, 8, 20), Simulation.of(2));
        int more = work + 25 * 13 * 13 + 12 * 25;
        assertThat(longer.risk(more).orElseThrow()).isCloseTo(engine.risk(work).orElseThrow(), withinPercentage(1e-10));
        assertThat(longer.risk(more - 1)).isEmpty();
    }

    @Test
    void enumerationReportsProgressAndCanBeCancelled() {
        Problem problem = Problems.of(8, "beta:1,1@2", "beta:1,1@2");
        Design design = state -> Batch.of(1, 1);
        List<String> seen = new ArrayList<>();
        Evaluator.of(Simulation.of(2).withProgress((done, total) -> seen.add(done + "/" + total)))
                .risk(problem, design);
        assertThat(seen).containsExactly("0/5", "2/5");
        assertThatThrownBy(() -> Evaluator.of(Simulation.of(2).withProgress((done, total) -> false))
                        .risk(problem, design))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void tooManyStatesAreNotEnumerated() {
        Problem wide = Problems.of(3000, "beta:1,1", "beta:1,1");
        assertThat(new Enumeration(wide, state -> Batch.of(1000, 1000), null).run(Simulation.of(2)))
                .isEmpty();
        assertThat(new Enumeration(wide, Designs.sequential(), null).run(Simulation.of(2)))
                .isEmpty();
    }

    /** The general simulator draws data, and shares nothing with the fast one but the rule. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "normal:0.5,1,3;normal:0.2,2,5;1;12;14",
                "normal:0,1,2;normal:0,1,2;1;10;20",
                "normal:1,1,1;normal:3,0.5,1;5;30;60"
            })
    void theTwoSimulatorsAgreeOnNormalPairs(String first, String second, int each, int middle, int budget) {
        Problem problem = Problems.of(budget, first, second);
        PairPlan plan = new PublishedDesign(3, OptionalInt.of(each), OptionalInt.of(middle)).plan(problem);
        Figure fast = new GaussianPair(problem, plan).risk(Simulation.of(200_000));
        Figure general = new Simulator(problem, plan).risk(Simulation.of(20_000));
        assertThat(fast.value())
                .isCloseTo(general.value(), within(4 * Math.hypot(fast.standardError(), general.standardError())));
        assertThat(Evaluator.of(Simulation.of(200_000)).risk(problem, plan)).isEqualTo(fast);
        assertThat(GaussianPair.suits(problem, new PairPlan("test", 0, plan.totals)))
                .isFalse();
        assertThat(GaussianPair.suits(Problems.of(budget, first, "gamma:1,1"), plan))
                .isFalse();
    }

    /** Means so well known that the rule hardly varies leave the control variates next to no noise. */
    @Test
    void controlVariatesRemoveTheNoiseOfTheMeans() {
        Problem problem = Problems.of(400, "normal:10,0.2,1", "normal:20,0.1,3");
        Figure risk = Evaluator.of(Simulation.of(10_000)).risk(problem, Designs.threeStage());
        Figure general = new Simulator(problem, Designs.threeStage().prepare(problem, Simulation.of(2)))
                .risk(Simulation.of(2000));
        assertThat(risk.value())
                .isCloseTo(general.value(), within(4 * Math.hypot(risk.standardError(), general.standardError())));
        assertThat(risk.standardError() / risk.value()).isLessThan(1e-4);
    }
}

package org.seqbayes.selection.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Work;
import org.seqbayes.selection.experiment.Bench;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.steering.AdaptiveDesign;
import org.seqbayes.selection.steering.EqualDesign;
import org.seqbayes.selection.steering.Ocba;
import org.seqbayes.selection.steering.SuccessiveHalving;
import org.seqbayes.selection.steering.TopTwoThompson;

class LongRunsTest {
    private static ExperimentSimulator simulator(Bench bench, Double... means) {
        return new ExperimentSimulator(bench.protocol(), Truth.of(List.of(means), OptionalDouble.empty()));
    }

    /** Work is counted in steps. A thousand times the tests may take a few times the steps. */
    @ParameterizedTest
    @ValueSource(strings = {"beta:1,1", "gamma:1,1", "normal:0,1,1", "inverse-gamma:3,1"})
    void theWorkOfARunGrowsWithTheLogarithmOfItsTests(String prior) {
        for (Design design : List.of(
                new EqualDesign(), new AdaptiveDesign(), new Ocba(), new TopTwoThompson(), new SuccessiveHalving())) {
            for (int batch : new int[] {1, 500}) {
                double[] work = DoubleStream.of(1e4, 1e7)
                        .mapToObj(budget -> simulator(
                                Bench.alike(3, Priors.parse(prior))
                                        .budget(budget)
                                        .batch(batch),
                                0.3,
                                0.3,
                                0.3001))
                        .mapToDouble(runs -> runs.work(design.prepare(runs.start(), Simulation.of(2))))
                        .toArray();
                assertThat(work[1])
                        .as("%s in batches of %s", design.name(), batch)
                        .isLessThan(Math.max(5 * work[0], 60_000));
            }
        }
    }

    @Test
    void runsThatCannotBeShortenedAreFew() {
        assertThat(ExperimentSimulator.usualReplications(Work.ofSeconds(0.1))).isEqualTo(100);
        assertThat(ExperimentSimulator.usualReplications(Work.ofSeconds(1))).isEqualTo(15);
    }

    /** A design of one's own is simulated test by test, so it checks both the exact sum and the lots. */
    @ParameterizedTest
    @CsvSource({
        "beta:1;1, 1, 6",
        "beta:1;1, -1, 2400",
        "gamma:1;1, 1, 2400",
        "normal:0;1;1, -1, 2400",
        "inverse-gamma:3;1, 1, 2400"
    })
    @Tag("slow")
    void theExactSumAndTheLotsAgreeWithSingleTests(String prior, int sign, double budget) {
        Bench bench = Bench.alike(3, Priors.parse(prior.replace(';', ',')))
                .budget(budget)
                .sign(sign);
        ExperimentSimulator runs = simulator(bench, 0.3, 0.32, 0.33);
        Figure exact = runs.performance(new EqualDesign(), Simulation.of(2)).correctSelection();
        assertThat(exact.accuracy()).isEqualTo(Figure.Accuracy.EXACT);
        assertNear(
                runs.performance(state -> new EqualDesign().next(state), Simulation.of(1500))
                        .correctSelection(),
                exact);
        assertNear(
                runs.performance(new AdaptiveDesign(), Simulation.of(4000)).correctSelection(),
                runs.performance(state -> new AdaptiveDesign().next(state), Simulation.of(1000))
                        .correctSelection());
    }

    /** Lots begin just above 2,000 tests. */
    @Test
    @Tag("slow")
    void aDesignThatDrawsLotsDoesAsWellInLongRuns() {
        Figure[] chances = DoubleStream.of(2000, 2004)
                .mapToObj(budget ->
                        simulator(Bench.alike(4, Priors.normal(0, 10, 1)).budget(budget), 0.12, 0.0, 0.0, 0.0))
                .map(runs -> runs.performance(new TopTwoThompson(), Simulation.of(500))
                        .correctSelection())
                .toArray(Figure[]::new);
        assertNear(chances[0], chances[1]);
    }

    private static void assertNear(Figure first, Figure second) {
        assertThat(first.value())
                .isCloseTo(second.value(), within(4 * Math.hypot(first.standardError(), second.standardError())));
    }
}

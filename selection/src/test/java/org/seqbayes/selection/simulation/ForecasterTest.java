package org.seqbayes.selection.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.experiment.Bench;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Standing;
import org.seqbayes.selection.experiment.Step;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.steering.EqualDesign;

class ForecasterTest {
    private static final Belief NORMAL = Priors.normal(0, 1, 1);
    private static final SelectionDesign EQUAL = new EqualDesign();

    /** Returns a forecast whose hundred runs meet the rule at 1, 2, … 100 tests. */
    private static Forecaster staggered(Bench bench) {
        Map<Experiment, Integer> ends = new HashMap<>();
        StoppingRule rule = experiment -> {
            ends.putIfAbsent(experiment, ends.size() + 1);
            return experiment.spent() >= ends.getOrDefault(experiment, 0);
        };
        return new Forecaster(bench.stop(rule).start(), EQUAL, Simulation.of(100));
    }

    @Test
    void quantilesAreOrderStatisticsWithBinomialErrors() {
        Forecaster forecast = staggered(Bench.alike(2, NORMAL));
        assertThat(forecast.quantile(0.5)).contains(Figure.simulated(50, 5));
        assertThat(forecast.quantile(0.9)).contains(Figure.simulated(90, 3));
        assertThat(forecast.quantile(0.01)).contains(Figure.simulated(1, 0.5));
        assertThat(forecast.horizon()).as("a quarter past the 95th run at most").isBetween(95L, 119L);
        assertThat(forecast.chanceOfStopping()).isEqualTo(Figure.simulated(1, 0));
    }

    @Test
    void runsThatReachTheBudgetHaveNotStopped() {
        Forecaster forecast = staggered(Bench.alike(2, NORMAL).budget(55));
        assertRelative(forecast.chanceOfStopping().value(), 0.55, 1e-12);
        assertRelative(forecast.chanceOfStopping().standardError(), Math.sqrt(0.55 * 0.45 / 100), 1e-12);
        assertThat(forecast.quantile(0.5)).contains(Figure.simulated(50, 5));
        assertThat(staggered(Bench.alike(2, NORMAL).budget(54)).quantile(0.5)).isEmpty();
    }

    @Test
    void testsAreCountedInWholeBatches() {
        Forecaster forecast = staggered(Bench.alike(2, NORMAL).batch(30));
        assertThat(forecast.quantile(0.5)).contains(Figure.simulated(60, 15));
        assertThat(forecast.horizon()).isEqualTo(120);
    }

    @Test
    void aDesignThatStopsEndsTheRun() {
        SelectionDesign three = state -> state.tests(0) < 3 ? 0 : SelectionDesign.STOP;
        Forecaster forecast = new Forecaster(Bench.alike(2, NORMAL).start(), three, Simulation.of(10));
        assertThat(forecast.quantile(0.5)).contains(Figure.simulated(3, 0.5));
    }

    @Test
    void theHorizonIsAsFarAsTheWorkAllows() {
        // Each run has 200,000 units of work. A test takes 10, and each look at the tables 300.
        StoppingRule slow = experiment -> {
            experiment.charge(Step.TABLE);
            return false;
        };
        Forecaster single = new Forecaster(Bench.alike(2, NORMAL).stop(slow).start(), EQUAL, Simulation.of(3));
        assertThat(single.horizon()).isBetween(516L, 645L);
        assertThat(single.chanceOfStopping().value()).isZero();
        Forecaster batched =
                new Forecaster(Bench.alike(2, NORMAL).batch(10).stop(slow).start(), EQUAL, Simulation.of(2));
        assertThat(batched.horizon()).isBetween(4000L, 5000L);
        StoppingRule integrating = experiment -> Standing.quadrature(experiment) == null;
        assertThat(new Forecaster(Bench.alike(2, NORMAL).stop(integrating).start(), EQUAL, Simulation.of(2)).horizon())
                .isBetween(8L, 10L);
    }

    @Test
    void aForecastIsQuickIfTheWorkCoversABatchAndTenTestsOfEachGroup() {
        assertThat(Forecaster.isQuick(Bench.alike(137, NORMAL).start())).isTrue();
        assertThat(Forecaster.isQuick(Bench.alike(138, NORMAL).start())).isFalse();
        assertThat(Forecaster.isQuick(Bench.alike(2, NORMAL).batch(20_000).start()))
                .isTrue();
        assertThat(Forecaster.isQuick(Bench.alike(2, NORMAL).batch(20_001).start()))
                .isFalse();
        assertRefused(
                "from 2 to 100000",
                () -> new Forecaster(Bench.alike(2, NORMAL).start(), EQUAL, Simulation.of(100_001)));
    }
}

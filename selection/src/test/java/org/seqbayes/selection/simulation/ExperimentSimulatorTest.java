package org.seqbayes.selection.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Population;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.experiment.Bench;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.Standing;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.steering.EqualDesign;
import org.seqbayes.selection.steering.TopTwoThompson;
import org.seqbayes.selection.stopping.GuaranteedStop;

class ExperimentSimulatorTest {
    private static final Belief NORMAL = Priors.normal(0, 1, 1);
    private static final SelectionDesign EQUAL = new EqualDesign();

    /** Returns groups whose results are always the same, whatever their true means. */
    private static Truth rigged(double[] means, double... results) {
        record Constant(double mean, double next) implements Population {}
        return (start, seed) -> IntStream.range(0, means.length)
                .mapToObj(group -> new Constant(means[group], results[group]))
                .toArray(Population[]::new);
    }

    private static double[] figures(Bench bench, Truth truth, SelectionDesign design) {
        Performance found = new ExperimentSimulator(bench.protocol(), truth).performance(design, Simulation.of(2));
        return Stream.of(
                        found.correctSelection(),
                        found.expectedLoss(),
                        found.expectedTests(),
                        found.expectedCost(),
                        found.wrongStop(),
                        found.reachesCap(),
                        found.lossPlusPrice())
                .mapToDouble(Figure::value)
                .toArray();
    }

    @Test
    void groupsThatTieAtTheBudgetShareTheChoice() {
        Truth truth = rigged(new double[] {5, 2, 4}, 1, 1, 0);
        Bench bench = Bench.alike(3, NORMAL).costs(1, 2, 3).budget(6);
        assertThat(figures(bench, truth, EQUAL)).containsExactly(0.5, 1.5, 3, 6, 0, 1, 1.5);
        assertThat(figures(bench.indifference(3), truth, EQUAL)).containsExactly(0.5, 1.5, 3, 6, 0, 1, 1.5);
        assertThat(figures(bench.indifference(3.01), truth, EQUAL)).containsExactly(1, 1.5, 3, 6, 0, 1, 1.5);
        assertThat(figures(bench.indifference(0).sign(-1), truth, EQUAL)).containsExactly(0, 2, 3, 6, 0, 1, 2);
    }

    @Test
    void aRuleThatIsMetChoosesOneGroupAndPaysOnlyForNewTests() {
        record Priced(double price) implements StoppingRule {
            @Override
            public boolean isMet(Experiment experiment) {
                return experiment.tests(1) == 2;
            }
        }
        Bench bench =
                Bench.alike(2, NORMAL).costs(1, 3).awaited(1, 0).budget(20).stop(new Priced(0.5));
        assertThat(figures(bench, rigged(new double[] {1, 3}, 1, 1), EQUAL)).containsExactly(0, 2, 3, 7, 1, 0, 5.5);
        assertThat(figures(bench, rigged(new double[] {3, 1}, 1, 1), EQUAL)).containsExactly(1, 0, 3, 7, 0, 0, 3.5);
    }

    @Test
    void workCountsTestsDecisionsQuadraturesAndTables() {
        Bench bench = Bench.alike(3, NORMAL).budget(10);
        assertThat(new ExperimentSimulator(bench.protocol(), Truth.BELIEVED).work(EQUAL))
                .isEqualTo(30.0 * (8 + 3));
        assertThat(new ExperimentSimulator(
                                bench.stop(new GuaranteedStop(1e-300)).protocol(), Truth.BELIEVED)
                        .work(new TopTwoThompson()))
                .isEqualTo(30.0 * (8 + 3) + 3 * (10 * 24 + 11 * 10));
        StoppingRule busy = experiment -> {
            Standing.quadrature(experiment);
            Standing.riskOfLoss(experiment);
            return true;
        };
        assertThat(new ExperimentSimulator(bench.stop(busy).protocol(), Truth.BELIEVED).work(EQUAL))
                .isEqualTo(20.0 * 11 + 3 * 10_150);
    }

    @Test
    void replicationsFitTheWork() {
        assertThat(ExperimentSimulator.usualReplications(1)).isEqualTo(100_000);
        assertThat(ExperimentSimulator.usualReplications(70_000)).isEqualTo(2100);
        assertThat(ExperimentSimulator.usualReplications(1e9)).isEqualTo(10);
        ExperimentSimulator.requireFeasible(1e9, Simulation.of(100));
        assertRefused(
                "at most 100 here, but is 101", () -> ExperimentSimulator.requireFeasible(1e9, Simulation.of(101)));
    }

    @ParameterizedTest
    @CsvSource({"2, 1e7", "200, 5e6"})
    void theLargestBudgetIsJustInsideWhatIsRefused(int groups, double tests) {
        double[] costs = new double[groups];
        Arrays.setAll(costs, group -> 3 + group);
        Protocol protocol = Bench.alike(groups, NORMAL).costs(costs).protocol();
        double largest = ExperimentSimulator.largestBudget(protocol);
        assertRelative(largest, 3 * tests, 0.002);
        assertThat(new ExperimentSimulator(protocol.withBudget(largest), Truth.BELIEVED)
                        .start()
                        .budget())
                .isEqualTo(largest);
        assertRefused(
                "too many tests", () -> new ExperimentSimulator(protocol.withBudget(1.01 * largest), Truth.BELIEVED));
    }
}

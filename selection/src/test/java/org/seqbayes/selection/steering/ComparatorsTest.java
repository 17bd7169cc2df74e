package org.seqbayes.selection.steering;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.analysis.SequentialSelection;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.Standing;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionDesign;

class ComparatorsTest {
    private static final Belief VAGUE = Priors.normal(0, 1000, 1);

    private static Experiment experiment(double budget, Sample... samples) {
        List<Contender> groups = Arrays.stream(samples)
                .map(sample -> new Contender("g", VAGUE, sample, sample.size(), 0, 1))
                .toList();
        return new Experiment(
                new Protocol(groups, 1, budget, 1, Double.POSITIVE_INFINITY, 0, StoppingRule.NONE),
                Simulation.stream(1, 0));
    }

    /** Runs a design to the end of the budget, and returns each group's tests. */
    private static double[] run(Experiment experiment, SelectionDesign design, IntToDoubleFunction result) {
        int[] batch = new int[1];
        while (experiment.chooseBatch(design, batch) > 0) {
            experiment.observe(batch[0], result.applyAsDouble(batch[0]));
        }
        return IntStream.range(0, experiment.groups())
                .mapToDouble(experiment::tests)
                .toArray();
    }

    @Test
    void ocbaReachesItsShares() {
        double[] means = {2, 1, 0};
        double leader = Math.sqrt(1 + 1.0 / 16);
        double unit = 1000 / (leader + 1.25);
        double[] tests =
                run(experiment(1000, Sample.NONE, Sample.NONE, Sample.NONE), new Ocba(), group -> means[group]);
        assertArrayEquals(new double[] {leader * unit, unit, unit / 4}, tests, 1);
    }

    /** Russo's formula gives each group's chance from the chances of being best. The standard errors are up to 0.0035. */
    @Test
    void thompsonTestsEachGroupWithItsChance() {
        Experiment experiment = experiment(100, Sample.of(0.8), Sample.of(0.3), Sample.of(-0.5));
        double[] best = Standing.quadrature(experiment).probabilities();
        double odds = Arrays.stream(best).map(chance -> chance / (1 - chance)).sum();
        double[] shares = new double[3];
        for (int draw = 0; draw < 20_000; draw++) {
            shares[new TopTwoThompson().next(experiment)] += 1.0 / 20_000;
        }
        assertArrayEquals(
                Arrays.stream(best)
                        .map(chance -> chance * (1 + odds - chance / (1 - chance)) / 2)
                        .toArray(),
                shares,
                0.012);
    }

    @Test
    void thompsonChallengesALeaderThatAlwaysWins() {
        Experiment experiment = experiment(100, Sample.of(0), Sample.of(100), Sample.of(50));
        double[] shares = new double[3];
        for (int draw = 0; draw < 1000; draw++) {
            shares[new TopTwoThompson().next(experiment)] += 0.001;
        }
        assertArrayEquals(new double[] {0, 0.5, 0.5}, shares, 0.06);
    }

    @Test
    void halvingChoosesASurvivorThoughADroppedGroupLooksBetter() {
        Experiment experiment =
                experiment(61, Collections.nCopies(5, Sample.NONE).toArray(Sample[]::new));
        SelectionDesign halving = SuccessiveHalving.of(experiment.protocol);
        double[] means = {3, 1, 5, 2, 4};
        // Five groups get 4 tests each, three get 6 more, and two share the other 23.
        double[] tests = run(experiment, halving, group -> means[group] - (experiment.tests(group) > 4 ? 100 : 0));
        assertArrayEquals(new double[] {10, 4, 22, 4, 21}, tests);
        assertEquals(3, experiment.leader());
        // The finalists have the means 5 − 1800/22 and 4 − 1700/21.
        assertEquals(2, experiment.choice(halving));
    }

    @Test
    void halvingNeedsABudgetForEveryRound() {
        SequentialSelection halving =
                SequentialSelection.create().withGroups(5).withPrior(VAGUE).withDesign("halving");
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> halving.withStopAt(0.9).plan())
                .getMessage()
                .contains("withBudget"));
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> halving.withBudget(14).plan())
                .getMessage()
                .contains("15 or more"));
    }
}

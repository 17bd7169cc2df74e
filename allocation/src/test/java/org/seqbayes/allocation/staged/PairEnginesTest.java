package org.seqbayes.allocation.staged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.evaluation.MartingaleSimulator;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FactorMoments;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/** The limits and the precision of the fast engines for pairs. */
class PairEnginesTest {
    private static final DecisionProblem UNIFORM = Problems.model(Problems.of(20, "beta:1,1", "beta:1,1"));

    /** Tests of 4 and 4 spread one state over 5 × 5 cells; a decision counts as 12 multiplications. */
    @Test
    void pairsStopAtTheWorkAllowed() {
        PairForwardInduction engine =
                new PairForwardInduction(UNIFORM, new PairStages("test", 2, 8, 20), Simulation.of(2));
        int work = (5 + 12) * (5 + 12) + 12 * 25;
        assertThat(engine.risk(work)).isPresent();
        assertThat(engine.risk(work - 1)).isEmpty();
        // An empty middle stage carries each of the 25 states as it is.
        PairForwardInduction longer =
                new PairForwardInduction(UNIFORM, new PairStages("test", 3, 8, 8, 20), Simulation.of(2));
        int more = work + 25 * 13 * 13 + 12 * 25;
        assertThat(longer.risk(more).orElseThrow()).isCloseTo(engine.risk(work).orElseThrow(), withinPercentage(1e-10));
        assertThat(longer.risk(more - 1)).isEmpty();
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
        PairStages plan =
                new SongRekabPolicy(3, OptionalInt.of(each), OptionalInt.of(middle)).plan(Problems.model(problem));
        Figure fast = new NormalPairSimulator(Problems.model(problem), plan).risk(Simulation.of(200_000));
        Figure general = new MartingaleSimulator(Problems.model(problem), plan).risk(Simulation.of(20_000));
        assertThat(fast.value())
                .isCloseTo(general.value(), within(4 * Math.hypot(fast.standardError(), general.standardError())));
        assertThat(Evaluator.of(Simulation.of(200_000)).risk(problem, Problems.design(plan)))
                .isEqualTo(fast);
        assertThat(NormalPairSimulator.suits(Problems.model(Problems.of(budget, first, "gamma:1,1"))))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0,7;18;31;40", "2,6;20;30;40", "0,9;40", "0,10;40;40"})
    void theyAgreeOnStagesThatFollowTheBestFixedDesign(int published, String ends) {
        DecisionProblem problem = Problems.model(Problems.of(40, "normal:0.5,1,3", "normal:0.2,2,5"));
        int[] totals =
                Arrays.stream(ends.split(";", -1)).mapToInt(Integer::parseInt).toArray();
        PairStages plan = new PairStages("test", published, totals);
        Figure fast = new NormalPairSimulator(problem, plan).risk(Simulation.of(50_000));
        Figure general = new MartingaleSimulator(problem, plan).risk(Simulation.of(4000));
        assertThat(fast.value())
                .isCloseTo(general.value(), within(4 * Math.hypot(fast.standardError(), general.standardError())));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theKernelDecidesAsTheLiveDesignDoes(int stage) {
        PairStages plan = new PairStages("test", 0, 10, 25, 60);
        RandomGenerator random = Simulation.stream(31, stage);
        int before = plan.totals[stage - 1];
        double[] means = random.doubles(300, -3, 3).toArray();
        double[] otherMeans = random.doubles(300, -3, 3).toArray();
        double[] made = random.ints(300, 0, before + 1).asDoubleStream().toArray();
        double[] parts = new double[300];
        new BestPartKernel(plan, stage, moments(0, 4, 2), moments(0, 9, 1.5))
                .decide(means, otherMeans, made, new double[300], new double[300], parts);
        for (int i = 0; i < parts.length; i++) {
            FactorMoments first = moments(means[i], 4, 2 + made[i]);
            FactorMoments second = moments(otherMeans[i], 9, 1.5 + before - made[i]);
            assertThat(parts[i]).isEqualTo(plan.firstPart(stage, made[i], before - made[i], first, second));
        }
    }

    private static FactorMoments moments(double mean, double noise, double weight) {
        return new FactorMoments(mean, noise / weight, weight);
    }

    /** Means so well known that the rule hardly varies leave the control variates next to no noise. */
    @Test
    void controlVariatesRemoveTheNoiseOfTheMeans() {
        Problem problem = Problems.of(400, "normal:10,0.2,1", "normal:20,0.1,3");
        Figure risk = Evaluator.of(Simulation.of(10_000)).risk(problem, Designs.threeStage());
        Figure general = new MartingaleSimulator(
                        Problems.model(problem), Problems.policy(Designs.threeStage(), problem))
                .risk(Simulation.of(2000));
        assertThat(risk.value())
                .isCloseTo(general.value(), within(4 * Math.hypot(risk.standardError(), general.standardError())));
        assertThat(risk.standardError() / risk.value()).isLessThan(1e-4);
    }
}

package org.seqbayes.allocation.optimum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.FixedDesign;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.State;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;

class LookAheadPolicyTest {
    private static final Design DESIGN = Designs.sequential();

    /**
     * For a product, a test of i lowers the risk by varᵢ/(weightᵢ + 1) times the others' expected squared posterior means,
     * which are taken after an equal share of the rest of the budget.
     */
    private static double worth(State state, int component) {
        Problem problem = state.problem();
        double worth = 1 / Problems.model(problem).costs[component];
        for (int i = 0; i < Problems.model(problem).size(); i++) {
            Belief belief = state.posterior(i);
            double later = Math.max(0, state.remaining() / Problems.model(problem).costs[i] - 1)
                    / Problems.model(problem).size();
            worth *= i == component
                    ? belief.variance() / (belief.weight() + 1)
                    : belief.mean() * belief.mean() + belief.variance() * later / (belief.weight() + later);
        }
        return worth;
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,3", "1,8", "4,48"})
    void theNextTestIsWorthMostForItsCost(int dearest, int left) {
        RandomGenerator random = Simulation.stream(12, left);
        for (int trial = 0; trial < 300; trial++) {
            Problem problem = Problems.random(random, 3, dearest, 0);
            State state = problem.withBudget(left + 2 * Problems.model(problem).costs[1])
                    .start()
                    .update("B", new Statistic(2, 1));
            Batch next = DESIGN.next(state);
            assertThat(next.stage()).isEqualTo(3);
            assertThat(next.tests()).containsExactlyInAnyOrder(1, 0, 0);
            assertThat(worth(state, next.tests().indexOf(1)))
                    .isEqualTo(IntStream.range(0, 3)
                            .mapToDouble(i -> worth(state, i))
                            .max()
                            .orElseThrow());
        }
    }

    @Test
    void theLastTestsComeFromTheBestFixedDesign() {
        RandomGenerator random = Simulation.stream(13, 0);
        for (int trial = 0; trial < 200; trial++) {
            State start = Problems.random(random, 3, 6, 6 + trial % 6).start();
            int next = DESIGN.next(start).tests().indexOf(1);
            assertThat(FixedDesign.best(start).batch().tests().get(next)).isPositive();
        }
    }

    @Test
    void tiesGoToTheFirstAndAnEmptyPurseEnds() {
        Problem problem = Problems.of(5, "gamma:1,1@2", "gamma:1,1@2");
        assertThat(DESIGN.next(problem.start())).isEqualTo(Batch.of(1, 0));
        assertThat(DESIGN.next(problem.withBudget(1.9).start()).isEmpty()).isTrue();
    }

    /** The states number about ((m + 2)(n + 2))²/24, where the budget buys m of one component or n of the other. */
    @ParameterizedTest
    @CsvSource({"80,2,2,true", "82,2,2,false", "80,2,0.5,true", "8,2,0.002,false", "8,0.002,2,false", "5,5,0.001,true"})
    void onlySmallPairsAreSolvedExactly(double budget, double first, double second, boolean exact) {
        Problem problem = Problems.of(budget, "beta:1,1@" + first, "beta:2,1@" + second);
        assertThat(new LookAheadPolicy().prepare(Problems.model(problem), Simulation.of(2)) instanceof PolicyTable)
                .isEqualTo(exact);
    }

    @Test
    void aSmallPairIsAdvisedAsTheOptimumWould() {
        RandomGenerator random = Simulation.stream(14, 0);
        for (int trial = 0; trial < 40; trial++) {
            State state = Problems.random(random, 2, 2, 5).start().update("B", new Statistic(1, 1));
            Batch next = DESIGN.next(state);
            assertThat(next.stage()).isEqualTo(2);
            assertThat(next).isEqualTo(Designs.optimal().next(state));
        }
    }
}

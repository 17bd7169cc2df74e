package org.seqbayes.allocation.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.FixedDesign;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.core.Simulation;

/** The parts of the search, which branch and bound would cover up for if they were wrong. */
class BranchAndBoundTest {
    private static int[] moved(int[] tests, int i, int step) {
        int[] moved = tests.clone();
        moved[i] += step;
        return moved;
    }

    /** The risk is linear in each leftover variance, so a difference quotient is exact. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "atleast(2,A,B,C,D)",
                "parallel(series(A,B),series(C,D),series(A,D))",
                "series(parallel(A,B),parallel(C,D))"
            })
    void slopesAreDifferenceQuotients(String system) {
        Problem problem =
                Problems.of(9, "beta:2,1", "beta:1,3", "beta:5,2", "beta:1,1").withStructure(Structure.parse(system));
        FixedDesignRisk fixedRisk = Problems.model(problem).start().fixedRisk();
        int[] tests = {3, 0, 7, 2};
        for (int i = 0; i < tests.length; i++) {
            double quotient = (fixedRisk.risk(tests) - fixedRisk.risk(moved(tests, i, 1)))
                    / (fixedRisk.left(i, tests[i]) - fixedRisk.left(i, tests[i] + 1));
            assertThat(fixedRisk.gradient(tests)[i]).isCloseTo(quotient, withinPercentage(1e-8));
        }
    }

    @Test
    void theClosedFormForPairsIsTheBestSplit() {
        RandomGenerator random = Simulation.stream(5, 0);
        for (int trial = 0; trial < 300; trial++) {
            int tests = random.nextInt(25);
            State start = Problems.random(random, 2, 1, tests).start();
            int part = (int) Problems.beliefs(start)
                    .factor(0)
                    .bestPart(tests, Problems.beliefs(start).factor(1));
            double best = IntStream.rangeClosed(0, tests)
                    .mapToDouble(m -> start.risk(Batch.of(m, tests - m)))
                    .min()
                    .orElseThrow();
            assertThat(start.risk(Batch.of(part, tests - part))).isCloseTo(best, withinPercentage(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"series(A,B,C,D,E,F)", "parallel(A,B,C,D,E,F)"})
    void productsOfEqualCostNeedNoBranching(String system) {
        RandomGenerator random = Simulation.stream(6, 0);
        for (int trial = 0; trial < 150; trial++) {
            int budget = 8 + random.nextInt(trial % 3 == 0 ? 5000 : 40);
            State start = Problems.random(random, 6, 1, budget)
                    .withStructure(Structure.parse(system))
                    .start();
            int[] committed = random.ints(6, 0, 2).toArray();
            FixedAllocation found = new BranchAndBound(Problems.beliefs(start), committed).solve(0);
            int[] tests = found.tests();
            assertThat(found.proven()).isTrue();
            assertThat(Arrays.stream(tests).sum()).isEqualTo(budget);
            for (int from = 0; from < 6; from++) {
                assertThat(tests[from]).isGreaterThanOrEqualTo(committed[from]);
                for (int to = 0; to < 6 && tests[from] > committed[from]; to++) {
                    assertThat(start.risk(Batch.of(moved(moved(tests, from, -1), to, 1))))
                            .isGreaterThan(found.risk() * (1 - 1e-11));
                }
            }
        }
    }

    /** Simulations rest on the first answer, and later stages on the brief search. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"series(A,B,C);9", "atleast(2,A,B,C);1", "series(A,parallel(B,C));9"})
    void firstAnswersAreCloseAndMostBriefSearchesFinish(String system, int dearest) {
        RandomGenerator random = Simulation.stream(7, 0);
        double excess = 0;
        int finished = 0;
        for (int trial = 0; trial < 100; trial++) {
            Problem problem = Problems.random(random, 3, dearest, 200 + random.nextInt(2000))
                    .withStructure(Structure.parse(system));
            FixedAllocation first = new BranchAndBound(Problems.model(problem).start()).solve(0);
            FixedAllocation brief = new BranchAndBound(Problems.model(problem).start()).solve(BranchAndBound.BRIEF);
            assertThat(first.proven()).isEqualTo(Problems.model(problem).equalCosts && system.equals("series(A,B,C)"));
            assertThat(problem.budget() - Problems.model(problem).cost(first.tests()))
                    .isBetween(0.0, Problems.model(problem).cheapest - 1);
            finished += brief.proven() ? 1 : 0;
            excess += first.risk() / brief.risk() - 1;
        }
        assertThat(finished).isGreaterThanOrEqualTo(85);
        assertThat(excess / 100).isBetween(0.0, 5e-4);
    }

    @Test
    void aComponentThatDoesNotMatterYetIsStillTested() {
        State start = Problems.of(7, "normal:0,1", "normal:0,1", "normal:0,1").start();
        FixedDesign best = FixedDesign.best(start);
        assertThat(best.batch().tests()).containsExactlyInAnyOrder(2, 2, 3);
        assertThat(best.risk()).isCloseTo(1 - 2 / 3.0 * 2 / 3 * 3 / 4, within(1e-12));
    }
}

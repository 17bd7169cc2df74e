package org.seqbayes.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.allocation.fixed.BranchAndBound;
import org.seqbayes.allocation.fixed.FixedAllocation;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;

class FixedDesignTest {
    /** Risks and allocations from an exhaustive search in SciPy. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beta:1,0.05;beta:0.1,0.005;1000;701;4.47554164021e-05",
                "normal:1,1;normal:3,0.5;100;71;0.188657407407",
                "gamma:3,2;inverse-gamma:5,8;80;34;0.537777777778",
                "beta:90,10;beta:1,1;100;0;0.00162055911474",
                "beta:1e9,2;beta:3e8,1;1000;0;1.31110738543e-17"
            })
    void pairsMatchSciPy(String first, String second, int budget, int tests, double risk) {
        State start = Problems.of(budget, first, second).start();
        FixedDesign best = FixedDesign.best(start);
        assertThat(best.batch().tests()).containsExactly(tests, budget - tests);
        assertThat(best.risk()).isCloseTo(risk, withinPercentage(1e-6));
        assertThat(Problems.beliefs(start)
                        .factor(0)
                        .bestPart(budget, Problems.beliefs(start).factor(1)))
                .isEqualTo(tests);
    }

    private static double exhaust(State start, int[] tests, int i, double left) {
        double cost = start.problem().model.costs[i];
        double best = Double.POSITIVE_INFINITY;
        boolean last = i == tests.length - 1;
        for (int count = last ? (int) (left / cost) : 0; count * cost <= left; count++) {
            tests[i] = count;
            best = Math.min(
                    best, last ? start.risk(Batch.of(tests)) : exhaust(start, tests, i + 1, left - count * cost));
        }
        return best;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "series(A,B,C,D)",
                "parallel(A,B,C,D)",
                "atleast(2,A,B,C,D)",
                "parallel(series(A,B),series(C,D))",
                "series(A,parallel(A,B),parallel(C,D))"
            })
    void theSearchFindsTheIntegerOptimum(String system) {
        RandomGenerator random = Simulation.stream(4, system.length());
        for (int trial = 0; trial < 60; trial++) {
            int budget = random.nextInt(30);
            Problem problem =
                    Problems.random(random, 4, trial % 2 == 0 ? 1 : 5, budget).withStructure(Structure.parse(system));
            FixedDesign best = FixedDesign.best(problem.start());
            assertThat(best.proven()).isTrue();
            assertThat(Problems.model(problem).cost(best.batch().counts(problem)))
                    .isLessThanOrEqualTo(budget);
            assertThat(best.risk()).isCloseTo(exhaust(problem.start(), new int[4], 0, budget), withinPercentage(1e-8));
        }
    }

    @Test
    void meansOfZeroAndDecimalCostsAreOrdinary() {
        State zeros = Problems.of(9, "normal:0,1", "normal:0,1", "normal:0,1").start();
        assertThat(FixedDesign.best(zeros).batch()).isEqualTo(Batch.of(3, 3, 3));
        assertThat(FixedDesign.best(Problems.of(0.3, "beta:1,1@0.1").start()).batch())
                .isEqualTo(Batch.of(3));
    }

    @Test
    void largeSystemsAreProvenOrLabelled() {
        RandomGenerator random = Simulation.stream(5, 0);
        String[] same = Collections.nCopies(20, "beta:20,1").toArray(String[]::new);
        FixedDesign even = FixedDesign.best(Problems.of(1_000_000, same).start());
        assertThat(even.proven()).isTrue();
        assertThat(even.batch().tests()).containsOnly(50_000);
        State costly = Problems.random(random, 12, 9, 5000).start();
        FixedAllocation brief = new BranchAndBound(costly.beliefs).solve(0);
        assertThat(brief.proven()).isFalse();
        assertThat(brief.risk()).isCloseTo(FixedDesign.best(costly).risk(), withinPercentage(0.05));
    }

    @Test
    void equalLevelsTheTests() {
        Problem problem = Problems.of(27, "beta:1,1@4", "beta:1,1", "beta:1,1");
        assertThat(Designs.equal().next(problem.withBudget(7).start()).tests()).isEqualTo(List.of(1, 2, 1));
        assertThat(Designs.equal()
                        .next(problem.withBudget(17).start().update("A", new Statistic(3, 0)))
                        .tests())
                .isEqualTo(List.of(0, 3, 2));
        assertThat(Designs.equal().next(problem.start()).tests()).isEqualTo(List.of(4, 5, 5));
        assertThat(Designs.equal()
                        .next(problem.start().update("B", new Statistic(12, 3)))
                        .tests())
                .isEqualTo(List.of(3, 0, 3));
    }

    @Test
    void whatIsLeftOverNeverGoesToAComponentThatIsAhead() {
        State state = Problems.of(10, "beta:1,1", "beta:1,1@2").start().update("A", new Statistic(5, 0));
        assertThat(Designs.equal().next(state).tests()).containsExactly(0, 2);
    }

    /** With equal means, a test of the vague part cuts the risk more than one of the well-known part. */
    @Test
    void whatIsLeftOverGoesToTheCheapestAndThenWhereItGainsMost() {
        assertThat(Designs.equal()
                        .next(Problems.of(3, "beta:50,50", "beta:1,1").start())
                        .tests())
                .containsExactly(1, 2);
        assertThat(Designs.equal()
                        .next(Problems.of(3, "beta:1,1", "beta:50,50").start())
                        .tests())
                .containsExactly(2, 1);
        assertThat(Designs.equal()
                        .next(Problems.of(7, "beta:1,1@3", "beta:50,50").start())
                        .tests())
                .containsExactly(1, 2);
    }
}

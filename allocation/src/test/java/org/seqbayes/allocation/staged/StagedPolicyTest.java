package org.seqbayes.allocation.staged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.FixedDesign;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.State;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;

class StagedPolicyTest {
    private static final Simulation SETTINGS = Simulation.of(4000);
    private static final double[] SHARES = {0.02, 0.04, 0.07, 0.11, 0.16, 0.22, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9};

    private static double risk(Problem problem, int published, int... totals) {
        return Evaluator.of(SETTINGS)
                .risk(problem, Problems.design(new PairStages("test", published, totals)))
                .value();
    }

    private static int end(int share, int budget) {
        return (int) Math.ceil(SHARES[share] * budget);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beta:0.5,0.01;beta:0.5,0.01",
                "beta:1,1;beta:1,1",
                "beta:30,10;beta:20,20",
                "beta:1,0.05;beta:0.1,0.005"
            })
    void stageSizesAreTheBestOnTheGrid(String first, String second) {
        Problem problem = Problems.of(50, first, second);
        double two = 1;
        double three = 1;
        for (int i = 0; i < SHARES.length; i++) {
            two = Math.min(two, risk(problem, 0, end(i, 50), 50));
            for (int j = i + 1; j < SHARES.length; j++) {
                three = Math.min(three, risk(problem, 0, end(i, 50), end(j, 50), 50));
            }
        }
        Evaluator evaluator = Evaluator.of(SETTINGS);
        assertThat(evaluator.risk(problem, Designs.staged(2)).value()).isCloseTo(two, withinPercentage(0.1));
        assertThat(evaluator.risk(problem, Designs.staged(3)).value()).isLessThan(three * 1.001);
        assertThat(evaluator.risk(problem, Designs.staged(1)).value())
                .isCloseTo(FixedDesign.best(problem.start()).risk(), withinPercentage(1e-9));
    }

    @Test
    void simulatedSearchesMoveTheFirstStageToWhereItPays() {
        // Vague priors are settled by a few tests; sharp ones only by many.
        Design design = Designs.staged(2);
        int vague = total(
                design.next(Problems.of(1000, "normal:0,10,1", "normal:0,10,1").start()));
        int sharp = total(design.next(
                Problems.of(1000, "normal:0.1,0.03,1", "normal:0.1,0.03,1").start()));
        assertThat(design.name()).isEqualTo("staged");
        assertThat(vague).isLessThan(200);
        assertThat(sharp).isGreaterThan(400);
    }

    @Test
    void withoutExactRisksThePublishedDesignIsStillBeaten() {
        Problem problem = Problems.of(30, "gamma:3,2", "gamma:1,4");
        Evaluator evaluator = Evaluator.of(SETTINGS);
        Figure staged = evaluator.risk(problem, Designs.staged(4));
        assertThat(staged.value() + 3 * staged.standardError())
                .isLessThan(evaluator.risk(problem, Designs.threeStage()).value());
    }

    @Test
    void aStageOfASystemIsItsShareOfThePlan() {
        State start = Problems.of(100, "beta:1,1", "beta:1,1", "beta:1,1").start();
        int[] plan = {47, 31, 22};
        assertThat(Problems.design(new SystemStages(new double[] {10, 100}, plan))
                        .next(start))
                .isEqualTo(Batch.of(5, 3, 2));
        assertThat(Problems.design(new SystemStages(new double[] {18, 100}, plan))
                        .next(start))
                .isEqualTo(Batch.of(8, 6, 4));
        assertThat(Problems.design(new SystemStages(new double[] {100, 100}, plan))
                        .next(start))
                .isEqualTo(Batch.of(plan).withStage(2));
        State later = start.update("A", new Statistic(5, 5))
                .update("B", new Statistic(3, 1))
                .update("C", new Statistic(2, 2));
        Batch second = Problems.design(new SystemStages(new double[] {10, 40, 100}, plan))
                .next(later);
        assertThat(second.stage()).isEqualTo(2);
        assertThat(total(second)).isEqualTo(30);
    }

    private static int total(Batch batch) {
        return batch.tests().stream().mapToInt(count -> count).sum();
    }

    /** The published start is among the staged design's candidates with either component first. */
    @Test
    void theOrderOfAPairChangesNothingAndThePublishedRuleWinsInNeither() {
        Evaluator evaluator = Evaluator.of(Simulation.of(100));
        for (int budget = 2; budget <= 16; budget++) {
            Problem listed = Problems.of(budget, "beta:0.3,0.2", "beta:0.5,0.1");
            Problem reversed = Problems.of(budget, "beta:0.5,0.1", "beta:0.3,0.2");
            double risk = evaluator.risk(listed, Designs.staged(3)).value();
            assertThat(evaluator.risk(reversed, Designs.staged(3)).value()).isCloseTo(risk, within(1e-14));
            for (Problem problem : List.of(listed, reversed)) {
                assertThat(risk)
                        .isLessThanOrEqualTo(
                                evaluator.risk(problem, Designs.threeStage()).value() + 1e-14);
            }
        }
    }
}

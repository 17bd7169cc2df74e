package org.seqbayes.allocation.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.Structure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;

class OptimalPolicyTest {
    private static final Simulation SETTINGS = Simulation.of(2);
    private static final Evaluator EVALUATOR = Evaluator.of(SETTINGS);

    private static PolicyTable table(Problem problem) {
        return new PolicyTable("optimal", Problems.model(problem), SETTINGS);
    }

    /** The risk of every decision tree, without taking a minimum on the way. */
    private static List<Double> everyPolicy(State state) {
        List<Double> risks = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Component component = state.problem().components().get(i);
            if (component.cost() <= state.remaining()) {
                double chance = state.posterior(i).mean();
                List<Double> failed = everyPolicy(state.update(component.name(), new Statistic(1, 0)));
                for (double passed : everyPolicy(state.update(component.name(), new Statistic(1, 1)))) {
                    failed.forEach(risk -> risks.add(chance * passed + (1 - chance) * risk));
                }
            }
        }
        return risks.isEmpty() ? List.of(state.risk(Batch.of(0, 0))) : risks;
    }

    @ParameterizedTest
    @ValueSource(strings = {"series(A,B)", "parallel(A,B)"})
    void noPolicyIsBetter(String system) {
        RandomGenerator random = Simulation.stream(6, 0);
        for (int trial = 0; trial < 20; trial++) {
            Problem problem = Problems.random(random, 2, 2, trial % 5).withStructure(Structure.parse(system));
            double best =
                    everyPolicy(problem.start()).stream().min(Double::compare).orElseThrow();
            assertThat(EVALUATOR.risk(problem, Designs.optimal()).value()).isCloseTo(best, withinPercentage(1e-10));
            Design followed = state -> Designs.optimal().next(state);
            assertThat(EVALUATOR.risk(problem, followed).value()).isCloseTo(best, withinPercentage(1e-10));
            assertThat(EVALUATOR.risk(problem, Problems.design(table(problem))).value())
                    .isCloseTo(best, withinPercentage(1e-10));
        }
    }

    @Test
    void theFastPathMatchesThePlainOneOnAnyThreads() {
        RandomGenerator random = Simulation.stream(7, 0);
        for (int trial = 0; trial < 6; trial++) {
            Problem problem = Problems.random(random, 2, trial % 3 + 1, 70 + 5 * trial);
            double fast = Evaluator.of(SETTINGS.withThreads(3))
                    .risk(problem, Designs.optimal())
                    .value();
            assertThat(fast).isCloseTo(table(problem).risk, withinPercentage(1e-10));
            assertThat(Evaluator.of(SETTINGS.withThreads(1))
                            .risk(problem, Designs.optimal())
                            .value())
                    .isEqualTo(fast);
        }
        assertThat(EVALUATOR
                        .risk(Problems.of(100, "beta:1,1", "beta:1,1"), Designs.optimal())
                        .value())
                .isCloseTo(0.00183040597467, withinPercentage(1e-8));
    }

    @Test
    void sequentialIsWithinOnePercent() {
        RandomGenerator random = Simulation.stream(8, 0);
        for (int trial = 0; trial < 12; trial++) {
            Problem problem = Problems.random(random, 2, 1 + trial % 2, trial < 6 ? 4 * trial : 41 * (1 + trial % 2));
            double least = EVALUATOR.risk(problem, Designs.optimal()).value();
            assertThat(EVALUATOR.risk(problem, Designs.sequential()).value() / least)
                    .isBetween(1 - 1e-12, 1.01);
        }
    }

    @Test
    void whatIsOutOfReachIsRefused() {
        // Equal costs give C(t + 4, 4) states.
        assertThat(new StateSpace(Problems.model(Problems.of(6, "beta:1,1", "beta:1,1"))
                                .start())
                        .states)
                .isEqualTo(210);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new StateSpace(Problems.model(Problems.of(5, "beta:1,1@5", "beta:1,1@1e-6"))
                        .start()))
                .withMessageEndingWith("it buys over 100000 tests");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EVALUATOR.atTruth(
                        Problems.of(310, "beta:1,1", "beta:1,1"), Designs.optimal(), Map.of("A", 0.5, "B", 0.5)))
                .withMessageContaining("at stated true values");
        for (int budget : new int[] {2100, 3000, 100_000}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> EVALUATOR.risk(Problems.of(budget, "beta:1,1", "beta:1,1"), Designs.optimal()))
                    .withMessageStartingWith("budget " + budget + " is too large")
                    .withMessageContaining(budget == 2100 ? "-Xmx" : "tests");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Designs.optimal()
                        .next(Problems.of(5, "gamma:1,1", "beta:1,1@2").start()))
                .withMessageEndingWith("apply here are equal, fixed, staged, sequential");
    }
}

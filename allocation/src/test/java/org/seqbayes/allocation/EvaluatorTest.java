package org.seqbayes.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.allocation.evaluation.MartingaleSimulator;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;

class EvaluatorTest {
    private static final Simulation SIMULATION = Simulation.of(5000);
    private static final Evaluator EVALUATOR = Evaluator.of(SIMULATION);

    private static void assertAgree(Figure first, Figure second) {
        assertThat(first.value())
                .isCloseTo(
                        second.value(),
                        within(4 * Math.hypot(first.standardError(), second.standardError()) + 1e-12 * second.value()));
    }

    private static MartingaleSimulator simulator(Problem problem, Design design) {
        return new MartingaleSimulator(problem.model, Problems.policy(design, problem));
    }

    /** The test as it is really run: every stage drawn, and the squared error of the estimate; then A's tests. */
    private static List<Figure> physical(Problem problem, Design design, double... stated) {
        Design ready = design.prepare(problem, SIMULATION);
        return Simulation.of(20_000).withSeed(77).means(2, (random, out) -> {
            double[] truth = stated.length > 0
                    ? stated
                    : problem.components().stream()
                            .mapToDouble(c -> c.prior().distribution().draw(random))
                            .toArray();
            State state = problem.start();
            for (Batch batch = ready.next(state); !batch.isEmpty(); batch = ready.next(state)) {
                for (int i = 0; i < truth.length; i++) {
                    int tests = batch.tests().get(i);
                    double total = tests == 0
                            ? 0
                            : state.posterior(i).sampling(truth[i], tests).draw(random);
                    state = state.update(problem.components().get(i).name(), new Statistic(tests, total));
                }
            }
            double[] complements = Arrays.stream(truth).map(mean -> 1 - mean).toArray();
            out[0] = Math.pow(
                    state.beliefs.fixedRisk().mean
                            - Problems.model(problem).diagram.means(truth, complements)[0],
                    2);
            out[1] = state.tests(0);
        });
    }

    /** From an enumeration in SciPy. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beta:1,1;beta:1,1;100;0.00185049737169",
                "beta:0.5,0.01;beta:1,1;60;0.00300016598074",
                "beta:1,0.05;beta:0.1,0.005;1000;2.82404677237e-05"
            })
    void theThreeStageRiskIsExact(String first, String second, int budget, double risk) {
        Figure figure = EVALUATOR.risk(Problems.of(budget, first, second), Designs.threeStage());
        assertThat(figure.accuracy()).isEqualTo(Figure.Accuracy.EXACT);
        assertThat(figure.value()).isCloseTo(risk, withinPercentage(1e-8));
    }

    @Test
    void theThreeEnginesAgree() {
        RandomGenerator random = Simulation.stream(9, 0);
        for (int trial = 0; trial < 8; trial++) {
            Problem problem = Problems.random(random, 2, 1, trial * trial / 2.0)
                    .withStructure(Structure.parse(trial % 2 == 0 ? "series(A,B)" : "parallel(A,B)"));
            for (Design design :
                    List.of(Designs.twoStage(), Designs.threeStage(), Designs.staged(1), Designs.staged(4))) {
                Design ready = design.prepare(problem, SIMULATION);
                Figure exact = EVALUATOR.risk(problem, ready);
                assertAgree(EVALUATOR.risk(problem, state -> ready.next(state).withStage(1)), exact);
                if (trial == 7) {
                    assertAgree(simulator(problem, ready).risk(SIMULATION), exact);
                }
            }
        }
    }

    @Test
    @Tag("slow")
    void simulatedRisksAreThoseOfThePhysicalTest() {
        Problem normal = Problems.of(40, "normal:1,1,2", "normal:-3,0.5");
        for (Design design : List.of(Designs.twoStage(3), Designs.threeStage())) {
            Figure fast = Evaluator.of(Simulation.of(200_000)).risk(normal, design);
            assertThat(fast.accuracy()).isEqualTo(Figure.Accuracy.SIMULATED);
            assertAgree(fast, simulator(normal, design).risk(Simulation.of(30_000)));
            assertAgree(fast, physical(normal, design).get(0));
        }
        Problem mixed = Problems.of(12, "gamma:3,2@2", "inverse-gamma:12,8", "beta:2,1");
        assertAgree(
                EVALUATOR.risk(mixed, Designs.sequential()),
                physical(mixed, Designs.sequential()).get(0));
    }

    @Test
    void errorsAtAStatedTruthAreThoseOfThePhysicalTest() {
        Problem problem = Problems.of(10, "beta:8,1", "beta:2,2");
        for (Design design : List.of(Designs.threeStage(), Designs.optimal(), Designs.equal())) {
            Evaluator.AtTruth result = EVALUATOR.atTruth(problem, design, Map.of("A", 0.6, "B", 0.9));
            List<Figure> seen = physical(
                    problem,
                    new BuiltInDesign(Problems.policy(design, problem).tabulate(problem.model, SIMULATION)),
                    0.6,
                    0.9);
            assertThat(result.meanSquaredError().accuracy()).isEqualTo(Figure.Accuracy.EXACT);
            assertAgree(result.meanSquaredError(), seen.get(0));
            assertAgree(result.meanTests().get(0), seen.get(1));
        }
        Problem normal = Problems.of(20, "normal:1,1", "gamma:2,1");
        assertAgree(
                EVALUATOR
                        .atTruth(normal, Designs.twoStage(), Map.of("A", -2.0, "B", 0.5))
                        .meanSquaredError(),
                physical(normal, Designs.twoStage(), -2, 0.5).get(0));
        for (Map<String, Double> bad :
                List.of(Map.of("A", 0.5), Map.of("A", 0.5, "B", 2.0), Map.of("A", 0.5, "B", 0.5, "C", 0.5))) {
            assertThatIllegalArgumentException().isThrownBy(() -> EVALUATOR.atTruth(problem, Designs.equal(), bad));
        }
    }

    @Test
    void stagedBeatsFixedAndPublished() {
        RandomGenerator random = Simulation.stream(10, 0);
        for (int trial = 0; trial < 30; trial++) {
            Problem problem = Problems.random(random, 2, 1, random.nextInt(50));
            double fixed = FixedDesign.best(problem.start()).risk() * (1 + 1e-12);
            double published = EVALUATOR.risk(problem, Designs.threeStage()).value() * (1 + 1e-12);
            assertThat(EVALUATOR.risk(problem, Designs.staged(2)).value()).isLessThanOrEqualTo(fixed);
            assertThat(EVALUATOR.risk(problem, Designs.staged(3 + trial % 2)).value())
                    .isLessThanOrEqualTo(Math.min(fixed, published));
        }
        Problem flat = Problems.of(60, "beta:1,1", "beta:1,1");
        assertThat(EVALUATOR.risk(flat, Designs.staged(3)).value())
                .isCloseTo(EVALUATOR.risk(flat, Designs.optimal()).value(), withinPercentage(1));
    }

    @Test
    void stagedSystemsKeepTheirStagesAndTheirBudget() {
        Problem problem = Problems.of(24, "beta:1,1@3", "beta:2,1@2", "beta:1,2")
                .withStructure(Structure.parse("atleast(2,A,B,C)"));
        Design design = Designs.staged(3).prepare(problem, SIMULATION);
        State state = problem.start();
        assertThat(Designs.staged(3).next(state)).isEqualTo(design.next(state));
        for (int stage = 1; stage <= 3; stage++) {
            Batch batch = design.next(state);
            assertThat(batch.stage()).isEqualTo(stage);
            for (int i = 0; i < 3; i++) {
                state = state.update(
                        problem.components().get(i).name(),
                        new Statistic(batch.tests().get(i), 0));
            }
        }
        assertThat(state.spent()).isEqualTo(24);
        assertThat(design.next(state).isEmpty()).isTrue();
        Figure risk = EVALUATOR.risk(problem, design);
        assertThat(risk.value())
                .isLessThan(0.99 * FixedDesign.best(problem.start()).risk());
        assertAgree(simulator(problem, design).risk(SIMULATION), risk);
    }

    @ParameterizedTest
    @CsvSource({"0,0,0,0,1,10,10", "4,4,12,7,1,6,0", "10,10,10,7,2,13,67", "23,22,77,55,3,32,68", "150,140,60,9,3,0,0"})
    void theThreeStageDesignFollowsALog(int m, int x, int n, int y, int stage, int first, int second) {
        State state = Problems.of(200, "beta:9,1", "beta:2,2")
                .start()
                .update("A", new Statistic(m, x))
                .update("B", new Statistic(n, y));
        assertThat(Designs.threeStage().next(state))
                .isEqualTo(Batch.of(first, second).withStage(stage));
    }

    /** Of 12 tests the first stage has 4 of each. A log that overshot with one component leaves the other what fits. */
    @ParameterizedTest
    @CsvSource({"9,0,0,3", "0,9,3,0", "1,9,2,0", "9,1,0,2"})
    void anUnfinishedFirstStageNeverOverspends(int m, int n, int first, int second) {
        State state = Problems.of(24, "beta:1,1@2", "beta:1,1@2")
                .start()
                .update("A", new Statistic(m, 0))
                .update("B", new Statistic(n, 0));
        assertThat(Designs.twoStage(4).next(state)).isEqualTo(Batch.of(first, second));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Designs.twoStage(7).next(state))
                .withMessage("firstStage must be from 0 to 6, but is 7");
    }

    /** The risk is about proportional to 1/(budget + prior weights), and each prior weighs 4. */
    @Test
    void ratiosCarryTheErrorOfASimulation() {
        Problem problem = Problems.of(40, "normal:1,1,2", "normal:-3,0.5");
        Comparison comparison = Comparison.of(problem, List.of(Designs.threeStage()), SIMULATION);
        Comparison.Entry entry = comparison.designs().get(0);
        double relative = entry.risk().standardError() / entry.risk().value();
        Figure budget = entry.matchingFixedBudget().orElseThrow();
        assertThat(comparison.optimalRisk()).isEmpty();
        assertThat(entry.ratioToFixed().accuracy()).isEqualTo(Figure.Accuracy.SIMULATED);
        assertThat(entry.ratioToFixed().standardError())
                .isCloseTo(relative * entry.ratioToFixed().value(), withinPercentage(1e-9));
        assertThat(budget.standardError()).isCloseTo(relative * (budget.value() + 4 + 4), withinPercentage(1e-9));
    }

    @Test
    void designsThatDoNotFitAreRefused() {
        Problem problem = Problems.of(10, "beta:1,1", "beta:1,1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EVALUATOR.risk(problem, state -> Batch.of(6, 5)))
                .withMessageStartingWith("design custom overspends");
        assertThatIllegalArgumentException().isThrownBy(() -> EVALUATOR.risk(problem, state -> Batch.of(6)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EVALUATOR.risk(problem, Designs.threeStage(OptionalInt.of(3), OptionalInt.of(5))))
                .withMessage("secondStage must be from 6 to 10, but is 5");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Evaluator.of(Simulation.of(1_000_000)).risk(problem.withBudget(1e6), Designs.sequential()))
                .withMessageStartingWith("replications must be at most");
        assertThat(Evaluator.suggestedReplications(problem, List.of(Designs.staged(3))))
                .isEqualTo(100_000);
        assertThat(Evaluator.suggestedReplications(problem.withBudget(1e6), List.of(Designs.sequential())))
                .isEqualTo(100);
    }

    private record Wrapped(Design inner) implements Design {
        @Override
        public Batch next(State state) {
            return inner.next(state);
        }

        @Override
        public Effort effort(Problem problem) {
            return inner.effort(problem);
        }
    }

    @Test
    void aWrappedDesignGetsTheSameReplications() {
        Problem problem = Problems.of(2000, "beta:1,1", "beta:2,1", "gamma:1,2");
        Design sequential = Designs.sequential();
        long replications = Evaluator.suggestedReplications(problem, List.of(sequential));
        assertThat(replications).isBetween(4000L, 6000L);
        for (Design wrapped : List.<Design>of(
                new Wrapped(sequential), state -> sequential.next(state).withStage(1))) {
            assertThat(Evaluator.suggestedReplications(problem, List.of(wrapped)))
                    .isEqualTo(replications);
        }
        assertThat(EVALUATOR.risk(problem, new Wrapped(Designs.equal())))
                .isEqualTo(EVALUATOR.risk(problem, Designs.equal()));
    }

    @ParameterizedTest
    @CsvSource({"0,1", "1,500", "7,72", "100,5", "500,1"})
    void aPilotRunCountsTheBatches(int size, double batches) {
        Design design = state -> Batch.of(size);
        assertThat(design.effort(Problems.of(500, "beta:1,1")).batches()).isCloseTo(batches, within(0.6));
    }

    /** One beta(1, 1) component has the risk 1/(6·(budget + 2)). */
    @Test
    void findsTheSmallestBudget() {
        assertThat(EVALUATOR.smallestBudget(Problems.of(0, "beta:1,1@0.3"), Designs.fixed(), 0.01))
                .isEqualTo(499.5);
        assertThat(EVALUATOR.smallestBudget(Problems.of(0, "beta:1,1"), Designs.fixed(), 0.5))
                .isZero();
        Problem problem = Problems.of(0, "beta:9,1@2", "beta:1,1@3");
        for (Design design : List.of(Designs.optimal(), Designs.equal())) {
            double budget = EVALUATOR.smallestBudget(problem, design, 0.08);
            assertThat(EVALUATOR.risk(problem.withBudget(budget), design).value())
                    .isLessThanOrEqualTo(0.0064);
            assertThat(EVALUATOR.risk(problem.withBudget(budget - 1), design).value())
                    .isGreaterThan(0.0064);
        }
        assertThatIllegalArgumentException().isThrownBy(() -> EVALUATOR.smallestBudget(problem, Designs.fixed(), 1e-9));
    }

    @Test
    void comparesDesigns() {
        Problem problem = Problems.of(100, "beta:1,1", "beta:1,1");
        Comparison comparison = Comparison.of(problem, List.of(Designs.threeStage(), Designs.fixed()), SIMULATION);
        Comparison.Entry entry = comparison.designs().get(0);
        assertThat(entry.name()).isEqualTo("three-stage");
        assertThat(entry.firstBatch()).contains(Batch.of(7, 7));
        assertThat(entry.ratioToFixed().value()).isCloseTo(0.8702, within(5e-5));
        assertThat(entry.ratioToOptimum().orElseThrow().value())
                .isCloseTo(0.00185049737169 / 0.00183040597467, within(1e-9));
        assertThat(entry.ratioToLimit().value()).isCloseTo(104 * 0.00185049737169 / 0.188217395495, within(1e-9));
        assertThat(entry.matchingFixedBudget()).contains(Figure.exact(116));
        assertThat(comparison.designs().get(1).matchingFixedBudget()).contains(Figure.exact(100));
    }
}

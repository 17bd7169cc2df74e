package org.seqbayes.selection.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.analysis.DesignFigures;
import org.seqbayes.selection.analysis.SelectionDesignPlan;
import org.seqbayes.selection.analysis.SequentialSelection;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.Standing;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.simulation.ExperimentSimulator;
import org.seqbayes.selection.simulation.Truth;
import org.seqbayes.selection.steering.AdaptiveDesign;
import org.seqbayes.selection.steering.EqualDesign;
import org.seqbayes.selection.stopping.PriceStop;

class OptimalDesignTest {
    private static final SimulationOptions FEW = SimulationOptions.DEFAULT.withReplications(4000);

    private static Protocol protocol(int sign, double budget, double price, double indifference, double[]... groups) {
        List<Contender> contenders = Arrays.stream(groups)
                .map(group -> new Contender("g", Priors.beta(group[0], group[1]), Sample.NONE, 0, 0, group[2]))
                .toList();
        return new Protocol(
                contenders,
                sign,
                budget,
                1,
                Double.POSITIVE_INFINITY,
                indifference,
                price > 0 ? new PriceStop(price) : StoppingRule.NONE);
    }

    private static Protocol randomProtocol(RandomGenerator random, double budget, double indifference) {
        double[][] groups = new double[2 + random.nextInt(2)][];
        Arrays.setAll(groups, group ->
                new double[] {random.nextDouble(0.3, 3), random.nextDouble(0.3, 3), 1 + 0.5 * random.nextInt(3)});
        return protocol(random.nextBoolean() ? 1 : -1, budget, random.nextBoolean() ? 0 : 0.004, indifference, groups);
    }

    private static Experiment start(Protocol protocol) {
        return new Experiment(protocol, Simulation.stream(1, 0));
    }

    private static OptimalDesign solve(Protocol protocol) {
        return (OptimalDesign) OptimalDesign.unsolved().prepare(start(protocol), Simulation.of(2));
    }

    private static Performance exact(Protocol protocol) {
        return solve(protocol).exactPerformance().orElseThrow();
    }

    /** Returns the expected merit of the choice less the price, by recursion over every history: under a design, or else the greatest. */
    private static double value(Experiment state, @Nullable SelectionDesign design) {
        double best = state.merit(state.leader());
        if ((design == null ? state.isExhausted() : state.isExhausted(Design.of(design)))
                || (design != null
                        && Design.of(design).stopUnder(state.protocol.stop()).isMet(state))) {
            return best;
        }
        if (design != null) {
            return valueOfTest(state, design.next(state), design);
        }
        for (int group = 0; group < state.groups(); group++) {
            if (state.canTest(group)) {
                best = Math.max(best, valueOfTest(state, group, null));
            }
        }
        return best;
    }

    private static double valueOfTest(Experiment state, int group, @Nullable SelectionDesign design) {
        double pass = state.posterior(group).mean();
        return pass * value(after(state, group, 1), design)
                + (1 - pass) * value(after(state, group, 0), design)
                - state.protocol.stop().price() * state.cost(group);
    }

    private static Experiment after(Experiment state, int group, int result) {
        Experiment next = new Experiment(state, state.random());
        next.chooseBatch(ignored -> group, new int[1]);
        next.observe(group, result);
        return next;
    }

    /** Returns the chance of a correct choice over every history, with a separate quadrature at each end. */
    private static double correct(Experiment state, SelectionDesign design) {
        int group = state.isExhausted() ? SelectionDesign.STOP : design.next(state);
        if (group == SelectionDesign.STOP) {
            return Standing.confidence(state, state.leader()).value();
        }
        double pass = state.posterior(group).mean();
        return pass * correct(after(state, group, 1), design) + (1 - pass) * correct(after(state, group, 0), design);
    }

    @Test
    void agreesWithRecursionOverEveryHistory() {
        RandomGenerator random = Simulation.stream(3, 0);
        for (int trial = 0; trial < 16; trial++) {
            Protocol protocol = randomProtocol(random, 5.5, trial % 2 * 0.1);
            Experiment start = start(protocol);
            double best = value(start, null);
            double perfect = start.merit(start.leader()) + Standing.expectedLosses(start)[start.leader()];
            Performance exact = exact(protocol);
            assertThat(value(start, solve(protocol))).isCloseTo(best, within(1e-12));
            assertThat(exact.lossPlusPrice().value()).isCloseTo(perfect - best, within(1e-12));
            assertThat(exact.correctSelection().value()).isCloseTo(correct(start, solve(protocol)), within(2e-6));
        }
    }

    @Test
    void oneTestOfTwoUniformGroupsHasClosedForms() {
        Performance exact = exact(protocol(1, 1, 0, 0, new double[] {1, 1, 1}, new double[] {1, 1, 1}));
        assertThat(exact.expectedLoss().value()).isCloseTo(2.0 / 3 - 7.0 / 12, within(1e-9));
        assertThat(exact.correctSelection().value()).isCloseTo(2.0 / 3, within(1e-10));
    }

    @Test
    void goesOnFromALog() {
        Protocol fresh = protocol(-1, 6, 0, 0, new double[] {3, 4, 1}, new double[] {1, 1, 1});
        Contender logged = new Contender("g", Priors.beta(1, 1), Sample.of(1, 1, 0, 0, 0), 5, 0, 1);
        Protocol resumed = new Protocol(
                List.of(logged, fresh.groups().get(1)), -1, 11, 1, Double.POSITIVE_INFINITY, 0, StoppingRule.NONE);
        assertThat(value(start(resumed), solve(resumed))).isCloseTo(value(start(fresh), null), within(1e-12));
    }

    @Test
    void noDesignBeatsIt() {
        RandomGenerator random = Simulation.stream(4, 0);
        for (int trial = 0; trial < 20; trial++) {
            Protocol protocol = randomProtocol(random, 10, 0);
            double optimum = value(start(protocol), solve(protocol));
            for (SelectionDesign design : List.<SelectionDesign>of(
                    new EqualDesign(),
                    new AdaptiveDesign(),
                    state -> state.highest(state::variance),
                    state -> state.highest(state::merit))) {
                assertThat(value(start(protocol), design)).isLessThanOrEqualTo(optimum + 1e-12);
            }
        }
    }

    @Test
    void moreBudgetNeverRaisesItsLoss() {
        RandomGenerator random = Simulation.stream(5, 0);
        for (int trial = 0; trial < 6; trial++) {
            Protocol protocol = randomProtocol(random, 0, 0);
            double before = Double.POSITIVE_INFINITY;
            for (int budget = 0; budget <= 12; budget++) {
                double loss = exact(protocol.withBudget(budget)).lossPlusPrice().value();
                assertThat(loss).isLessThanOrEqualTo(before + 1e-12);
                before = loss;
            }
        }
    }

    @Test
    void itsExactFiguresAreWithinFourStandardErrorsOfASimulation() {
        Protocol protocol = protocol(1, 20, 0.002, 0, new double[] {1, 1, 1}, new double[] {2, 1, 2});
        // Any truth but the believed one itself is simulated.
        Truth drawn = (start, seed) -> Truth.BELIEVED.populations(start, seed + 1);
        Performance simulated =
                new ExperimentSimulator(protocol, drawn).performance(solve(protocol), Simulation.of(20_000));
        Performance exact = exact(protocol);
        for (Function<Performance, Figure> figure : List.<Function<Performance, Figure>>of(
                Performance::correctSelection,
                Performance::expectedLoss,
                Performance::expectedTests,
                Performance::expectedCost,
                Performance::wrongStop,
                Performance::reachesCap)) {
            assertThat(figure.apply(simulated).value())
                    .isCloseTo(
                            figure.apply(exact).value(),
                            within(4 * figure.apply(simulated).standardError()));
        }
    }

    @Test
    void theBoundaryAloneIsWithinFivePercentOfIt() {
        Protocol protocol = protocol(1, 60, 0.002, 0, new double[] {1, 1, 1}, new double[] {1, 1, 1});
        Figure boundary = new ExperimentSimulator(protocol, Truth.BELIEVED)
                .performance(new AdaptiveDesign(), Simulation.of(100_000))
                .lossPlusPrice();
        assertThat(boundary.value())
                .isLessThan(1.05 * exact(protocol).lossPlusPrice().value());
    }

    /** Costs that share no unit keep the adaptive design from the optimum. Short enough, its exact pairs must decide as that does. */
    @ParameterizedTest
    @CsvSource({"9, 1, LARGEST", "1, 9, SMALLEST", "0.5, 2, LARGEST"})
    void twoShortPassFailGroupsAreTestedAsTheOptimumDoesWithoutIt(double successes, double failures, Goal best) {
        SequentialSelection priced = SequentialSelection.create()
                .withGroups(2)
                .withPrior(Priors.beta(successes, failures))
                .withBest(best)
                .withPrice(0.001)
                .withDesign("adaptive");
        DesignFigures optimum = priced.withBudget(14).plan().designs().get(0);
        Figure tests = priced.withBudget(14.001)
                .withCost(List.of(1.0, 1.000001))
                .withSimulation(FEW.withReplications(3000))
                .plan()
                .designs()
                .get(0)
                .expectedTests();
        assertThat(tests.value()).isCloseTo(optimum.expectedTests().value(), within(4 * tests.standardError()));
        assertThat(tests.standardError()).isPositive();
    }

    @Test
    void theBoundaryIsWithinFivePercentOfTheOptimumForTwoNormalGroups() {
        // Testing in turn is optimal for two like groups, so the optimum is an induction on the difference of the
        // means, here on a grid.
        int half = 400;
        double width = 0.02;
        double[] values = IntStream.rangeClosed(-half, half)
                .mapToDouble(place -> Math.abs(place) * width / 2)
                .toArray();
        for (int made = 59; made >= 0; made--) {
            double weight = 1.0 + Math.floorDiv(made, 2);
            double variance = 1 / weight - 1 / (weight + 1);
            double[] kernel = IntStream.rangeClosed(-half, half)
                    .mapToDouble(place -> Math.exp(-place * width * place * width / variance / 2))
                    .toArray();
            double total = Arrays.stream(kernel).sum();
            double[] after = values.clone();
            for (int place = 0; place <= 2 * half; place++) {
                double mean = 0;
                for (int move = -half; move <= half; move++) {
                    mean += kernel[move + half] * after[Math.max(0, Math.min(2 * half, place + move))];
                }
                values[place] = Math.max(Math.abs(place - half) * width / 2, mean / total - 0.01);
            }
        }
        double optimum = 1 / Math.sqrt(Math.PI) - values[half];
        SelectionDesignPlan plan = SequentialSelection.create()
                .withGroups(2)
                .withPrior(Priors.normal(0, 1, 1))
                .withBudget(60)
                .withPrice(0.01)
                .withDesign("adaptive")
                .withSimulation(FEW.withReplications(50_000))
                .plan();
        assertThat(plan.designs().get(0).lossPlusPrice().value()).isCloseTo(optimum, within(0.05 * optimum));
    }

    @Test
    void adaptiveFollowsItOnlyWhereItApplies() {
        SequentialSelection three = SequentialSelection.create()
                .withGroups(3)
                .withPrior(Priors.beta(1, 1))
                .withBudget(9)
                .withSimulation(FEW);
        assertThat(three.withDesign("adaptive").plan().designs().get(0).expectedLoss())
                .isEqualTo(three.withDesign("optimal").plan().designs().get(0).expectedLoss());
        assertThat(three.withDesign("adaptive")
                        .withBatch(3)
                        .plan()
                        .designs()
                        .get(0)
                        .expectedLoss()
                        .accuracy())
                .isEqualTo(Figure.Accuracy.SIMULATED);
    }

    @Test
    void refusesWhatItCannotSolve() {
        SequentialSelection three = SequentialSelection.create()
                .withGroups(3)
                .withPrior(Priors.beta(1, 1))
                .withBudget(9)
                .withDesign("optimal");
        assertThatThrownBy(three.withBudget(500)::plan).hasMessageContaining("beyond reach");
        assertThatThrownBy(three.withBatch(2)::plan).hasMessageContaining("one test at a time");
        assertThatThrownBy(three.withCost(List.of(1.0, 1.0, Math.PI))::plan).hasMessageContaining("whole multiple");
        assertThatThrownBy(three.withPrior(Priors.gamma(1, 1))::plan).hasMessageContaining("beta prior");
        assertThatThrownBy(three.withStopAt(0.9)::plan).hasMessageContaining("no other way to stop");
    }
}

package org.seqbayes.allocation.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.FixedDesignRisk;

/** The two relaxations by their definitions; a search would only be slower if they were loose. */
class RelaxationsTest {
    @ParameterizedTest
    @ValueSource(ints = {7, 40, 333, 20_000})
    void thePriceIsTheGainOfTheBestTestThatDoesNotFit(int budget) {
        BeliefState state = Problems.model(Problems.of(budget, "beta:2,1@3", "beta:1,3", "beta:5,2@2"))
                .start();
        FixedDesignRisk risk = state.fixedRisk();
        double[] costs = state.problem().costs;
        double[] slopes = {1, 0.7, 2.3};
        LagrangianRelaxation relaxation = new LagrangianRelaxation(state, risk);
        LagrangianRelaxation.Priced priced = relaxation.solve(slopes, new int[3], new int[] {budget, budget, budget});
        int[] tests = priced.tests();
        List<Double> gains = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            gains.add(slopes[i] * (risk.left(i, tests[i]) - risk.left(i, tests[i] + 1)) / costs[i]);
            assertThat(relaxation.gain(slopes, i, tests[i])).isCloseTo(gains.get(i), withinPercentage(1e-7));
            if (tests[i] > 0) {
                assertThat(relaxation.gain(slopes, i, tests[i] - 1)).isGreaterThanOrEqualTo(priced.price());
            }
        }
        double best = Collections.max(gains);
        assertThat(priced.price()).isCloseTo(best, withinPercentage(1e-7));
        assertThat(budget - state.problem().cost(tests)).isBetween(0.0, costs[gains.indexOf(best)] - 1);
    }

    /** One component has no interactions, so the bound is the priced risk itself. */
    @ParameterizedTest
    @CsvSource({"20,1e-3", "20,1e-5", "5,0", "60,0", "20,-1e-3"})
    void forOneComponentTheSecondOrderBoundIsTight(int centre, double allowance) {
        FixedDesignRisk risk =
                Problems.model(Problems.of(200, "beta:1,1@2")).start().fixedRisk();
        double price = 1.7e-4;
        int[] winners = IntStream.rangeClosed(0, 100)
                .filter(tests -> 2 * price * (tests - centre) + 1.0 / (6 * (tests + 2)) - 1.0 / (6 * (centre + 2))
                        <= allowance + 1e-9)
                .toArray();
        int[] low = {0};
        int[] high = {100};
        boolean open = new SecondOrderBound(
                        risk, new int[] {centre}, new double[] {1}, price, new double[] {2}, low, high)
                .narrow(allowance + 1e-9);
        assertThat(open ? IntStream.rangeClosed(low[0], high[0]).toArray() : new int[0])
                .isEqualTo(winners);
    }
}

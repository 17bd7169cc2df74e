package org.seqbayes.allocation.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.allocation.Problems;
import org.seqbayes.core.Simulation;

class CorridorTest {
    private static final Simulation SETTINGS = Simulation.of(2);

    private static StateSpace space(double budget, String first, String second) {
        return new StateSpace(Problems.model(Problems.of(budget, "beta:" + first, "beta:" + second))
                .start());
    }

    /** The risks of the two first tests, from every state and both tests. */
    private static double[] plainly(StateSpace space) {
        ValueTable risks = new ValueTable(space);
        for (int n = space.most[0]; n >= 0; n--) {
            for (int m = space.most.length - 1; m >= (n == 0 ? 1 : 0); m--) {
                boolean goesOn = n < space.most[m] || space.allowsFirst(m, n);
                for (int x = 0; goesOn && x <= m; x++) {
                    for (int y = 0; y <= n; y++) {
                        risks.decide(m, x, n, y);
                    }
                }
            }
        }
        return new double[] {risks.first(0, 0, 0, 0), risks.second(0, 0, 0, 0)};
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
                    110 1,1 1,1
                    70 0.5,0.05 9,1
                    60 1e-6,1e-6 1e-6,1e-6
                    60 1,1e-9 1,1e-9
                    60 1e-9,1 1e-9,2
                    60 1e6,1 2e6,3
                    60 1e7,1e7 1e7,1e7
                    60 0.01,100 100,0.01
                    60 100,0.01 0.01,100
                    120 2,1@3 1,1
                    120 2,1 1,1@3
                    80 1,1@1.37 3,0.3
                    80 0.3,0.3 3,1@1.37
                    150 1,1@40 1,1
                    150 1,1 1,1@40
                    """)
    void bothFirstTestsKeepTheirRisks(double budget, String first, String second) {
        StateSpace space = space(budget, first, second);
        double[] plain = plainly(space);
        double[] pruned = new BlockedInduction(space, SETTINGS).solve();
        assertThat(pruned[0]).isCloseTo(plain[0], withinPercentage(1e-10));
        assertThat(pruned[1]).isCloseTo(plain[1], withinPercentage(1e-10));
    }

    /**
     * Follows the second component's results forward, keeping apart those that have been at their threshold. The allowance is
     * set for the likeliest y, so only a uniform prior has to use most of it.
     */
    @ParameterizedTest
    @CsvSource({"1, 1, 40, 0.5", "1, 1, 90, 0.5", "9, 1, 60, 0", "0.5, 3, 60, 0"})
    void theChanceOfFallingOutIsWithinItsAllowance(double a, double b, int x, double leastShare) {
        int budget = 300;
        Corridor corridor = new Corridor(space(budget, "1,1", a + "," + b), SETTINGS);
        double leastRisk = 1.0 / 6 / (2 + budget) * a * (a + 1) / ((a + b) * (a + b + 1));
        double allowance = 2e-11 * leastRisk / ((budget + 1) * (budget + 1));
        double[] below = new double[budget + 1];
        double[] reached = new double[budget + 1];
        below[0] = 1;
        double largest = 0;
        for (int n = 0; n + x < budget; n++) {
            for (int y = corridor.secondBelow[n][x - 1]; y <= n; y++) {
                reached[y] += below[y];
                below[y] = 0;
            }
            largest = Math.max(
                    largest, Arrays.stream(reached, 0, corridor.start(x, n)).sum());
            Arrays.fill(reached, 0, corridor.start(x, n), 0);
            for (double[] chances : List.of(below, reached)) {
                for (int y = n; y >= 0; y--) {
                    chances[y + 1] += chances[y] * (a + y) / (a + b + n);
                    chances[y] *= (b + n - y) / (a + b + n);
                }
            }
        }
        assertThat(largest / allowance).isStrictlyBetween(leastShare, 1.0);
    }

    @Test
    void mostStatesAreLeftOut() {
        StateSpace space = space(200, "1,1", "1,1");
        Corridor corridor = new Corridor(space, SETTINGS);
        double visited = 0;
        for (int m = 0; m < 200; m++) {
            for (int n = 0; m + n < 200; n++) {
                for (int x = 0; x <= m; x++) {
                    visited += Math.max(0, corridor.end(x, n).at(corridor.beyond[m][x]) - corridor.start(x, n));
                }
            }
        }
        assertThat(visited / space.states).isBetween(0.3, 0.5);
    }
}

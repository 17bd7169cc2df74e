package org.seqbayes.allocation.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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

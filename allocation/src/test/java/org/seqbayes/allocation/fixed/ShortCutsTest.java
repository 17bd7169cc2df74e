package org.seqbayes.allocation.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.core.Simulation;

/** The bounds that spare a search, against enumeration. */
class ShortCutsTest {
    private static final String[] SYSTEMS = {
        "series(A,B,C)", "parallel(A,B,C)", "atleast(2,A,B,C)", "series(A,parallel(B,C))"
    };

    private static BeliefState randomState(RandomGenerator random, int trial) {
        Problem problem = Problems.random(random, 3, trial % 3 == 0 ? 1 : 4, 1 + random.nextInt(30));
        return Problems.model(problem.withStructure(Structure.parse(SYSTEMS[trial % 4])))
                .start();
    }

    private static List<int[]> batches(BeliefState state) {
        List<int[]> batches = new ArrayList<>();
        int most = state.problem().mostTests() + 1;
        for (int code = 0; code < most * most * most; code++) {
            int[] tests = {code % most, code / most % most, code / most / most};
            if (state.problem().cost(tests) <= state.room()) {
                batches.add(tests);
            }
        }
        return batches;
    }

    @Test
    void theSecondOrderBoundKeepsEveryBetterBatchAndDropsMostOthers() {
        RandomGenerator random = Simulation.stream(21, 0);
        int all = 0;
        int kept = 0;
        for (int trial = 0; trial < 200; trial++) {
            BeliefState state = randomState(random, trial);
            FixedDesignRisk risk = state.fixedRisk();
            List<int[]> batches = batches(state);
            int[] centre = trial % 5 == 0
                    ? batches.get(random.nextInt(batches.size()))
                    : new BranchAndBound(state).revise(new int[3]);
            int[] low = new int[3];
            int[] high = new int[3];
            Arrays.setAll(high, i -> (int) (state.room() / state.problem().costs[i]));
            double[] slopes = risk.gradient(centre);
            double price = new LagrangianRelaxation(state, risk)
                    .solve(slopes, low, high)
                    .price();
            boolean open = new SecondOrderBound(risk, centre, slopes, price, state.problem().costs, low, high)
                    .narrow(price * (state.room() - state.problem().cost(centre)));
            double toBeat = risk.risk(centre) * (1 - 1e-12);
            for (int[] tests : batches) {
                boolean inside = open && IntStream.range(0, 3).allMatch(i -> low[i] <= tests[i] && tests[i] <= high[i]);
                if (!inside && risk.risk(tests) < toBeat) {
                    fail("trial %s lost %s", trial, Arrays.toString(tests));
                }
                all++;
                kept += inside ? 1 : 0;
            }
        }
        assertThat(kept).isLessThan(all / 2);
    }

    @Test
    void aComponentThatIsPlainlyTestedIsInTheBestBatchAndMostOfThoseArePlain() {
        RandomGenerator random = Simulation.stream(22, 0);
        int tested = 0;
        int plain = 0;
        for (int trial = 0; trial < 200; trial++) {
            BeliefState state = randomState(random, trial);
            int[] best = Collections.min(batches(state), Comparator.comparingDouble(state.fixedRisk()::risk));
            for (int i = 0; i < 3; i++) {
                tested += best[i] > 0 ? 1 : 0;
                if (new BranchAndBound(state).plainlyTests(i)) {
                    assertThat(best[i]).isPositive();
                    plain++;
                }
            }
        }
        assertThat(plain).isGreaterThan(tested * 9 / 10);
    }
}

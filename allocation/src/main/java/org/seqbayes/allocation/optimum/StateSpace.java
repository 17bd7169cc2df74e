package org.seqbayes.allocation.optimum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * The states that two pass/fail components can reach: m tests of the first with x successes, and n of the second with y.
 * A parallel system is treated as the series system of its failures.
 */
final class StateSpace {
    /** The most states: about a budget of 2,200 at equal costs. */
    static final double MAX_STATES = 1e12;

    private static final int MOST_TESTS = 100_000;

    final PassFailBelief first;
    final PassFailBelief second;

    /** For each m, the largest n that the budget allows. */
    final int[] most;

    /** The most tests in all. */
    final int depth;

    final double states;

    private final double budget;

    StateSpace(BeliefState state) {
        DecisionProblem problem = state.problem();
        budget = problem.budget();
        first = state.passFailFactor(0);
        second = state.passFailFactor(1);
        double room = state.room();
        Require.that(room / problem.cheapest < MOST_TESTS, "%s: it buys over %s tests", refusal(), MOST_TESTS);
        most = new int[(int) (room / problem.costs[0]) + 1];
        Arrays.setAll(most, m -> (int) (Math.max(0, room - m * problem.costs[0]) / problem.costs[1]));
        depth = IntStream.range(0, most.length).map(m -> m + most[m]).max().orElseThrow();
        double count = 0;
        for (int m = 0; m < most.length; m++) {
            count += (m + 1.0) * (most[m] + 1) * (most[m] + 2) / 2;
        }
        states = count;
        Require.that(
                states <= MAX_STATES,
                "%s: it has %s states, and the limit is %s (about 2200 tests)",
                refusal(),
                Numbers.rounded(states, 2),
                MAX_STATES);
    }

    /** Refuses at once unless the heap has room for a risk at every state where testing can end. */
    void requireHeap() {
        double bytes = 0;
        for (int m = 0; m < most.length; m++) {
            bytes += 8.0 * (m + 1) * (most[m] + 4);
        }
        double needed = Math.ceil((1.1 * bytes + 3e7) / 1e6);
        long heap = Runtime.getRuntime().maxMemory() / 1_000_000;
        Require.that(
                needed < heap,
                "%s: it needs %s MB, and Java may use %s MB; raise that with -Xmx",
                refusal(),
                needed,
                heap);
    }

    private String refusal() {
        return "budget " + Numbers.exact(budget)
                + " is too large for the optimal design (sequential is nearly as good)";
    }

    /** Not one less the chance to pass, which would lose the digits of a very reliable component. */
    static double chanceToFail(PassFailBelief prior, int tests, int successes) {
        return (prior.failures() + (tests - successes)) / (prior.weight() + tests);
    }

    static double chanceToPass(PassFailBelief prior, int tests, int successes) {
        return (prior.successes() + successes) / (prior.weight() + tests);
    }

    /** Returns the largest n, or -1 if the budget does not allow m. */
    int mostSecond(int m) {
        return m < most.length ? most[m] : -1;
    }

    boolean allowsFirst(int m, int n) {
        return n <= mostSecond(m + 1);
    }
}

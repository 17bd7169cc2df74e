package org.seqbayes.allocation.fixed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.internal.Roots;

/**
 * Raises every component to the same number of tests. Any left over go to the cheapest components, and among those to the ones where
 * a test cuts the risk most. So the order of the components does not matter, and a larger budget never takes a test away.
 */
public record EqualPolicy() implements Policy {
    @Override
    public String name() {
        return DesignKind.EQUAL.label();
    }

    @Override
    public Workload workload(DecisionProblem problem) {
        return Workload.ONE_BATCH;
    }

    @Override
    public Decision next(BeliefState state) {
        DecisionProblem problem = state.problem();
        long tooHigh = Roots.firstWhole(
                level -> problem.cost(upTo(state, level)) > state.room(), 1, DecisionProblem.MAX_TESTS + 1L);
        int[] tests = upTo(state, tooHigh - 1);
        int[] more = upTo(state, tooHigh);
        double room = state.room() - problem.cost(tests);
        for (int i : inOrderOfClaim(state, tests)) {
            if (more[i] > tests[i] && problem.costs[i] <= room) {
                tests[i]++;
                room -= problem.costs[i];
            }
        }
        return new Decision(tests, 1);
    }

    /** Returns the components in the order in which they get one test more than these. */
    private static List<Integer> inOrderOfClaim(BeliefState state, int[] tests) {
        FixedDesignRisk risk = state.fixedRisk();
        double[] slopes = risk.gradient(tests);
        Comparator<Integer> byCost = Comparator.comparingDouble(i -> state.problem().costs[i]);
        Comparator<Integer> byGain =
                Comparator.comparingDouble(i -> slopes[i] * (risk.left(i, tests[i]) - risk.left(i, tests[i] + 1.0)));
        return IntStream.range(0, tests.length)
                .boxed()
                .sorted(byCost.thenComparing(byGain.reversed()))
                .toList();
    }

    private static int[] upTo(BeliefState state, long level) {
        int[] tests = new int[state.problem().size()];
        Arrays.setAll(tests, i -> (int) Math.max(0, (double) level - state.tests(i)));
        return tests;
    }
}

package org.seqbayes.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/** The built-in designs. None overspends, and each re-plans from all the data if a log has left its path. */
public final class Designs {
    /** The most stages of a staged design. */
    public static final int MAX_STAGES = 20;

    /** A design that spends all that it will in its first batch. */
    record OneBatch(String name, Function<State, Batch> rule) implements Design {
        @Override
        public Batch next(State state) {
            return rule.apply(state);
        }
    }

    private Designs() {}

    /** Returns the design that gives every component the same number of tests; any left over go to the first ones. */
    public static Design equal() {
        return new OneBatch("equal", Designs::level);
    }

    /** Returns the design that makes the {@linkplain FixedDesign#best best fixed design} in one batch. */
    public static Design fixed() {
        return new OneBatch("fixed", state -> FixedDesign.best(state).batch());
    }

    /** Returns {@link #threeStage()} without its middle stage. */
    public static Design twoStage() {
        return new PublishedDesign(2, OptionalInt.empty(), OptionalInt.empty());
    }

    /** Returns the two-stage design that starts with so many tests of each component. */
    public static Design twoStage(int firstStage) {
        return new PublishedDesign(2, OptionalInt.of(firstStage), OptionalInt.empty());
    }

    /**
     * Returns the design of Song and Rekab (2016), for two components of equal cost. Of t tests, it makes ⌊√(t/2)⌋ of each
     * component, has made ⌊t/2⌋ after its second stage, and aims at the asymptotically best share. It ignores the priors'
     * weights, so it can lose to a fixed design.
     */
    public static Design threeStage() {
        return threeStage(OptionalInt.empty(), OptionalInt.empty());
    }

    /**
     * Returns the three-stage design with either stage size changed.
     *
     * @param firstStage the tests of each component in stage 1
     * @param secondStage the tests in all by the end of stage 2
     */
    public static Design threeStage(OptionalInt firstStage, OptionalInt secondStage) {
        return new PublishedDesign(3, firstStage, secondStage);
    }

    /**
     * Returns the design to use unless there is a reason for another. Each stage makes a part of the best fixed design
     * for the whole remaining budget, and the last makes all of it, so it cannot lose to the fixed design. Stage sizes are
     * searched for. From three stages on, the search includes the first two stages of {@link #threeStage()}.
     */
    public static Design staged(int stages) {
        return new StagedDesign(Require.within("stages", stages, 1, MAX_STAGES));
    }

    /**
     * Returns the design that makes one test at a time, where it lowers the final risk most for its cost. For two
     * pass/fail components and about 40 tests or fewer, it follows the optimal design.
     */
    public static Design sequential() {
        return new SequentialDesign();
    }

    /**
     * Returns the design with the least possible risk, by backward induction, for two pass/fail components. For t tests it
     * takes time t⁴/24 and 8·t³/6 bytes: 1.4 GB at 1000. A budget that the heap cannot hold is refused before starting.
     */
    public static Design optimal() {
        return new OptimalDesign();
    }

    /** Returns the names of the built-in designs that apply to a problem's components and structure. */
    public static List<String> applicable(Problem problem) {
        List<String> names = new ArrayList<>(List.of("equal", "fixed"));
        if (problem.isPair() && problem.equalCosts) {
            names.addAll(List.of("two-stage", "three-stage"));
        }
        names.addAll(List.of("staged", "sequential"));
        if (problem.isPair() && problem.passFail) {
            names.add("optimal");
        }
        return List.copyOf(names);
    }

    static void requireApplicable(Design design, Problem problem, String needs) {
        List<String> names = applicable(problem);
        Require.that(
                names.contains(design.name()),
                "design %s needs %s; the designs that apply here are %s",
                design.name(),
                needs,
                String.join(", ", names));
    }

    private static Batch level(State state) {
        Problem problem = state.problem();
        long tooHigh =
                Roots.firstWhole(level -> problem.cost(upTo(state, level)) > state.room(), 1, Problem.MAX_TESTS + 1L);
        int[] tests = upTo(state, tooHigh - 1);
        int[] more = upTo(state, tooHigh);
        double room = state.room() - problem.cost(tests);
        for (int i = 0; i < tests.length; i++) {
            if (more[i] > tests[i] && problem.costs[i] <= room) {
                tests[i]++;
                room -= problem.costs[i];
            }
        }
        return new Batch(tests, 1);
    }

    private static int[] upTo(State state, long level) {
        int[] tests = new int[state.problem().size()];
        Arrays.setAll(tests, i -> (int) Math.max(0, (double) level - state.tests(i)));
        return tests;
    }
}

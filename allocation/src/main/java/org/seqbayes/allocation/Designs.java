package org.seqbayes.allocation;

import java.util.List;
import java.util.OptionalInt;
import org.seqbayes.allocation.fixed.BestFixedPolicy;
import org.seqbayes.allocation.fixed.EqualPolicy;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.optimum.LookAheadPolicy;
import org.seqbayes.allocation.optimum.OptimalPolicy;
import org.seqbayes.allocation.staged.SongRekabPolicy;
import org.seqbayes.allocation.staged.StagedPolicy;
import org.seqbayes.core.internal.Require;

/**
 * The built-in designs. None overspends, and each re-plans from all the data if a log has left its path.
 *
 * <pre>{@code
 * Problem problem = Problem.of(List.of(Component.of("A", Priors.beta(9, 1)), Component.of("B", Priors.beta(2, 2))), 40);
 * Batch first = Designs.staged(3).next(problem.start());
 * }</pre>
 */
public final class Designs {
    /** The most stages of a staged design. */
    public static final int MAX_STAGES = 20;

    private Designs() {}

    /** Returns the design that gives every component the same number of tests; any left over go to the first ones. */
    public static Design equal() {
        return new BuiltInDesign(new EqualPolicy());
    }

    /** Returns the design that makes the {@linkplain FixedDesign#best best fixed design} in one batch. */
    public static Design fixed() {
        return new BuiltInDesign(new BestFixedPolicy());
    }

    /** Returns {@link #threeStage()} without its middle stage. */
    public static Design twoStage() {
        return new BuiltInDesign(new SongRekabPolicy(2, OptionalInt.empty(), OptionalInt.empty()));
    }

    /** Returns the two-stage design that starts with so many tests of each component. */
    public static Design twoStage(int firstStage) {
        return new BuiltInDesign(new SongRekabPolicy(2, OptionalInt.of(firstStage), OptionalInt.empty()));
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
        return new BuiltInDesign(new SongRekabPolicy(3, firstStage, secondStage));
    }

    /**
     * Returns the design to use unless there is a reason for another. Each stage makes a part of the best fixed design
     * for the whole remaining budget, and the last makes all of it, so it cannot lose to the fixed design. Stage sizes are
     * searched for. From three stages on, the search includes the first two stages of {@link #threeStage()}.
     */
    public static Design staged(int stages) {
        return new BuiltInDesign(new StagedPolicy(Require.within("stages", stages, 1, MAX_STAGES)));
    }

    /**
     * Returns the design that makes one test at a time, where it lowers the final risk most for its cost. For two
     * pass/fail components and about 40 tests or fewer, it follows the optimal design.
     */
    public static Design sequential() {
        return new BuiltInDesign(new LookAheadPolicy());
    }

    /**
     * Returns the design with the least possible risk, by backward induction, for two pass/fail components. For t tests it
     * takes time t⁴/24 and 8·t³/6 bytes: 1.4 GB at 1000. A budget that the heap cannot hold is refused before starting.
     */
    public static Design optimal() {
        return new BuiltInDesign(OptimalPolicy.USUAL);
    }

    /** Returns the names of the built-in designs that apply to a problem's components and structure. */
    public static List<String> applicable(Problem problem) {
        return DesignKind.applicable(problem.model);
    }
}

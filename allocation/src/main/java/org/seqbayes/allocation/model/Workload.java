package org.seqbayes.allocation.model;

import java.util.Arrays;

/**
 * What it takes to run a policy once.
 *
 * @param batches how many decisions it makes, roughly
 * @param passes over the system in each decision, roughly
 */
public record Workload(Pace pace, double batches, double passes) {
    /** The passes of a rule that looks at the system once or twice and searches for nothing. */
    public static final double PLAIN_RULE = 2;

    /** The passes of a brief search for the best fixed design. */
    public static final double BRIEF_SEARCH = 30;

    /** With unequal costs, a rule of single tests minds what fits once so few of the dearest tests are left. */
    public static final int ENDGAME = 12;

    /** The further passes of each decision from then on. */
    private static final double ENDGAME_PASSES = 10;

    /** The workload of a policy that spends all that it will in its first batch. */
    public static final Workload ONE_BATCH = new Workload(Pace.ONE_BATCH, 1, 6);

    /** The passes that drawing the true means and closing the last stage come to. */
    private static final double OVERHEAD = 30;

    /** What the exact engine may take for granted. */
    public enum Pace {
        /** Nothing follows the first batch, so its outcomes need not be visited. */
        ONE_BATCH,
        /** Nothing. */
        BATCHES,
        /** States multiply with every test, so the first few tests show whether they will be too many. */
        ONE_TEST
    }

    /** Returns the workload of so many decisions. */
    public static Workload batches(double batches, double passes) {
        return new Workload(Pace.BATCHES, batches, passes);
    }

    /** Returns the workload of a plain rule that spends the budget one test at a time. */
    public static Workload oneTestAtATime(DecisionProblem problem) {
        return new Workload(Pace.ONE_TEST, problem.typicalTests(), PLAIN_RULE);
    }

    /** Returns the work of one simulated run, in the unit of {@link DecisionProblem#effort}. */
    public double perReplication(DecisionProblem problem) {
        double endgame = 0;
        if (pace == Pace.ONE_TEST && !problem.equalCosts) {
            double share = ENDGAME * Arrays.stream(problem.costs).max().orElseThrow() / problem.budget();
            endgame = Math.min(1, share) * ENDGAME_PASSES;
        }
        return problem.effort() * (OVERHEAD + batches * (passes + endgame));
    }
}

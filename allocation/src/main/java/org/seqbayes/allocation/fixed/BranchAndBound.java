package org.seqbayes.allocation.fixed;

import com.google.common.primitives.Doubles;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.LongPredicate;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.core.internal.Roots;

/**
 * The search for the best fixed design: a good first answer, then branch and bound on ranges of tests.
 *
 * <p>The risk's slope in each leftover variance only grows with more tests. So within ranges [low, high] the risk is at
 * least risk(high) + Σ slopeᵢ(low)·(leftᵢ(mᵢ) − leftᵢ(highᵢ)), which is a sum of convex terms; a price on the budget
 * ({@link LagrangianRelaxation}) separates them and gives the bound. A {@link SecondOrderBound} first confines the search to the
 * neighbourhood of the first answer, where it can.
 */
public final class BranchAndBound {
    /** The work allowed, in units of {@link DecisionProblem#effort}: for an answer of its own, and for a stage of a design. */
    public static final int THOROUGH = 1_500_000;

    public static final int BRIEF = 6000;

    /** The nodes of a search that is only a short cut. */
    private static final int GLANCE = 6;

    private static final double TIE = 1e-12;

    private final DecisionProblem problem;
    private final FixedDesignRisk fixedRisk;
    private final LagrangianRelaxation relaxation;
    private final double[] costs;
    private final double room;
    private final int[] committed;
    private int[] best;
    private double bestRisk = Double.POSITIVE_INFINITY;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ranges(int[] low, int[] high) {}

    /** Searches among all the batches that fit the remaining budget. */
    public BranchAndBound(BeliefState state) {
        this(state, new int[state.problem().size()]);
    }

    /** Searches among the batches that include some tests already decided on. */
    public BranchAndBound(BeliefState state, int[] committed) {
        this(state, state.fixedRisk(), committed);
    }

    /** Starts a search from a state whose fixed risk is at hand, with some tests already committed. */
    public BranchAndBound(BeliefState state, FixedDesignRisk fixedRisk, int[] committed) {
        problem = state.problem();
        this.fixedRisk = fixedRisk;
        relaxation = new LagrangianRelaxation(state, fixedRisk);
        costs = problem.costs;
        room = state.room();
        this.committed = committed;
        best = committed;
    }

    /** Returns the best batch found within so much work; with none, the first answer. */
    public FixedAllocation solve(int work) {
        Ranges all = affordable();
        double[] slopes = fixedRisk.gradient(evenShares(all));
        for (int round = 0; round < 2; round++) {
            slopes = fixedRisk.gradient(
                    offer(fill(relaxation.solve(slopes, all.low, all.high).tests(), slopes)));
        }
        // For a product, the logarithm of what tests explain is separable and concave: a local optimum is the optimum.
        boolean product = problem.diagram.isProduct();
        boolean proven = exchange() && product && problem.equalCosts;
        Deque<Ranges> open = new ArrayDeque<>();
        if (!proven && (work == 0 || confine(all))) {
            open.push(all);
        }
        // A brief search of many components could not finish, so it is not begun.
        int nodes = work / problem.effort();
        for (int node = 0; node < nodes && nodes > 4 * costs.length && !open.isEmpty(); node++) {
            explore(open.pop(), open);
        }
        return new FixedAllocation(best, bestRisk, open.isEmpty());
    }

    /** Returns a batch near the best, in one step from a plan that was good a little earlier. */
    public int[] revise(int[] plan) {
        Ranges all = affordable();
        double[] slopes = fixedRisk.gradient(plan);
        return fill(relaxation.solve(slopes, all.low, all.high).tests(), slopes);
    }

    /**
     * Returns true if a glance proves that the best batch tests a component, since all batches without it lose to one
     * with it. That is far quicker than finding the best batch. The component must have no committed tests.
     */
    public boolean plainlyTests(int component) {
        Ranges without = affordable();
        if (offer(revise(evenShares(without)))[component] == 0) {
            return false;
        }
        without.high[component] = 0;
        if (fixedRisk.risk(without.high) > bestRisk) {
            return true;
        }
        Deque<Ranges> open = new ArrayDeque<>();
        open.push(without);
        for (int node = 0; node < GLANCE && !open.isEmpty(); node++) {
            explore(open.pop(), open);
        }
        return open.isEmpty() && best[component] > 0;
    }

    private int[] evenShares(Ranges all) {
        int[] tests = committed.clone();
        Arrays.setAll(tests, i -> tests[i] + (int) Math.ceil((double) (all.high[i] - tests[i]) / costs.length));
        return tests;
    }

    private Ranges affordable() {
        Ranges all = new Ranges(committed.clone(), new int[costs.length]);
        Arrays.fill(all.high, DecisionProblem.MAX_TESTS);
        afford(all);
        return all;
    }

    /** Narrows the ranges around the best answer so far, and returns whether anything in them could be better. */
    private boolean confine(Ranges ranges) {
        double[] slopes = fixedRisk.gradient(best);
        double price = relaxation.solve(slopes, ranges.low, ranges.high).price();
        return new SecondOrderBound(fixedRisk, best, slopes, price, costs, ranges.low, ranges.high)
                .narrow(price * usable(best) - TIE * bestRisk);
    }

    /** The budget that these tests leave, and that others could spend. */
    private double usable(int[] tests) {
        double left = room - problem.cost(tests);
        return problem.equalCosts ? problem.cheapest * Math.floor(left / problem.cheapest) : left;
    }

    /** Keeps these tests if they are the best so far, and returns them. */
    private int[] offer(int[] tests) {
        double risk = fixedRisk.risk(tests);
        if (risk < bestRisk * (1 - TIE)) {
            best = tests;
            bestRisk = risk;
        }
        return tests;
    }

    /** Moves single tests while that helps. Returns whether it ended with every component mattering. */
    private boolean exchange() {
        for (int moves = 0; moves < 100 + 10 * costs.length; moves++) {
            double[] slopes = fixedRisk.gradient(best);
            int from = -1;
            int to = 0;
            for (int i = 0; i < costs.length; i++) {
                to = relaxation.gain(slopes, i, best[i]) > relaxation.gain(slopes, to, best[to]) ? i : to;
                if (best[i] > committed[i]
                        && (from < 0
                                || relaxation.gain(slopes, i, best[i] - 1)
                                        < relaxation.gain(slopes, from, best[from] - 1))) {
                    from = i;
                }
            }
            int[] before = best;
            if (from >= 0 && from != to) {
                int[] moved = best.clone();
                moved[from]--;
                moved[to]++;
                if (problem.cost(moved) <= room) {
                    offer(fill(moved, slopes));
                }
            }
            if (Arrays.equals(before, best)) {
                return Doubles.min(slopes) > 0;
            }
        }
        return false;
    }

    /** Spends what is left where it gains most. */
    private int[] fill(int[] start, double[] slopes) {
        int[] tests = start.clone();
        while (true) {
            double left = room - problem.cost(tests);
            int top = -1;
            for (int i = 0; i < tests.length; i++) {
                if (costs[i] <= left
                        && (top < 0
                                || relaxation.gain(slopes, i, tests[i]) > relaxation.gain(slopes, top, tests[top]))) {
                    top = i;
                }
            }
            if (top < 0) {
                return tests;
            }
            tests[top] += (int) Math.max(1, left / (2 * tests.length * costs[top]));
        }
    }

    /** Lowers each upper end to what the budget allows, and returns whether the lower ends fit it. */
    private boolean afford(Ranges ranges) {
        double left = room - problem.cost(ranges.low);
        for (int i = 0; i < costs.length; i++) {
            ranges.high[i] = (int) Math.min(ranges.high[i], ranges.low[i] + Math.floor(Math.max(0, left) / costs[i]));
        }
        return left >= 0;
    }

    /** Bounds the risk within ranges, narrows them to the tests that could still win, and splits the widest. */
    private void explore(Ranges ranges, Deque<Ranges> open) {
        if (!afford(ranges)) {
            return;
        }
        double[] slopes = fixedRisk.gradient(ranges.low);
        LagrangianRelaxation.Priced relaxed = relaxation.solve(slopes, ranges.low, ranges.high);
        int[] tests = relaxed.tests();
        offer(fill(tests, slopes));
        double bound = fixedRisk.risk(ranges.high) - relaxed.price() * usable(tests);
        for (int i = 0; i < tests.length; i++) {
            bound += slopes[i] * (fixedRisk.left(i, tests[i]) - fixedRisk.left(i, ranges.high[i]));
        }
        double gap = bestRisk * (1 - TIE) - bound;
        if (gap <= 0) {
            return;
        }
        double width = problem.cost(ranges.high) - problem.cost(ranges.low);
        int widest = 0;
        for (int i = 0; i < tests.length; i++) {
            int k = i;
            LongPredicate hopeless = count -> gap
                    <= slopes[k] * (fixedRisk.left(k, (double) count) - fixedRisk.left(k, tests[k]))
                            + relaxed.price() * costs[k] * (count - tests[k]);
            ranges.low[i] = (int) Roots.firstWhole(hopeless.negate(), ranges.low[i], tests[i]);
            ranges.high[i] = (int) Roots.firstWhole(hopeless, tests[i], ranges.high[i] + 1L) - 1;
            widest = span(ranges, i) > span(ranges, widest) ? i : widest;
        }
        if (span(ranges, widest) == 0) {
            return;
        }
        if (problem.cost(ranges.high) - problem.cost(ranges.low) < 0.7 * width) {
            open.push(ranges);
            return;
        }
        int middle = (ranges.low[widest] + ranges.high[widest]) >>> 1;
        Ranges upper = new Ranges(ranges.low.clone(), ranges.high.clone());
        upper.low[widest] = middle + 1;
        ranges.high[widest] = middle;
        open.push(tests[widest] > middle ? ranges : upper);
        open.push(tests[widest] > middle ? upper : ranges);
    }

    private double span(Ranges ranges, int i) {
        return costs[i] * (ranges.high[i] - ranges.low[i]);
    }
}

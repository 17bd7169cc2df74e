package org.seqbayes.allocation.levels;

import com.google.common.primitives.Doubles;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.structure.BlockDiagram;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Require;

/** All that is known of a system, and what has been spent on it. It is immutable, and its nodes are those of its diagram. */
public final class SystemState {
    /** Allows for rounding, so that three tests at 0.1 fit a budget of 0.3. */
    private static final double SLACK = 1 + 1e-13;

    public final BlockDiagram diagram;
    final boolean isTree;

    /** The votes of its gates, by the copies needed and in all. States that follow from one another share them. */
    final Map<List<Integer>, Vote> votes;

    final Part[] parts;

    /** The results of each gate's own tests. */
    final long[] passes;

    final long[] failures;
    private final double[] tests;
    private final double[] costs;
    private final double budget;

    /** Takes a system before any test, with the cost of a test of each node. */
    public SystemState(BlockDiagram diagram, List<Part> parts, double[] costs, double budget) {
        this.diagram = diagram;
        this.parts = parts.toArray(Part[]::new);
        this.costs = costs;
        this.budget = Require.within("budget", budget, 0, DecisionProblem.MAX_TESTS * Doubles.min(costs));
        isTree = diagram.isTree();
        votes = new ConcurrentHashMap<>();
        passes = new long[diagram.size()];
        failures = new long[diagram.size()];
        tests = new double[diagram.size()];
    }

    private SystemState(SystemState other, double budget) {
        diagram = other.diagram;
        isTree = other.isTree;
        votes = other.votes;
        costs = other.costs;
        this.budget = budget;
        parts = other.parts.clone();
        passes = other.passes.clone();
        failures = other.failures.clone();
        tests = other.tests.clone();
    }

    /** Returns it with another budget. */
    public SystemState withBudget(double other) {
        return new SystemState(this, other);
    }

    /** Returns it with tests charged to a node, whose results are in its part already. */
    public SystemState charged(int node, double count) {
        SystemState next = withBudget(budget);
        next.tests[node] += count;
        return next;
    }

    /** Returns it after pass/fail tests of a node. */
    public SystemState after(int node, long passed, long failed) {
        SystemState next = charged(node, (double) (passed + failed));
        if (diagram.isPart(node)) {
            next.parts[node] = parts[node].after(passed, failed);
        } else {
            next.passes[node] += passed;
            next.failures[node] += failed;
        }
        return next;
    }

    /** Returns it after tests of a node whose results are drawn at a true reliability, given with one minus it. */
    public SystemState tested(int node, int count, double works, double fails, RandomGenerator random) {
        if (!diagram.isPart(node)) {
            long failed = (long) Draws.binomial(random, count, Math.min(1, fails));
            return after(node, count - failed, failed);
        }
        SystemState next = charged(node, count);
        next.parts[node] = parts[node].tested(count, works, fails, random);
        return next;
    }

    /** Returns it after tests of a node that all go as well as they can. */
    public SystemState atBest(int node, int count) {
        if (!diagram.isPart(node)) {
            return after(node, count, 0);
        }
        SystemState next = charged(node, count);
        next.parts[node] = parts[node].atBest(count);
        return next;
    }

    /** Returns it with no results of gates but those that lie within one, whose own are left out too. */
    SystemState below(int gate) {
        SystemState next = withBudget(budget);
        BitSet within = diagram.within(gate);
        for (int node = diagram.parts(); node < diagram.size(); node++) {
            if (node == gate || !within.get(node)) {
                next.passes[node] = 0;
                next.failures[node] = 0;
            }
        }
        return next;
    }

    /** Returns the gates that have results of their own. */
    public int[] testedGates() {
        return IntStream.range(diagram.parts(), diagram.size())
                .filter(node -> passes[node] + failures[node] > 0)
                .toArray();
    }

    /** Returns whether a test of a node is a pass/fail trial. */
    public boolean isPassFail(int node) {
        return !diagram.isPart(node) || parts[node].isPassFail();
    }

    /** Returns the tests that what is known of a node is worth: one more explains 1/(weight + 1) of its variance. */
    public double weight(int node, Moments moments) {
        double asTrials = Math.max(1e-9, moments.mean(node) * moments.complement(node) / moments.variance(node) - 1);
        return diagram.isPart(node) ? parts[node].weight(asTrials) : asTrials;
    }

    /** Returns a node's tests so far. */
    public double tests(int node) {
        return tests[node];
    }

    /** Returns the cost of one test of a node. */
    public double cost(int node) {
        return costs[node];
    }

    /** Returns the budget in all. */
    public double budget() {
        return budget;
    }

    /** Returns the cost of the tests so far. */
    public double spent() {
        double spent = 0;
        for (int node = 0; node < tests.length; node++) {
            spent += costs[node] * tests[node];
        }
        return spent;
    }

    /** Returns the budget that is left, with the allowance for rounding. */
    public double room() {
        return Math.max(0, budget * SLACK - spent());
    }
}

package org.seqbayes.allocation.model;

import java.util.Arrays;
import java.util.List;
import org.seqbayes.allocation.structure.DecisionDiagram;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.internal.Require;

/** Components with their priors and costs, a compiled structure and a budget. Its arrays must not be changed. */
public final class DecisionProblem {
    /** The most tests that a budget may buy. */
    public static final int MAX_TESTS = 1_000_000_000;

    public final List<String> names;
    public final List<Belief> priors;
    public final double[] costs;
    public final DecisionDiagram diagram;
    public final double cheapest;
    public final boolean equalCosts;
    public final boolean passFail;

    /** Whether each component's data reduce to a size and a total. */
    private final boolean[] totalSuffices;

    private final double budget;

    /** Takes a name, a prior and a cost for each component. */
    public DecisionProblem(
            List<String> names, List<Belief> priors, double[] costs, DecisionDiagram diagram, double budget) {
        this.names = names;
        this.priors = priors;
        this.costs = costs;
        this.diagram = diagram;
        cheapest = Arrays.stream(costs).min().orElseThrow();
        equalCosts = Arrays.stream(costs).allMatch(cost -> cost == cheapest);
        passFail = priors.stream().allMatch(PassFailBelief.class::isInstance);
        totalSuffices = new boolean[priors.size()];
        for (int i = 0; i < totalSuffices.length; i++) {
            totalSuffices[i] = Capability.SUFFICIENT_TOTAL.isHeldBy(priors.get(i));
        }
        this.budget = Require.within("budget", budget, 0, MAX_TESTS * cheapest);
    }

    /** Returns this problem with another budget. */
    public DecisionProblem withBudget(double budget) {
        return new DecisionProblem(names, priors, costs, diagram, budget);
    }

    /** Returns the state before any test. */
    public BeliefState start() {
        return new BeliefState(this);
    }

    /** Returns the number of components. */
    public int size() {
        return costs.length;
    }

    /** Returns whether a component has an unknown besides its mean, such as its spread. */
    public boolean hasOtherUnknowns(int component) {
        return !totalSuffices[component];
    }

    /** Returns the budget. */
    public double budget() {
        return budget;
    }

    /** Returns the budget and a hair more, so that three tests at 0.1 fit a budget of 0.3. */
    double ceiling() {
        return budget * (1 + 1e-13);
    }

    /** Returns how many of the cheapest tests the budget buys. */
    public int mostTests() {
        return (int) (ceiling() / cheapest);
    }

    /** Returns how many tests of the average cost the budget buys. */
    public double typicalTests() {
        return budget / Arrays.stream(costs).average().orElseThrow();
    }

    /** Returns the cost of so many tests of each component. */
    public double cost(int[] tests) {
        double cost = 0;
        for (int i = 0; i < tests.length; i++) {
            cost += costs[i] * tests[i];
        }
        return cost;
    }

    /** Returns whether there are two components, in series or parallel. */
    public boolean isPair() {
        return size() == 2 && diagram.isProduct();
    }

    /** Returns roughly the nanoseconds, in tens, of one pass over the system. */
    public int effort() {
        return 10 + 2 * size() + diagram.pairComponent.length;
    }
}

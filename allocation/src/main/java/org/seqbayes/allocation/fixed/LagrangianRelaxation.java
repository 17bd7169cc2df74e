package org.seqbayes.allocation.fixed;

import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FixedDesignRisk;

/**
 * The allocation problem with the risk made linear in each leftover variance, and the budget replaced by a price on
 * spending. Each component's best number of tests is then in closed form, and the price is found by bisection.
 */
final class LagrangianRelaxation {
    private final DecisionProblem problem;
    private final FixedDesignRisk fixedRisk;
    private final double[] costs;
    private final double room;

    LagrangianRelaxation(BeliefState state, FixedDesignRisk fixedRisk) {
        problem = state.problem();
        this.fixedRisk = fixedRisk;
        costs = problem.costs;
        room = state.room();
    }

    /** The fall in risk from one more test, for its cost. */
    double gain(double[] slopes, int i, int tests) {
        return slopes[i] * fixedRisk.left(i, tests) / ((fixedRisk.weights[i] + tests + 1) * costs[i]);
    }

    /** The tests that are best at a price on the budget, which is about the lowest at which they are affordable. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Priced(int[] tests, double price) {}

    Priced solve(double[] slopes, int[] low, int[] high) {
        double dear = 0;
        double cheap = Double.POSITIVE_INFINITY;
        for (int i = 0; i < costs.length; i++) {
            if (slopes[i] > 0) {
                dear = Math.max(dear, gain(slopes, i, low[i]) * (1 + 1e-9));
                cheap = Math.min(cheap, gain(slopes, i, high[i]));
            }
        }
        int[] tests = low;
        double spent = problem.cost(tests);
        cheap = Math.max(cheap, Double.MIN_NORMAL);
        double overspent = Double.POSITIVE_INFINITY;
        while (dear > cheap * (1 + 1e-10) && overspent - spent > 1.5 * problem.cheapest) {
            double price = Math.sqrt(dear) * Math.sqrt(cheap);
            int[] demand = demand(slopes, low, high, price);
            double cost = problem.cost(demand);
            if (cost <= room) {
                dear = price;
                tests = demand;
                spent = cost;
            } else {
                cheap = price;
                overspent = cost;
            }
        }
        return new Priced(tests, dear);
    }

    /** For each component, the first number of tests at which one more is not worth the price. */
    private int[] demand(double[] slopes, int[] low, int[] high, double price) {
        int[] tests = new int[costs.length];
        for (int i = 0; i < tests.length; i++) {
            double worth = slopes[i] * fixedRisk.variances[i] * fixedRisk.weights[i] / (price * costs[i]);
            double wanted = Math.ceil(Math.sqrt(worth + 0.25) - 0.5 - fixedRisk.weights[i]);
            tests[i] = wanted > low[i] ? (int) Math.min(wanted, high[i]) : low[i];
        }
        return tests;
    }
}

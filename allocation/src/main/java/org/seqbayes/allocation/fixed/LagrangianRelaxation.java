package org.seqbayes.allocation.fixed;

import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FixedDesignRisk;

/**
 * The allocation problem with the risk made linear in each leftover variance, and the budget replaced by a price on
 * spending. Each component's best number of tests is then in closed form, and spending is nearly piecewise linear in
 * 1/√price. So the price is found by Newton's method, with bisection as a safeguard.
 */
final class LagrangianRelaxation {
    private static final int NEWTON_ROUNDS = 12;

    /** Prices that differ by this share are told apart. */
    private static final double HAIR = 1e-11;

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
        double[] worths = new double[costs.length];
        double[] roots = new double[costs.length];
        double rate = 0;
        double reach = room;
        for (int i = 0; i < costs.length; i++) {
            worths[i] = slopes[i] * fixedRisk.variances[i] * fixedRisk.weights[i] / costs[i];
            roots[i] = Math.sqrt(worths[i]);
            rate += costs[i] * roots[i];
            reach += costs[i] * fixedRisk.weights[i];
        }
        int[] tests = low;
        double dear = priceOfNext(worths, low, high);
        double cheap = Double.MIN_NORMAL;
        double level = reach / rate;
        for (int round = 0; dear > cheap * (1 + 10 * HAIR); round++) {
            double price = Math.min(1 / (level * level), dear * (1 - HAIR));
            if (round >= NEWTON_ROUNDS || !(price > cheap)) {
                price = Math.sqrt(dear) * Math.sqrt(cheap);
            }
            int[] demand = demand(worths, low, high, price);
            double spare = room - problem.cost(demand);
            if (spare >= 0) {
                tests = demand;
                dear = Math.min(price, priceOfNext(worths, demand, high));
                if (spare < problem.cheapest) {
                    break;
                }
            } else {
                cheap = price;
            }
            level = 1 / Math.sqrt(price) + spare / rate(roots, demand, low, high, spare >= 0);
        }
        return new Priced(tests, dear);
    }

    /** The highest price at which some component wants one more test. */
    private double priceOfNext(double[] worths, int[] tests, int[] high) {
        double price = 0;
        for (int i = 0; i < tests.length; i++) {
            if (tests[i] < high[i]) {
                double weight = fixedRisk.weights[i] + tests[i];
                price = Math.max(price, worths[i] / (weight * (weight + 1)));
            }
        }
        return price;
    }

    /** The slope of spending in 1/√price, from the components that are free to move up, or down. */
    private double rate(double[] roots, int[] tests, int[] low, int[] high, boolean up) {
        double rate = 0;
        for (int i = 0; i < tests.length; i++) {
            if (up ? tests[i] < high[i] : tests[i] > low[i]) {
                rate += costs[i] * roots[i];
            }
        }
        return rate;
    }

    /** For each component, the first number of tests at which one more is not worth the price. */
    private int[] demand(double[] worths, int[] low, int[] high, double price) {
        int[] tests = new int[costs.length];
        for (int i = 0; i < tests.length; i++) {
            double wanted = Math.ceil(Math.sqrt(worths[i] / price + 0.25) - 0.5 - fixedRisk.weights[i]);
            tests[i] = wanted > low[i] ? (int) Math.min(wanted, high[i]) : low[i];
        }
        return tests;
    }
}

package org.seqbayes.allocation;

import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;

/** What is known, and what has been spent, at some point of a test. Components are numbered as in the problem. */
public final class State {
    private final Problem problem;
    private final Belief[] posteriors;
    private final double[] tests;
    private final double[] means;
    private final double[] complements;
    private final double[] variances;
    private final double[] weights;

    State(Problem problem) {
        this.problem = problem;
        int size = problem.size();
        posteriors = new Belief[size];
        tests = new double[size];
        means = new double[size];
        complements = new double[size];
        variances = new double[size];
        weights = new double[size];
        for (int i = 0; i < size; i++) {
            set(i, problem.components().get(i).prior());
        }
    }

    private State(State other) {
        problem = other.problem;
        posteriors = other.posteriors.clone();
        tests = other.tests.clone();
        means = other.means.clone();
        complements = other.complements.clone();
        variances = other.variances.clone();
        weights = other.weights.clone();
    }

    private void set(int i, Belief belief) {
        posteriors[i] = belief;
        means[i] = belief.mean();
        complements[i] = belief instanceof PassFailBelief trials ? trials.failures() / trials.weight() : 1 - means[i];
        variances[i] = belief.variance();
        weights[i] = belief.weight();
    }

    /** Returns the state after more data on a component. Their size counts as that many tests. */
    public State update(String component, Statistic data) {
        int index = problem.names().indexOf(component);
        Require.that(index >= 0, "no component is named '%s'; the components are %s", component, problem.names());
        double[] sizes = new double[tests.length];
        double[] totals = new double[tests.length];
        sizes[index] = data.size();
        totals[index] = data.total();
        return update(sizes, totals);
    }

    State update(double[] sizes, double[] totals) {
        State next = new State(this);
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] != 0 || totals[i] != 0) {
                next.set(i, posteriors[i].update(new Statistic(sizes[i], totals[i])));
                next.tests[i] += sizes[i];
            }
        }
        return next;
    }

    /** Returns the problem. */
    public Problem problem() {
        return problem;
    }

    /** Returns a component's posterior. */
    public Belief posterior(int component) {
        return posteriors[component];
    }

    /** Returns a component's tests so far. Only an exposure can be fractional. */
    public double tests(int component) {
        return tests[component];
    }

    /** Returns the cost of the tests so far. */
    public double spent() {
        double spent = 0;
        for (int i = 0; i < tests.length; i++) {
            spent += problem.costs[i] * tests[i];
        }
        return spent;
    }

    /** Returns the budget that is left, which is 0 if it was overspent. */
    public double remaining() {
        return Math.max(0, problem.budget() - spent());
    }

    /** Returns the exact risk of making these further tests, whatever they cost, and then stopping. */
    public double risk(Batch batch) {
        return surface().risk(batch.counts(problem));
    }

    /** The budget that is left, with the allowance for rounding. */
    double room() {
        return Math.max(0, problem.ceiling() - spent());
    }

    Surface surface() {
        return new Surface(problem.diagram, means, complements, variances, weights);
    }

    /** A component of a pair, turned so that the system is the product of the two. */
    Side side(int component) {
        return new Side(
                problem.diagram.parallel ? complements[component] : means[component],
                variances[component],
                weights[component]);
    }

    double mean(int component) {
        return means[component];
    }

    double complement(int component) {
        return complements[component];
    }
}

package org.seqbayes.allocation.model;

import java.util.random.RandomGenerator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Draws;

/** The posteriors and the tests made at some point of a test: a state of the Markov decision process. */
public final class BeliefState {
    private final DecisionProblem problem;
    private final Belief[] posteriors;
    private final double[] tests;
    private final double[] means;
    private final double[] complements;
    private final double[] variances;
    private final double[] weights;

    BeliefState(DecisionProblem problem) {
        this.problem = problem;
        int size = problem.size();
        posteriors = new Belief[size];
        tests = new double[size];
        means = new double[size];
        complements = new double[size];
        variances = new double[size];
        weights = new double[size];
        for (int i = 0; i < size; i++) {
            set(i, problem.priors.get(i));
        }
    }

    private BeliefState(BeliefState other) {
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

    /** Returns the state after data of these sizes and totals, one of each for every component. */
    public BeliefState update(double[] sizes, double[] totals) {
        BeliefState next = new BeliefState(this);
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] != 0 || totals[i] != 0) {
                next.set(i, posteriors[i].update(new Statistic(sizes[i], totals[i])));
                next.tests[i] += sizes[i];
            }
        }
        return next;
    }

    /** Returns the state after one component's data. */
    public BeliefState update(int component, Sample data) {
        BeliefState next = new BeliefState(this);
        next.add(component, data);
        return next;
    }

    private void add(int i, Sample data) {
        set(i, problem.hasOtherUnknowns(i) ? posteriors[i].observeAll(data) : posteriors[i].update(data.statistic()));
        tests[i] += data.size();
    }

    /** Returns the problem. */
    public DecisionProblem problem() {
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

    /** Returns the budget that is left, with the allowance for rounding. */
    public double room() {
        return Math.max(0, problem.ceiling() - spent());
    }

    /** Returns the risk of every fixed design from here. */
    public FixedDesignRisk fixedRisk() {
        return new FixedDesignRisk(problem.diagram, means, complements, variances, weights);
    }

    /** Returns a component of a series or parallel system, turned so that the system is a product. */
    public FactorMoments factor(int component) {
        double mean = problem.diagram.parallel ? complements[component] : means[component];
        return new FactorMoments(mean, variances[component], weights[component]);
    }

    /** Returns a pass/fail component's posterior, turned likewise: a parallel system is the series of its failures. */
    public PassFailBelief passFailFactor(int component) {
        PassFailBelief belief = (PassFailBelief) posteriors[component];
        return problem.diagram.parallel ? belief.complement() : belief;
    }

    /** Returns a component's posterior mean. */
    public double mean(int component) {
        return means[component];
    }

    /** Returns a component's posterior variance. */
    public double variance(int component) {
        return variances[component];
    }

    /** Returns one minus that mean, with all its digits. */
    public double complement(int component) {
        return complements[component];
    }

    /** Draws each mean from its posterior, and one minus it. The smaller of the two is drawn, so both keep their digits. */
    public void draw(RandomGenerator random, double[] draws, double[] drawnComplements) {
        for (int i = 0; i < draws.length; i++) {
            if (posteriors[i] instanceof PassFailBelief beta && beta.successes() > beta.failures()) {
                drawnComplements[i] = Draws.beta(random, beta.failures(), beta.successes());
                draws[i] = 1 - drawnComplements[i];
            } else {
                draws[i] = posteriors[i].distribution().draw(random);
                drawnComplements[i] = 1 - draws[i];
            }
        }
    }

    /** Returns the state after tests whose results are drawn at these true means, each from its component's stream. */
    public BeliefState observe(int[] batch, double[] truth, RandomGenerator[] streams) {
        double[] sizes = new double[batch.length];
        double[] totals = new double[batch.length];
        for (int i = 0; i < batch.length; i++) {
            if (batch[i] > 0 && !problem.hasOtherUnknowns(i)) {
                sizes[i] = batch[i];
                totals[i] = posteriors[i].sampling(truth[i], batch[i]).draw(streams[i]);
            }
        }
        BeliefState next = update(sizes, totals);
        for (int i = 0; i < batch.length; i++) {
            if (batch[i] > 0 && problem.hasOtherUnknowns(i)) {
                // By the chain rule, a spread drawn afresh from each posterior gives the same data as one drawn at the
                // start.
                next.add(i, posteriors[i].drawPopulation(truth[i], streams[i]).next(batch[i]));
            }
        }
        return next;
    }
}

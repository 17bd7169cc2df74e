package org.seqbayes.allocation.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.seqbayes.allocation.fixed.BranchAndBound;
import org.seqbayes.allocation.fixed.FixedAllocation;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.CheckedMean;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.TiltedPrior;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/**
 * The simulated evaluation of any design. The last stage is in closed form, and designs see common random numbers: in a
 * replication each component has a stream of its own.
 *
 * <p>The risk of finishing a fixed plan is a martingale while the tests made stay within that plan. So a replication
 * starts from the exact risk of the best fixed design, and adds only the change in risk whenever the plan is revised:
 * because the design leaves it, or because the data have outdated it. That is unbiased, and its noise is of the size of the gain from adapting and not of the risk itself. The true
 * means come from a {@link TiltedPrior}, and each change has the weight of the data that led to it.
 */
public final class MartingaleSimulator {
    /** Plans that tie differ in risk by less than this share. */
    private static final double ROUNDING = 1e-13;

    /** A plan is revised once the square of a mean's move passes this share of its variance. Any share is unbiased. */
    private static final double OUTDATING_MOVE = 0.1;

    private final DecisionProblem problem;
    private final Policy policy;
    private final Workload workload;
    private final BeliefState start;
    private final CheckedDecision opening;

    /** Takes a policy that is prepared for the problem. */
    public MartingaleSimulator(DecisionProblem problem, Policy policy) {
        this.problem = problem;
        this.policy = policy;
        workload = policy.workload(problem);
        start = problem.start();
        opening = CheckedDecision.of(policy, workload, start);
    }

    /** Returns the Bayes risk, with its standard error; it is marked approximate if that error cannot be trusted. */
    public Figure risk(Simulation simulation) {
        FixedAllocation first = new BranchAndBound(start, opening.tests()).solve(BranchAndBound.BRIEF);
        TiltedPrior prior = new TiltedPrior(problem);
        FixedDesignRisk before = start.fixedRisk();
        double variance = before.variance();
        return CheckedMean.of(simulation, random -> {
                    Run run = run(first.tests(), prior, random);
                    // The posterior variance and the squared move of the mean add up, on average, to the prior
                    // variance.
                    double move = problem.passFail && before.mean > 0.5
                            ? run.end.complement - before.complement
                            : run.end.mean - before.mean;
                    double change = run.change / first.risk();
                    return new CheckedMean.Draw(
                            Math.abs(change) < ROUNDING ? 0 : change,
                            run.weight * (run.end.variance() + move * move) / variance);
                })
                .plus(1)
                .times(first.risk());
    }

    /** A replication's weighted changes in risk, and its fixed risk and weight before the last stage. */
    private record Run(double change, FixedDesignRisk end, double weight) {}

    private Run run(int[] firstPlan, TiltedPrior prior, RandomGenerator random) {
        RandomGenerator[] streams = streams(random);
        double[] truth = new double[streams.length];
        prior.draw(random, truth, new double[truth.length]);
        int[] plan = firstPlan.clone();
        double change = 0;
        BeliefState planned = start;
        BeliefState state = start;
        CheckedDecision step = opening;
        while (!step.last()) {
            int[] tests = step.tests();
            if (exceeds(tests, plan) || hasMoved(planned, state)) {
                FixedDesignRisk now = state.fixedRisk();
                int[] next = new BranchAndBound(state, now, tests).revise(plan);
                change += prior.weight(state, now) * (now.risk(next) - now.risk(plan));
                plan = next;
                planned = state;
            }
            for (int i = 0; i < plan.length; i++) {
                plan[i] -= tests[i];
            }
            state = state.observe(tests, truth, streams);
            step = CheckedDecision.of(policy, workload, state);
        }
        FixedDesignRisk end = state.fixedRisk();
        double weight = prior.weight(state, end);
        return new Run(change + weight * (end.risk(step.tests()) - end.risk(plan)), end, weight);
    }

    /** Returns whether the data since a plan was made have moved a mean far enough to outdate it. */
    private boolean hasMoved(BeliefState then, BeliefState now) {
        for (int i = 0; i < problem.size(); i++) {
            double move = now.mean(i) - then.mean(i);
            if (move * move > OUTDATING_MOVE * now.variance(i)) {
                return true;
            }
        }
        return false;
    }

    private static boolean exceeds(int[] tests, int[] plan) {
        for (int i = 0; i < tests.length; i++) {
            if (tests[i] > plan[i]) {
                return true;
            }
        }
        return false;
    }

    /** Returns the means of what {@link TrueMeans#finish} gives. */
    List<Figure> atTruth(TrueMeans truth, Simulation simulation) {
        return simulation.means(problem.size() + 1, (random, out) -> {
            RandomGenerator[] streams = streams(random);
            BeliefState state = start;
            CheckedDecision step = opening;
            while (!step.last()) {
                state = state.observe(step.tests(), truth.means, streams);
                step = CheckedDecision.of(policy, workload, state);
            }
            truth.finish(state, step.tests(), out);
        });
    }

    private RandomGenerator[] streams(RandomGenerator random) {
        long seed = random.nextLong();
        RandomGenerator[] streams = new RandomGenerator[problem.size()];
        Arrays.setAll(streams, i -> Simulation.stream(seed, i));
        return streams;
    }
}

package org.seqbayes.allocation.staged;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.random.RandomGenerator;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FactorMoments;
import org.seqbayes.core.Figure;
import org.seqbayes.core.GaussianBelief;
import org.seqbayes.core.Simulation;

/**
 * The simulated risk of a staged design for two normal components. A normal posterior mean moves by a normal step,
 * so no data are drawn. The posterior mean squares are martingales, and serve as control variates.
 */
final class NormalPairSimulator {
    private final PairStages plan;
    private final GaussianBelief first;
    private final GaussianBelief second;
    private final FactorMoments one;
    private final FactorMoments other;

    /** Working arrays of finished blocks; fresh ones would each be fetched from memory. */
    private final Queue<double[][]> spare = new ConcurrentLinkedQueue<>();

    NormalPairSimulator(DecisionProblem problem, PairStages plan) {
        // The risk of a product does not depend on its order, so swapping the priors stands for swapping the rules.
        this.plan = plan.withSwapped(false);
        first = (GaussianBelief) problem.priors.get(plan.swapped ? 1 : 0);
        second = (GaussianBelief) problem.priors.get(plan.swapped ? 0 : 1);
        one = new FactorMoments(first.mean(), first.variance(), first.weight());
        other = new FactorMoments(second.mean(), second.variance(), second.weight());
    }

    static boolean suits(DecisionProblem problem) {
        return problem.priors.stream().allMatch(GaussianBelief.class::isInstance);
    }

    Figure risk(Simulation simulation) {
        return simulation.batchMeans(1, (random, out) -> run(random, out[0])).get(0);
    }

    /** Each step is its own loop over the block, which keeps the processor's pipeline full. */
    private void run(RandomGenerator random, double[] risks) {
        double[][] kept = spare.poll();
        double[][] work = kept != null && kept[0].length == risks.length ? kept : new double[5][risks.length];
        double[] means = work[0];
        double[] otherMeans = work[1];
        double[] made = work[2];
        double[] parts = work[3];
        double opening = plan.firstPart(0, 0, 0, one, other);
        start(random, first, opening, means);
        start(random, second, plan.totals[0] - opening, otherMeans);
        Arrays.fill(made, opening);
        int last = plan.totals.length - 1;
        for (int stage = 1; stage <= last; stage++) {
            if (plan.isPublished(stage)) {
                decide(stage, means, otherMeans, made, parts);
            } else {
                new BestPartKernel(plan, stage, one, other).decide(means, otherMeans, made, risks, work[4], parts);
            }
            if (stage < last) {
                double before = plan.totals[stage - 1];
                steps(one, 0, 0, 1, made, parts, risks);
                move(random, risks, means);
                steps(other, before, plan.totals[stage] - before, -1, made, parts, risks);
                move(random, risks, otherMeans);
                add(parts, made);
            }
        }
        finish(means, otherMeans, made, parts, risks);
        spare.add(work);
    }

    private static void start(RandomGenerator random, GaussianBelief prior, double tests, double[] means) {
        double mean = prior.mean();
        double step = Math.sqrt(prior.variance() * tests / (prior.weight() + tests));
        for (int i = 0; i < means.length; i++) {
            means[i] = mean + step * random.nextGaussian();
        }
    }

    private void decide(int stage, double[] means, double[] otherMeans, double[] made, double[] parts) {
        double total = plan.totals[stage];
        double size = total - plan.totals[stage - 1];
        double noise = first.noise();
        double otherNoise = second.noise();
        for (int i = 0; i < parts.length; i++) {
            parts[i] = PairStages.publishedPart(
                    total, made[i], size, noise * Math.abs(otherMeans[i]), otherNoise * Math.abs(means[i]));
        }
    }

    /** The standard deviations of a mean's move, when {@code size + sign·part} tests follow {@code before + sign·made}. */
    private static void steps(
            FactorMoments prior,
            double before,
            double size,
            double sign,
            double[] made,
            double[] parts,
            double[] steps) {
        double start = prior.weight() + before;
        double noise = prior.noise();
        for (int i = 0; i < steps.length; i++) {
            double weight = start + sign * made[i];
            double tests = size + sign * parts[i];
            steps[i] = Math.sqrt(noise * tests / (weight * (weight + tests)));
        }
    }

    private static void move(RandomGenerator random, double[] steps, double[] means) {
        for (int i = 0; i < means.length; i++) {
            means[i] += steps[i] * random.nextGaussian();
        }
    }

    private static void add(double[] parts, double[] made) {
        for (int i = 0; i < made.length; i++) {
            made[i] += parts[i];
        }
    }

    /** Writes the risk that the first component's part of the last stage leaves, less the control variates. */
    private void finish(double[] means, double[] otherMeans, double[] made, double[] parts, double[] risks) {
        double tests = plan.totals[plan.totals.length - 1];
        double best = one.bestPart(tests, other);
        double typical = one.noise() / (one.weight() + best);
        double otherTypical = other.noise() / (other.weight() + tests - best);
        double expected = typical * other.meanSquare() + otherTypical * one.meanSquare();
        double noise = one.noise();
        double otherNoise = other.noise();
        double weight = one.weight();
        double otherWeight = other.weight() + plan.totals[plan.totals.length - 2];
        double otherEnd = other.weight() + tests;
        for (int i = 0; i < parts.length; i++) {
            double square = means[i] * means[i] + noise / (weight + made[i]);
            double otherSquare = otherMeans[i] * otherMeans[i] + otherNoise / (otherWeight - made[i]);
            double left = noise / (weight + made[i] + parts[i]);
            double otherLeft = otherNoise / (otherEnd - made[i] - parts[i]);
            risks[i] =
                    (left - typical) * otherSquare + (otherLeft - otherTypical) * square - left * otherLeft + expected;
        }
    }
}

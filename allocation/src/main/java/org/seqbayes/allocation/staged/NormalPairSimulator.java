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
 * The simulated risk of the published designs for two normal components. A normal posterior mean moves by a normal step,
 * so no data are drawn. The posterior mean squares are martingales, and serve as control variates.
 */
final class NormalPairSimulator {
    private final PairStages plan;
    private final GaussianBelief first;
    private final GaussianBelief second;

    /** Working arrays of finished blocks; fresh ones would each be fetched from memory. */
    private final Queue<double[][]> spare = new ConcurrentLinkedQueue<>();

    NormalPairSimulator(DecisionProblem problem, PairStages plan) {
        this.plan = plan;
        first = (GaussianBelief) problem.priors.get(0);
        second = (GaussianBelief) problem.priors.get(1);
    }

    static boolean suits(DecisionProblem problem, PairStages plan) {
        return plan.isPublished() && problem.priors.stream().allMatch(GaussianBelief.class::isInstance);
    }

    Figure risk(Simulation simulation) {
        return simulation.batchMeans(1, (random, out) -> run(random, out[0])).get(0);
    }

    /** Each step is its own loop over the block, which keeps the processor's pipeline full. */
    private void run(RandomGenerator random, double[] risks) {
        double[][] kept = spare.poll();
        double[][] work = kept != null && kept[0].length == risks.length ? kept : new double[4][risks.length];
        double[] means = work[0];
        double[] otherMeans = work[1];
        double[] made = work[2];
        double each = plan.totals[0] / 2.0;
        start(random, first, each, means);
        start(random, second, each, otherMeans);
        Arrays.fill(made, each);
        if (plan.totals.length == 3) {
            double[] parts = work[3];
            decide(1, means, otherMeans, made, parts);
            learn(random, first, each, 0, 1, parts, risks, means);
            learn(random, second, each, plan.totals[1] - 2 * each, -1, parts, risks, otherMeans);
            for (int i = 0; i < made.length; i++) {
                made[i] += parts[i];
            }
        }
        decide(plan.totals.length - 1, means, otherMeans, made, risks);
        finish(means, otherMeans, made, risks);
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

    /** Moves the means by what {@code base + sign·part} further tests teach; {@code steps} is working space. */
    private static void learn(
            RandomGenerator random,
            GaussianBelief prior,
            double made,
            double base,
            double sign,
            double[] parts,
            double[] steps,
            double[] means) {
        double weight = prior.weight() + made;
        double variance = prior.noise() * prior.noise() / weight;
        for (int i = 0; i < means.length; i++) {
            double tests = base + sign * parts[i];
            steps[i] = Math.sqrt(variance * tests / (weight + tests));
        }
        for (int i = 0; i < means.length; i++) {
            means[i] += steps[i] * random.nextGaussian();
        }
    }

    /** Replaces the first component's part of the last stage by the risk that it leaves, less the control variates. */
    private void finish(double[] means, double[] otherMeans, double[] made, double[] parts) {
        FactorMoments one = new FactorMoments(first.mean(), first.variance(), first.weight());
        FactorMoments other = new FactorMoments(second.mean(), second.variance(), second.weight());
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
            parts[i] =
                    (left - typical) * otherSquare + (otherLeft - otherTypical) * square - left * otherLeft + expected;
        }
    }
}

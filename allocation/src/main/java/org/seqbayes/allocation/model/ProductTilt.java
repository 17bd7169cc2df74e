package org.seqbayes.allocation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.GaussianBelief;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;

/** Tilts each factor of a product by the square of its mean. A factor whose tilted law is unknown keeps its prior. */
final class ProductTilt implements TiltedPrior.Tilt {
    /** Below this shape, tilted mean lives are so heavy-tailed that their squares can overflow. */
    private static final double LEAST_SHAPE = 2.2;

    /** The same goes for a product of tilted mean lives whose square has an expected logarithm above this. */
    private static final double LARGEST_LOG = 150;

    private final List<ToDoubleFunction<RandomGenerator>> samplers = new ArrayList<>();
    private final int[] tilted;

    ProductTilt(DecisionProblem problem) {
        double logSize = problem.priors.stream()
                .mapToDouble(prior -> prior instanceof LifetimeBelief life && life.shape() >= LEAST_SHAPE
                        ? 2 / (life.shape() - 2)
                        : 0)
                .sum();
        List<Integer> chosen = new ArrayList<>();
        for (int i = 0; i < problem.size(); i++) {
            Belief prior = problem.priors.get(i);
            Optional<ToDoubleFunction<RandomGenerator>> sampler =
                    prior instanceof LifetimeBelief && logSize > LARGEST_LOG ? Optional.empty() : tilt(prior);
            samplers.add(sampler.orElseGet(() -> prior.distribution()::draw));
            if (sampler.isPresent()) {
                chosen.add(i);
            }
        }
        tilted = chosen.stream().mapToInt(Integer::intValue).toArray();
    }

    private static Optional<ToDoubleFunction<RandomGenerator>> tilt(Belief prior) {
        if (prior instanceof GaussianBelief) {
            return Optional.of(random -> tiltedNormal(prior.mean(), Math.sqrt(prior.variance()), random));
        }
        return conjugateTilt(prior).map(belief -> belief.distribution()::draw);
    }

    private static Optional<Belief> conjugateTilt(Belief prior) {
        if (prior instanceof PassFailBelief) {
            return Optional.of(prior.update(new Statistic(2, 2)));
        }
        if (prior instanceof LifetimeBelief life && life.shape() >= LEAST_SHAPE) {
            return Optional.of(Priors.inverseGamma(life.shape() - 2, life.scale()));
        }
        Belief gamma = Priors.gamma(1, 1);
        if (prior.getClass() == gamma.getClass()) {
            return Optional.of(Priors.gamma(prior.parameters().get(0) + 2, prior.weight()));
        }
        return Optional.empty();
    }

    /** By rejection, half the time: (mean + step)² is at most 2·(mean² + step²), a mixture of a normal and a Maxwell law. */
    private static double tiltedNormal(double mean, double sd, RandomGenerator random) {
        while (true) {
            double z = random.nextGaussian();
            if (random.nextDouble() * (mean * mean + sd * sd) >= mean * mean) {
                z = Math.copySign(Math.sqrt(z * z + 2 * random.nextExponential()), z);
            }
            double step = sd * z;
            double draw = mean + step;
            if (random.nextDouble() * 2 * (mean * mean + step * step) <= draw * draw) {
                return draw;
            }
        }
    }

    @Override
    public double mean(BeliefState state, FixedDesignRisk risk) {
        double product = 1;
        for (int i : tilted) {
            product *= state.mean(i) * state.mean(i) + risk.variances[i];
        }
        return product;
    }

    @Override
    public void draw(RandomGenerator random, double[] means, double[] complements) {
        for (int i = 0; i < means.length; i++) {
            means[i] = samplers.get(i).applyAsDouble(random);
            complements[i] = 1 - means[i];
        }
    }
}

package org.seqbayes.allocation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.SquareTilt;

/** Tilts each factor of a product by the square of its mean. A factor whose tilted law is unknown keeps its prior. */
final class ProductTilt implements TiltedPrior.Tilt {
    /** Heavy-tailed tilts are not used if the square of their product has an expected logarithm above this, since it could overflow. */
    private static final double LARGEST_LOG = 150;

    private final List<ToDoubleFunction<RandomGenerator>> samplers = new ArrayList<>();
    private final int[] tilted;

    ProductTilt(DecisionProblem problem) {
        List<Optional<SquareTilt>> tilts = problem.priors.stream()
                .map(prior -> BeliefModel.of(prior).squareTilt())
                .toList();
        double logSize = tilts.stream()
                .flatMap(Optional::stream)
                .mapToDouble(SquareTilt::heaviness)
                .sum();
        List<Integer> chosen = new ArrayList<>();
        for (int i = 0; i < problem.size(); i++) {
            Belief prior = problem.priors.get(i);
            Optional<ToDoubleFunction<RandomGenerator>> sampler = tilts.get(i)
                    .filter(tilt -> tilt.heaviness() == 0 || logSize <= LARGEST_LOG)
                    .map(SquareTilt::sampler);
            samplers.add(sampler.orElseGet(() -> prior.distribution()::draw));
            if (sampler.isPresent()) {
                chosen.add(i);
            }
        }
        tilted = chosen.stream().mapToInt(Integer::intValue).toArray();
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

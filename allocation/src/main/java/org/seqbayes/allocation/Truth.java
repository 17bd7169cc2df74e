package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.Map;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/** Stated true means, and what a design's end is worth under them. */
final class Truth {
    final double[] means;
    private final double[] system;
    private final double[] noises;

    Truth(Problem problem, Map<String, Double> truth) {
        truth.keySet()
                .forEach(name ->
                        Require.that(problem.names().contains(name), "truth names '%s', which is no component", name));
        means = new double[problem.size()];
        noises = new double[problem.size()];
        for (int i = 0; i < means.length; i++) {
            Component component = problem.components().get(i);
            Require.that(truth.containsKey(component.name()), "truth is missing for component '%s'", component.name());
            Distribution prior = component.prior().distribution();
            String name = "truth for component '" + component.name() + "'";
            means[i] = Require.within(
                    name,
                    Require.finite(name, truth.getOrDefault(component.name(), 0.0)),
                    prior.lowest(),
                    prior.highest());
            noises[i] = component.prior().observationVariance(means[i]);
        }
        system = problem.diagram.means(
                means, Arrays.stream(means).map(mean -> 1 - mean).toArray());
    }

    /** Writes the mean squared error after a last batch, in closed form, and then each component's tests in all. */
    void finish(State state, int[] batch, double[] out) {
        int size = means.length;
        double[] centres = new double[size];
        double[] complements = new double[size];
        double[] variances = new double[size];
        for (int i = 0; i < size; i++) {
            Belief belief = state.posterior(i);
            double weight = belief.weight() + batch[i];
            centres[i] = (belief.weight() * state.mean(i) + batch[i] * means[i]) / weight;
            complements[i] = (belief.weight() * state.complement(i) + batch[i] * (1 - means[i])) / weight;
            variances[i] = batch[i] * noises[i] / (weight * weight);
            out[i + 1] = state.tests(i) + batch[i];
        }
        Surface estimate = new Surface(state.problem().diagram, centres, complements, variances, new double[size]);
        double bias = state.problem().passFail && system[0] > 0.5
                ? estimate.complement - system[1]
                : estimate.mean - system[0];
        out[0] = estimate.variance() + bias * bias;
    }
}

package org.seqbayes.allocation.evaluation;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeSet;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/** Stated true means, and what a design's end is worth under them. */
public final class TrueMeans {
    final double[] means;
    private final double[] system;
    private final double[] noises;

    /** Takes a mean for each component's name, and refuses one that its prior rules out. */
    public TrueMeans(DecisionProblem problem, Map<String, Double> truth) {
        for (String name : new TreeSet<>(truth.keySet())) {
            Require.that(problem.names.contains(name), "{truth} names '%s', which is no component", name);
        }
        means = new double[problem.size()];
        noises = new double[problem.size()];
        for (int i = 0; i < means.length; i++) {
            String component = problem.names.get(i);
            Require.that(truth.containsKey(component), "{truth} is missing for component '%s'", component);
            Distribution prior = problem.priors.get(i).distribution();
            String name = "truth for component '" + component + "'";
            means[i] = Require.within(
                    name, Require.finite(name, truth.getOrDefault(component, 0.0)), prior.lowest(), prior.highest());
            noises[i] = problem.priors.get(i).observationVariance(means[i]);
        }
        system = problem.diagram.means(
                means, Arrays.stream(means).map(mean -> 1 - mean).toArray());
    }

    /** Writes the mean squared error after a last batch, in closed form, and then each component's tests in all. */
    void finish(BeliefState state, int[] batch, double[] out) {
        int size = means.length;
        double[] centres = new double[size];
        double[] complements = new double[size];
        double[] variances = new double[size];
        for (int i = 0; i < size; i++) {
            Belief belief = state.posterior(i);
            double weight = belief.weight() + batch[i];
            centres[i] = (belief.weight() * state.mean(i) + batch[i] * means[i]) / weight;
            complements[i] = (belief.weight() * state.complement(i) + batch[i] * (1 - means[i])) / weight;
            double noise = state.problem().hasOtherUnknowns(i) ? belief.observationVariance(means[i]) : noises[i];
            variances[i] = batch[i] * noise / (weight * weight);
            out[i + 1] = state.tests(i) + batch[i];
        }
        FixedDesignRisk estimate =
                new FixedDesignRisk(state.problem().diagram, centres, complements, variances, new double[size]);
        double bias = state.problem().passFail && system[0] > 0.5
                ? estimate.complement - system[1]
                : estimate.mean - system[0];
        out[0] = estimate.variance() + bias * bias;
    }
}

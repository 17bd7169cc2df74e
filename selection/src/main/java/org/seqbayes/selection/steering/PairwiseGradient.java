package org.seqbayes.selection.steering;

import org.seqbayes.selection.sequential.SelectionState;

/** Descends the sum of the leader's expected losses against each rival (Avci, Nelson and Wächter, 2023), which suits a target confidence. */
final class PairwiseGradient {
    private PairwiseGradient() {}

    static int next(SelectionState state) {
        int leader = state.leader();
        double[] exponents = new double[state.groups()];
        double least = Double.POSITIVE_INFINITY;
        for (int rival = 0; rival < exponents.length; rival++) {
            double gap = state.merit(leader) - state.merit(rival) + state.indifference();
            exponents[rival] = rival == leader ? Double.POSITIVE_INFINITY : gap * gap / (state.variance(leader) + state.variance(rival)) / 2;
            least = Math.min(least, exponents[rival]);
        }
        // Measured from the closest rival, no weight underflows that matters.
        double[] weights = new double[exponents.length];
        for (int rival = 0; rival < weights.length; rival++) {
            if (rival != leader) {
                weights[rival] = Math.exp(least - exponents[rival]) / Math.sqrt(state.variance(leader) + state.variance(rival));
                weights[leader] += weights[rival];
            }
        }
        return state.highest(group -> weights[group] * state.step(group) * state.step(group) / state.cost(group));
    }
}

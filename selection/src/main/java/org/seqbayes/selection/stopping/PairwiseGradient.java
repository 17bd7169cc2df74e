package org.seqbayes.selection.stopping;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.seqbayes.selection.experiment.Arm;
import org.seqbayes.selection.experiment.Experiment;

/** Descends the sum of the leader's expected losses against each rival (Avci, Nelson and Wächter, 2023), which suits a target confidence. */
final class PairwiseGradient {
    private PairwiseGradient() {}

    static int next(Experiment experiment) {

        return next(experiment, new BitSet(), group -> 1);
    }

    /** Leaves out the rivals that are beaten, and multiplies each group's variance by a factor. */
    static int next(Experiment state, BitSet beaten, IntToDoubleFunction factor) {
        int leader = state.leader();
        double leaders = state.variance(leader) * factor.applyAsDouble(leader);
        double[] exponents = new double[state.groups()];
        double least = Double.POSITIVE_INFINITY;
        for (int rival = 0; rival < exponents.length; rival++) {
            double gap = state.merit(leader) - state.merit(rival) + state.indifference();
            exponents[rival] = rival == leader || beaten.get(rival)
                    ? Double.POSITIVE_INFINITY
                    : gap * gap / (leaders + state.variance(rival) * factor.applyAsDouble(rival)) / 2;
            least = Math.min(least, exponents[rival]);
        }
        // Measured from the closest rival, no weight underflows that matters.
        double[] weights = new double[exponents.length];
        for (int rival = 0; rival < weights.length; rival++) {
            if (Double.isFinite(exponents[rival])) {
                double weight = Math.exp(least - exponents[rival])
                        / Math.sqrt(leaders + state.variance(rival) * factor.applyAsDouble(rival));
                // What a test tells of the gap is set by how results vary between the two means, not at a skewed
                // posterior's own.
                double halfway = (state.arm(leader).mean() + state.arm(rival).mean()) / 2;
                weights[rival] = weight * stretch(state.arm(rival), halfway);
                weights[leader] += weight * stretch(state.arm(leader), halfway);
            }
        }
        return state.highest(group -> {
            double step = state.step(group) * factor.applyAsDouble(group);
            return weights[group] * step * step / state.cost(group);
        });
    }

    private static double stretch(Arm arm, double halfway) {
        return arm.isSkewed() ? arm.varianceRatio(halfway) : 1;
    }
}

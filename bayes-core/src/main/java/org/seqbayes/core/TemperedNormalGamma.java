package org.seqbayes.core;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.seqbayes.core.internal.BuiltIn;

/** The normal-gamma family under a power of the likelihood of a summary (DeGroot, 1970, section 9.6, at the power 1). */
final class TemperedNormalGamma {
    private TemperedNormalGamma() {}

    static boolean applies(Belief belief, Sample data) {
        return belief.family() instanceof BuiltIn
                && belief.family().name().equals("normal-gamma")
                && data.size() > 0
                && data.centredSquares().isPresent();
    }

    static Belief posterior(Belief prior, Sample data, double power) {
        List<Double> before = prior.parameters();
        double size = power * data.size();
        double weight = before.get(1);
        double share = size / (weight + size);
        double gap = data.mean() - before.get(0);
        double squares = power * data.centredSquares().orElseThrow() + weight * share * gap * gap;
        return Priors.normalGamma(
                before.get(0) + share * gap, weight + size, before.get(2) + size / 2, before.get(3) + squares / 2);
    }

    /** Returns the logarithm of the mean of the likelihood's power, less a term in the data alone. */
    static double logEvidence(Belief prior, Sample data, double power) {
        return logNormaliser(posterior(prior, data, power)) - logNormaliser(prior);
    }

    private static double logNormaliser(Belief belief) {
        List<Double> values = belief.parameters();
        return LogGamma.value(values.get(2)) - values.get(2) * Math.log(values.get(3)) - Math.log(values.get(1)) / 2;
    }
}

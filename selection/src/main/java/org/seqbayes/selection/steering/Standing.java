package org.seqbayes.selection.steering;

import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.selection.ranking.GapLoss;
import org.seqbayes.core.GaussianBelief;
import java.util.stream.IntStream;
import java.util.List;
import org.seqbayes.selection.ranking.MaximumQuadrature;

/** How sure the leader is, by quadrature over the posteriors, and by normal bounds that are far quicker. */
public final class Standing {
    private Standing() {}

    /** Returns the quadrature of the posteriors as they are. */
    public static MaximumQuadrature quadrature(Experiment experiment) {
        experiment.quadratures++;
        return MaximumQuadrature.ofBeliefs(IntStream.range(0, experiment.groups()).mapToObj(experiment::posterior).toList(), experiment.sign());
    }

    /** Returns the probability that a group is the best, or short of it by no more than the indifference. */
    public static double confidence(Experiment experiment, int group) {
        if (experiment.indifference() == 0) { return quadrature(experiment).probabilities()[group]; }
        experiment.quadratures += 4;
        List<Distribution> rivals = IntStream.range(0, experiment.groups()).filter(rival -> rival != group).mapToObj(rival -> experiment.posterior(rival).distribution()).toList();
        return Math.min(1, Distributions.expectation(experiment.posterior(group).distribution(), mean -> {
            double all = 1;
            for (Distribution rival : rivals) {
                all *= experiment.sign() > 0 ? rival.cdf(mean + experiment.indifference()) : rival.survival(mean - experiment.indifference());
            }
            return all;
        }, 1e-7));
    }

    /** Returns each group's expected gap to the best. */
    public static double[] expectedLosses(Experiment experiment) { return quadrature(experiment).expectedGaps(new GapLoss("linear", gap -> gap)); }

    /** Returns the standard deviation of the difference between two groups' means. */
    static double spread(Experiment experiment, int first, int second) { return Math.sqrt(experiment.variance(first) + experiment.variance(second)); }

    /**
     * Returns about the most by which a standard score z of two groups' difference can be off for their not being normal: the first
     * Cornish–Fisher term, with each skewness taken as twice the spread over the distance to the nearer end of the range.
     */
    static double slack(Experiment experiment, int first, int second, double z) {
        return (1 + z * z) * (departure(experiment, first) + departure(experiment, second)) / 2;
    }

    private static double departure(Experiment experiment, int group) {
        Arm arm = experiment.arm(group);
        if (arm.belief() instanceof GaussianBelief) { return 0; }
        if (!(arm.belief().family() instanceof BuiltIn)) { return Double.POSITIVE_INFINITY; }
        Distribution posterior = arm.belief().distribution();
        double room = Math.min(arm.mean - posterior.lowest(), posterior.highest() - arm.mean);
        return 2 * Math.sqrt(arm.variance) / room / 3 + 2 / arm.weight;
    }
}

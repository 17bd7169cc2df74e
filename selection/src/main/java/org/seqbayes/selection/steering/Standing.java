package org.seqbayes.selection.steering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.GaussianBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.selection.ranking.GapLoss;
import org.seqbayes.selection.ranking.LeaderRisk;
import org.seqbayes.selection.ranking.MaximumQuadrature;
import org.seqbayes.selection.ranking.TailTable;

/** How sure the leader is, by quadrature over the posteriors. The rules first try two quicker screens, normal bounds and then tables, which answer only when the figure is clear of the limit. */
public final class Standing {
    /** Beyond this, normal bounds are not used. */
    private static final double MOST_SKEWNESS = 1.5;

    private Standing() {}

    /** Returns the quadrature of the posteriors as they are. */
    public static MaximumQuadrature quadrature(Experiment experiment) {
        experiment.quadratures++;
        return MaximumQuadrature.ofBeliefs(
                IntStream.range(0, experiment.groups())
                        .mapToObj(experiment::posterior)
                        .toList(),
                experiment.sign());
    }

    /** Returns the probability that a group is the best, or short of it by no more than the indifference. */
    public static double confidence(Experiment experiment, int group) {
        if (experiment.indifference() == 0) {
            return quadrature(experiment).probabilities()[group];
        }
        experiment.quadratures += 4;
        List<Distribution> rivals = IntStream.range(0, experiment.groups())
                .filter(rival -> rival != group)
                .mapToObj(rival -> experiment.posterior(rival).distribution())
                .toList();
        return Math.min(
                1,
                Distributions.expectation(
                        experiment.posterior(group).distribution(),
                        mean -> {
                            double all = 1;
                            for (Distribution rival : rivals) {
                                all *= experiment.sign() > 0
                                        ? rival.cdf(mean + experiment.indifference())
                                        : rival.survival(mean - experiment.indifference());
                            }
                            return all;
                        },
                        1e-7));
    }

    /** Returns each group's expected gap to the best. */
    public static double[] expectedLosses(Experiment experiment) {
        return quadrature(experiment).expectedGaps(new GapLoss("linear", gap -> gap));
    }

    /** Returns the standard deviation of the difference between two groups' means. */
    public static double spread(Experiment experiment, int first, int second) {
        return Math.sqrt(experiment.variance(first) + experiment.variance(second));
    }

    /**
     * Returns about the most by which a standard score z of two groups' difference can be off for their not being normal: the first
     * Cornish–Fisher term, with room for the next.
     */
    public static double slack(Experiment experiment, int first, int second, double z) {
        return (1 + z * z) * (departure(experiment, first) + departure(experiment, second)) / 2;
    }

    private static double departure(Experiment experiment, int group) {
        Arm arm = experiment.arm(group);
        Belief belief = arm.belief();
        if (belief instanceof Mixture || !(belief.family() instanceof BuiltIn)) {
            return Double.POSITIVE_INFINITY;
        }
        if (belief instanceof GaussianBelief) {
            return 0;
        }
        double sd = Math.sqrt(arm.variance);
        double skewness = switch (belief.family().name()) {
            case "beta" -> 2 * sd / Math.min(arm.mean, 1 - arm.mean);
            case "gamma" -> 2 * sd / arm.mean;
            case "inverse-gamma" -> 4 * sd / arm.mean;
            // Student's t has none, but its tails are as far from normal as this.
            case "normal-gamma" -> 2 / Math.sqrt(belief.parameters().get(2));
            default -> Double.POSITIVE_INFINITY;
        };
        return skewness > MOST_SKEWNESS ? Double.POSITIVE_INFINITY : skewness / 3 + skewness * skewness / 4;
    }

    /** Returns an estimate from the groups' tables, the leader's and its rivals', if all have one. */
    public static LeaderRisk tabulated(Experiment experiment, BiFunction<TailTable, List<TailTable>, LeaderRisk> risk) {
        experiment.tabulations++;
        List<TailTable> tables = new ArrayList<>();
        for (int group = 0; group < experiment.groups(); group++) {
            experiment.arm(group).table().ifPresent(tables::add);
        }
        if (tables.size() < experiment.groups()) {
            return LeaderRisk.UNKNOWN;
        }
        TailTable leader = tables.remove(experiment.leader());
        return risk.apply(leader, tables);
    }
}

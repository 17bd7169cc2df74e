package org.seqbayes.core.dependence;

import java.util.Collection;
import org.seqbayes.core.Belief;
import org.seqbayes.core.GaussianBelief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.model.BeliefModel;

/**
 * Pearson's test that sums scatter about their common mean only as their family says. Small counts make the statistic more variable and
 * more skewed than chi-squared, so its tail is that of a gamma law with the first three cumulants (Haldane, 1937).
 */
final class Scatter {
    private final Belief family;
    double statistic;
    double degrees;
    private double extraVariance;
    private double extraThird;

    Scatter(Belief family) {
        this.family = family;
    }

    /** Returns whether the test suits a family: one of counts, or the normal with a stated noise. */
    static boolean suits(Belief family) {
        BeliefModel model = BeliefModel.of(family);
        return model.averageIsLikeliest()
                && (family instanceof GaussianBelief
                        || model.observesCounts().orElse(false)
                        || family instanceof PassFailBelief);
    }

    /** Adds sums that share a mean. */
    void add(Collection<Clusters.Cluster> sums) {
        double count = 0;
        double size = 0;
        double total = 0;
        for (Clusters.Cluster sum : sums) {
            count += sum.copies;
            size += sum.copies * sum.size;
            total += sum.copies * sum.total;
        }
        double mean = total / size;
        BeliefModel model = BeliefModel.of(family);
        if (count < 2 || !(mean > model.lowest() && mean < model.highest())) {
            return;
        }
        double variance = family.observationVariance(mean);
        double inverses = 0;
        for (Clusters.Cluster sum : sums) {
            statistic += sum.copies * Math.pow(sum.total - mean * sum.size, 2) / (sum.size * variance);
            inverses += sum.copies / (sum.size * variance);
            extraThird += family instanceof GaussianBelief
                    ? 0
                    : sum.copies * (22 + 1 / (sum.size * variance)) / (sum.size * variance);
        }
        degrees += count - 1;
        extraVariance +=
                family instanceof GaussianBelief ? 0 : Math.max(0, inverses - count * count / (size * variance));
    }

    /** Returns how many times the family's standard deviation the scatter is. */
    double ratio() {
        return degrees == 0 ? 1 : Math.sqrt(statistic / degrees);
    }

    /** Returns the chance of at least this much scatter. */
    double pValue() {
        if (degrees == 0) {
            return 1;
        }
        double variance = 2 * degrees + extraVariance;
        double scale = (8 * degrees + extraThird) / (2 * variance);
        double shape = variance / (scale * scale);
        // Beyond this skewness the gamma law's tail thins, and the one-sided Chebyshev bound is safer.
        if (shape < 0.1) {
            return statistic > degrees ? variance / (variance + Math.pow(statistic - degrees, 2)) : 1;
        }
        return Distributions.gamma(shape, scale).survival(statistic - degrees + shape * scale);
    }
}

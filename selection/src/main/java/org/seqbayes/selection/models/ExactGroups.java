package org.seqbayes.selection.models;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.WeibullSample;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;

/**
 * Groups with exact and right-censored lives, for which each θ is integrated out in closed form.
 *
 * <p>The {@link DefaultPrior} is improper, so its constant at each β is a choice. It is set so that a group weighs β as
 * under a prior flat in log θ, times β^−f, where f is the fraction of its units that failed. That is the marginal likelihood
 * of β for a complete sample, and the likelihood given the number of failures where they are rare. So M, which depends on
 * how far apart the groups are, does not move the shape, and a group without failures says nothing of it.
 */
public final class ExactGroups implements WeibullGroups {
    private final List<Lifetimes> data;
    private final List<WeibullSample> samples;

    /** Empty for the default prior. */
    private final List<LifetimeBelief> priors;

    /** Takes each group's prior on θ, or none for the default prior at each shape. */
    public ExactGroups(List<Lifetimes> data, List<LifetimeBelief> priors) {
        this.data = data;
        this.priors = priors;
        double resolution = WeibullSample.resolution(data);
        samples =
                data.stream().map(group -> new WeibullSample(group, resolution)).toList();
    }

    @Override
    public int size() {
        return data.size();
    }

    /** It is, unless a unit failed at time 0. */
    @Override
    public boolean isExact() {
        return samples.stream().allMatch(sample -> sample.zeros == 0);
    }

    private double priorShape(int group) {
        return priors.isEmpty() ? DefaultPrior.WEIGHT : priors.get(group).shape();
    }

    @Override
    public double weight(int group) {
        return priorShape(group) + failures(group);
    }

    private double failures(int group) {
        return samples.get(group).failures + samples.get(group).zeros;
    }

    /** At one shape: the logarithms of each group's total of time^β and of their sum per failure, and the shape's log posterior density. */
    private final class Conditional implements GivenShape {
        final double shape;
        final double[] logTotals;
        double logPooled;
        double height;

        Conditional(double shape) {
            this.shape = shape;
            logTotals = new double[size()];
        }

        @Override
        public double height() {
            return height;
        }

        @Override
        public Distribution meanLife(int group) {
            return priors.isEmpty()
                    ? new DefaultPrior(logPooled).meanLife(shape, failures(group), logTotals[group])
                    : new WeibullMeanLife(shape, weight(group), logScale(group, this));
        }
    }

    @Override
    public GivenShape at(double shape) {
        Conditional given = new Conditional(shape);
        double logTotal = Double.NEGATIVE_INFINITY;
        double failures = 0;
        for (int i = 0; i < samples.size(); i++) {
            WeibullSample sample = samples.get(i);
            double atZero = sample.zeros > 0 ? sample.zeros * Math.exp(shape * sample.logResolution) / 2 : 0;
            given.logTotals[i] = Math.log(sample.exposure(shape).total() + atZero) + shape * sample.origin;
            logTotal = TiltedGamma.logSum(logTotal, given.logTotals[i]);
            failures += sample.failures + sample.zeros;
            given.height += sample.failures * (Math.log(shape) + shape * sample.origin) + shape * sample.sumOfLogs;
            given.height += sample.zeros * shape * (sample.logResolution + sample.origin);
        }
        given.logPooled = logTotal - Math.log(failures);
        for (int i = 0; i < samples.size(); i++) {
            given.height += logEvidence(i, shape, given);
        }
        return given;
    }

    /** Returns what integrating out a group's θ adds to the log density of the shape. */
    private double logEvidence(int group, double shape, Conditional given) {
        if (!priors.isEmpty()) {
            return priorShape(group) * Math.log(priors.get(group).scale()) - weight(group) * logScale(group, given);
        }
        double failures = failures(group);
        if (failures == 0) {
            return 0;
        }
        double fraction = failures / (double) data.get(group).units();
        return -failures * given.logTotals[group] - fraction * Math.log(shape);
    }

    private double logScale(int group, Conditional given) {
        return TiltedGamma.logSum(
                given.logTotals[group], Math.log(priors.get(group).scale()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactGroups that && data.equals(that.data) && priors.equals(that.priors);
    }

    @Override
    public int hashCode() {
        return Objects.hash(data, priors);
    }
}

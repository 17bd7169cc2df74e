package org.seqbayes.censoring.models;

import com.google.common.base.Suppliers;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/** The posterior of one group's estimand, in its own unit, with the shape integrated out. */
final class MarginalLaw implements Distribution {
    private final LifePosterior posterior;
    private final int group;
    private final LifeEstimand estimand;
    private final Supplier<LogScaleLaw> onLogScale;

    MarginalLaw(LifePosterior posterior, int group, LifeEstimand estimand) {
        this.posterior = posterior;
        this.group = group;
        this.estimand = estimand;
        onLogScale = Suppliers.memoize(() -> posterior.mixture(group, estimand));
    }

    @Override
    public double mean() {
        return moment(1, 0);
    }

    @Override
    public double variance() {
        double mean = mean();
        return Double.isInfinite(mean) ? mean : moment(2, mean);
    }

    /** A life is a multiple of the mean life at each shape, whose moments are known even where its tail is heavy. */
    private double moment(int order, double about) {
        if (estimand instanceof LifeEstimand.Reliability) {
            return onLogScale.get().expectation(point -> Math.pow(estimand.fromLogScale(point) - about, order));
        }
        return posterior.average(group, estimand, given -> {
            double ratio = Math.exp(given.logRatioToMeanLife());
            double gap = ratio * given.meanLife.mean() - about;
            return order == 1 ? gap : gap * gap + ratio * ratio * given.meanLife.variance();
        });
    }

    @Override
    public double logDensity(double x) {
        double point = estimand.toLogScale(x);
        return Double.isFinite(point)
                ? onLogScale.get().logDensity(point) - estimand.logStretch(point)
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double x) {
        return onLogScale.get().cdf(estimand.toLogScale(x));
    }

    @Override
    public double survival(double x) {
        return onLogScale.get().survival(estimand.toLogScale(x));
    }

    @Override
    public double quantile(double probability) {
        boolean inside = Require.within("probability", probability, 0, 1) > 1e-4 && probability < 1 - 1e-4;
        return inside
                ? posterior.quantile(group, estimand, probability)
                : estimand.fromLogScale(onLogScale.get().quantile(probability));
    }

    @Override
    public double upperQuantile(double probability) {
        return probability > 1e-4
                ? quantile(1 - probability)
                : estimand.fromLogScale(onLogScale.get().upperQuantile(probability));
    }

    @Override
    public double lowest() {
        return 0;
    }

    @Override
    public double highest() {
        return estimand.highest();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MarginalLaw that
                && posterior.equals(that.posterior)
                && group == that.group
                && estimand.equals(that.estimand);
    }

    @Override
    public int hashCode() {
        return Objects.hash(posterior, group, estimand);
    }

    @Override
    public String toString() {
        return "the posterior of the " + estimand.name() + ", with the median " + Numbers.rounded(quantile(0.5), 5);
    }
}

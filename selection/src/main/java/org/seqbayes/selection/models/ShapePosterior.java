package org.seqbayes.selection.models;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.WeibullSample;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * The marginal posterior of a Weibull shape β common to all groups, under a prior uniform in log β. Each group's
 * θ = scale^β is integrated out given β, and β by adaptive quadrature over its logarithm.
 *
 * <p>The {@link DefaultPrior} is improper, so its constant at each β is a choice. It is set so that a group weighs β as
 * under a prior flat in log θ, times β^−f, where f is the fraction of its units that failed. That is the marginal likelihood
 * of β for a complete sample, and the likelihood given the number of failures where they are rare. So M, which depends on
 * how far apart the groups are, does not move the shape, and a group without failures says nothing of it.
 */
public final class ShapePosterior {
    /** The widest range of shapes. */
    public static final double LOWEST = 0.05;

    public static final double HIGHEST = 50;

    /** The posterior of the shape is followed until its log density has fallen by this much. */
    private static final double NOTHING = 24;

    private final List<Lifetimes> data;
    private final List<WeibullSample> samples;

    /** Empty for the default prior. */
    private final List<LifetimeBelief> priors;

    /** Every group's posterior asks for the same nodes, and each costs a pass over the data. */
    private final LoadingCache<Double, Conditional> conditionals =
            CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(2000).build(CacheLoader.from(this::condition));

    private final double lowest;
    private final double peak;

    /** Values of log β that span its posterior. */
    private final double[] points;

    private final double mass;

    /**
     * Fits the model.
     *
     * @param priors each group's prior on θ, or none for the default prior at each shape
     * @param moment the highest moment of the mean lives that must be finite, which bounds the shape from below
     */
    public ShapePosterior(List<Lifetimes> data, List<LifetimeBelief> priors, int moment) {
        this.data = data;
        this.priors = priors;
        double resolution = WeibullSample.resolution(data);
        samples =
                data.stream().map(group -> new WeibullSample(group, resolution)).toList();
        double least =
                IntStream.range(0, data.size()).mapToDouble(this::weight).min().orElseThrow();
        double finite = Math.max(LOWEST, 1.25 * moment / least);
        Require.that(finite < HIGHEST / 2, "prior shape + failures is %s, too little for a mean life", least);
        double from = Math.log(finite);
        double to = Math.log(HIGHEST);
        double[] grid = IntStream.rangeClosed(0, 16)
                .mapToDouble(i -> from + (to - from) * i / 16)
                .toArray();
        double top = ModeSearch.highest(this::height, grid, 1e-8);
        peak = height(top);
        double low = height(from) > peak - NOTHING ? from : Roots.solve(u -> height(u) - peak + NOTHING, from, top);
        double high = height(to) > peak - NOTHING ? to : Roots.solve(u -> height(u) - peak + NOTHING, top, to);
        lowest = low == from ? finite : Math.exp(low);
        points = new double[] {low, top, high};
        mass = Quadrature.integrate(u -> Math.exp(height(u) - peak), 1e-8, points);
    }

    /** Returns the lower end of the prior on the shape. */
    public double lowest() {
        return lowest;
    }

    /** Returns the posterior mean of the shape. */
    public double mean() {
        return Quadrature.integrate(u -> Math.exp(u + height(u) - peak), 1e-8, points) / mass;
    }

    /** Returns whether the likelihood is exact, which it is unless a unit failed at time 0. */
    public boolean isExact() {
        return samples.stream().allMatch(sample -> sample.zeros == 0);
    }

    /** Returns whether the density is high at an end of the range, or a mean life hinges on the lower end. */
    public boolean limitedByPrior() {
        double density = Math.exp(height(points[0]) - peak) / mass;
        return Math.max(height(points[0]), height(Math.log(HIGHEST))) > peak - Math.log(10)
                || IntStream.range(0, data.size())
                        .anyMatch(i -> density * meanLifeAt(i, lowest).mean()
                                > meanLife(i).mean());
    }

    /** Returns the posterior of a group's mean life, with the shape integrated out. */
    public Distribution meanLife(int group) {
        return new MarginalMeanLife(this, group);
    }

    /** Averages over the shape one figure for each group, computed from all their mean lives at that shape. */
    public double[] averageEach(Function<List<Distribution>, double[]> figures) {
        return Quadrature.integrate(
                data.size(),
                (u, values) -> {
                    double[] at = figures.apply(IntStream.range(0, data.size())
                            .mapToObj(group -> meanLifeAt(group, Math.exp(u)))
                            .toList());
                    double density = Math.exp(height(u) - peak) / mass;
                    Arrays.setAll(values, i -> density * at[i]);
                },
                null,
                1e-6,
                points);
    }

    /** Averages over the shape a figure of one group's mean life. */
    double average(int group, ToDoubleFunction<Distribution> figure) {
        DoubleUnaryOperator weighted =
                u -> Math.exp(height(u) - peak) * figure.applyAsDouble(meanLifeAt(group, Math.exp(u)));
        return Quadrature.integrate(weighted, 1e-8, points) / mass;
    }

    boolean hasVariance(int group) {
        return lowest * weight(group) > 2;
    }

    private double priorShape(int group) {
        return priors.isEmpty() ? DefaultPrior.WEIGHT : priors.get(group).shape();
    }

    private double weight(int group) {
        return priorShape(group) + failures(group);
    }

    private double failures(int group) {
        return samples.get(group).failures + samples.get(group).zeros;
    }

    /** At one shape: the logarithms of each group's total of time^β and of their sum per failure, and the shape's log posterior density. */
    private static final class Conditional {
        final double[] logTotals;
        double logPooled;
        double height;

        Conditional(int groups) {
            logTotals = new double[groups];
        }
    }

    private Conditional condition(double shape) {
        Conditional given = new Conditional(samples.size());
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

    private double height(double logShape) {
        return conditionals.getUnchecked(Math.exp(logShape)).height;
    }

    private Distribution meanLifeAt(int group, double shape) {
        Conditional given = conditionals.getUnchecked(shape);
        return priors.isEmpty()
                ? new DefaultPrior(given.logPooled).meanLife(shape, failures(group), given.logTotals[group])
                : new WeibullMeanLife(shape, weight(group), logScale(group, given));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShapePosterior that
                && data.equals(that.data)
                && priors.equals(that.priors)
                && Double.compare(lowest, that.lowest) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(data, priors, lowest);
    }

    @Override
    public String toString() {
        return "ShapePosterior[mean=" + Numbers.rounded(mean(), 5) + "]";
    }
}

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
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * The marginal posterior of a Weibull shape β common to all groups, under a prior uniform in log β. Each group's
 * θ = scale^β is integrated out given β, and β by adaptive quadrature over its logarithm.
 */
public final class ShapePosterior {
    /** The widest range of shapes. */
    public static final double LOWEST = 0.05;

    public static final double HIGHEST = 50;

    /** The posterior of the shape is followed until its log density has fallen by this much. */
    private static final double NOTHING = 24;

    private final WeibullGroups groups;

    /** Every group's posterior asks for the same nodes, and each costs a pass over the data. */
    private final LoadingCache<Double, WeibullGroups.GivenShape> conditionals;

    private final double lowest;
    private final double peak;

    /** Values of log β that span its posterior. */
    private final double[] points;

    private final double mass;

    /**
     * Fits the model.
     *
     * @param moment the highest moment of the mean lives that must be finite, which bounds the shape from below
     */
    public ShapePosterior(WeibullGroups groups, int moment) {
        this.groups = groups;
        conditionals =
                CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(2000).build(CacheLoader.from(groups::at));
        double least = IntStream.range(0, groups.size())
                .mapToDouble(groups::weight)
                .min()
                .orElseThrow();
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

    /** Returns whether the likelihood is exact. */
    public boolean isExact() {
        return groups.isExact();
    }

    /** Returns whether the density is high at an end of the range, or a mean life hinges on the lower end. */
    public boolean limitedByPrior() {
        double density = Math.exp(height(points[0]) - peak) / mass;
        return Math.max(height(points[0]), height(Math.log(HIGHEST))) > peak - Math.log(10)
                || IntStream.range(0, groups.size())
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
                groups.size(),
                (u, values) -> {
                    double[] at = figures.apply(IntStream.range(0, groups.size())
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
        return lowest * groups.weight(group) > 2;
    }

    private double height(double logShape) {
        return conditionals.getUnchecked(Math.exp(logShape)).height();
    }

    private Distribution meanLifeAt(int group, double shape) {
        return conditionals.getUnchecked(shape).meanLife(group);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShapePosterior that
                && groups.equals(that.groups)
                && Double.compare(lowest, that.lowest) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(groups, lowest);
    }

    @Override
    public String toString() {
        return "ShapePosterior[mean=" + Numbers.rounded(mean(), 5) + "]";
    }
}

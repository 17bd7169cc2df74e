package org.seqbayes.selection.models;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.WeibullSample;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * The likelihood of right-censored lifetimes under any model: a density for each failure, and a survival probability for
 * each survivor. A failure at time 0, where a density may be 0 or infinite, is left-censored at the data's resolution.
 */
public final class CensoredLikelihood implements Likelihood {
    /** This far from the data on the axis z, a model's arithmetic may overflow. */
    private static final double FAR = 12;

    /** A probability so near to underflow that the likelihood beside it would be cut off. */
    private static final double TINY = 1e-250;

    /** The step on the axis z for a second difference. */
    private static final double STEP = 1e-3;

    private final LifetimeModel model;
    private final List<Lifetimes.Entry> entries;
    private final double resolution;
    private final double failures;
    private final double longest;

    /** Takes groups that share one mean life. */
    public CensoredLikelihood(LifetimeModel model, List<Lifetimes> groups) {
        this.model = model;
        entries = groups.stream().flatMap(group -> group.entries().stream()).toList();
        resolution = WeibullSample.resolution(groups);
        failures =
                entries.stream().mapToDouble(entry -> (double) entry.failures()).sum();
        longest = groups.stream().mapToDouble(Lifetimes::lastTime).max().orElse(0);
        Require.that(
                longest > 0 || failures == 0,
                "a group's only failures are at time 0, which %s lifetimes cannot explain; give their times more finely",
                model.name());
    }

    @Override
    public double logAt(double z) {
        Distribution life = model.at(Math.exp(z));
        double sum = 0;
        for (int i = entries.size() - 1; i >= 0 && sum > Double.NEGATIVE_INFINITY; i--) {
            Lifetimes.Entry entry = entries.get(i);
            if (entry.failures() > 0) {
                sum += (double) entry.failures()
                        * (entry.time() > 0 ? life.logDensity(entry.time()) : Math.log(life.cdf(resolution)));
            }
            if (entry.survivors() > 0 && entry.time() > 0) {
                // Among very many survivors, the digits that count are those of the small chance of failing.
                double failed = life.cdf(entry.time());
                sum += (double) entry.survivors()
                        * (failed < 0.5 ? Math.log1p(-failed) : Math.log(life.survival(entry.time())));
            }
        }
        if (sum < Double.POSITIVE_INFINITY) {
            return sum;
        }
        Require.that(
                Math.abs(z - Math.log(longest)) > FAR,
                "the lifetime model '%s' gives the data no finite likelihood at a mean life of %s",
                model.name(),
                Math.exp(z));
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public OptionalDouble centre() {
        if (longest == 0) {
            return OptionalDouble.empty();
        }
        double origin = Math.log(longest);
        if (failures == 0) {
            return OptionalDouble.of(origin);
        }
        double[] grid = IntStream.rangeClosed(-9, 9)
                .mapToDouble(i -> origin + Math.signum((double) i) * (Math.pow(2, Math.abs(i)) - 1) / 4)
                .toArray();
        return OptionalDouble.of(ModeSearch.highest(this::logAt, grid, 1e-10));
    }

    /**
     * Returns the exponential data that say about as much, for rough checks: their likelihood has the same peak and
     * curvature, or with no failure falls to 1/e at the same mean life.
     */
    public Statistic equivalent() {
        if (longest == 0) {
            return Statistic.NONE;
        }
        double centre = centre().orElseThrow();
        if (failures == 0) {
            return new Statistic(0, Math.exp(Roots.first(z -> logAt(z) >= -1, centre - 100, centre + 100)));
        }
        double curvature = (2 * logAt(centre) - logAt(centre - STEP) - logAt(centre + STEP)) / (STEP * STEP);
        double size = curvature > 0 && Double.isFinite(curvature) ? curvature : failures;
        return new Statistic(size, size * Math.exp(centre));
    }

    @Override
    public double failures() {
        return failures;
    }

    @Override
    public DoubleUnaryOperator between(double from, double to) {
        return ChebyshevInterpolant.of(this::logAt, from, to);
    }

    @Override
    public double logWhereNegligible(double z) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public void verify(double z) {
        Require.that(
                logAt(z) > Double.NEGATIVE_INFINITY,
                "the data are impossible for lifetimes that are %s, at any mean life that the prior allows",
                LifetimeModels.describe(model));
        LifetimeModels.verify(model, Math.exp(z));
        Distribution life = model.at(Math.exp(z));
        for (Lifetimes.Entry entry : entries) {
            boolean tooLate = entry.survivors() > 0 && life.survival(entry.time()) < TINY;
            boolean tooRare = entry.failures() > 0
                    && (entry.time() == 0 ? life.cdf(resolution) : life.density(entry.time()) * entry.time()) < TINY;
            Require.that(
                    !tooLate && !tooRare,
                    "the time %s is all but impossible beside the others for lifetimes that are %s; check {withModel} and {withShape}",
                    entry.time(),
                    LifetimeModels.describe(model));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CensoredLikelihood that && model.equals(that.model) && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, entries);
    }

    @Override
    public String toString() {
        return LifetimeModels.describe(model) + ", failures=" + Numbers.exact(failures);
    }
}

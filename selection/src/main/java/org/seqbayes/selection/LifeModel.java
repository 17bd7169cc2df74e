package org.seqbayes.selection;

import org.seqbayes.core.Belief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.analysis.Prior;

import java.util.Collection;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.models.DefaultPrior;
import org.seqbayes.selection.models.DensityPrior;
import org.seqbayes.selection.models.ShapePosterior;
import org.seqbayes.selection.models.WeibullMeanLife;
import org.seqbayes.selection.ranking.EliminationSearch;

/**
 * One group's lifetime distribution and prior: what turns its data into a posterior for its mean life.
 *
 * <pre>{@code
 * LifeModel model = LifeModel.exponential(Priors.inverseGamma(2, 10));
 * double meanLife = model.meanLife(Lifetimes.ofFailures(3, 8, 20)).mean();
 * }</pre>
 */
public final class LifeModel {
    private final String lifetimes;
    private final double shape;

    /** A conjugate belief, a density or the default, by which models are compared and described. */
    private final Object prior;

    private final Function<Statistic, Distribution> posterior;

    private LifeModel(String lifetimes, double shape, Object prior, Function<Statistic, Distribution> posterior) {
        this.lifetimes = lifetimes;
        this.shape = shape;
        this.prior = prior;
        this.posterior = posterior;
    }

    /** Returns exponential lifetimes with the conjugate prior. */
    public static LifeModel exponential(LifetimeBelief prior) {
        return new LifeModel("exponential", 1, prior, data -> prior.update(data).distribution());
    }

    /**
     * Returns exponential lifetimes with any prior on the mean life, handled by quadrature.
     *
     * @param logDensity the logarithm of the prior density, up to a constant; called from several threads at once
     * @param lowest the smallest possible mean life, 0 or more
     * @param highest the largest, which may be infinite
     */
    public static LifeModel exponential(DoubleUnaryOperator logDensity, double lowest, double highest) {
        return exponential(new DensityPrior(logDensity, lowest, highest));
    }

    /** Returns exponential lifetimes with a continuous distribution of positive values as the prior on the mean life. */
    public static LifeModel exponential(Distribution prior) {
        return exponential(new DensityPrior(prior));
    }

    private static LifeModel exponential(DensityPrior prior) {
        return new LifeModel("exponential", 1, prior, prior::posterior);
    }

    /**
     * Returns Weibull lifetimes of known shape β. The prior is on θ = scale^β, the mean of the exponential quantity x^β,
     * and the mean life is Γ(1 + 1/β)·θ^(1/β).
     */
    public static LifeModel weibull(double shape, LifetimeBelief prior) {
        Require.within("shape", shape, ShapePosterior.LOWEST, ShapePosterior.HIGHEST);
        return new LifeModel("Weibull", shape, prior, data -> {
            LifetimeBelief belief = prior.update(data);
            return new WeibullMeanLife(shape, belief.shape(), Math.log(belief.scale()));
        });
    }

    /** Returns Weibull lifetimes of known shape, which is 1 for exponential ones, with a mixture of conjugate priors on scale^shape. */
public static LifeModel ofMixture(double shape, Mixture prior) {
  Require.within("shape", shape, ShapePosterior.LOWEST, ShapePosterior.HIGHEST);
  prior.parts().forEach(part -> Prior.of(part).lifetimeBelief());
  Function<Belief, Distribution> meanLife = part -> shape == 1 ? part.distribution() : new WeibullMeanLife(shape, ((LifetimeBelief) part).shape(), Math.log(((LifetimeBelief) part).scale()));
  return new LifeModel(shape == 1 ? "exponential" : "Weibull", shape, prior, data -> prior.update(data).mix(meanLife));
}

/** Returns exponential lifetimes with the prior to use when there is none: a density on the mean life θ proportional to
     * 1/(θ·(1 + θ/M)²), where M is these groups' total time per failure. It does not depend on the time unit, and with r
     * failures in a time T the posterior mean lies between T/(r + 1) and T/(r − 1), whatever the other groups are. A group
     * with no time on test gets inverse-gamma(2, M). Because it is taken from the data, it cannot serve the early rule.
     */
    public static LifeModel byDefault(Collection<Lifetimes> groups) {
        return byDefault(groups, 1);
    }

    /** Returns Weibull lifetimes of known shape β with {@linkplain #byDefault(Collection) that prior} on scale^β. */
    public static LifeModel byDefault(Collection<Lifetimes> groups, double shape) {
        Require.within("shape", shape, ShapePosterior.LOWEST, ShapePosterior.HIGHEST);
        DefaultPrior prior = DefaultPrior.of(
                groups.stream().map(group -> onClock(group, shape).statistic()).toList());
        return new LifeModel(shape == 1 ? "exponential" : "Weibull", shape, prior, data -> prior.meanLife(shape, data));
    }

    /**
     * Returns inverse-gamma(2, M), where M is the total of time^shape over all groups per failure.
     *
     * @param shape the Weibull shape; 1 for exponential lifetimes
     * @deprecated It adds M to every group's time, which swamps a short-lived group. Use {@link #byDefault(Collection, double)}.
     */
    @Deprecated(since = "1.1")
    public static LifetimeBelief defaultPrior(Collection<Lifetimes> groups, double shape) {
        Statistic all = Groups.inOrder(groups).stream()
                .map(group -> onClock(group, shape).statistic())
                .reduce(Statistic.NONE, Statistic::plus);
        DefaultPrior.requireScale(all.size(), all.total());
        return Priors.inverseGamma(2, all.total() / all.size());
    }

    /** Returns the posterior distribution of the mean life. */
    public Distribution meanLife(Lifetimes data) {
        return posterior.apply(onClock(data, shape).statistic());
    }

    EliminationSearch.Model forElimination() {
        Require.that(
                !(prior instanceof DefaultPrior),
                "the early rule needs a prior fixed before the test, but the default is taken from the data");
        return new EliminationSearch.Model(
                this::clock, data -> posterior.apply(data).mean());
    }

    /** Returns a time on the scale on which lifetimes are exponential. */
    double clock(double time) {
        return clock(time, shape);
    }

    Lifetimes onClock(Lifetimes data) {
        return onClock(data, shape);
    }

    private static double clock(double time, double shape) {
        return shape == 1 ? time : Math.pow(time, shape);
    }

    private static Lifetimes onClock(Lifetimes data, double shape) {
        if (shape == 1) {
            return data;
        }
        Lifetimes.Builder builder = Lifetimes.builder();
        for (Lifetimes.Entry entry : data.entries()) {
            double time = clock(entry.time(), shape);
            Require.that(
                    time < 1e280, "time %s to the power %s overflows; use a larger time unit", entry.time(), shape);
            builder.failed(time, entry.failures()).survived(time, entry.survivors());
        }
        return builder.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifeModel that
                && lifetimes.equals(that.lifetimes)
                && Double.compare(shape, that.shape) == 0
                && prior.equals(that.prior);
    }

    @Override
    public int hashCode() {
        return Objects.hash(lifetimes, shape, prior);
    }

    @Override
    public String toString() {
        String words = prior instanceof LifetimeBelief belief ? Priors.describe(belief) : prior.toString();
        return "LifeModel[" + lifetimes + (shape == 1 ? "" : ", shape=" + Numbers.exact(shape)) + ", prior=" + words
                + "]";
    }
}

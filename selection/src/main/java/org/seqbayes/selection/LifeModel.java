package org.seqbayes.selection;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.models.CensoredLikelihood;
import org.seqbayes.selection.models.ClockLikelihood;
import org.seqbayes.selection.models.ClockMeanLife;
import org.seqbayes.selection.models.DefaultPrior;
import org.seqbayes.selection.models.DensityPrior;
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
    private final LifetimeModel lifetimes;

    /** A conjugate belief, a density or the default, by which models are compared and described. */
    private final Object prior;

    private final Function<Lifetimes, Distribution> posterior;

    /** The posterior from failures and total time on the model's clock, where those are all that matters. */
    private final @Nullable Function<Statistic, Distribution> fromTotals;

    private LifeModel(
            LifetimeModel lifetimes,
            Object prior,
            Function<Lifetimes, Distribution> posterior,
            @Nullable Function<Statistic, Distribution> fromTotals) {
        this.lifetimes = lifetimes;
        this.prior = prior;
        this.posterior = posterior;
        this.fromTotals = fromTotals;
    }

    private static LifeModel clocked(LifetimeModel model, Object prior, Function<Statistic, Distribution> fromTotals) {
        return new LifeModel(
                model, prior, data -> fromTotals.apply(onClock(data, model).statistic()), fromTotals);
    }

    /**
     * Returns any model with a continuous distribution of positive values as the prior on the mean life. The posterior
     * is found by quadrature on the censored likelihood. Without a clock, a failure at time 0 counts as left-censored at
     * the resolution of its group's times.
     */
    public static LifeModel of(LifetimeModel model, Distribution prior) {
        return of(model, new DensityPrior(prior));
    }

    private static LifeModel of(LifetimeModel model, DensityPrior prior) {
        if (LifetimeModels.isExponential(LifetimeModels.requireShape(model))) {
            return clocked(model, prior, prior::posterior);
        }
        if (model.clock().isPresent()) {
            return clocked(model, prior, data -> prior.posterior(new ClockLikelihood(model, data)));
        }
        return new LifeModel(model, prior, data -> prior.posterior(new CensoredLikelihood(model, List.of(data))), null);
    }

    /**
     * Returns a model that has a {@linkplain LifetimeModel#clock clock}, with the conjugate prior. That is on the mean
     * of a life as the clock reads it, which is the mean life only for exponential lifetimes.
     */
    public static LifeModel conjugate(LifetimeModel model, LifetimeBelief prior) {
        Capability.EXPONENTIAL_LIFETIMES.require(prior, "an analysis of total time on test");
        requireConjugate(model);
        return clocked(model, prior, data -> meanLifeOf(model, prior.update(data)));
    }

    private static void requireConjugate(LifetimeModel model) {
        Require.that(
                LifetimeModels.requireShape(model).clock().isPresent(),
                "%s lifetimes have no conjugate prior, since no change of time makes them exponential; give a prior on the mean life",
                LifetimeModels.title(model));
    }

    private static Distribution meanLifeOf(LifetimeModel model, LifetimeBelief onClock) {
        OptionalDouble power = LifetimeModels.power(model);
        if (power.isEmpty()) {
            return new ClockMeanLife(model, onClock.shape(), onClock.scale());
        }
        return model.equals(LifetimeModel.exponential())
                ? onClock.distribution()
                : new WeibullMeanLife(power.getAsDouble(), onClock.shape(), Math.log(onClock.scale()));
    }

    /** Returns exponential lifetimes with the conjugate prior. */
    public static LifeModel exponential(LifetimeBelief prior) {
        return conjugate(LifetimeModel.exponential(), prior);
    }

    /**
     * Returns exponential lifetimes with any prior on the mean life, handled by quadrature.
     *
     * @param logDensity the logarithm of the prior density, up to a constant; called from several threads at once
     * @param lowest the smallest possible mean life, 0 or more
     * @param highest the largest, which may be infinite
     */
    public static LifeModel exponential(DoubleUnaryOperator logDensity, double lowest, double highest) {
        return of(LifetimeModel.exponential(), new DensityPrior(logDensity, lowest, highest));
    }

    /** Returns exponential lifetimes with a continuous distribution of positive values as the prior on the mean life. */
    public static LifeModel exponential(Distribution prior) {
        return of(LifetimeModel.exponential(), prior);
    }

    /**
     * Returns Weibull lifetimes of known shape β. The prior is on θ = scale^β, the mean of the exponential quantity x^β,
     * and the mean life is Γ(1 + 1/β)·θ^(1/β).
     */
    public static LifeModel weibull(double shape, LifetimeBelief prior) {
        return conjugate(LifetimeModel.weibull(shape), prior);
    }

    /** Returns a model that has a clock, with a mixture of {@linkplain #conjugate conjugate} priors. */
    public static LifeModel ofMixture(LifetimeModel model, Mixture prior) {
        requireConjugate(model);
        prior.parts().forEach(part -> Prior.of(part).lifetimeBelief());
        return clocked(model, prior, data -> prior.update(data).mix(part -> meanLifeOf(model, (LifetimeBelief) part)));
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
        return byDefault(groups, shape == 1 ? LifetimeModel.exponential() : LifetimeModel.weibull(shape));
    }

    /**
     * Returns any model with {@linkplain #byDefault(Collection) that prior}. For Weibull lifetimes it is on scale^β. For
     * the others it is on the mean life, and M is the likeliest mean life of all the groups together.
     */
    public static LifeModel byDefault(Collection<Lifetimes> groups, LifetimeModel model) {
        OptionalDouble power = LifetimeModels.power(LifetimeModels.requireShape(model));
        if (power.isEmpty()) {
            DefaultPrior prior = DefaultPrior.of(model, Groups.inOrder(groups));
            return new LifeModel(model, prior, prior.posteriors(model), null);
        }
        DefaultPrior prior = DefaultPrior.of(
                groups.stream().map(group -> onClock(group, model).statistic()).toList());
        return clocked(model, prior, data -> prior.meanLife(power.getAsDouble(), data));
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
                .map(group -> onClock(group, LifetimeModel.weibull(shape)).statistic())
                .reduce(Statistic.NONE, Statistic::plus);
        DefaultPrior.requireScale(all.size(), all.total());
        return DefaultPrior.tail(all.total() / all.size());
    }

    /** Returns the posterior distribution of the mean life. */
    public Distribution meanLife(Lifetimes data) {
        return posterior.apply(data);
    }

    EliminationSearch.Model forElimination() {
        Require.that(
                !(prior instanceof DefaultPrior),
                "the early rule needs a prior fixed before the test, but the default is taken from the data");
        Function<Statistic, Distribution> posterior = Objects.requireNonNull(fromTotals);
        return new EliminationSearch.Model(
                this::clock, data -> posterior.apply(data).mean());
    }

    /** Refuses a model under which the failures and a total time do not say all that is known. */
    void requireClock() {
        Require.that(
                lifetimes.clock().isPresent(),
                "the early rule needs lifetimes that a change of time makes exponential, but these are %s",
                LifetimeModels.describe(lifetimes));
    }

    /** Returns a time on the scale on which lifetimes are exponential. */
    double clock(double time) {
        return lifetimes.clock().orElseThrow().applyAsDouble(time);
    }

    Lifetimes onClock(Lifetimes data) {
        return onClock(data, lifetimes);
    }

    private static Lifetimes onClock(Lifetimes data, LifetimeModel model) {
        if (LifetimeModels.isExponential(model)) {
            return data;
        }
        DoubleUnaryOperator clock = model.clock().orElseThrow();
        Lifetimes.Builder builder = Lifetimes.builder();
        for (Lifetimes.Entry entry : data.entries()) {
            double time = clock.applyAsDouble(entry.time());
            if (!(time < 1e280)) {
                throw LifetimeModels.isWeibull(model)
                        ? Require.refusal(
                                "time %s to the power %s overflows; use a larger time unit",
                                entry.time(), model.shape().orElseThrow())
                        : Require.refusal("time %s overflows on the clock of %s lifetimes", entry.time(), model.name());
            }
            builder.failed(time, entry.failures()).survived(time, entry.survivors());
        }
        return builder.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifeModel that && lifetimes.equals(that.lifetimes) && prior.equals(that.prior);
    }

    @Override
    public int hashCode() {
        return Objects.hash(lifetimes, prior);
    }

    @Override
    public String toString() {
        String words = prior instanceof LifetimeBelief belief ? Priors.describe(belief) : prior.toString();
        String shape = lifetimes.shape().isEmpty()
                ? ""
                : ", shape=" + Numbers.exact(lifetimes.shape().getAsDouble());
        return "LifeModel[" + LifetimeModels.title(lifetimes) + shape + ", prior=" + words + "]";
    }
}

package org.seqbayes.selection;

import java.util.Collection;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.ClockLikelihood;
import org.seqbayes.censoring.models.ConjugatePrior;
import org.seqbayes.censoring.models.DefaultPrior;
import org.seqbayes.censoring.models.DensityPrior;
import org.seqbayes.censoring.models.LifeLaw;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.Likelihood;
import org.seqbayes.censoring.models.ScalePrior;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.ranking.EliminationSearch;

/**
 * One group's lifetime distribution and prior: what turns its data into a posterior for its mean life.
 *
 * <pre>{@code
 * LifeModel model = LifeModel.exponential(Priors.inverseGamma(2, 10));
 * double meanLife = model.meanLife(Lifetimes.ofFailures(3, 8, 20)).mean();
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @see org.seqbayes.selection.analysis.SelectionAnalysis
 */
public final class LifeModel {
    private final LifetimeModel lifetimes;

    private final LifeLaw law;
    private final ScalePrior prior;

    private LifeModel(LifetimeModel lifetimes, ScalePrior prior) {
        this.lifetimes = lifetimes;
        this.prior = prior;
        law = LifeLaw.of(lifetimes);
    }

    /**
     * Returns any model with a continuous distribution of positive values as the prior on the mean life. The posterior
     * is found by quadrature on the censored likelihood. Without a clock, a failure at time 0 counts as left-censored at
     * the resolution of its group's times.
     */
    public static LifeModel of(LifetimeModel model, Distribution prior) {
        return new LifeModel(model, new DensityPrior(prior));
    }

    /**
     * Returns a model that has a {@linkplain LifetimeModel#clock clock}, with the conjugate prior. That is on the mean
     * of a life as the clock reads it, which is the mean life only for exponential lifetimes.
     */
    public static LifeModel conjugate(LifetimeModel model, LifetimeBelief prior) {
        Capability.EXPONENTIAL_LIFETIMES.require(prior, "an analysis of total time on test");
        requireConjugate(model);
        return new LifeModel(model, new ConjugatePrior(prior));
    }

    private static void requireConjugate(LifetimeModel model) {
        Require.that(
                LifetimeModels.requireShape(model).clock().isPresent(),
                "%s lifetimes have no conjugate prior, since no change of time makes them exponential; give a prior on the mean life",
                LifetimeModels.title(model));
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
        return new LifeModel(LifetimeModel.exponential(), new DensityPrior(logDensity, lowest, highest));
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
        return new LifeModel(model, new ConjugatePrior(prior));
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
        LifeLaw law = LifeLaw.of(model);
        return new LifeModel(
                model,
                DefaultPrior.pooling(Groups.inOrder(groups).stream()
                        .map(group -> likelihood(model, law, group))
                        .toList()));
    }

    private static Likelihood likelihood(LifetimeModel model, LifeLaw law, Lifetimes data) {
        return new LifeLikelihood(model, Inspections.of(data)).atKnown(law);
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
        return prior.update(likelihood(lifetimes, law, data)).meanLife();
    }

    EliminationSearch.Model forElimination() {
        Require.that(
                !(prior instanceof DefaultPrior),
                "the early rule needs a prior fixed before the test, but the default is taken from the data");

        return new EliminationSearch.Model(
                this::clock,
                data -> prior.update(ClockLikelihood.of(law, data)).meanLife().mean());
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
        String words =
                prior instanceof ConjugatePrior conjugate ? Priors.describe(conjugate.belief()) : prior.toString();
        String shape = lifetimes.shape().isEmpty()
                ? ""
                : ", shape=" + Numbers.exact(lifetimes.shape().getAsDouble());
        return "LifeModel[" + LifetimeModels.title(lifetimes) + shape + ", prior=" + words + "]";
    }
}

package org.seqbayes.selection;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.ConjugatePrior;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.ScalePrior;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.ranking.MaximumQuadrature;

/**
 * Selection on Weibull mean life with a common shape β that is integrated out.
 *
 * <p>The prior on β is uniform in log β from {@link #lowestShape()} to 50. The lower end is 0.05, or more where that
 * keeps posterior mean lives finite: 1.25/(prior shape + failures) for the group where this is largest, and twice that
 * under a loss other than linear or zero-one. It is raised further to where the posterior density is e⁻²⁴ of its peak:
 * smaller shapes cannot move a probability, yet their mean lives can be long enough to outweigh all the others. Given β,
 * each group's θ = scale^β has an inverse-gamma prior, or the default.
 *
 * <p>A failure at time 0 is left-censored at the data's resolution.
 *
 * <pre>{@code
 * Map<String, Lifetimes> data = Map.of("A", Lifetimes.ofFailures(3, 8, 20), "B", Lifetimes.ofFailures(1, 2, 6));
 * Selection choice = UnknownShape.of(BayesRule.of(Loss.LINEAR), data).selection();
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @see org.seqbayes.selection.analysis.SelectionAnalysis
 */
public final class UnknownShape {

    private final BayesRule rule;
    private final List<String> names;
    private final LifePosterior posterior;

    private UnknownShape(BayesRule rule, Map<String, Inspections> data, List<ScalePrior> priors) {
        this.rule = rule;
        names = Groups.names(data);
        Require.within("the number of groups under an unknown shape", names.size(), 2, BayesRule.MAX_GROUPS_NESTED);
        LifetimeModel weibull = LifetimeModel.weibull();
        posterior = LifePosterior.ofGroups(
                LifeLikelihood.ofGroups(weibull, Groups.matching(names, data, "data")),
                ShapePrior.flat(weibull),
                priors,
                rule.loss().isNested() ? 2 : 1);
    }

    /** Fits the model to data with late entry or intervals. With no priors it takes the default. */
    public static UnknownShape ofInspections(
            BayesRule rule, Map<String, Inspections> data, Map<String, ? extends LifetimeBelief> priors) {
        return new UnknownShape(rule, data, priors.isEmpty() ? List.of() : stated(Groups.names(data), priors));
    }

    private static List<ScalePrior> stated(List<String> names, Map<String, ? extends LifetimeBelief> priors) {
        priors.values()
                .forEach(prior -> Capability.EXPONENTIAL_LIFETIMES.require(prior, "an analysis of total time on test"));
        return Groups.<LifetimeBelief>matching(names, priors, "prior").stream()
                .<ScalePrior>map(ConjugatePrior::new)
                .toList();
    }

    /**
     * Fits the model under the prior of {@link LifeModel#byDefault} at each shape, so that the time unit does not matter.
     * That prior is improper; its constant is set so that each group weighs the shape as under a prior flat in log θ, times
     * β^−f, where f is the fraction of its units that failed. A group without failures says nothing of the shape.
     */
    public static UnknownShape of(BayesRule rule, Map<String, Lifetimes> data) {
        return ofInspections(rule, Maps.transformValues(data, Inspections::of), Map.of());
    }

    /** Fits the model with each group's prior on scale^β, the same at every β and so tied to the time unit. */
    public static UnknownShape of(
            BayesRule rule, Map<String, Lifetimes> data, Map<String, ? extends LifetimeBelief> priors) {
        return new UnknownShape(rule, Maps.transformValues(data, Inspections::of), stated(Groups.names(data), priors));
    }

    /** Returns the lower end of the prior on the shape. */
    public double lowestShape() {
        return posterior.shape().lowest();
    }

    /** Returns the posterior mean of the shape. */
    public double meanShape() {
        return posterior.shape().mean();
    }

    /**
     * Returns whether the ends of the prior's range matter: the posterior density of log β at one is over a tenth of its
     * peak, or lowering the lower end by 1 % would add over 1 % to a group's posterior mean life.
     */
    public boolean limitedByPrior() {
        return posterior.hingesOnRange() || posterior.meansHingeOnLowestShape();
    }

    /** Returns the Bayes choice, with probabilities and losses averaged over the shape. */
    public Selection selection() {
        double[][] figures = posterior.averageEach(given -> {
            MaximumQuadrature lives = rule.quadrature(
                    IntStream.range(0, names.size()).mapToObj(given::meanLife).toList());
            return new double[][] {lives.probabilities(), rule.expectedLosses(lives)};
        });
        List<Distribution> posteriors = IntStream.range(0, names.size())
                .mapToObj(group -> posterior.marginal(group, LifeEstimand.mean()))
                .toList();
        return BayesRule.assemble(
                names,
                BayesRule.least(figures[1]),
                posteriors,
                Arrays.stream(figures[0]).map(p -> Math.min(p, 1)).toArray(),
                Arrays.stream(figures[1]).map(loss -> Math.max(loss, 0)).toArray(),
                Figure::exact);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnknownShape that
                && rule.equals(that.rule)
                && names.equals(that.names)
                && posterior.equals(that.posterior);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rule, names, posterior);
    }

    @Override
    public String toString() {
        return "UnknownShape[groups=" + Groups.brief(names) + ", meanShape=" + Numbers.rounded(meanShape(), 5)
                + ", rule=" + rule + "]";
    }
}

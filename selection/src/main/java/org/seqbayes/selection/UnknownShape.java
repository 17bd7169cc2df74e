package org.seqbayes.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.models.DefaultPrior;
import org.seqbayes.selection.models.ExactGroups;
import org.seqbayes.selection.models.InspectedGroups;
import org.seqbayes.selection.models.ShapePosterior;
import org.seqbayes.selection.models.WeibullGroups;

/**
 * Selection on Weibull mean life with a common shape β that is integrated out.
 *
 * <p>The prior on β is uniform in log β from {@link #lowestShape()} to 50. The lower end is 0.05, or more where that
 * keeps posterior mean lives finite: 1.25/(prior shape + failures) for the group where this is largest, and twice that
 * under a loss other than linear or zero-one. It is raised further to where the posterior density is e⁻²⁴ of its peak:
 * smaller shapes cannot move a probability, yet their mean lives can be long enough to outweigh all the others. Given β,
 * each group's θ = scale^β has an inverse-gamma prior, or the default.
 *
 * <p>A failure at time 0 is left-censored at the data's resolution r. Its likelihood 1 − e⁻ˣ, with x = r^β/θ, is taken
 * as x·exp(−x/2), which is off by x²/24; the figures are then marked approximate.
 *
 * <pre>{@code
 * Map<String, Lifetimes> data = Map.of("A", Lifetimes.ofFailures(3, 8, 20), "B", Lifetimes.ofFailures(1, 2, 6));
 * Selection choice = UnknownShape.of(BayesRule.of(Loss.LINEAR), data).selection();
 * }</pre>
 */
public final class UnknownShape {
    private static final int MAX_INTERVALS = 2000;

    private final BayesRule rule;
    private final List<String> names;
    private final ShapePosterior shape;

    private UnknownShape(BayesRule rule, List<String> names, WeibullGroups groups) {
        this.rule = rule;
        this.names = names;
        Require.within("the number of groups under an unknown shape", names.size(), 2, BayesRule.MAX_GROUPS_NESTED);
        shape = new ShapePosterior(groups, rule.loss().isNested() ? 2 : 1);
    }

    private UnknownShape(BayesRule rule, Map<String, Lifetimes> data, List<LifetimeBelief> priors) {
        this(rule, Groups.names(data), new ExactGroups(Groups.matching(Groups.names(data), data, "data"), priors));
    }

    /** Fits the model to data with late entry, or with up to 2,000 different intervals in all. With no priors it takes the default. */
    public static UnknownShape ofInspections(
            BayesRule rule, Map<String, Inspections> data, Map<String, ? extends LifetimeBelief> priors) {
        priors.values()
                .forEach(prior -> Capability.EXPONENTIAL_LIFETIMES.require(prior, "an analysis of inspection data"));
        int intervals = data.values().stream()
                .mapToInt(group -> group.intervals().size())
                .sum();
        Require.that(
                intervals <= MAX_INTERVALS,
                "the groups have %s different intervals, above the limit of %s for an unknown shape; round their ends, or give {withShape}",
                intervals,
                MAX_INTERVALS);
        List<String> names = Groups.names(data);
        InspectedGroups groups = new InspectedGroups(
                Groups.matching(names, data, "data"),
                priors.isEmpty() ? List.of() : Groups.matching(names, priors, "prior"));
        if (priors.isEmpty()) {
            groups.requireScale();
        }
        return new UnknownShape(rule, names, groups);
    }

    /**
     * Fits the model under the prior of {@link LifeModel#byDefault} at each shape, so that the time unit does not matter.
     * That prior is improper; its constant is set so that each group weighs the shape as under a prior flat in log θ, times
     * β^−f, where f is the fraction of its units that failed. A group without failures says nothing of the shape.
     */
    public static UnknownShape of(BayesRule rule, Map<String, Lifetimes> data) {
        DefaultPrior.requireScale(
                data.values().stream().mapToDouble(Lifetimes::failures).sum(),
                data.values().stream().mapToDouble(Lifetimes::totalTime).sum());
        return new UnknownShape(rule, data, List.of());
    }

    /** Fits the model with each group's prior on scale^β, the same at every β and so tied to the time unit. */
    public static UnknownShape of(
            BayesRule rule, Map<String, Lifetimes> data, Map<String, ? extends LifetimeBelief> priors) {
        priors.values()
                .forEach(prior -> Capability.EXPONENTIAL_LIFETIMES.require(prior, "an analysis of total time on test"));
        return new UnknownShape(rule, data, Groups.matching(Groups.names(data), priors, "prior"));
    }

    /** Returns the lower end of the prior on the shape. */
    public double lowestShape() {
        return shape.lowest();
    }

    /** Returns the posterior mean of the shape. */
    public double meanShape() {
        return shape.mean();
    }

    /**
     * Returns whether the ends of the prior's range matter: the posterior density of log β at one is over a tenth of its
     * peak, or lowering the lower end by 1 % would add over 1 % to a group's posterior mean life.
     */
    public boolean limitedByPrior() {
        return shape.limitedByPrior();
    }

    /** Returns the Bayes choice, with probabilities and losses averaged over the shape. */
    public Selection selection() {
        double[] probabilities =
                shape.averageEach(lives -> rule.quadrature(lives).probabilities());
        double[] losses = rule.loss().equals(Loss.ZERO_ONE)
                ? Arrays.stream(probabilities).map(p -> 1 - p).toArray()
                : shape.averageEach(lives -> rule.expectedLosses(rule.quadrature(lives)));
        List<Distribution> posteriors =
                IntStream.range(0, names.size()).mapToObj(shape::meanLife).toList();
        return BayesRule.assemble(
                names,
                BayesRule.least(losses),
                posteriors,
                Arrays.stream(probabilities).map(p -> Math.min(p, 1)).toArray(),
                Arrays.stream(losses).map(loss -> Math.max(loss, 0)).toArray(),
                shape.isExact() ? Figure::exact : Figure::approximate);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnknownShape that
                && rule.equals(that.rule)
                && names.equals(that.names)
                && shape.equals(that.shape);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rule, names, shape);
    }

    @Override
    public String toString() {
        return "UnknownShape[groups=" + Groups.brief(names) + ", meanShape=" + Numbers.rounded(meanShape(), 5)
                + ", rule=" + rule + "]";
    }
}

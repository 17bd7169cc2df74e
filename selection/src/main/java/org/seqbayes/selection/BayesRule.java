package org.seqbayes.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.selection.ranking.Leaders;
import org.seqbayes.selection.ranking.MaximumQuadrature;
import org.seqbayes.selection.ranking.SimulatedMaximum;

/**
 * The Bayes rule of Gupta and Liang (1992): choose the group with the least posterior expected loss. Groups are
 * independent. Probabilities and losses come from quadrature, to 1e-6, in time linear in the number of groups.
 * Posteriors that are known only by draws are compared by those, and their figures are marked as simulated.
 *
 * <pre>{@code
 * Selection choice = BayesRule.of(Loss.ZERO_ONE)
 *         .select(Map.of("old", Priors.beta(353, 49), "new", Priors.beta(111, 11)));
 * double sure = choice.group("new").probabilityBest().value();
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @see org.seqbayes.selection.analysis.SelectionAnalysis
 */
public final class BayesRule {
    /** The most groups that can be compared. */
    public static final int MAX_GROUPS = 10_000;

    /** The most groups where each takes a double integral: under an unknown shape, or a loss not linear or zero-one. */
    public static final int MAX_GROUPS_NESTED = 1000;

    /** Losses found by quadrature tie when they agree to this share. */
    private static final double LOSS_TIE = 1e-9;

    private final Loss loss;
    private final Goal goal;

    private BayesRule(Loss loss, Goal goal) {
        this.loss = loss;
        this.goal = goal;
    }

    /** Returns the rule for a loss, with the largest mean as best. */
    public static BayesRule of(Loss loss) {
        return new BayesRule(loss, Goal.LARGEST);
    }

    /** Returns this rule with another goal. */
    public BayesRule withGoal(Goal goal) {
        return new BayesRule(loss, goal);
    }

    /** Returns the loss. */
    public Loss loss() {
        return loss;
    }

    /** Returns the goal. */
    public Goal goal() {
        return goal;
    }

    /** Selects among posteriors of any one family. */
    public Selection select(Map<String, ? extends Belief> posteriors) {
        List<String> names = Groups.names(posteriors);
        List<Belief> beliefs = Groups.matching(names, posteriors, "posterior");
        BeliefModel.requireOneFamily(beliefs);
        if (BeliefModel.of(beliefs.get(0)).isSimulated()) {
            return simulate(names, beliefs.stream().map(Belief::distribution).toList());
        }
        return select(names, MaximumQuadrature.ofBeliefs(beliefs, goal.sign()));
    }

    /** Selects on mean life, given each group's lifetimes and model. */
    public Selection select(Map<String, Lifetimes> data, Map<String, LifeModel> models) {
        List<String> names = Groups.names(data);
        List<Lifetimes> samples = Groups.matching(names, data, "data");
        List<LifeModel> matched = Groups.matching(names, models, "prior");
        List<Distribution> posteriors = IntStream.range(0, names.size())
                .mapToObj(i -> matched.get(i).meanLife(samples.get(i)))
                .toList();
        return select(names, quadrature(posteriors));
    }

    /** Selects among any continuous posteriors. */
    public Selection selectAmong(Map<String, ? extends Distribution> posteriors) {
        List<String> names = Groups.names(posteriors);
        List<Distribution> laws = Groups.matching(names, posteriors, "posterior");
        return laws.stream().anyMatch(SimulatedLaw.class::isInstance)
                ? simulate(names, laws)
                : select(names, quadrature(laws));
    }

    /** Under the linear loss the means decide, which some posteriors know exactly though they are compared by draws. */
    private Selection simulate(List<String> names, List<Distribution> posteriors) {
        SimulatedMaximum draws = new SimulatedMaximum(posteriors, goal.sign());
        List<Figure> chances = draws.probabilities();
        List<Figure> losses = draws.expectedLosses(gap -> gap > 0 ? loss.at(gap) : 0);
        double[] merits = posteriors.stream()
                .mapToDouble(posterior -> goal.sign() * posterior.mean())
                .toArray();
        int[] chosen = least(losses.stream().mapToDouble(Figure::value).toArray());
        if (loss.equals(Loss.LINEAR) && Leaders.of(merits, 0).length < names.size()) {
            chosen = Leaders.of(merits, 0);
        }
        List<Selection.Group> groups = IntStream.range(0, names.size())
                .mapToObj(i -> new Selection.Group(names.get(i), posteriors.get(i), chances.get(i), losses.get(i)))
                .toList();
        return new Selection(Groups.named(names, chosen), groups);
    }

    /** Returns only each group's probability of being best, in order, for any continuous posteriors. */
    public List<Double> probabilitiesBest(List<? extends Distribution> posteriors) {
        Require.within("the number of groups", posteriors.size(), 2, MAX_GROUPS);
        if (posteriors.stream().anyMatch(SimulatedLaw.class::isInstance)) {
            return new SimulatedMaximum(posteriors, goal.sign())
                    .probabilities().stream().map(Figure::value).toList();
        }
        return Arrays.stream(quadrature(posteriors).probabilities()).boxed().toList();
    }

    private Selection select(List<String> names, MaximumQuadrature quadrature) {
        List<Distribution> posteriors =
                IntStream.range(0, names.size()).mapToObj(quadrature::posterior).toList();
        check(names, posteriors);
        double[] losses = expectedLosses(quadrature);
        int[] chosen = choice(quadrature, () -> losses);
        return assemble(names, chosen, posteriors, quadrature.probabilities(), losses, Figure::exact);
    }

    MaximumQuadrature quadrature(List<? extends Distribution> posteriors) {
        return MaximumQuadrature.of(posteriors, goal.sign());
    }

    /** Returns each group's expected loss. The caller has made the {@link #check}. */
    double[] expectedLosses(MaximumQuadrature quadrature) {
        if (loss.equals(Loss.ZERO_ONE)) {
            return Arrays.stream(quadrature.probabilities()).map(p -> 1 - p).toArray();
        }
        return loss.equals(Loss.LINEAR)
                ? quadrature.expectedGaps(loss.function())
                : quadrature.expectedLosses(loss.function());
    }

    /** Returns the groups chosen. Under the linear loss the means decide, and the losses are not asked for. */
    int[] choice(MaximumQuadrature quadrature, Supplier<double[]> losses) {
        return loss.equals(Loss.LINEAR) ? quadrature.leaders() : least(losses.get());
    }

    static Selection assemble(
            List<String> names,
            int[] chosen,
            List<Distribution> posteriors,
            double[] probabilities,
            double[] losses,
            DoubleFunction<Figure> figure) {
        List<Selection.Group> groups = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            groups.add(new Selection.Group(
                    names.get(i), posteriors.get(i), figure.apply(probabilities[i]), figure.apply(losses[i])));
        }
        return new Selection(Groups.named(names, chosen), groups);
    }

    static int[] least(double[] losses) {
        return Leaders.of(Arrays.stream(losses).map(loss -> -loss).toArray(), LOSS_TIE);
    }

    /** Refuses a loss that has no expectation under these distributions, or too many groups for it. */
    void check(List<String> names, List<Distribution> distributions) {
        if (loss.isNested()) {
            Require.within("the number of groups under the " + loss + " loss", names.size(), 2, MAX_GROUPS_NESTED);
        }
        for (int i = 0; i < names.size(); i++) {
            if (loss.equals(Loss.LINEAR)
                    && Double.isInfinite(distributions.get(i).mean())) {
                throw loss.function().infinite("group '" + names.get(i) + "' has an infinite mean");
            }
            if (loss.equals(Loss.SQUARED)
                    && Double.isInfinite(distributions.get(i).variance())) {
                throw loss.function().infinite("group '" + names.get(i) + "' has an infinite variance");
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BayesRule that && loss.equals(that.loss) && goal == that.goal;
    }

    @Override
    public int hashCode() {
        return Objects.hash(loss, goal);
    }

    @Override
    public String toString() {
        return "BayesRule[loss=" + loss + ", goal=" + goal + "]";
    }
}

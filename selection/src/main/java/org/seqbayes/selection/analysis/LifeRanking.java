package org.seqbayes.selection.analysis;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.EarlierLives;
import org.seqbayes.censoring.models.EarlierPrior;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.ScalePrior;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.ranking.Leaders;

/** Ranks groups on the posterior of their lives, with one shape for all or one for each. */
final class LifeRanking {
    /** Losses found by quadrature tie when they agree to this share. */
    private static final double LOSS_TIE = 1e-9;

    private final BayesRule rule;
    private final LifeEstimand estimand;
    private final List<String> names;
    private final Map<String, Inspections> data;
    private final List<LifeLikelihood> groups;
    private final Optional<ShapePrior> statedShape;

    /** Empty for the default. */
    private final List<ScalePrior> priors;

    private final boolean onMeans;
    private final LifePosterior common;
    private final Map<Integer, LifePosterior> lots = new HashMap<>();

    LifeRanking(
            Map<String, Inspections> data, Map<String, Prior> stated, EarlierLives earlier, SelectionOptions options) {
        LifetimeModel model = options.lifetimes();
        rule = options.rule;
        this.data = data;
        estimand = options.lifeEstimand();
        names = List.copyOf(data.keySet());
        if (model.needsShape()) {
            Require.within("the number of groups under an unknown shape", names.size(), 2, BayesRule.MAX_GROUPS_NESTED);
        }
        groups = LifeLikelihood.ofGroups(model, data.values());
        statedShape = Optional.ofNullable(options.shapePrior).map(prior -> ShapePrior.of(model, prior));
        // A density is scanned for its peaks, once for all the groups that have it.
        Map<Prior, ScalePrior> scanned =
                Maps.toMap(Set.copyOf(stated.values()), prior -> ScalePrior.of(prior, model, estimand));
        priors = names.stream()
                .filter(stated::containsKey)
                .map(name -> earlier.addTo(Objects.requireNonNull(scanned.get(stated.get(name))), name, model))
                .toList();
        onMeans = estimand.equals(LifeEstimand.mean())
                && options.shapes != Shapes.SEPARATE
                && (!model.needsShape() || (LifetimeModels.isWeibull(model) && !hasPriorOnLife(stated)));
        boolean nested = !rule.loss().equals(Loss.LINEAR) && !rule.loss().equals(Loss.ZERO_ONE);
        int moment = nested ? 2 : 1;
        ShapePrior shape = model.needsShape()
                ? statedShape.orElseGet(() -> ShapePrior.flat(model))
                : ShapePrior.known(model.shape().orElse(1));
        common = LifePosterior.ofGroups(groups, shape, priors, onMeans ? moment : 0);
    }

    /** At steep shapes such a prior has a tail so heavy that its mean may be infinite. */
    private static boolean hasPriorOnLife(Map<String, Prior> stated) {
        return stated.values().stream()
                .anyMatch(prior -> !prior.percentilesOfLife().isEmpty());
    }

    /** Returns whether the loss is on the mean life itself. Otherwise it is on a log scale, since a posterior mean may be infinite. */
    boolean isOnMeans() {
        return onMeans;
    }

    /** Returns the posterior with one shape for all. */
    LifePosterior common() {
        return common;
    }

    /** Returns whether a group's prior has earlier lives on top of what was stated. */
    boolean hasEarlierLives(String name) {
        return !priors.isEmpty() && priors.get(names.indexOf(name)) instanceof EarlierPrior;
    }

    /** Returns this posterior in the form that takes further lives quickly. */
    LifeGrid grid(boolean separate) {
        if (!separate) {
            return LifeGrid.withCommonShape(common, names.size(), onMeans);
        }
        return LifeGrid.withSeparateShapes(
                IntStream.range(0, names.size()).mapToObj(this::alone).toList(), estimand);
    }

    Map<String, Inspections> data() {
        return data;
    }

    /** Returns the posterior of all groups together. They depend on one another only through a common shape that is unknown. */
    JointPosterior joint(Selection selection, boolean separate) {
        Map<String, Distribution> marginals =
                byName(group -> selection.groups().get(group).posterior());
        return separate || !groups.get(0).model().needsShape()
                ? JointPosterior.ofIndependent(marginals, false)
                : new JointPosterior(marginals, List.of(), random -> common.drawEach(estimand, random), false);
    }

    List<LifeLikelihood> groups() {
        return groups;
    }

    /** Given the shape, groups are independent, and every estimand rises with the mean life. */
    Selection withCommonShape() {
        Function<LifePosterior.GivenShape, Selection> atShape =
                given -> rule.selectAmong(byName(onMeans ? given::meanLife : given::logMeanLife));
        if (!groups.get(0).model().needsShape()) {
            Selection known = atShape.apply(common.atMeanShape());
            return onMeans ? known : showing(known, group -> common.marginal(group, estimand));
        }
        double[][] figures = common.averageEach(given -> {
            List<Selection.Group> ranked = atShape.apply(given).groups();
            return new double[][] {
                ranked.stream()
                        .mapToDouble(group -> group.probabilityBest().value())
                        .toArray(),
                ranked.stream()
                        .mapToDouble(group -> group.expectedLoss().value())
                        .toArray()
            };
        });
        int[] chosen = Leaders.of(Arrays.stream(figures[1]).map(loss -> -loss).toArray(), LOSS_TIE);
        return new Selection(
                Arrays.stream(chosen).mapToObj(names::get).toList(),
                IntStream.range(0, names.size())
                        .mapToObj(group -> new Selection.Group(
                                names.get(group),
                                common.marginal(group, estimand),
                                Figure.exact(Doubles.constrainToRange(figures[0][group], 0, 1)),
                                Figure.exact(Math.max(figures[1][group], 0))))
                        .toList());
    }

    /** Returns whether a group has the failures to show a shape of its own. */
    boolean showsShape(int group) {
        return groups.get(group).hasPeak() && groups.get(group).data().failures() > 1;
    }

    /** Each group has the posterior of a lot on its own. One that cannot show a shape keeps its posterior under the common one. */
    Selection withSeparateShapes() {
        List<LifeGrid.Member> own =
                IntStream.range(0, names.size()).mapToObj(this::alone).toList();
        Selection ranked = rule.selectAmong(byName(
                group -> own.get(group).posterior().onLogScale(own.get(group).place(), estimand)));
        return showing(
                ranked,
                group -> own.get(group).posterior().marginal(own.get(group).place(), estimand));
    }

    private LifeGrid.Member alone(int group) {
        return showsShape(group)
                ? new LifeGrid.Member(lots.computeIfAbsent(group, this::ofLot), 0)
                : new LifeGrid.Member(common, group);
    }

    private LifePosterior ofLot(int group) {
        LifeLikelihood lot = groups.get(group);
        return LifePosterior.ofLot(
                lot,
                statedShape.orElseGet(() -> ShapePrior.forOneLot(lot, ShapePrior.endingOf(lot.data()))),
                priors.isEmpty() ? ScalePrior.flat() : priors.get(group));
    }

    private Map<String, Distribution> byName(IntFunction<Distribution> posterior) {
        Map<String, Distribution> laws = new LinkedHashMap<>();
        for (int group = 0; group < names.size(); group++) {
            laws.put(names.get(group), posterior.apply(group));
        }
        return laws;
    }

    /** Returns a selection that was made on a log scale, with each posterior in the estimand's own unit. */
    private Selection showing(Selection ranked, IntFunction<Distribution> posterior) {
        return new Selection(
                ranked.selected(),
                IntStream.range(0, names.size())
                        .mapToObj(place -> {
                            Selection.Group group = ranked.groups().get(place);
                            return new Selection.Group(
                                    group.name(),
                                    posterior.apply(place),
                                    group.probabilityBest(),
                                    group.expectedLoss());
                        })
                        .toList());
    }
}

package org.seqbayes.report.describe;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.PosteriorResult;
import org.seqbayes.core.analysis.PosteriorResult.Estimate;
import org.seqbayes.core.analysis.PosteriorResult.Group;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.NormalEstimand;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes what is known about each group. */
final class PosteriorDescription {
    private PosteriorDescription() {}

    static void describe(PosteriorResult result, Document document) {
        List<Group> groups = result.groups();
        boolean alike = BeliefModel.familiesOf(groups.stream().map(Group::prior).toList())
                        .size()
                == 1;
        Quantity quantity = alike ? Quantity.of(groups.get(0).prior()) : Quantity.MEAN;
        String name = alike ? groups.get(0).estimate().name() : quantity.toString();
        for (int asked = 0; asked < result.estimands().size(); asked++) {
            int place = asked;
            answer(
                    result,
                    result.estimands().get(asked).name(),
                    group -> group.estimates().get(place),
                    result.estimands().get(asked) instanceof NormalEstimand.Conforming,
                    Words::of,
                    document);
        }
        answer(
                result,
                name,
                Group::estimate,
                quantity == Quantity.PROBABILITY_OF_SUCCESS,
                amount -> document.amount(quantity, amount),
                document);
        document.body()
                .data("confidence", result.confidence())
                .data("oneSided", result.isOneSided())
                .data("estimand", name);
        Columns.simulation(document.body(), result.simulation());
        document.mainTable(
                "groups",
                "",
                groups.stream().map(group -> row(result, group, quantity, name)).toList());
        ComparisonsDescription.describe(
                result.comparisons(),
                result.estimands().isEmpty() ? name : result.estimands().get(0).name(),
                "larger",
                document);
        Map<String, Group> byName = Maps.uniqueIndex(groups, Group::name);
        ComparisonsDescription.drawPooling(
                result.comparisons(),
                name,
                Maps.transformValues(byName, Group::data),
                group -> Objects.requireNonNull(byName.get(group)).mean(),
                document);
        for (Estimand estimand : result.estimands()) {
            document.draw(() -> Charts.densities(
                    estimand.name(),
                    laws(groups, posterior -> BeliefModel.of(posterior).law(estimand))));
        }
        document.draw(() -> densities(name, groups, isIndependent(result)));
    }

    private static void answer(
            PosteriorResult result,
            String name,
            Function<Group, Estimate> estimate,
            boolean isShare,
            Function<Object, String> amount,
            Document document) {
        List<Group> sorted = result.groups().stream()
                .sorted(Comparator.comparingDouble(
                        group -> estimate.apply(group).mean().value()))
                .toList();
        Estimate first = estimate.apply(sorted.get(0));
        Group highest = sorted.get(sorted.size() - 1);
        Estimate last = estimate.apply(highest);
        String mean = amount.apply(mean(first, last, isShare));
        if (sorted.size() > 1) {
            String most = amount.apply(mean(last, first, isShare));
            document.say(
                    "The estimated %s %s.",
                    name,
                    RoundedEstimate.range(mean, sorted.get(0).name(), most, highest.name(), sorted.size(), "group"));
        } else {
            document.say(
                    "The %s is estimated at %s, and %s with probability %s.",
                    name, mean, limits(first, result.isOneSided(), isShare, amount), Words.level(result.confidence()));
        }
    }

    /** Returns the mean as it is written beside another. A figure that is not exact takes its digits from its own error. */
    private static Object mean(Estimate estimate, Estimate other, boolean isShare) {
        return isExact(estimate.mean())
                ? rounded(estimate, isShare).beside(rounded(other, isShare)).estimate()
                : estimate.mean();
    }

    private static String limits(
            Estimate estimate, boolean oneSided, boolean isShare, Function<Object, String> amount) {
        boolean hasUpper = Double.isFinite(estimate.upper().value());
        if (isExact(estimate.lower()) && isExact(estimate.upper())) {
            RoundedEstimate rounded = rounded(estimate, isShare);
            if (!oneSided) {
                return rounded.between(amount);
            }
            return hasUpper ? rounded.atMost(amount) : rounded.atLeast(amount);
        }
        if (!oneSided) {
            return "lies between " + Words.of(estimate.lower()) + " and " + amount.apply(estimate.upper());
        }
        return hasUpper
                ? "is at most " + amount.apply(estimate.upper())
                : "is at least " + amount.apply(estimate.lower());
    }

    private static RoundedEstimate rounded(Estimate estimate, boolean isShare) {
        return RoundedEstimate.of(
                estimate.mean().value(),
                estimate.lower().value(),
                estimate.upper().value(),
                isShare);
    }

    private static boolean isExact(Figure figure) {
        return figure.accuracy() == Figure.Accuracy.EXACT;
    }

    /** An exact figure is a bare number here, so only one that is not has keys for its accuracy. */
    private static Object plain(Figure figure) {
        return isExact(figure) ? (Object) figure.value() : figure;
    }

    /** With further estimands, the table for people leaves out the columns that would make it too wide. */
    private static Fields row(PosteriorResult result, Group group, Quantity quantity, String name) {
        Belief posterior = group.posterior();
        boolean alone = result.estimands().isEmpty();
        Estimate own = group.estimate();
        Fields row = Columns.data(new Fields().put("name", "group", group.name()), quantity, group.data())
                .put("mean", quantity == Quantity.MEAN ? name : "mean", plain(own.mean()))
                .put(
                        "sd",
                        alone ? "sd" : null,
                        Math.sqrt(
                                isIndependent(result)
                                        ? posterior.variance()
                                        : group.distribution().variance()))
                .put("lower", alone ? "lower" : null, plain(own.lower()))
                .put("upper", alone && !result.isOneSided() ? "upper" : null, plain(own.upper()))
                .put("description", alone && isIndependent(result) ? "posterior" : null, Priors.describe(posterior))
                .data(
                        "prior",
                        group.hasProperPrior() && isIndependent(result) ? Columns.parameters(group.prior()) : null)
                .data(
                        "priorWorth",
                        isIndependent(result) ? Math.max(0, group.prior().weight()) : 0)
                .data("posterior", Columns.parameters(posterior))
                .data("logMarginalLikelihood", isIndependent(result) ? group.logMarginalLikelihood() : null);
        Map<String, Integer> used = new HashMap<>();
        for (int asked = 0; asked < result.estimands().size(); asked++) {
            String key = key(result.estimands().get(asked));
            int count = used.merge(key, 1, Integer::sum);
            Estimate estimate = group.estimates().get(asked);
            row.put(
                    count == 1 ? key : key + count,
                    "",
                    fields(result, estimate, estimate.name(), "lower", "upper").data("name", estimate.name()));
        }
        group.predicted().ifPresent(next -> row.put("predictive", "", fields(result, next, "predicted", "from", "to")));
        return ComparisonsDescription.addTo(row, result.comparisons(), group.name());
    }

    private static boolean isIndependent(PosteriorResult result) {
        return result.comparisons().dependence().kind() == Dependence.Kind.NONE;
    }

    private static String key(Estimand estimand) {
        if (estimand instanceof NormalEstimand.Quantile) {
            return "percentile";
        }
        return estimand instanceof NormalEstimand.Conforming ? "conforming" : "estimate";
    }

    private static Fields fields(PosteriorResult result, Estimate estimate, String mean, String lower, String upper) {
        boolean both = !result.isOneSided();
        return new Fields()
                .put("mean", mean, plain(estimate.mean()))
                .put("lower", both || Double.isFinite(estimate.lower().value()) ? lower : null, plain(estimate.lower()))
                .put(
                        "upper",
                        both || Double.isFinite(estimate.upper().value()) ? upper : null,
                        plain(estimate.upper()));
    }

    private static List<Map.Entry<String, Distribution>> laws(List<Group> groups, Function<Belief, Distribution> law) {
        return groups.stream()
                .map(group -> Map.entry(group.name(), law.apply(group.posterior())))
                .toList();
    }

    private static Chart densities(String name, List<Group> groups, boolean withPriors) {
        List<Map.Entry<String, Distribution>> posteriors = groups.stream()
                .map(group -> Map.entry(group.name(), group.distribution()))
                .toList();
        return Charts.withPriors(
                Charts.densities(name, posteriors),
                posteriors,
                groups.stream()
                        .filter(group -> withPriors && group.hasProperPrior())
                        .collect(Collectors.toMap(Group::name, Group::prior)));
    }
}

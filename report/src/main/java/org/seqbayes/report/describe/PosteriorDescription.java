package org.seqbayes.report.describe;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.PosteriorResult;
import org.seqbayes.core.analysis.PosteriorResult.Group;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes what is known about each group. */
final class PosteriorDescription {
    private PosteriorDescription() {}

    static void describe(PosteriorResult result, Document document) {
        List<Group> groups = result.groups();
        boolean alike = groups.stream()
                        .map(group ->
                                Mixture.partsOf(group.prior()).get(0).family().name())
                        .distinct()
                        .count()
                == 1;
        Quantity quantity = alike ? Quantity.of(groups.get(0).prior()) : Quantity.MEAN;
        answer(result, quantity, document);
        document.body().data("confidence", result.confidence());
        document.mainTable(
                "groups", "", groups.stream().map(group -> row(group, quantity)).toList());
        document.draw(() -> densities(quantity, groups));
    }

    private static void answer(PosteriorResult result, Quantity quantity, Document document) {
        List<Group> sorted = result.groups().stream()
                .sorted(Comparator.comparingDouble(Group::mean))
                .toList();
        Group first = sorted.get(0);
        Group last = sorted.get(sorted.size() - 1);
        if (sorted.size() == 1) {
            document.say(
                    "The %s is estimated at %s, and lies between %s and %s with probability %s.",
                    quantity,
                    document.amount(quantity, first.mean()),
                    first.lower(),
                    document.amount(quantity, first.upper()),
                    Words.level(result.confidence()));
        } else {
            document.say(
                    "The estimated %s runs from %s for %s to %s for %s.",
                    quantity,
                    document.amount(quantity, first.mean()),
                    first.name(),
                    document.amount(quantity, last.mean()),
                    last.name());
        }
    }

    private static Fields row(Group group, Quantity quantity) {
        Belief posterior = group.posterior();
        Fields row = Columns.data(new Fields().put("name", "group", group.name()), quantity, group.data())
                .put("mean", "mean", group.mean())
                .put("sd", "sd", Math.sqrt(posterior.variance()))
                .put("lower", "lower", group.lower())
                .put("upper", "upper", group.upper())
                .put("description", "posterior", Priors.describe(posterior))
                .data("prior", group.hasProperPrior() ? Columns.parameters(group.prior()) : null)
                .data("priorWorth", Math.max(0, group.prior().weight()))
                .data("posterior", Columns.parameters(posterior))
                .data("logMarginalLikelihood", group.logMarginalLikelihood());
        group.prediction()
                .ifPresent(next -> row.put(
                        "predictive",
                        "",
                        new Fields()
                                .put("mean", "predicted", next.mean())
                                .put("lower", "from", next.lower())
                                .put("upper", "to", next.upper())));
        return row;
    }

    private static Chart densities(Quantity quantity, List<Group> groups) {
        List<Map.Entry<String, Distribution>> posteriors = groups.stream()
                .map(group -> Map.entry(group.name(), group.posterior().distribution()))
                .toList();
        return Charts.withPriors(
                Charts.densities(quantity, posteriors),
                posteriors,
                groups.stream().filter(Group::hasProperPrior).collect(Collectors.toMap(Group::name, Group::prior)));
    }
}

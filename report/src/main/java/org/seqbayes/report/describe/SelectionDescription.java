package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.analysis.GroupLives;
import org.seqbayes.selection.analysis.LifetimeFindings;
import org.seqbayes.selection.analysis.SelectionResult;

/** Describes the choice of the best group. */
final class SelectionDescription {
    private SelectionDescription() {}

    static void describe(SelectionResult result, Document document) {
        Selection selection = result.selection();
        answer(result, document);
        result.lives()
                .flatMap(GroupLives::shape)
                .ifPresent(shape -> document.body()
                        .data(
                                "shape",
                                new Fields()
                                        .data("posteriorMean", shape.posteriorMean())
                                        .data("lowest", shape.lowest())));
        document.body()
                .data("selected", selection.selected())
                .data("shownBest", result.isShownBest())
                .data("restsOnPrior", result.restsOnPrior())
                .data("restsOnModel", result.restsOnModel())
                .data("loss", result.loss().name())
                .data("best", Words.name(result.goal()))
                .data("estimand", result.estimandName());
        Columns.simulation(
                document.body(),
                selection.groups().stream()
                        .flatMap(group -> group.posterior() instanceof SimulatedLaw law
                                ? Stream.of(law.simulation())
                                : Stream.empty())
                        .findFirst());
        double largestLoss = selection.groups().stream()
                .mapToDouble(group -> group.expectedLoss().value())
                .max()
                .orElseThrow();
        document.mainTable(
                "groups",
                "",
                selection.groups().stream()
                        .map(group -> row(result, group, largestLoss))
                        .toList());
        ComparisonsDescription.describe(result.comparisons(), result.estimandName(), "better", document);
        document.draw(() -> densities(result));
        ComparisonsDescription.drawPooling(
                result.comparisons(),
                result.estimandName(),
                result.statistics(),
                name -> selection.group(name).posterior().mean(),
                document);
        result.lives()
                .ifPresent(lives -> document.draw(() -> LifeCharts.probabilityPlot(
                        lives,
                        leadingFirst(result).stream()
                                .map(Selection.Group::name)
                                .filter(lives.data()::containsKey)
                                .toList())));
        result.lifetimes()
                .ifPresent(findings -> LifetimeFindingsDescription.describe(findings, result.goal(), document));
    }

    private static void answer(SelectionResult result, Document document) {
        List<String> selected = result.selection().selected();
        Selection.Group winner = result.selection().group(selected.get(0));
        boolean running = result.lifetimes()
                .filter(findings -> findings.now().isPresent())
                .isPresent();
        String opening = "Groups %s tie as the choice%s: the first's";
        if (selected.size() == 1) {
            opening = result.isShownBest() ? "Group %s is best%s: its" : "Group %s is the choice%s: its";
        }
        document.say(
                opening + " %s is estimated at %s, and it is the %s with probability %s.",
                Words.and(selected),
                running ? " so far" : "",
                result.estimandName(),
                isInTheUnitOfTheData(result, winner)
                        ? document.amount(result.quantity(), estimate(result, winner))
                        : estimate(result, winner),
                Words.name(result.goal()),
                Words.percent(winner.probabilityBest()));
        if (result.restsOnPrior()) {
            document.say("That rests on the prior, so the data leave the question open.");
        } else if (result.restsOnModel()) {
            document.say("That rests on a model that is in doubt: see the warning.");
        } else if (!result.isShownBest()) {
            document.say("The data leave the question open.");
        }
        if (result.presumesGoal()) {
            document.say(ComparisonsDescription.DIRECTION);
        }
    }

    /** Of the estimands of lives, only a reliability has no unit. */
    private static boolean isInTheUnitOfTheData(SelectionResult result, Selection.Group group) {
        return result.estimandName().equals(result.quantity().toString())
                || (result.lives().isPresent() && group.posterior().highest() > 1);
    }

    private static Fields row(SelectionResult result, Selection.Group group, double largestLoss) {
        String name = group.name();
        Fields row = new Fields().put("name", "group", name);
        Optional<LifetimeFindings> findings = result.lifetimes();
        if (findings.isPresent()) {
            Lifetimes data = Objects.requireNonNull(findings.get().data().get(name));
            row.data("units", data.units())
                    .put("failures", "failures", data.failures())
                    .put("survivors", "survivors", data.survivors())
                    .put("totalTime", "total time", data.totalTime());
        } else if (result.lives().isPresent()) {
            Inspections data =
                    Objects.requireNonNull(result.lives().get().data().get(name));
            row.data("units", data.units())
                    .put("failures", "failures", data.failures())
                    .put("survivors", "survivors", data.exact().survivors());
        } else {
            Columns.data(
                    row,
                    result.quantity(),
                    Objects.requireNonNull(result.statistics().get(name)));
        }
        Figure chance = group.probabilityBest();
        row.put(
                        result.isOnLogScale() ? "posteriorMedian" : "posteriorMean",
                        result.estimandName(),
                        estimate(result, group))
                .put("probabilityBest", "P(best)", new Fields.Shown(chance, Words.percent(chance)))
                .put("expectedLoss", "expected loss", Columns.loss(group.expectedLoss(), largestLoss));
        findings.ifPresent(found -> row.put(
                "eliminatedAt",
                "out at",
                found.earlyRule().map(monitor -> monitor.eliminatedAt(name)).orElse(OptionalDouble.empty())));
        return ComparisonsDescription.addTo(row, result.comparisons(), name);
    }

    private static Figure estimate(SelectionResult result, Selection.Group group) {
        if (result.isOnLogScale()) {
            return Figure.exact(group.posterior().quantile(0.5));
        }
        Figure mean = SimulatedLaw.meanOf(group.posterior());
        return group.probabilityBest().accuracy() == Figure.Accuracy.APPROXIMATE
                ? Figure.approximate(mean.value())
                : mean;
    }

    /** Of many groups, the leading ones are drawn. */
    private static List<Selection.Group> leadingFirst(SelectionResult result) {
        List<Selection.Group> groups = new ArrayList<>(result.selection().groups());
        if (groups.size() > Charts.MOST_DRAWN) {
            groups.sort(Comparator.comparingDouble(group -> group.expectedLoss().value()));
        }
        return groups;
    }

    private static Chart densities(SelectionResult result) {
        List<Map.Entry<String, Distribution>> posteriors = leadingFirst(result).stream()
                .map(group -> Map.entry(group.name(), group.posterior()))
                .toList();
        return Charts.withPriors(Charts.densities(result.estimandName(), posteriors), posteriors, result.priors());
    }
}

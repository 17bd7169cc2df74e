package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.Snapshot;
import org.seqbayes.censoring.masked.Unreliability;
import org.seqbayes.core.Figure;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;
import org.seqbayes.selection.masked.MaskedResult;
import org.seqbayes.selection.masked.MinimaxChoice;
import org.seqbayes.selection.masked.Separation;

/** Describes the minimax choices from masked data. */
final class MaskedDescription {
    private static final int CHART_STEPS = 120;

    private MaskedDescription() {}

    static void describe(MaskedResult result, Document document) {
        MaskedLifetimes data = result.data();
        MaskedHeadline.say(result, document);
        document.body()
                .data("scheme", result.estimator().isSeries() ? "series" : "samples")
                .data("confidence", result.estimator().confidence());
        document.mainTable(
                "times",
                "Chance of failing by each time: bounds over all ways to assign masked rows, and confidence limits",
                Columns.rows(result.choices(), time -> row(result, time)));
        document.body()
                .table(
                        "causes",
                        "Failures",
                        data.causes().stream()
                                .map(name -> new Fields()
                                        .put("name", "cause", name)
                                        .put("certain", "certain", data.certainFailures(name))
                                        .put("possible", "possible", data.possibleFailures(name)))
                                .toList())
                .data("failures", data.lifetimes().failures())
                .data("survivors", data.lifetimes().survivors());
        Columns.simulation(document.body(), result.simulation());
        result.fit().ifPresent(fit -> document.body().put("fit", "", MaskedFitDescription.fields(result, fit)));
        document.draw(() -> bands(result));
    }

    private static Fields row(MaskedResult result, int time) {
        MinimaxChoice choice = result.choices().get(time);
        Separation shown = result.separation(choice);
        Optional<Double> reliability =
                result.reliabilities().stream().skip(time).findFirst();
        List<Fields> groups = choice.snapshot().groups().stream()
                .map(group -> new Fields()
                        .put("name", "cause", group.name())
                        .put("lowerCdf", "lower bound", group.lowerCdf())
                        .put("upperCdf", "upper bound", group.upperCdf())
                        .put("lower", "lower limit", Figure.approximate(group.lower()))
                        .put("upper", "upper limit", Figure.approximate(group.upper()))
                        .data("limitsInsideBounds", group.limitsInsideBounds())
                        .put("good", "good", reliability.map(group::isGood))
                        .data("moreReliableThan", shown.beatenBy(group.name()))
                        .put("rank", "", rank(result, choice, shown, group.name())))
                .toList();
        return new Fields()
                .put("at", "time", choice.snapshot().time())
                .data("selected", choice.selected())
                .data("weakest", choice.weakest())
                .data("shownBest", shown.mostReliable().isPresent())
                .data("shownWeakest", shown.weakest().isPresent())
                .data("reliability", reliability)
                .data("good", reliability.map(choice::isGood))
                .table("groups", "", groups);
    }

    private static String rank(MaskedResult result, MinimaxChoice choice, Separation shown, String name) {
        if (choice.selected().contains(name)) {
            return shown.mostReliable().isPresent() ? "best" : "choice";
        }
        return result.estimator().isSeries() && shown.weakest().equals(Optional.of(name)) ? "weakest" : "";
    }

    private static Chart bands(MaskedResult result) {
        List<String> causes = result.data().causes();
        double end = result.data().lifetimes().lastTime();
        List<Snapshot> grid = result.estimator()
                .at(
                        result.data(),
                        IntStream.rangeClosed(0, CHART_STEPS)
                                .mapToObj(i -> end * ((double) i / CHART_STEPS))
                                .toList());
        Chart chart = new Chart(
                "Chance of failing: masking bounds (shaded) and confidence limits (dashed)",
                "time",
                "chance of failing");
        for (int cause = 0; cause < Math.min(causes.size(), Charts.MOST_DRAWN); cause++) {
            List<double[]> outline = new ArrayList<>(curve(grid, cause, Unreliability::lowerCdf));
            Collections.reverse(outline);
            outline.addAll(curve(grid, cause, Unreliability::upperCdf));
            chart.add(causes.get(cause), Chart.Style.AREA, outline)
                    .add(causes.get(cause), Chart.Style.DASHED, curve(grid, cause, Unreliability::lower))
                    .add(causes.get(cause), Chart.Style.DASHED, curve(grid, cause, Unreliability::upper));
        }
        return chart;
    }

    private static List<double[]> curve(List<Snapshot> grid, int cause, ToDoubleFunction<Unreliability> value) {
        return grid.stream()
                .map(at ->
                        new double[] {at.time(), value.applyAsDouble(at.groups().get(cause))})
                .toList();
    }
}

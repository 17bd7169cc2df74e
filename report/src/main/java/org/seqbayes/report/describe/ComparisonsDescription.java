package org.seqbayes.report.describe;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.seqbayes.core.ControlComparison;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Comparisons;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes what an analysis of groups found beyond each group's own figures: the comparison with a control, and pooling. */
final class ComparisonsDescription {
    static final String DIRECTION = "If less is better, give {withBest smallest}.";

    private ComparisonsDescription() {}

    /** Adds a group's comparison to its row, for programs. People get a table of its own. */
    static Fields addTo(Fields row, Comparisons comparisons, String group) {
        if (comparisons.control().isEmpty()) {
            return row;
        }
        return row.data(
                "versusControl",
                Optional.ofNullable(comparisons.versusControl().get(group))
                        .map(versus -> new Fields()
                                .data("probabilityBetter", versus.probabilityBetter())
                                .data("difference", fields(versus.difference()))
                                .data("ratio", versus.ratio().map(ComparisonsDescription::fields))));
    }

    private static Fields fields(ControlComparison.Interval interval) {
        return new Fields()
                .data("median", interval.median())
                .data("lower", interval.lower())
                .data("upper", interval.upper());
    }

    /** Adds the sentence, the table and the forest plot of a control. The word says what counts as better. */
    static void describe(Comparisons comparisons, String estimand, String better, Document document) {
        if (comparisons.dependence().kind() != Dependence.Kind.NONE) {
            document.body()
                    .data("dependence", Words.name(comparisons.dependence().kind()));
        }
        comparisons.control().ifPresent(control -> {
            Map<String, ControlComparison> groups = comparisons.versusControl();
            Map.Entry<String, ControlComparison> first = Collections.max(
                    groups.entrySet(),
                    Comparator.comparingDouble(
                            group -> group.getValue().probabilityBetter().value()));
            ControlComparison.Interval gap = first.getValue().difference();
            RoundedEstimate rounded = RoundedEstimate.of(
                    gap.median().value(), gap.lower().value(), gap.upper().value(), false);
            document.say(
                    "Against %s, group %s is %s with probability %s: the difference is about %s, and %s.",
                    control,
                    first.getKey(),
                    better,
                    Words.percent(first.getValue().probabilityBetter()),
                    rounded.estimate(),
                    rounded.between(Words::of));
            document.body()
                    .data("control", control)
                    .forPeople(
                            "Against " + control,
                            groups.entrySet().stream()
                                    .map(group -> row(group.getKey(), group.getValue(), better))
                                    .toList());
            document.draw(() -> forest(control, estimand, groups));
        });
    }

    /** A simulation's errors would double the table's width, so its figures are shown as approximate; JSON has the errors. */
    private static Fields row(String name, ControlComparison versus, String better) {
        Optional<ControlComparison.Interval> ratio = versus.ratio();
        return new Fields()
                .put("name", "group", name)
                .put("better", "P(" + better + ")", Words.percent(versus.probabilityBetter()))
                .put("difference", "difference", brief(versus.difference().median()))
                .put("lower", "lower", brief(versus.difference().lower()))
                .put("upper", "upper", brief(versus.difference().upper()))
                .put("ratio", "ratio", ratio.map(found -> brief(found.median())))
                .put("ratioLower", "lower", ratio.map(found -> brief(found.lower())))
                .put("ratioUpper", "upper", ratio.map(found -> brief(found.upper())));
    }

    private static String brief(Figure figure) {
        return (figure.accuracy() == Figure.Accuracy.EXACT ? "" : "~") + Numbers.rounded(figure.value(), 3);
    }

    private static Chart forest(String control, String estimand, Map<String, ControlComparison> groups) {
        int most = 2 * Charts.MOST_DRAWN;
        Chart chart = new Chart(
                "Differences from " + control + ", with their limits"
                        + (groups.size() > most ? ", for " + most + " of the groups" : ""),
                "difference in " + estimand,
                "");
        groups.entrySet().stream().limit(most).forEach(group -> {
            ControlComparison.Interval gap = group.getValue().difference();
            chart.interval(
                    group.getKey(),
                    "difference",
                    gap.lower().value(),
                    gap.median().value(),
                    gap.upper().value());
        });
        return chart.add(control, Chart.Style.DASHED, List.of(new double[] {0, 0}, new double[] {
            0, Math.min(most, groups.size()) - 1
        }));
    }

    /** Draws each group's own average and its pooled estimate, if the groups were pooled. */
    static void drawPooling(
            Comparisons comparisons,
            String estimand,
            Map<String, Statistic> data,
            ToDoubleFunction<String> pooled,
            Document document) {
        if (comparisons.dependence().kind() != Dependence.Kind.POOL) {
            return;
        }
        document.draw(() -> {
            Chart chart = new Chart("Estimates before and after pooling", "own average", "pooled " + estimand).zoom();
            List<double[]> points = data.entrySet().stream()
                    .filter(group -> group.getValue().size() > 0)
                    .map(group -> new double[] {
                        group.getValue().total() / group.getValue().size(), pooled.applyAsDouble(group.getKey())
                    })
                    .sorted(Comparator.comparingDouble(point -> point[0]))
                    .toList();
            double low = points.get(0)[0];
            double high = points.get(points.size() - 1)[0];
            return chart.add("groups", Chart.Style.POINTS, points)
                    .add("no pooling", Chart.Style.DASHED, List.of(new double[] {low, low}, new double[] {high, high}));
        });
    }
}

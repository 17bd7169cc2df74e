package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Parts that several commands' reports share. */
final class Descriptions {
    /** The most series, or bars, in a chart. */
    static final int MOST_DRAWN = 12;

    static final String PRIOR_HELP =
            "SPEC for every group, or NAME=SPEC for one: beta:successes,failures, normal:mean,sd[,noise],"
                    + " gamma:shape,rate or inverse-gamma:shape,scale.";

    private Descriptions() {}

    static String quantity(Belief belief) {
        return belief instanceof PassFailBelief
                ? "probability of success"
                : belief instanceof LifetimeBelief ? "mean life" : "mean";
    }

    static Fields data(Fields row, Belief prior, Statistic data) {
        if (prior instanceof PassFailBelief) {
            return row.put("trials", "trials", data.size()).put("successes", "successes", data.total());
        }
        return prior instanceof LifetimeBelief
                ? row.put("failures", "failures", data.size()).put("totalTime", "total time", data.total())
                : row.put("size", "size", data.size()).put("total", "total", data.total());
    }

    static Fields parameters(Belief belief) {
        Fields fields = new Fields().data("family", belief.family().name());
        List<String> names = belief.family().parameterNames();
        for (int i = 0; i < names.size(); i++) {
            fields.data(names.get(i), belief.parameters().get(i));
        }
        return fields;
    }

    static void notePriors(Document report, Map<String, ? extends Belief> priors) {
        notePriorWords(report, priors.keySet(), name -> Priors.describe(Objects.requireNonNull(priors.get(name))));
    }

    static void notePriorWords(Document report, Collection<String> names, Function<String, String> words) {
        Map<String, List<String>> byPrior =
                names.stream().collect(Collectors.groupingBy(words, LinkedHashMap::new, Collectors.toList()));
        report.assume(
                byPrior.size() == 1 ? "The prior for each is %s." : "The priors are: %s.",
                byPrior.entrySet().stream()
                        .map(entry ->
                                entry.getKey() + (byPrior.size() == 1 ? "" : " for " + Words.and(entry.getValue())))
                        .collect(Collectors.joining("; ")));
    }

    /** Each density is drawn over its own range, so that a sharp one is not missed. */
    static Chart densities(String quantity, List<Map.Entry<String, Distribution>> posteriors) {
        Chart chart = new Chart(
                "Posterior densities" + (posteriors.size() > MOST_DRAWN ? " of " + MOST_DRAWN + " of the groups" : ""),
                quantity,
                "density");
        posteriors.stream().limit(MOST_DRAWN).forEach(entry -> {
            Distribution posterior = entry.getValue();
            double low = posterior.quantile(0.001);
            double high = Math.min(posterior.upperQuantile(0.003), low + 8 * (posterior.quantile(0.5) - low));
            chart.plot(entry.getKey(), low, high, posterior::density);
        });
        return chart;
    }

    /** Returns the latest time in some data, or 0 if there are none. */
    static double lastTime(Lifetimes data) {
        List<Lifetimes.Entry> entries = data.entries();
        return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).time();
    }

    /** Returns the staircase of a log's failures up to a time, with at most about a thousand steps. */
    static List<double[]> steps(Lifetimes events, double end, DoubleUnaryOperator axis) {
        List<Lifetimes.Entry> entries = events.censoredAt(end).entries();
        List<double[]> path = new ArrayList<>(List.of(new double[] {0, 0}));
        for (int i = 0;
                i < entries.size() + 1;
                i = i == entries.size() ? i + 1 : Math.min(entries.size(), i + 1 + entries.size() / 1000)) {
            double time = i == entries.size() ? end : entries.get(i).time();
            double x = axis.applyAsDouble(time);
            path.add(new double[] {x, path.get(path.size() - 1)[1]});
            path.add(new double[] {x, (double) events.failuresAt(time)});
        }
        return path;
    }

    static Chart bars(String title, String label, List<Map.Entry<String, Double>> values) {
        Chart chart = new Chart(title + (values.size() > 2 * MOST_DRAWN ? " (the largest)" : ""), label, "");
        values.stream()
                .sorted(Comparator.comparingDouble(entry -> values.size() > 2 * MOST_DRAWN ? -entry.getValue() : 0))
                .limit(2 * MOST_DRAWN)
                .forEach(entry -> chart.bar(entry.getKey(), label, entry.getValue()));
        return chart;
    }
}

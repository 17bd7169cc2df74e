package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.report.document.Chart;

/** Charts that several descriptions share. */
final class Charts {
    /** The most series in a chart; it may have twice as many bars. */
    static final int MOST_DRAWN = 12;

    private static final int MOST_STEPS = 1000;

    private Charts() {}

    /** Each density is drawn over its own range, so that a sharp one is not missed. */
    static Chart densities(String quantity, List<Map.Entry<String, Distribution>> posteriors) {
        String title =
                "Posterior densities" + (posteriors.size() > MOST_DRAWN ? " of " + MOST_DRAWN + " of the groups" : "");
        Chart chart = new Chart(title, quantity, "density");
        posteriors.stream().limit(MOST_DRAWN).forEach(entry -> {
            Distribution posterior = entry.getValue();
            double low = posterior.quantile(0.001);
            double high = Math.min(posterior.upperQuantile(0.003), low + 8 * (posterior.quantile(0.5) - low));
            chart.plot(entry.getKey(), low, high, posterior::density);
        });
        return chart;
    }

    /**
     * Adds the priors of the groups drawn, dashed. A vague prior would squeeze the posteriors into a corner, so a prior is drawn at
     * most twice their span beyond them.
     */
    static Chart withPriors(Chart chart, List<Map.Entry<String, Distribution>> posteriors, Map<String, Belief> priors) {
        List<Map.Entry<String, Distribution>> drawn = posteriors.stream()
                .limit(MOST_DRAWN)
                .filter(entry -> priors.containsKey(entry.getKey()))
                .toList();
        double low = drawn.stream()
                .mapToDouble(entry -> entry.getValue().quantile(0.01))
                .min()
                .orElse(0);
        double high = drawn.stream()
                .mapToDouble(entry -> entry.getValue().quantile(0.9))
                .max()
                .orElse(0);
        boolean shared = drawn.stream()
                        .map(entry -> priors.get(entry.getKey()))
                        .distinct()
                        .count()
                == 1;
        for (Map.Entry<String, Distribution> entry : shared ? drawn.subList(0, 1) : drawn) {
            Distribution prior =
                    Objects.requireNonNull(priors.get(entry.getKey())).distribution();
            double from = Math.min(low, Math.max(prior.quantile(0.001), low - 2 * (high - low)));
            double to = Math.max(high, Math.min(prior.upperQuantile(0.003), high + 2 * (high - low)));
            List<double[]> points = IntStream.range(0, 320)
                    .mapToDouble(i -> from + (to - from) * (i + 0.5) / 320)
                    .mapToObj(x -> new double[] {x, prior.density(x)})
                    .toList();
            chart.add(shared ? "prior" : entry.getKey(), Chart.Style.DASHED, points);
        }
        return chart;
    }

    /** Returns the staircase of a log's failures up to a time, with at most about a thousand steps. */
    static List<double[]> steps(Lifetimes events, double end, DoubleUnaryOperator axis) {
        List<Lifetimes.Entry> entries = events.censoredAt(end).entries();
        int stride = 1 + entries.size() / MOST_STEPS;
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < entries.size(); i += stride) {
            times.add(entries.get(i).time());
        }
        times.add(end);

        List<double[]> path = new ArrayList<>(List.of(new double[] {0, 0}));
        double failures = 0;
        for (double time : times) {
            double x = axis.applyAsDouble(time);
            path.add(new double[] {x, failures});
            failures = (double) events.failuresAt(time);
            path.add(new double[] {x, failures});
        }
        return path;
    }

    /** Draws the values in order, or the largest if there are many. */
    static Chart bars(String title, String label, List<Map.Entry<String, Double>> values) {
        boolean many = values.size() > 2 * MOST_DRAWN;
        Chart chart = new Chart(title + (many ? " (the largest)" : ""), label, "");
        Stream<Map.Entry<String, Double>> shown =
                many ? values.stream().sorted(Comparator.comparingDouble(entry -> -entry.getValue())) : values.stream();
        shown.limit(2 * MOST_DRAWN).forEach(entry -> chart.bar(entry.getKey(), label, entry.getValue()));
        return chart;
    }

    static List<double[]> points(Map<Double, Figure> figures) {
        return figures.entrySet().stream()
                .map(point -> new double[] {point.getKey(), point.getValue().value()})
                .toList();
    }
}

package org.seqbayes.report.describe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.fit.Estimate;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.censoring.fit.ObservedFailures;
import org.seqbayes.report.document.Chart;

/** A probability plot: the logarithm of time across, and upwards the scale on which a distribution is a straight line. */
final class ProbabilityPlot {
    private static final int MOST_POINTS = 150;
    private static final int CURVE_STEPS = 24;

    /** Shares that may be marked on the axis, the roundest first. */
    private static final double[] SHARES = {
        0.1, 0.5, 0.9, 0.01, 0.99, 1e-3, 0.999, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 0.9999, 0.999999, 0.05, 0.2, 0.02,
        0.7, 0.3, 0.005, 0.002, 0.95
    };

    private final LifeDistribution paper;
    private final List<Group> groups = new ArrayList<>();
    private final DoubleSummaryStatistics ages = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private final Set<String> remarks = new LinkedHashSet<>();

    /** The points are pairs of age and share failed, and the fit gives the reliability at an age. */
    private record Group(String name, List<double[]> points, Optional<DoubleFunction<Estimate>> fit, boolean band) {}

    ProbabilityPlot(LifeDistribution model) {
        paper = model == LifeDistribution.LOGNORMAL ? model : LifeDistribution.WEIBULL;
        heights.accept(paper.plotPosition(0.05));
        heights.accept(paper.plotPosition(0.5));
    }

    /** Adds a group. Where all its units entered late, the fit supplies the share that had failed before. */
    void add(String name, Inspections data, Optional<DoubleFunction<Estimate>> fit, boolean band) {
        Optional<ObservedFailures> observed = ObservedFailures.of(data);
        List<double[]> points = observed.map(found -> points(found, fit)).orElse(List.of());
        if (observed.isEmpty()) {
            remarks.add(name + " has too many overlapping intervals for points");
        }
        if (!data.intervals().isEmpty()) {
            remarks.add("Turnbull's estimate for intervals");
        }
        if (observed.filter(found -> found.from() > 0).isPresent()) {
            remarks.add("the share that failed before the first entry is from the fit");
        }
        for (double[] point : points) {
            ages.accept(point[0]);
            heights.accept(paper.plotPosition(point[1]));
        }
        if (data.lastTime() > 0) {
            ages.accept(data.lastTime());
        }
        groups.add(new Group(name, points, fit, band));
    }

    /** Of many points, those are kept that stand apart on the plot, so the tails keep all theirs. */
    private List<double[]> points(ObservedFailures observed, Optional<DoubleFunction<Estimate>> fit) {
        double entering = observed.from() == 0
                ? 1
                : fit.map(curve -> curve.apply(observed.from()).median().orElse(1))
                        .orElse(1.0);
        List<double[]> all = observed.steps().stream()
                .map(step -> new double[] {step.to(), 1 - entering * (1 - step.plotted())})
                .filter(point -> point[0] > 0 && point[1] > 0 && point[1] < 1 - 1e-7)
                .toList();
        if (all.size() <= MOST_POINTS) {
            return all;
        }
        remarks.add("thinned");
        double gap = (paper.plotPosition(all.get(all.size() - 1)[1]) - paper.plotPosition(all.get(0)[1])) / MOST_POINTS;
        List<double[]> kept = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (double[] point : all) {
            double height = paper.plotPosition(point[1]);
            if (height >= last + gap) {
                kept.add(point);
                last = height;
            }
        }
        return kept;
    }

    /** Draws the plot; the words say what its lines are. */
    Chart chart(String lines) {
        double youngest = ages.getCount() == 0 ? 1 : ages.getMin();
        List<Chart.Tick> across =
                timeTicks(Math.log10(youngest) - 0.1, Math.log10(Math.max(youngest, ages.getMax())) + 0.1);
        List<Chart.Tick> up = shareTicks();
        String title = paper + " probability plot: Kaplan–Meier points"
                + (remarks.isEmpty() ? "" : " (" + String.join("; ", remarks) + ")") + lines;
        Chart chart = new Chart(Character.toUpperCase(title.charAt(0)) + title.substring(1), "time", "per cent failed")
                .withTicks(across, up);
        double left = across.get(0).position();
        double right = across.get(across.size() - 1).position();
        double[] grid = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> left + (right - left) * i / CURVE_STEPS)
                .toArray();
        for (Group group : groups) {
            group.fit.ifPresent(
                    fit -> curve(chart, group.name, grid, x -> fit.apply(Math.pow(10, x)), this::height, group.band));
            chart.add(
                    group.name,
                    Chart.Style.POINTS,
                    group.points.stream()
                            .map(point -> new double[] {Math.log10(point[0]), paper.plotPosition(point[1])})
                            .toList());
        }
        return chart;
    }

    /** A reliability of 0 or 1 is put just off any plot. */
    private double height(double reliability) {
        return paper.plotPosition(Math.min(Math.max(1 - reliability, 1e-15), 1 - 1e-15));
    }

    /** Draws the medians of some estimates as a line, and perhaps their limits as a band. */
    static void curve(
            Chart chart,
            String name,
            double[] grid,
            DoubleFunction<Estimate> estimates,
            DoubleUnaryOperator height,
            boolean band) {
        List<double[]> line = new ArrayList<>();
        Deque<double[]> outline = new ArrayDeque<>();
        for (double x : grid) {
            Estimate estimate = estimates.apply(x);
            estimate.median().ifPresent(median -> line.add(new double[] {x, height.applyAsDouble(median)}));
            outline.addFirst(new double[] {x, height.applyAsDouble(estimate.lower())});
            outline.addLast(new double[] {x, height.applyAsDouble(estimate.upper())});
        }
        if (band) {
            chart.add(name, Chart.Style.BAND, List.copyOf(outline));
        }
        chart.add(name, Chart.Style.LINE, line);
    }

    /** Returns round times from just below one logarithm to just above another. */
    private static List<Chart.Tick> timeTicks(double low, double high) {
        int[] digits = high - low < 1
                ? new int[] {10, 15, 20, 30, 40, 50, 70}
                : high - low < 4 ? new int[] {10, 20, 50} : new int[] {10};
        int stride = 1 + (int) ((high - low) / 12);
        List<Chart.Tick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(low); ; decade += stride) {
            for (int digit : digits) {
                double position = decade - 1 + Math.log10(digit);
                if (position <= low) {
                    ticks.clear();
                }
                ticks.add(new Chart.Tick(position, digit * Math.pow(10, decade - 1.0)));
                if (position >= high) {
                    return ticks;
                }
            }
        }
    }

    /** Returns percentages that enclose the points and leave room for their labels. */
    private List<Chart.Tick> shareTicks() {
        List<Chart.Tick> all = Arrays.stream(SHARES)
                .mapToObj(share -> new Chart.Tick(paper.plotPosition(share), 100 * share))
                .toList();
        List<Chart.Tick> sorted = all.stream()
                .sorted(Comparator.comparingDouble(Chart.Tick::position))
                .toList();
        Chart.Tick bottom = sorted.stream()
                .filter(tick -> tick.position() < heights.getMin() - 0.1)
                .reduce((lower, higher) -> higher)
                .orElse(sorted.get(0));
        Chart.Tick top = sorted.stream()
                .filter(tick -> tick.position() > heights.getMax() + 0.1)
                .findFirst()
                .orElse(sorted.get(sorted.size() - 1));
        double room = (top.position() - bottom.position()) / 22;
        List<Chart.Tick> ticks = new ArrayList<>(List.of(bottom, top));
        for (Chart.Tick tick : all) {
            if (tick.position() > bottom.position()
                    && tick.position() < top.position()
                    && ticks.stream().allMatch(other -> Math.abs(other.position() - tick.position()) > room)) {
                ticks.add(tick);
            }
        }
        ticks.sort(Comparator.comparingDouble(Chart.Tick::position));
        return ticks;
    }
}

package org.seqbayes.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What a chart shows, whatever draws it. Series with the same name share a colour. */
public final class Chart {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        /** A line with a mark at each point. */
        MARKED,
        /** A thick line, for a bar on a timeline. */
        BAR,
        /** A closed outline, filled. */
        AREA,
        /** A closed outline, lightly filled, for limits around a line. */
        BAND,
        /** Marks alone. */
        POINTS
    }

    /**
     * A mark on an axis that is not linear.
     *
     * @param position where it is, in the coordinates of the series
     * @param value what it is labelled
     */
    public record Tick(double position, double value) {}

    record Series(String name, Style style, List<double[]> points) {}

    final String title;
    final String xLabel;
    final String yLabel;
    final List<Series> series = new ArrayList<>();
    final List<String> categories = new ArrayList<>();
    final List<Tick> xTicks = new ArrayList<>();
    final List<Tick> yTicks = new ArrayList<>();
    boolean zoomed;

    /** Starts a chart. */
    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Marks the axes at these ticks alone; each then runs from its first tick to its last. */
    public Chart withTicks(List<Tick> across, List<Tick> up) {
        xTicks.addAll(across);
        yTicks.addAll(up);
        return this;
    }

    /** Lets the upward axis start near the lowest point, in place of 0, for lines that lie close together. */
    public Chart zoom() {
        zoomed = true;
        return this;
    }

    /** Adds a series of (x, y) points; those that are not finite are left out. */
    public Chart add(String name, Style style, List<double[]> points) {
        series.add(new Series(
                name,
                style,
                points.stream()
                        .filter(p -> Double.isFinite(p[0]) && Double.isFinite(p[1]))
                        .toList()));
        return this;
    }

    /** Adds the graph of a function. */
    public Chart plot(String name, double from, double to, DoubleUnaryOperator function) {
        return add(
                name,
                Style.LINE,
                IntStream.rangeClosed(0, 160)
                        .mapToDouble(i -> from + (to - from) * i / 160)
                        .mapToObj(x -> new double[] {x, function.applyAsDouble(x)})
                        .toList());
    }

    /** Adds a row of its own with a mark at an estimate, and a line between its limits. */
    public Chart interval(String row, String series, double lower, double estimate, double upper) {
        int y = categories.size();
        categories.add(row);
        return add(series, Style.LINE, List.of(new double[] {lower, y}, new double[] {upper, y}))
                .add(series, Style.POINTS, List.of(new double[] {estimate, y}));
    }

    /** Adds a row of its own with a bar from 0. */
    public Chart bar(String row, String series, double length) {
        int y = categories.size();
        categories.add(row);
        return add(series, Style.BAR, List.of(new double[] {0, y}, new double[] {length, y}));
    }
}

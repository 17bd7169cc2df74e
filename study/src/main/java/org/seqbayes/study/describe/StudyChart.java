package org.seqbayes.study.describe;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.report.document.Chart;
import org.seqbayes.study.table.TidyTable;
import org.seqbayes.study.table.TidyTable.Row;

/** One figure against the first parameter that is a number, with a line for each value of the rest; or else as bars. */
final class StudyChart {
    private static final int MOST_LINES = 12;
    private static final int MOST_BARS = 40;

    /** A line with more points is drawn through so many, evenly chosen. */
    private static final int MOST_POINTS = 2000;

    private record Point(double across, Figure figure) {}

    private final TidyTable table;
    private final String figure;

    /** The columns whose values differ, and so name a line or a bar. */
    private final List<String> names;

    StudyChart(TidyTable table, String figure) {
        this.table = table;
        this.figure = figure;
        names = table.namesFor(List.of(figure)).stream()
                .filter(name -> table.varies(name))
                .toList();
    }

    Chart draw() {
        return names.stream()
                .filter(table::isOfNumbers)
                .findFirst()
                .map(this::lines)
                .orElseGet(this::bars);
    }

    private Stream<Row> rows() {
        return table.rowsFor(List.of(figure)).stream().filter(row -> row.cells().get(figure) instanceof Number);
    }

    private Chart lines(String across) {
        List<String> others =
                names.stream().filter(name -> !name.equals(across)).toList();
        Map<String, List<Point>> lines = new LinkedHashMap<>();
        rows().filter(row -> row.cells().containsKey(across))
                .forEach(row -> lines.computeIfAbsent(name(row, others), key -> new ArrayList<>())
                        .add(new Point(value(row, across).value(), value(row, figure))));
        boolean simulated =
                lines.values().stream().flatMap(List::stream).anyMatch(point -> point.figure.standardError() > 0);
        String title = words(figure) + " against " + words(across) + (simulated ? ", within two standard errors" : "")
                + part(MOST_LINES, lines.size());
        Chart chart = new Chart(title, words(across), words(figure));
        lines.entrySet().stream().limit(MOST_LINES).forEach(line -> {
            if (simulated) {
                List<double[]> outline = new ArrayList<>(points(line.getValue(), -2));
                outline.addAll(Lists.reverse(points(line.getValue(), 2)));
                chart.add(line.getKey(), Chart.Style.BAND, outline);
            }
            chart.add(line.getKey(), Chart.Style.MARKED, points(line.getValue(), 0));
        });
        return chart;
    }

    private static List<double[]> points(List<Point> line, double standardErrors) {
        List<Point> sorted =
                line.stream().sorted(Comparator.comparingDouble(Point::across)).toList();
        int shown = Math.min(MOST_POINTS, sorted.size());
        return IntStream.range(0, shown)
                .mapToObj(at -> sorted.get((int) ((long) at * (sorted.size() - 1) / Math.max(1, shown - 1))))
                .map(point ->
                        new double[] {point.across, point.figure.value() + standardErrors * point.figure.standardError()
                        })
                .toList();
    }

    private Chart bars() {
        Chart chart =
                new Chart(words(figure) + " by setting" + part(MOST_BARS, (int) rows().count()), words(figure), "");
        rows().limit(MOST_BARS)
                .forEach(row -> chart.bar(
                        name(row, names), words(figure), value(row, figure).value()));
        return chart;
    }

    private static Figure value(Row row, String column) {
        return row.figure(column).orElseThrow();
    }

    private String name(Row row, List<String> columns) {
        return columns.isEmpty()
                ? words(figure)
                : columns.stream()
                        .map(column -> row.cells().get(column) instanceof Number number
                                ? words(column) + " " + Numbers.exact(number.doubleValue())
                                : named(words(column), row.cells().get(column)))
                        .collect(Collectors.joining(", "));
    }

    private static String named(String column, @Nullable Object value) {
        return value == null || value.equals("")
                ? "no " + column
                : value.equals("true") || value.equals("false") ? column + " " + value : value.toString();
    }

    /** Writes a column's key as words: {@code lives.meanLife} is "lives mean life". */
    private static String words(String key) {
        return CaseFormat.LOWER_CAMEL
                .to(CaseFormat.LOWER_HYPHEN, key)
                .replaceAll("[-.]+", " ")
                .strip();
    }

    private static String part(int shown, int all) {
        return all > shown ? " (the first " + shown + " of " + all + ")" : "";
    }
}

package org.seqbayes.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.notes.OptionName;
import org.seqbayes.report.describe.Descriptions;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * A result in every format, shortened so that it can be read through: the text without its assumptions, which are the
 * libraries' own, and an outline of the JSON, the CSV and each chart, with numbers of six digits.
 */
public final class Transcript {
    private static final Set<String> TOLD_IN_TEXT = Set.of("answer", "warnings", "assumptions");
    private static final int MOST_SERIES = 6;
    private static final int MOST_LISTED_POINTS = 9;
    private static final JsonFactory JSON = new JsonFactory();

    private Transcript() {}

    /** Returns the transcript, with options named as flags. */
    public static String of(Result result) {
        Document document = Descriptions.of(result).spelled(OptionName::asFlag);
        String text = TextFormat.render(document);
        StringBuilder out = new StringBuilder(text.substring(0, text.indexOf("\nAssumptions\n")));
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), JsonFormat.render(document))) {
            parser.nextToken();
            out.append("\njson ").append(outline(parser));
        }
        List<String> csv = CsvFormat.render(document).lines().toList();
        out.append("\ncsv " + (csv.size() - 1) + " × " + csv.get(0) + "\n");
        document.charts.forEach(chart -> outline(chart.get(), out));
        return out.toString();
    }

    /** Of a table, only the last row is kept, since the text shows the others. */
    private static String outline(JsonParser parser) {
        List<String> items = new ArrayList<>();
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                String value = outline(parser);
                if (!TOLD_IN_TEXT.contains(key)) {
                    items.add(key + ":" + value);
                }
            }
            return "{" + String.join(" ", items) + "}";
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(outline(parser));
            }
            return items.size() > 1 && items.get(0).startsWith("{")
                    ? "[" + (items.size() - 1) + " rows, then " + items.get(items.size() - 1) + "]"
                    : "[" + String.join(" ", items) + "]";
        }
        if (parser.currentToken() == JsonToken.VALUE_STRING) {
            return "'" + parser.getString() + "'";
        }
        return parser.currentToken().isNumeric() ? number(parser.getDoubleValue()) : parser.getString();
    }

    private static void outline(Chart chart, StringBuilder out) {
        out.append("chart " + chart.title + " [" + chart.xLabel + " | " + chart.yLabel + "]\n");
        if (!chart.categories.isEmpty()) {
            out.append("  rows " + String.join(" ", chart.categories) + "\n");
        }
        if (chart.zoomed) {
            out.append("  zoomed\n");
        }
        if (!chart.xTicks.isEmpty()) {
            out.append("  ticks " + labels(chart.xTicks) + " | " + labels(chart.yTicks) + "\n");
        }
        int shown = chart.series.size() > MOST_SERIES ? 2 : MOST_SERIES;
        chart.series.stream().limit(shown).forEach(series -> out.append("  " + outline(series) + "\n"));
        if (chart.series.size() > shown) {
            out.append("  … to series " + chart.series.size() + ", "
                    + outline(chart.series.get(chart.series.size() - 1)) + "\n");
        }
    }

    private static String labels(List<Chart.Tick> ticks) {
        return ticks.stream().map(tick -> number(tick.value())).collect(Collectors.joining(" "));
    }

    /** A long series is told by its ends and its mean, which moves with any point. */
    private static String outline(Chart.Series series) {
        List<double[]> points = series.points();
        String start = series.style() + " " + series.name() + ": ";
        if (points.size() <= MOST_LISTED_POINTS) {
            return (start + points.stream().map(Transcript::point).collect(Collectors.joining(" "))).strip();
        }
        double[] mean = new double[2];
        Arrays.setAll(
                mean,
                axis -> points.stream()
                        .mapToDouble(point -> point[axis])
                        .average()
                        .orElseThrow());
        return start + points.size() + " from " + point(points.get(0)) + " to " + point(points.get(points.size() - 1))
                + ", mean " + point(mean);
    }

    private static String point(double[] point) {
        return "(" + number(point[0]) + " " + number(point[1]) + ")";
    }

    private static String number(double value) {
        return Numbers.rounded(value, 6);
    }
}

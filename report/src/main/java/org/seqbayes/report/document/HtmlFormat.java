package org.seqbayes.report.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.support.Words;

/** Renders a report as one page that needs no network: Apache ECharts is embedded, and draws the charts as SVG. */
public final class HtmlFormat {
    private static final String ECHARTS = "META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

    private HtmlFormat() {}

    /** Returns the page, which ends with how it was made. */
    public static String render(Document document, Provenance provenance) {
        String title = provenance.title();
        StringBuilder page = new StringBuilder(
                        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append(element("title", title))
                .append("<style>\n" + read(HtmlFormat.class.getResourceAsStream("report.css"))
                        + "</style>\n</head>\n<body>\n")
                .append(element("h1", title))
                .append(element("p class=\"answer\"", document.answer()));
        document.overview().ifPresent(line -> page.append(element("p", line)));
        document.warnings().forEach(warning -> page.append(element("p class=\"warning\"", "Warning: " + warning)));
        document.pictures.forEach(picture -> page.append("<figure>\n")
                .append(element(
                        "figcaption",
                        "The system, with each node's mean and its share of the uncertainty (a long series wraps)"))
                .append("<div class=\"blocks\">\n" + blocks(picture) + "</div>\n</figure>\n"));
        List<Chart> charts = document.charts.stream().map(Supplier::get).toList();
        charts.forEach(chart -> page.append(
                "<figure>\n" + element("figcaption", chart.title) + "<div class=\"chart\"></div>\n</figure>\n"));
        Block.of(document).forEach(block -> table(block, page));
        page.append(element("h2", "Assumptions")).append("<ul>\n");
        document.assumptions().forEach(assumption -> page.append(element("li", assumption)));
        page.append(element("li", Block.MARKS))
                .append("</ul>\n<footer>\n")
                .append(element("p", provenance.maker()))
                .append(provenance.command().isEmpty() ? "" : element("pre", provenance.command()))
                .append("</footer>\n");
        if (!charts.isEmpty()) {
            String data = JsonFormat.write(
                            charts.stream()
                                    .map(chart -> describe(chart, document))
                                    .toList(),
                            false)
                    .replace("<", "\\u003c");
            page.append("<script type=\"application/json\" id=\"charts\">" + data + "</script>\n")
                    .append("<script>" + read(HtmlFormat.class.getClassLoader().getResourceAsStream(ECHARTS))
                            + "</script>\n")
                    .append("<script>\n" + read(HtmlFormat.class.getResourceAsStream("report.js")) + "</script>\n");
        }
        return page.append("</body>\n</html>\n").toString();
    }

    /** The style sheet lays the blocks out, and draws the wires between them. */
    private static String blocks(BlockPicture node) {
        String caption = element("b", node.label()) + element("span", node.figures());
        if (node.inputs().isEmpty()) {
            long percent = Math.round(100 * node.shade());
            return "<div class=\"part\" style=\"--share: " + percent + "%\">\n" + caption + "</div>\n";
        }
        return node.inputs().stream()
                .map(input -> "<div class=\"wire\">\n" + blocks(input) + "</div>\n")
                .collect(Collectors.joining(
                        "",
                        "<div class=\"gate\">\n<header>\n" + caption + "</header>\n<div class=\""
                                + (node.inSeries() ? "series" : "parallel") + "\">\n",
                        "</div>\n</div>\n"));
    }

    private static void table(Block block, StringBuilder page) {
        page.append(block.caption().isEmpty() ? "" : element("h2", block.caption()));
        page.append(
                block.header().isEmpty()
                        ? "<table class=\"facts\">\n"
                        : "<table>\n<thead>" + row("th", block.header()) + "</thead>\n");
        block.rows().forEach(cells -> page.append(row("td", cells)));
        page.append("</table>\n");
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream()
                .map(cell -> element(tag, cell).strip())
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private static Fields describe(Chart chart, Document document) {
        return new Fields()
                .data("x", document.withUnit(chart.xLabel))
                .data("y", document.withUnit(chart.yLabel))
                .data("zoomed", chart.zoomed)
                .data("categories", chart.categories)
                .data("xTicks", pairs(chart.xTicks))
                .data("yTicks", pairs(chart.yTicks))
                .data(
                        "series",
                        chart.series.stream()
                                .map(series -> new Fields()
                                        .data("name", series.name())
                                        .data("style", series.style().name())
                                        .data(
                                                "points",
                                                series.points().stream()
                                                        .map(point -> List.of(point[0], point[1]))
                                                        .toList()))
                                .toList());
    }

    private static List<List<Double>> pairs(List<Chart.Tick> ticks) {
        return ticks.stream()
                .map(tick -> List.of(tick.position(), tick.value()))
                .toList();
    }

    /** The only way by which text enters the page. */
    private static String element(String opening, String text) {
        String escaped = Words.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
        // A figure stays on one line with its sign of per cent, and with its error.
        String joined = opening.equals("pre") ? escaped : escaped.replaceAll("(?<=\\d) (?=[%±])|(?<=±) ", "\u00a0");
        return "<" + opening + ">" + joined + "</" + opening.split(" ", 2)[0] + ">\n";
    }

    private static String read(@Nullable InputStream resource) {
        try (InputStream stream = Objects.requireNonNull(resource, "a resource of the report is missing")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

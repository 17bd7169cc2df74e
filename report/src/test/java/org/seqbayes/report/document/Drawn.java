package org.seqbayes.report.document;

import java.util.List;

/** Opens a chart to the tests of other packages. */
public record Drawn(Chart chart) {
    /** Returns the title. */
    public String title() {
        return chart.title;
    }

    /** Returns the rows of a bar chart. */
    public List<String> rows() {
        return chart.categories;
    }

    /** Returns the ticks across. */
    public List<Chart.Tick> across() {
        return chart.xTicks;
    }

    /** Returns the ticks upwards. */
    public List<Chart.Tick> up() {
        return chart.yTicks;
    }

    /** Returns the points of all series of a style. */
    public List<double[]> points(Chart.Style style) {
        return chart.series.stream()
                .filter(series -> series.style() == style)
                .flatMap(series -> series.points().stream())
                .toList();
    }
}

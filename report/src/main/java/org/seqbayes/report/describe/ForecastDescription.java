package org.seqbayes.report.describe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.seqbayes.censoring.fit.Forecast;
import org.seqbayes.censoring.fit.LifeDataResult;
import org.seqbayes.censoring.fit.WholeUnit;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes the failures to expect among the survivors of each group, or of the whole unit. */
final class ForecastDescription {
    private static final int CHART_STEPS = 8;
    private static final int MEAN_DIGITS = 3;

    private final LifeDataResult result;
    private final Document document;
    private final Map<String, Forecast> forecasts = new LinkedHashMap<>();

    ForecastDescription(LifeDataResult result, Document document) {
        this.result = result;
        this.document = document;
        result.groups().forEach(lot -> lot.forecast().ifPresent(forecast -> forecasts.put(lot.name(), forecast)));
        result.wholeUnit()
                .flatMap(WholeUnit::forecast)
                .ifPresent(forecast -> forecasts.put(WholeUnitDescription.NAME, forecast));
    }

    /** Says the forecast; of several groups, the sum of their expected failures. */
    void answer() {
        if (forecasts.isEmpty()) {
            return;
        }
        Forecast first = forecasts.values().iterator().next();
        long survivors =
                forecasts.values().stream().mapToLong(Forecast::survivors).sum();
        if (survivors == 0) {
            document.say("No unit is left to fail.");
            return;
        }
        double mean = forecasts.values().stream()
                .mapToDouble(forecast -> forecast.mean().value())
                .sum();
        boolean all = result.wholeUnit().isPresent()
                || forecasts.size() == result.groups().size();
        String expected = Words.fill(
                "Among the %s%s, about %s %s expected in the next %s",
                Words.count((double) survivors, "survivor"),
                all ? "" : " of " + Words.and(List.copyOf(forecasts.keySet())),
                Numbers.rounded(mean, MEAN_DIGITS),
                Numbers.rounded(mean, MEAN_DIGITS).equals("1") ? "failure is" : "failures are",
                document.time(first.horizon()));
        if (forecasts.size() > 1) {
            document.say("%s.", expected);
        } else {
            document.say(
                    "%s, and %s with probability %s or more.",
                    expected, range(first), Words.level(result.confidence()));
        }
    }

    private static String range(Forecast forecast) {
        if (forecast.upper().value() == 0) {
            return "there will be none";
        }
        return forecast.lower().value() == 0
                ? "there will be no more than " + count(forecast.upper())
                : "there will be from " + count(forecast.lower()) + " to " + count(forecast.upper());
    }

    /** A sentence says only whether the simulation leaves a count in doubt; the table has its error. */
    private static String count(Figure limit) {
        return limit.standardError() == 0 ? Words.of(limit.value()) : "about " + Words.of(limit.value());
    }

    /** Adds the table for people, and the chart. */
    void details() {
        if (forecasts.isEmpty()) {
            return;
        }
        document.body()
                .forPeople(
                        "Failures to come",
                        forecasts.entrySet().stream()
                                .map(entry -> fields(
                                        new Fields()
                                                .put("group", result.groups().size() > 1 ? "" : null, entry.getKey()),
                                        entry.getValue()))
                                .toList());
        document.draw(this::chart);
    }

    static Fields fields(Fields fields, Forecast forecast) {
        return fields.data("horizon", forecast.horizon())
                .put("survivors", "survivors", forecast.survivors())
                .put("mean", "expected", forecast.mean())
                .put("lower", "lower", new Fields.Shown(forecast.lower(), Words.of(forecast.lower())))
                .put("upper", "upper", new Fields.Shown(forecast.upper(), Words.of(forecast.upper())));
    }

    private Chart chart() {
        boolean bands = forecasts.size() <= LifeCharts.MOST_BANDS;
        Chart chart = new Chart(
                "Expected failures among the survivors"
                        + (bands
                                ? ", with the " + Words.level(result.confidence()) + " prediction interval at each time"
                                : "")
                        + LifeCharts.some(forecasts.size()),
                "further time",
                "failures");
        forecasts.entrySet().stream()
                .limit(Charts.MOST_DRAWN)
                .forEach(entry -> draw(chart, entry.getKey(), entry.getValue(), bands));
        return chart;
    }

    private static void draw(Chart chart, String name, Forecast last, boolean band) {
        List<double[]> line = new ArrayList<>(List.of(new double[] {0, 0}));
        Deque<double[]> outline = new ArrayDeque<>(line);
        for (int step = 1; step <= CHART_STEPS; step++) {
            Forecast forecast = step == CHART_STEPS ? last : last.within(last.horizon() * step / CHART_STEPS);
            line.add(new double[] {forecast.horizon(), forecast.mean().value()});
            outline.addFirst(new double[] {forecast.horizon(), forecast.lower().value()});
            outline.addLast(new double[] {forecast.horizon(), forecast.upper().value()});
        }
        if (band) {
            chart.add(name, Chart.Style.BAND, List.copyOf(outline));
        }
        chart.add(name, Chart.Style.LINE, line);
    }
}

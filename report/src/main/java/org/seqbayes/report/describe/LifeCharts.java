package org.seqbayes.report.describe;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.seqbayes.censoring.fit.Estimate;
import org.seqbayes.censoring.fit.Fit;
import org.seqbayes.censoring.fit.LifeDataResult;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.censoring.fit.Lot;
import org.seqbayes.censoring.fit.SimulatedEstimate;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.selection.analysis.GroupLives;

/** The charts of fitted lives. */
final class LifeCharts {
    /** More bands than this would hide one another. */
    static final int MOST_BANDS = 4;

    private static final int CURVE_STEPS = 40;

    private LifeCharts() {}

    static Chart probabilityPlot(LifeDataResult result) {
        ProbabilityPlot plot = new ProbabilityPlot(result.model());
        result.groups().stream()
                .limit(Charts.MOST_DRAWN)
                .forEach(lot -> plot.add(lot.name(), lot.data(), Optional.of(lot::reliabilityAt), hasBands(result)));
        return plot.chart(" and the " + title(result) + " fit" + band(result)
                + some(result.groups().size()));
    }

    /** The curve runs a little past the data and the missions. */
    static Chart reliability(LifeDataResult result) {
        List<Lot> lots = result.groups().stream().limit(Charts.MOST_DRAWN).toList();
        double end = 1.2
                * lots.stream()
                        .mapToDouble(
                                lot -> lot.reliabilities().keySet().stream().reduce(reach(lot, result), Math::max))
                        .max()
                        .orElseThrow();
        double[] grid = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> end * Math.pow((double) i / CURVE_STEPS, 1.5))
                .toArray();
        Chart chart =
                new Chart("Reliability" + band(result) + some(result.groups().size()), "time", "reliability");
        for (Lot lot : lots) {
            ProbabilityPlot.curve(
                    chart,
                    lot.name(),
                    grid,
                    age -> age == 0 ? certain(1) : lot.reliabilityAt(age),
                    share -> share,
                    hasBands(result));
        }
        result.wholeUnit()
                .ifPresent(unit -> ProbabilityPlot.curve(
                        chart,
                        WholeUnitDescription.NAME,
                        grid,
                        age -> age == 0 ? certain(1) : values(unit.reliabilityAt(age)),
                        share -> share,
                        hasBands(result)));
        return chart;
    }

    private static Estimate values(SimulatedEstimate estimate) {
        return new Estimate(
                OptionalDouble.of(estimate.median().value()),
                estimate.lower().value(),
                estimate.upper().value());
    }

    /** Returns the name of a result's model in a sentence. */
    static String title(LifeDataResult result) {
        return result.model() == LifeDistribution.OTHER
                ? result.lifetimeModel().name()
                : result.model().toString();
    }

    private static double reach(Lot lot, LifeDataResult result) {
        double life = lot.scale().median().orElse(lot.scale().lower());
        return result.hasAges() && lot.data().lastTime() > 0 ? lot.data().lastTime() : 2 * life;
    }

    /** Draws some groups of a selection, each with a line of the shape that it was given. */
    static Chart probabilityPlot(GroupLives lives, List<String> names) {
        ProbabilityPlot plot = new ProbabilityPlot(lives.distribution().orElse(LifeDistribution.WEIBULL));
        names.stream()
                .limit(Charts.MOST_DRAWN)
                .forEach(name -> plot.add(
                        name,
                        Objects.requireNonNull(lives.data().get(name)),
                        lives.fit(name).map(LifeCharts::line),
                        false));
        return plot.chart(lives.distribution()
                        .map(model -> " and the likeliest " + model + " lines"
                                + (model == LifeDistribution.EXPONENTIAL || lives.hasSeparateShapes()
                                        ? ""
                                        : " of the common shape"))
                        .orElse("")
                + some(names.size()));
    }

    private static DoubleFunction<Estimate> line(Fit fit) {
        return age -> certain(1 - fit.failedBy(age));
    }

    private static Estimate certain(double value) {
        return new Estimate(OptionalDouble.of(value), value, value);
    }

    private static boolean hasBands(LifeDataResult result) {
        return result.groups().size() <= MOST_BANDS;
    }

    private static String band(LifeDataResult result) {
        return hasBands(result)
                ? ", with its " + (result.oneSided() ? "one-sided " : "") + Words.level(result.confidence())
                        + " limits at each time"
                : "";
    }

    static String some(int groups) {
        return groups > Charts.MOST_DRAWN ? ", for " + Charts.MOST_DRAWN + " of the groups" : "";
    }
}

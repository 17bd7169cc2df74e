package org.seqbayes.report.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.report.describe.Data.failures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.fit.Estimate;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Drawn;

/** Checks where charts put things against formulas that are written out here. */
class ChartGeometryTest {
    private static final double CLOSE = 1e-9;

    private static double weibullHeight(double share) {
        return Math.log(-Math.log(1 - share));
    }

    private static Drawn plot(LifeDistribution paper, Inspections data, Optional<DoubleFunction<Estimate>> fit) {
        ProbabilityPlot plot = new ProbabilityPlot(paper);
        plot.add("A", data, fit, true);
        return new Drawn(plot.chart(""));
    }

    private static Drawn plot(Lifetimes data) {
        return plot(LifeDistribution.WEIBULL, Inspections.of(data), Optional.empty());
    }

    private static Optional<DoubleFunction<Estimate>> weibull(double shape, double scale) {
        return Optional.of(age -> {
            double reliability = Math.exp(-Math.pow(age / scale, shape));
            return new Estimate(OptionalDouble.of(reliability), reliability * reliability, Math.sqrt(reliability));
        });
    }

    private static void assertPoint(double[] point, double x, double y) {
        assertThat(point).containsExactly(new double[] {x, y}, within(CLOSE));
    }

    private static double[] labels(List<Chart.Tick> ticks) {
        return ticks.stream().mapToDouble(Chart.Tick::value).toArray();
    }

    /** With one of four units withdrawn after the first failure, the share surviving falls to 3/4, 3/8 and 0. */
    @Test
    void pointsLieInTheMiddleOfEachKaplanMeierStep() {
        List<double[]> points = plot(Lifetimes.builder()
                        .failed(10, 1)
                        .survived(20, 1)
                        .failed(100, 1)
                        .failed(1000, 1)
                        .build())
                .points(Chart.Style.POINTS);

        assertThat(points).hasSize(3);
        assertPoint(points.get(0), 1, weibullHeight(1 / 8.0));
        assertPoint(points.get(1), 2, weibullHeight(7 / 16.0));
        assertPoint(points.get(2), 3, weibullHeight(13 / 16.0));
    }

    @Test
    void lognormalPaperHasNormalQuantilesUpwards() {
        List<double[]> points = plot(LifeDistribution.LOGNORMAL, Inspections.of(failures(10, 100)), Optional.empty())
                .points(Chart.Style.POINTS);

        assertPoint(points.get(0), 1, -0.6744897502);
        assertPoint(points.get(1), 2, 0.6744897502);
    }

    @Test
    void aWeibullLifeIsAStraightLineWhoseSlopeIsItsShape() {
        Drawn plot = plot(LifeDistribution.WEIBULL, Inspections.of(failures(40, 80, 120)), weibull(2, 100));

        assertThat(plot.points(Chart.Style.LINE))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point[1]).isCloseTo(2 * Math.log(10) * (point[0] - 2), within(CLOSE)));
        // Squaring a reliability doubles its hazard, and its root halves it.
        assertThat(plot.points(Chart.Style.BAND))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(Math.abs(point[1] - 2 * Math.log(10) * (point[0] - 2)))
                        .isCloseTo(Math.log(2), within(CLOSE)));
    }

    @Test
    void unitsThatEnteredLateStartFromTheFittedShare() {
        Inspections late = Inspections.builder()
                .entered(50, 2)
                .failed(100, 1)
                .survived(200, 1)
                .build();
        List<double[]> points =
                plot(LifeDistribution.WEIBULL, late, weibull(1, 100)).points(Chart.Style.POINTS);

        assertThat(points).hasSize(1);
        assertPoint(points.get(0), 2, weibullHeight(1 - Math.exp(-0.5) * 0.75));
    }

    @Test
    void aFailureAtTimeZeroAndAShareOfOneAreOffThePaper() {
        assertThat(plot(failures(0, 10)).points(Chart.Style.POINTS))
                .singleElement()
                .satisfies(point -> assertPoint(point, 1, weibullHeight(0.75)));
        Inspections all = Inspections.builder()
                .failedBetween(0, 10, 1)
                .failedBetween(10, 20, 1)
                .build();
        assertThat(plot(LifeDistribution.WEIBULL, all, Optional.empty()).points(Chart.Style.POINTS))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"11, 19", "3, 700", "0.002, 5e4", "1e-9, 1e9"})
    void ticksStandWhereTheirLabelsSayAndEncloseThePoints(double first, double last) {
        Drawn plot = plot(failures(first, last));

        assertThat(plot.across())
                .hasSizeBetween(3, 14)
                .allSatisfy(tick -> assertThat(tick.position()).isCloseTo(Math.log10(tick.value()), within(CLOSE)));
        assertThat(labels(plot.across())).isSorted();
        assertThat(plot.across().get(0).value()).isLessThan(first);
        assertThat(plot.across().get(plot.across().size() - 1).value()).isGreaterThan(last);
        assertThat(plot.up())
                .isNotEmpty()
                .allSatisfy(tick ->
                        assertThat(tick.position()).isCloseTo(weibullHeight(tick.value() / 100), within(CLOSE)));
    }

    @Test
    void manyPointsAreThinnedButNotInTheTail() {
        Drawn plot =
                plot(failures(IntStream.rangeClosed(1, 400).asDoubleStream().toArray()));
        List<double[]> points = plot.points(Chart.Style.POINTS);

        assertThat(plot.title()).endsWith("(thinned)");
        assertThat(points).hasSizeBetween(75, 151);
        for (int rank = 1; rank <= 10; rank++) {
            assertPoint(points.get(rank - 1), Math.log10(rank), weibullHeight((rank - 0.5) / 400));
        }
        assertThat(labels(plot.up())).isSorted().startsWith(0.1).endsWith(99.99);
        assertThat(plot(failures(IntStream.rangeClosed(1, 150).asDoubleStream().toArray()))
                        .title())
                .doesNotContain("thinned");
    }

    @Test
    void aLongLogIsDrawnInAboutAThousandTrueSteps() {
        List<double[]> path = Charts.steps(
                failures(IntStream.rangeClosed(1, 1500).asDoubleStream().toArray()), 1200.5, time -> 2 * time);

        assertThat(path).hasSizeBetween(1000, 2003);
        for (int top = 2; top < path.size(); top += 2) {
            assertThat(path.get(top)[1]).isEqualTo(Math.floor(path.get(top)[0] / 2));
        }
        assertPoint(path.get(path.size() - 1), 2401, 1200);
    }

    @Test
    void ofManyBarsTheLongestAreDrawn() {
        List<Map.Entry<String, Double>> values = IntStream.range(0, 25)
                .mapToObj(i -> Map.entry("g" + i, (double) i))
                .toList();
        Drawn many = new Drawn(Charts.bars("Tests", "tests", values));

        assertThat(many.title()).isEqualTo("Tests (the largest)");
        assertThat(many.rows()).hasSize(24).startsWith("g24").endsWith("g1");
        assertThat(new Drawn(Charts.bars("Tests", "tests", values.subList(0, 24))).rows())
                .hasSize(24)
                .startsWith("g0");
    }

    /** Beta(2, 1) has density 2x, and its quantile at p is √p. */
    @Test
    void aDensityIsDrawnBetweenItsFarQuantiles() {
        List<double[]> points = new Drawn(Charts.densities(
                        Quantity.PROBABILITY_OF_SUCCESS.toString(),
                        List.of(Map.entry("A", Priors.beta(2, 1).distribution()))))
                .points(Chart.Style.LINE);

        assertThat(points).allSatisfy(point -> assertThat(point[1]).isCloseTo(2 * point[0], within(CLOSE)));
        assertThat(points.get(0)[0]).isCloseTo(Math.sqrt(0.001), within(CLOSE));
        assertThat(points.get(points.size() - 1)[0]).isCloseTo(Math.sqrt(0.997), within(CLOSE));
    }
}

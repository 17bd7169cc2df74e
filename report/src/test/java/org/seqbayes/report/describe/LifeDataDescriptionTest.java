package org.seqbayes.report.describe;

import static org.seqbayes.report.describe.Data.failures;
import static org.seqbayes.report.describe.Data.groups;
import static org.seqbayes.report.describe.Data.inHours;
import static org.seqbayes.report.describe.Data.inspected;
import static org.seqbayes.report.describe.Data.lives;
import static org.seqbayes.report.describe.Data.runs;
import static org.seqbayes.report.describe.Data.survivors;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.censoring.fit.PrecisionAnalysis;
import org.seqbayes.censoring.fit.TestEnding;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Statistic;

class LifeDataDescriptionTest {
    private static final Lifetimes WORN =
            failures(35, 60, 72, 90, 110, 150, 170).censoredAt(120);
    private static final Lifetimes WEAK = failures(12, 25, 31, 48);

    private static final Catalogue CATALOGUE = new Catalogue("life-data")
            .add(
                    "Weibull, in hours",
                    () -> LifeDataAnalysis.of(inHours(lives(WORN)))
                            .withModel(LifeDistribution.WEIBULL)
                            .withPercentile(List.of(10.0))
                            .withMission(List.of(50.0, 200.0))
                            .run())
            .add(
                    "lognormal, one-sided",
                    () -> LifeDataAnalysis.of(lives(WEAK))
                            .withModel(LifeDistribution.LOGNORMAL)
                            .withMission(List.of(10.0))
                            .withOneSided()
                            .run())
            .add(
                    "exponential, from totals",
                    () -> exponential(DataSource.ofStatistics(
                                    DataKind.TOTAL_TIMES, groups(1, i -> new Statistic(4, 900))))
                            .run())
            .add(
                    "no failures",
                    () -> LifeDataAnalysis.of(lives(survivors(10, 500)))
                            .withModel(LifeDistribution.WEIBULL)
                            .withShape(2)
                            .withPercentile(List.of(10.0))
                            .run())
            .add(
                    "no failures, one-sided",
                    () -> exponential(lives(survivors(10, 500))).withOneSided().run())
            .add(
                    "two groups by reliability",
                    () -> exponential(inHours(lives(WORN, WEAK)))
                            .withMission(List.of(20.0))
                            .run())
            .add(
                    "two groups, one with no failure",
                    () -> exponential(inHours(lives(survivors(3, 400), WEAK)))
                            .withPercentile(List.of(10.0))
                            .withMission(List.of(20.0))
                            .run())
            .add(
                    "intervals and late entry",
                    () -> exponential(inspected(Inspections.builder()
                                    .entered(10, 6)
                                    .failedBetween(10, 20, 1)
                                    .failedBetween(20, 40, 2)
                                    .failed(45, 1)
                                    .survived(60, 2)
                                    .build()))
                            .run())
            .add(
                    "more groups than are drawn",
                    () -> exponential(DataSource.ofLifetimes(groups(13, i -> failures(10 + i, 30 + 2 * i))))
                            .run())
            .add(
                    "gamma, from a test that ended at a set time",
                    () -> LifeDataAnalysis.of(lives(WORN))
                            .withModel(LifeDistribution.GAMMA)
                            .withEnded(TestEnding.TIME)
                            .run())
            .add(
                    "a model of one's own",
                    () -> LifeDataAnalysis.of(lives(WORN))
                            .withModel(LifetimeModel.of(
                                    "two-stage", mean -> LifetimeModel.gamma(2).at(mean)))
                            .withPercentile(List.of(10.0))
                            .withMission(List.of(50.0))
                            .run())
            .add(
                    "a forecast",
                    () -> LifeDataAnalysis.of(inHours(lives(WORN)))
                            .withForecast(30)
                            .withSimulation(runs(400))
                            .run())
            .add(
                    "forecasts of two groups",
                    () -> exponential(lives(WORN, WEAK.censoredAt(40)))
                            .withForecast(10)
                            .withSimulation(runs(400))
                            .run())
            .add(
                    "failure modes",
                    () -> modes(2).withPercentile(List.of(10.0))
                            .withMission(List.of(30.0))
                            .withForecast(20)
                            .run())
            .add("a mode with one failure", () -> modes(1).run())
            .add("two groups alike", () -> exponential(lives(WEAK, WEAK)).run())
            .add(
                    "a reliability next to 1",
                    () -> exponential(lives(WEAK))
                            .withMission(List.of(1e-18))
                            .withOneSided()
                            .run())
            .add(
                    "precision of a given test",
                    () -> precision().withUnits(12).withStopTime(1200).run())
            .add(
                    "precision against a wanted factor",
                    () -> precision()
                            .withUnits(12)
                            .withStopTime(1200)
                            .withFactor(3)
                            .run())
            .add(
                    "precision with too few failures",
                    () -> precision().withUnits(4).withStopTime(300).run());

    private static LifeDataAnalysis exponential(DataSource data) {
        return LifeDataAnalysis.of(data).withModel(LifeDistribution.EXPONENTIAL);
    }

    private static LifeDataAnalysis modes(int seals) {
        MaskedLifetimes.Builder units = MaskedLifetimes.builder(List.of("bearing", "seal"));
        DoubleStream.of(55, 70, 80, 95).forEach(age -> units.failed(age, List.of("bearing"), 1));
        DoubleStream.of(60, 20).limit(seals).forEach(age -> units.failed(age, List.of("seal"), 1));
        return LifeDataAnalysis.of(
                        DataSource.ofMasked(units.survived(100, List.of(), 9).build()))
                .withCauses()
                .withSimulation(runs(400));
    }

    private static PrecisionAnalysis precision() {
        return PrecisionAnalysis.create().withShape(2).withScale(1000).withSimulation(runs(25));
    }

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}

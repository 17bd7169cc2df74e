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
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.censoring.fit.PrecisionAnalysis;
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

    private static PrecisionAnalysis precision() {
        return PrecisionAnalysis.create().withShape(2).withScale(1000).withSimulation(runs(25));
    }

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}

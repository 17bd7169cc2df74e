package org.seqbayes.report.describe;

import static org.seqbayes.report.describe.Data.failures;
import static org.seqbayes.report.describe.Data.groups;
import static org.seqbayes.report.describe.Data.inHours;
import static org.seqbayes.report.describe.Data.lives;
import static org.seqbayes.report.describe.Data.trials;

import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.StatisticSource;

class PosteriorDescriptionTest {

    private static final Catalogue CATALOGUE = new Catalogue("posterior")
            .add(
                    "one group, with a prediction",
                    () -> PosteriorAnalysis.of(trials(14, 12))
                            .withPrior(Priors.beta(20, 2))
                            .withPredict(10)
                            .run())
            .add(
                    "groups with priors of their own",
                    () -> PosteriorAnalysis.of(trials(400, 380, 360))
                            .withPrior("A", Priors.beta(1, 1))
                            .withPrior("B", Priors.beta(8, 2))
                            .run())
            .add(
                    "lives in hours",
                    () -> PosteriorAnalysis.of(inHours(lives(failures(3, 8, 20), failures(1, 2, 6, 7))))
                            .withPrior(Priors.inverseGamma(3, 50))
                            .run())
            .add(
                    "measurements with no prior",
                    () -> PosteriorAnalysis.of(
                                    DataSource.ofMeasurements(groups(1, i -> Sample.of(4.1, 5.2, 4.7, 4.4, 5))))
                            .run())
            .add(
                    "unlike families",
                    () -> PosteriorAnalysis.of(StatisticSource.of(groups(2, i -> new Statistic(10, 7))))
                            .withPrior("A", Priors.beta(1, 1))
                            .withPrior("B", Priors.gamma(2, 1))
                            .run())
            .add(
                    "more groups than are drawn",
                    () -> PosteriorAnalysis.of(trials(20, IntStream.range(5, 18).toArray()))
                            .run());

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}

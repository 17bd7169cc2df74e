package org.seqbayes.report.describe;

import static org.seqbayes.report.describe.Data.inHours;
import static org.seqbayes.report.describe.Data.runs;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Priors;
import org.seqbayes.selection.masked.MaskedAnalysis;

class MaskedDescriptionTest {
    private static final DataSource FEW = DataSource.ofMasked(MaskedLifetimes.builder(List.of("pump", "seal"))
            .failed(2, List.of("pump"), 1)
            .failed(3, List.of("seal"), 1)
            .failed(5, List.of("pump", "seal"), 1)
            .failed(7, List.of("pump"), 1)
            .failed(9, List.of("seal"), 1)
            .failed(11, List.of("pump"), 1)
            .build());

    private static final Catalogue CATALOGUE = new Catalogue("masked")
            .add(
                    "nothing has failed",
                    () -> series(FEW, 1.0).withReliability(List.of(0.9)).run())
            .add(
                    "too few to tell, with an exponential fit",
                    () -> series(FEW, 4.0, 8.0)
                            .withModel(MaskedAnalysis.Model.EXPONENTIAL)
                            .withPrior(Priors.inverseGamma(2, 10))
                            .run())
            .add(
                    "a Weibull fit",
                    () -> series(FEW, 8.0)
                            .withModel(MaskedAnalysis.Model.WEIBULL)
                            .run())
            .add(
                    "the best and the weakest",
                    () -> series(inHours(system(0, 25, 70)), 6.0, 7.0)
                            .withReliability(List.of(0.9, 0.999))
                            .withModel(MaskedAnalysis.Model.EXPONENTIAL)
                            .run())
            .add(
                    "the best, but no weakest",
                    () -> series(system(1, 40, 40), 6.0).run())
            .add(
                    "the best only at some times",
                    () -> series(system(1, 30, 30), 0.5, 6.0).run())
            .add(
                    "only a pair differs",
                    () -> series(system(4, 12, 26), 0.5, 6.0).run())
            .add(
                    "separate samples",
                    () -> MaskedAnalysis.of(
                                    DataSource.ofMasked(MaskedLifetimes.builder(List.of("old", "new"))
                                            .failed(2, List.of("old"), 30)
                                            .failed(3, List.of("old", "new"), 1)
                                            .failed(9, List.of("new"), 30)
                                            .build()),
                                    MaskedAnalysis.Scheme.SAMPLES)
                            .withAt(List.of(4.0))
                            .withSimulation(runs(200))
                            .run());

    private static MaskedAnalysis series(DataSource data, Double... times) {
        return MaskedAnalysis.of(data, MaskedAnalysis.Scheme.SERIES)
                .withAt(List.of(times))
                .withSimulation(runs(200));
    }

    /** Each of three parts has so many failures at time 5, which 100 systems survive. */
    private static DataSource system(int... failures) {
        List<String> parts = List.of("pump", "seal", "valve");
        MaskedLifetimes.Builder data = MaskedLifetimes.builder(parts).survived(10, parts, 100);
        for (int part = 0; part < failures.length; part++) {
            if (failures[part] > 0) {
                data.failed(5, List.of(parts.get(part)), failures[part]);
            }
        }
        return DataSource.ofMasked(data.build());
    }

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}

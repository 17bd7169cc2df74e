package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.core.analysis.Prior;
import picocli.CommandLine.Option;

/** The flags that fit a model to each group's lifetimes. */
final class LifeDataOptions {
    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "Fit each group's lifetimes: exponential, weibull or lognormal (default: weibull with a mission or a percentile).")
    @Nullable
    String model;

    @Option(names = "--mission", split = ",", paramLabel = "T", description = "Give the reliability at these times.")
    List<Double> missions = new ArrayList<>();

    @Option(
            names = "--percentile",
            split = ",",
            paramLabel = "P",
            description =
                    "Give the lives by which these percentages have failed: 10 for B10. With --data measurements, the values that they lie below.")
    List<Double> percentiles = new ArrayList<>();

    @Option(
            names = "--one-sided",
            description = "Give only lower limits; for a percentile of measurements above 50, the upper one.")
    boolean oneSided;

    @Option(
            names = "--shape",
            paramLabel = "B",
            description = "The known Weibull shape, or the lognormal's standard deviation of log life.")
    @Nullable
    Double shape;

    @Option(
            names = "--shape-prior",
            paramLabel = "SPEC",
            description = "A prior on that shape, such as lognormal:2,0.3 or uniform:1,3.")
    @Nullable
    String shapePrior;

    LifeDataAnalysis analysis(DataSource data) {
        LifeDataAnalysis analysis =
                LifeDataAnalysis.of(data).withMission(missions).withPercentile(percentiles);
        if (model != null) {
            analysis = analysis.withModel(Flags.choice("--model", model, LifeDistribution.class));
        }
        if (shapePrior != null) {
            analysis = analysis.withShapePrior(Prior.parse(shapePrior));
        }
        analysis = Flags.given(analysis, shape, LifeDataAnalysis::withShape);
        return Flags.when(analysis, oneSided, LifeDataAnalysis::withOneSided);
    }
}

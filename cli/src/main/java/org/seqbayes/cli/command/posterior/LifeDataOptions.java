package org.seqbayes.cli.command.posterior;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.censoring.fit.TestEnding;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.core.analysis.Prior;
import picocli.CommandLine.Option;

/** The flags that fit a model to each group's lifetimes. */
final class LifeDataOptions {
    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "Fit each group's lifetimes: exponential, weibull, lognormal, gamma or a model of your own (default: weibull with a mission, a percentile, a forecast or causes).")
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
            description = "The model's known shape, or the lognormal's standard deviation of log life.")
    @Nullable
    Double shape;

    @Option(
            names = "--shape-prior",
            paramLabel = "SPEC",
            description = "A prior on that shape, such as lognormal:2,0.3 or uniform:1,3.")
    @Nullable
    String shapePrior;

    @Option(
            names = "--ended",
            paramLabel = "failure|time",
            description =
                    "Whether the test ended at a failure or at a set time, which decides the default prior on the shape (default: as the data suggest).")
    @Nullable
    String ended;

    @Option(
            names = "--forecast",
            paramLabel = "T",
            description = "Forecast how many of the survivors fail in the next T.")
    @Nullable
    Double forecast;

    LifeDataAnalysis analysis(DataSource data) {
        LifeDataAnalysis analysis =
                LifeDataAnalysis.of(data).withMission(missions).withPercentile(percentiles);
        if (model != null) {
            analysis = analysis.withModel(LifetimeModel.named(model));
        }
        if (shapePrior != null) {
            analysis = analysis.withShapePrior(Prior.parse(shapePrior));
        }
        if (ended != null) {
            analysis = analysis.withEnded(Flags.choice("--ended", ended, TestEnding.class));
        }
        analysis = Flags.given(analysis, forecast, LifeDataAnalysis::withForecast);
        analysis = Flags.given(analysis, shape, LifeDataAnalysis::withShape);
        return Flags.when(analysis, oneSided, LifeDataAnalysis::withOneSided);
    }
}

package org.seqbayes.cli.command.lifetest;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.censoring.fit.PrecisionAnalysis;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.support.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "precision",
        description = "The units or the test time for which a B-life's limits will be within a factor.",
        footer = {
            "  # The units for a test of 800 hours",
            "  seqbayes lifetest precision --shape 2 --scale 1000 --stop-time 800 --factor 2",
            "  # The test time for 40 units",
            "  seqbayes lifetest precision --shape 2 --scale 1000 --units 40 --factor 2",
            "  # The precision of a given test",
            "  seqbayes lifetest precision --shape 2 --scale 1000 --units 20 --stop-time 800"
        })
public final class LifetestPrecision extends Task {
    private static final List<LifeDistribution> MODELS =
            List.of(LifeDistribution.EXPONENTIAL, LifeDistribution.WEIBULL, LifeDistribution.LOGNORMAL);

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "exponential, weibull or lognormal (default: weibull).")
    @Nullable
    String model;

    @Option(
            names = "--shape",
            paramLabel = "B",
            description = "A guess of the Weibull shape, or of the lognormal's standard deviation of log life.")
    @Nullable
    Double shape;

    @Option(
            names = "--scale",
            paramLabel = "T",
            description = "A guess of the Weibull scale, the lognormal median or the exponential mean.")
    @Nullable
    Double scale;

    @Option(names = "--percentile", paramLabel = "P", description = "The B-life to estimate (default: 10, for B10).")
    @Nullable
    Double percentile;

    @Option(
            names = "--factor",
            paramLabel = "F",
            description = "The precision to reach: the square root of the upper limit over the lower.")
    @Nullable
    Double factor;

    @Option(names = "--units", paramLabel = "N", description = "The units on test (default: found).")
    @Nullable
    Long units;

    @Option(
            names = "--stop-time",
            paramLabel = "T",
            description =
                    "When the test stops (default: found from --units and --factor, or else at the last failure).")
    @Nullable
    Double stopTime;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            description = "The probability within the limits (default: 0.95).")
    @Nullable
    Double confidence;

    @Option(
            names = "--target",
            paramLabel = "P",
            description = "The chance that the test reaches the factor (default: 0.8).")
    @Nullable
    Double target;

    @Override
    public Result analyse() {
        PrecisionAnalysis analysis = PrecisionAnalysis.create().withSimulation(simulation());
        if (model != null) {
            analysis = analysis.withModel(Flags.choice("--model", model, MODELS, Words::name));
        }
        analysis = Flags.given(analysis, shape, PrecisionAnalysis::withShape);
        analysis = Flags.given(analysis, scale, PrecisionAnalysis::withScale);
        analysis = Flags.given(analysis, percentile, PrecisionAnalysis::withPercentile);
        analysis = Flags.given(analysis, factor, PrecisionAnalysis::withFactor);
        analysis = Flags.given(analysis, units, PrecisionAnalysis::withUnits);
        analysis = Flags.given(analysis, stopTime, PrecisionAnalysis::withStopTime);
        analysis = Flags.given(analysis, confidence, PrecisionAnalysis::withConfidence);
        return Flags.given(analysis, target, PrecisionAnalysis::withTarget).run();
    }
}

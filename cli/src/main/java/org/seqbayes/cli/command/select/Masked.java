package org.seqbayes.cli.command.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.cli.command.common.Explained;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.PriorOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.io.DataFile;
import org.seqbayes.selection.masked.MaskedAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "masked",
        description = "The best population, or component, when causes are partly known.",
        footer = {
            "  # Systems that fail with their first component",
            "  seqbayes masked docs/examples/series-system.csv --scheme series --at 10",
            "  # The same, with a fitted model",
            "  seqbayes masked docs/examples/series-system.csv --scheme series --at 10 --model exponential",
            "  # Units from several populations, against a required reliability",
            "  seqbayes masked docs/examples/partially-classified.csv --scheme samples --at 4 --reliability 0.7"
        })
public final class Masked extends Task {
    private static final String SAMPLES =
            "samples: each row is one unit's own life, drawn from one of several populations.";
    private static final String SERIES =
            "series: each row is a system that failed with its first component; the others were still working.";

    @Parameters(paramLabel = "DATA", description = "Times with their candidate causes, or - for standard input.")
    String file = "";

    @Option(
            names = "--scheme",
            paramLabel = "samples|series",
            description = {SAMPLES, SERIES})
    @Nullable
    String scheme;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "T",
            description = "The times (default: a grid that shows where the choice changes).")
    List<Double> times = new ArrayList<>();

    @Option(names = "--confidence", paramLabel = "P", description = "Of the limits (default: 0.95).")
    @Nullable
    Double confidence;

    @Option(names = "--interval", paramLabel = "wilson|wald", description = "The limits for samples (default: wilson).")
    @Nullable
    String interval;

    @Option(
            names = "--reliability",
            split = ",",
            paramLabel = "R",
            description = "Say what is good at this reliability: one value, or one for each time.")
    List<Double> reliabilities = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "exponential|weibull",
            description = "Also fit this model to a series system.")
    @Nullable
    String model;

    @Option(
            names = "--prior",
            paramLabel = "SPEC",
            description =
                    "For exponential components: inverse-gamma on the mean life, or gamma on the rate; NAME=SPEC for one.")
    List<String> priorSpecs = new ArrayList<>();

    @Option(
            names = "--life-prior",
            paramLabel = "LIFE@PERCENT,LIFE@PERCENT",
            description = "Two percentiles of a component's mean life, such as 700@50,350@5; or NAME=... for one.")
    List<String> lifePriors = new ArrayList<>();

    @Option(names = "--censor-at", paramLabel = "T", description = "Censor lifetimes at this time.")
    @Nullable
    Double censorAt;

    @Option(
            names = "--causes",
            split = ",",
            paramLabel = "COLUMN",
            order = 99,
            description = "The column of candidates, or one true/false column for each cause.")
    String[] causes = {};

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        if (scheme == null) {
            throw new Explained(
                    "--scheme is needed, since the wrong one picks the wrong component:",
                    "  --scheme " + SAMPLES,
                    "  --scheme " + SERIES);
        }
        MaskedAnalysis.Scheme kind = Flags.choice("--scheme", scheme, MaskedAnalysis.Scheme.class);
        DataFile data = Flags.given(
                open(
                        file,
                        causes.length == 0
                                ? reading.options()
                                : reading.options().withCauses(causes)),
                censorAt,
                DataFile::censoredAt);
        MaskedAnalysis analysis = MaskedAnalysis.of(data, kind)
                .withAt(times)
                .withReliability(reliabilities)
                .withSimulation(simulation());
        analysis = Flags.given(analysis, confidence, MaskedAnalysis::withConfidence);
        if (interval != null) {
            analysis = analysis.withInterval(Flags.choice("--interval", interval, MaskedEstimator.Interval.class));
        }
        if (model != null) {
            analysis = analysis.withModel(Flags.choice("--model", model, MaskedAnalysis.Model.class));
        }
        return PriorOptions.add(
                        analysis,
                        priorSpecs,
                        lifePriors,
                        (all, prior) -> all.withPrior(prior.conjugateBelief()),
                        (one, name, prior) -> one.withPrior(name, prior.conjugateBelief()))
                .run();
    }
}

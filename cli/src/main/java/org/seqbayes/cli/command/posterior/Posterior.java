package org.seqbayes.cli.command.posterior;

import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.fit.LifeDataAnalysis;
import org.seqbayes.censoring.fit.PosteriorChoice;
import org.seqbayes.cli.command.common.DependenceOptions;
import org.seqbayes.cli.command.common.EarlierOptions;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.PriorOptions;
import org.seqbayes.cli.command.common.SpecOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.io.columns.ColumnRole;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "posterior",
        description = "What is known about each group now, or about a lot's life.",
        footer = {
            "  # Pass/fail trials",
            "  seqbayes posterior docs/examples/pass-fail.csv --prior beta:1,1",
            "  # The B10 life and the reliability at a time, with no prior",
            "  seqbayes posterior docs/examples/bearings.csv --model weibull --percentile 10 --mission 300",
            "  # Gamma lives, from a test that ended at a set time",
            "  seqbayes posterior docs/examples/bearings.csv --model gamma --ended time",
            "  # The failures to expect among the survivors",
            "  seqbayes posterior docs/examples/pumps.csv --forecast 500",
            "  # Each failure mode, and the whole unit",
            "  seqbayes posterior docs/examples/pumps.csv --causes mode --percentile 10",
            "  # Lifetimes with a prior",
            "  seqbayes posterior docs/examples/insulating-fluid.csv --prior inverse-gamma:2,1",
            "  # Measurements",
            "  seqbayes posterior docs/examples/strength.csv",
            "  # A tolerance limit, and the share that conforms",
            "  seqbayes posterior docs/examples/strength.csv --data measurements --one-sided --percentile 1 --lower-spec 380",
            "  # Measurements with a known standard deviation",
            "  seqbayes posterior docs/examples/exposure.csv --prior normal:4,3,1",
            "  # A prior from two percentiles, guarded by a vague part",
            "  seqbayes posterior docs/examples/pass-fail.csv --prior '0.8*beta:0.9@50,0.8@5+0.2*beta:1,1'",
            "  # Earlier data at half their weight",
            "  seqbayes posterior docs/examples/pass-fail.csv --prior beta:1,1 --earlier-weight 0.5 --earlier docs/examples/earlier.csv",
            "  # The successes to expect in 50 more trials",
            "  seqbayes posterior docs/examples/pass-fail.csv --prior beta:1,1 --predict 50"
        })
public final class Posterior extends Task {
    @Parameters(paramLabel = "DATA", description = "The data file, or - for standard input.")
    String file = "";

    @Mixin
    PriorOptions priors = new PriorOptions();

    @Option(names = "--confidence", paramLabel = "P", description = "The probability in each interval (default: 0.95).")
    @Nullable
    Double confidence;

    @Option(
            names = "--predict",
            paramLabel = "SIZE",
            description = "Also predict the total of a further sample of this size.")
    @Nullable
    Double predict;

    @Option(names = "--censor-at", paramLabel = "T", description = "Censor lifetimes at this time.")
    @Nullable
    Double censorAt;

    @Option(
            names = "--causes",
            split = ",",
            paramLabel = "COLUMN",
            order = 99,
            description =
                    "Fit each failure mode in this column, or in one true/false column for each, and the whole unit.")
    String[] causes = {};

    @Mixin
    LifeDataOptions lives = new LifeDataOptions();

    @Mixin
    SpecOptions limits = new SpecOptions();

    @Mixin
    EarlierOptions earlier = new EarlierOptions();

    @Mixin
    DependenceOptions dependence = new DependenceOptions();

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        LifeDataAnalysis fit = lives.analysis(open(
                file, causes.length == 0 ? reading.options() : reading.options().withCauses(causes)));
        fit = Flags.when(fit, causes.length > 0 || reading.states(ColumnRole.CAUSES), LifeDataAnalysis::withCauses);
        fit = Flags.given(fit, censorAt, LifeDataAnalysis::withCensorAt);
        fit = Flags.given(fit, confidence, LifeDataAnalysis::withConfidence);
        fit = priors.addTo(fit, LifeDataAnalysis::withPrior, LifeDataAnalysis::withPrior);
        PosteriorChoice choice = dependence.addTo(PosteriorChoice.of(fit).withSimulation(simulation()));
        choice = Flags.given(choice, predict, PosteriorChoice::withPredict);
        choice = Flags.given(choice, limits.lower, PosteriorChoice::withLowerSpec);
        choice = Flags.given(choice, limits.upper, PosteriorChoice::withUpperSpec);
        return Flags.given(choice, earlier.open(this, reading.options()), PosteriorChoice::withEarlier)
                .run();
    }
}

package org.seqbayes.cli.command.select;

import org.jspecify.annotations.Nullable;
import org.seqbayes.cli.command.common.DependenceOptions;
import org.seqbayes.cli.command.common.EarlierOptions;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.PriorOptions;
import org.seqbayes.cli.command.common.SpecOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.selection.analysis.SelectionAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "best",
        description = "The best group, how sure that is, and who is out since when.",
        footer = {
            "  # A finished life test",
            "  seqbayes select best docs/examples/insulating-fluid.csv --censor-at 9",
            "  # Can a running test stop?",
            "  seqbayes select best docs/examples/insulating-fluid.csv --censor-at 9 --prior inverse-gamma:2,1 --now 3.5",
            "  # Lives that may wear out",
            "  seqbayes select best docs/examples/insulating-fluid.csv --model weibull",
            "  # The best B10 life, where each group may have its own shape",
            "  seqbayes select best docs/examples/insulating-fluid.csv --percentile 10 --shapes separate",
            "  # Lognormal lives, by their reliability at 2",
            "  seqbayes select best docs/examples/insulating-fluid.csv --model lognormal --mission 2",
            "  # Measurements",
            "  seqbayes select best docs/examples/strength.csv",
            "  # The steadiest group",
            "  seqbayes select best docs/examples/strength.csv --rank-by sd",
            "  # The best weak end",
            "  seqbayes select best docs/examples/strength.csv --percentile 5",
            "  # Varieties on shared fields",
            "  seqbayes select best docs/examples/field-trial.csv --block field",
            "  # The lift over a control, from daily rows that scatter",
            "  seqbayes select best docs/examples/daily-visits.csv --overdispersed --control A",
            "  # Many similar groups",
            "  seqbayes select best docs/examples/many-lots.csv --pool",
            "  # Pass/fail trials",
            "  seqbayes select best docs/examples/pass-fail.csv"
        })
public final class SelectBest extends Task {
    @Parameters(
            paramLabel = "DATA",
            description = "Lifetimes, counts or measurements by group, or - for standard input.")
    String file = "";

    @Mixin
    PriorOptions priors = new PriorOptions();

    @Option(
            names = "--censor-at",
            paramLabel = "T",
            order = 2,
            description = "The end of the test. With a prior, it gives elimination times.")
    @Nullable
    Double censorAt;

    @Option(names = "--now", paramLabel = "T", order = 3, description = "Use only what was known at this time.")
    @Nullable
    Double now;

    @Mixin
    LifeModelOptions lives = new LifeModelOptions();

    @Option(names = "--confidence", paramLabel = "P", order = 22, description = "Of Gupta's subset (default: 0.9).")
    @Nullable
    Double confidence;

    @Option(
            names = "--rank-by",
            paramLabel = "mean|sd",
            order = 6,
            description =
                    "Rank measurements by their mean (default), or by their standard deviation, where the smallest is best.")
    @Nullable
    String rankBy;

    @Mixin
    SpecOptions limits = new SpecOptions();

    @Mixin
    RuleOptions rule = new RuleOptions();

    @Mixin
    EarlierOptions earlier = new EarlierOptions();

    @Mixin
    DependenceOptions dependence = new DependenceOptions();

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        SelectionAnalysis analysis = SelectionAnalysis.of(open(file, reading.options()));
        analysis = dependence.addTo(analysis.withSimulation(simulation()));
        analysis = Flags.given(analysis, rankBy, SelectionAnalysis::withRankBy);

        analysis = Flags.given(analysis, limits.lower, SelectionAnalysis::withLowerSpec);
        analysis = Flags.given(analysis, limits.upper, SelectionAnalysis::withUpperSpec);
        analysis = Flags.given(analysis, rule.loss(), SelectionAnalysis::withLoss);
        analysis = Flags.given(analysis, rule.goal(), SelectionAnalysis::withBest);
        analysis = Flags.given(analysis, censorAt, SelectionAnalysis::withCensorAt);
        analysis = Flags.given(analysis, now, SelectionAnalysis::withNow);
        analysis = lives.addTo(analysis);
        analysis = Flags.given(analysis, confidence, SelectionAnalysis::withConfidence);

        analysis = Flags.given(analysis, earlier.open(this, reading.options()), SelectionAnalysis::withEarlier);
        return priors.addTo(analysis, SelectionAnalysis::withPrior, SelectionAnalysis::withPrior)
                .run();
    }
}

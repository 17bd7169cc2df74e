package org.seqbayes.cli.command.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.cli.command.common.EarlierOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.PriorOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.io.ReadOptions;
import org.seqbayes.selection.analysis.SelectionPlanAnalysis;
import org.seqbayes.selection.analysis.SequentialSelection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "The size of a test to pick the best group, its chance of being right, and the time saved.",
        footer = {
            "  # The failures that each group needs",
            "  seqbayes select plan --groups 4 --ratio 2 --confidence 0.9",
            "  # How well a test of a given size does",
            "  seqbayes select plan --groups 3 --units 10 --censor-at 9 --means 4,2,2 --replications 2000",
            "  # The units that each group needs",
            "  seqbayes select plan --groups 3 --censor-at 9 --means 4,2,2 --target 0.8 --replications 2000",
            "  # What choosing each test saves",
            "  seqbayes select plan --groups 5 --data pass-fail --budget 60 --replications 2000",
            "  # The tests that each design needs",
            "  seqbayes select plan --data measurements --means 1,0,0 --noise 2 --target 0.9 --replications 500",
            "  # What stopping at 95 percent risks",
            "  seqbayes select plan --groups 2 --data pass-fail --stop-at 0.95 --budget 200 --replications 500",
            "  # Three suppliers on six slots for ten weeks",
            "  seqbayes select plan --groups 3 --shape 2.5 --percentile 10 --life-prior 250@50,150@5 --slots 6 --deadline 1680 --replications 500"
        })
public final class SelectPlan extends Task {
    @Option(names = "--groups", paramLabel = "K", order = 1, description = "The number of groups.")
    @Nullable
    Integer groups;

    @Option(
            names = "--ratio",
            paramLabel = "R",
            order = 2,
            description = "Find the failures for each group when the best mean life is this times the rest.")
    @Nullable
    Double ratio;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            order = 3,
            description = "The chance of being right then, and Gupta's subset's (default: 0.9).")
    @Nullable
    Double confidence;

    @Option(
            names = "--censor-at",
            paramLabel = "T",
            order = 4,
            description = "Simulate a life test whose units run at most this long.")
    @Nullable
    Double censorAt;

    @Option(names = "--units", paramLabel = "N", order = 5, description = "The units in each group.")
    @Nullable
    Long units;

    @Option(
            names = "--target",
            paramLabel = "P",
            order = 6,
            description =
                    "Find each design's budget, or with --censor-at alone the fewest units, for this chance of a correct selection.")
    @Nullable
    Double target;

    @Mixin
    PriorOptions priors = new PriorOptions();

    @Option(
            names = "--means",
            split = ",",
            paramLabel = "M",
            order = 8,
            description = "The true means (default: drawn from the priors).")
    List<Double> means = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "KIND",
            order = 8,
            description = "What a test gives, in place of a prior: pass-fail or measurements.")
    @Nullable
    String data;

    @Option(
            names = "--noise",
            paramLabel = "SD",
            order = 9,
            description = "The true standard deviation of measurements whose spread is unknown.")
    @Nullable
    Double noise;

    @Option(
            names = "--block-share",
            paramLabel = "P",
            order = 9,
            description = "Plan complete blocks that hold this share of the noise's variance.")
    @Nullable
    Double blockShare;

    @Mixin
    SteeringOptions steering = new SteeringOptions();

    @Mixin
    EarlierOptions earlier = new EarlierOptions();

    @Mixin
    RuleOptions rule = new RuleOptions();

    @Override
    public Result analyse() {
        SelectionPlanAnalysis analysis =
                SelectionPlanAnalysis.create().withMeans(means).withSimulation(simulation());
        analysis = Flags.given(analysis, groups, SelectionPlanAnalysis::withGroups);
        analysis = Flags.given(analysis, ratio, SelectionPlanAnalysis::withRatio);
        analysis = Flags.given(analysis, confidence, SelectionPlanAnalysis::withConfidence);
        analysis = Flags.given(analysis, censorAt, SelectionPlanAnalysis::withCensorAt);
        analysis = Flags.given(analysis, units, SelectionPlanAnalysis::withUnits);
        analysis = Flags.given(analysis, target, SelectionPlanAnalysis::withTarget);
        analysis = Flags.given(analysis, rule.loss(), SelectionPlanAnalysis::withLoss);
        analysis = Flags.given(analysis, rule.goal(), SelectionPlanAnalysis::withBest);
        return priors.addTo(analysis, SelectionPlanAnalysis::withPrior, SelectionPlanAnalysis::withPrior)
                .runOr(sequential());
    }

    private SequentialSelection sequential() {
        SequentialSelection analysis = Flags.given(steering.analysis(), noise, SequentialSelection::withNoise);
        analysis = Flags.given(analysis, earlier.open(this, ReadOptions.DEFAULT), SequentialSelection::withEarlier);
        analysis = Flags.given(analysis, blockShare, SequentialSelection::withBlockShare);
        return data == null ? analysis : analysis.withData(Flags.choice("--data", data, DataKind.class));
    }
}

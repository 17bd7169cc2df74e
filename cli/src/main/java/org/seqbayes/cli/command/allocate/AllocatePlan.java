package org.seqbayes.cli.command.allocate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Each design's Bayes risk for a budget: the posterior variance that it is expected to leave.",
        footer = {
            "  # What a budget buys",
            "  seqbayes allocate plan --prior A=beta:9,1 --prior B=beta:2,2 --budget 100",
            "  # The budget that a precision takes",
            "  seqbayes allocate plan --prior A=beta:9,1 --prior B=beta:2,2 --target-sd 0.06 --design fixed",
            "  # A system with redundancy, and priors and costs from a file",
            "  seqbayes allocate plan --components docs/examples/components.csv --budget 60 --design fixed \\",
            "      --system 'series(pump,parallel(valve A,valve B))'",
            "  # Tests of the parts, or of the whole?",
            "  seqbayes allocate plan --prior A=beta:19,1 --prior B=beta:19,1 --cost 2 --cost system=3 --budget 18"
        })
public final class AllocatePlan extends Task {
    @Mixin
    AllocationOptions allocation = new AllocationOptions();

    @Option(names = "--budget", paramLabel = "B", order = 10, description = "The tests, or the money, in all.")
    @Nullable
    Double budget;

    @Option(
            names = "--target-sd",
            paramLabel = "SD",
            order = 11,
            description = "Find each design's smallest budget for this standard deviation.")
    @Nullable
    Double targetSd;

    @Option(
            names = "--design",
            split = ",",
            paramLabel = "NAME",
            order = 12,
            description =
                    AllocationOptions.DESIGNS + " (default: equal, fixed, three-stage where it applies, and staged).")
    List<String> designNames = new ArrayList<>();

    @Option(
            names = "--truth",
            paramLabel = "NAME=MEAN",
            order = 13,
            description = "Also give each design's error at these true means.")
    List<String> truthSpecs = new ArrayList<>();

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        FileOptions.refuseColumns(this);
        AllocationAnalysis analysis = allocation
                .analysis(this, reading.text.alone(), Optional.empty())
                .withDesign(designNames.toArray(String[]::new));
        analysis = Flags.given(analysis, budget, AllocationAnalysis::withBudget);
        analysis = Flags.given(analysis, targetSd, AllocationAnalysis::withTargetSd);
        return Flags.numbers(
                        analysis,
                        "--truth",
                        truthSpecs,
                        AllocationAnalysis::withTruth,
                        AllocationAnalysis::withTruth,
                        AllocationAnalysis::withTruth)
                .compare();
    }
}

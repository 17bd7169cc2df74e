package org.seqbayes.cli.command;

import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.core.analysis.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "next",
        description = "The next batch of tests, and the estimate so far.",
        footer = {
            "  # The first batch",
            "  seqbayes allocate next --prior A=beta:9,1 --prior B=beta:2,2 --budget 200",
            "  # A later batch, from the results so far",
            "  seqbayes allocate next docs/examples/stage-1.csv --prior A=beta:9,1 --prior B=beta:2,2 --budget 200"
        })
final class AllocateNext extends Task {

    @Parameters(
            arity = "0..1",
            paramLabel = "DATA",
            description = "The results so far, or - for standard input; none before the first batch.")
    @Nullable
    String file;

    @Mixin
    AllocationOptions allocation = new AllocationOptions();

    @Option(
            names = "--budget",
            required = true,
            paramLabel = "B",
            order = 10,
            description = "The tests, or the money, in all: what the log has spent included.")
    double budget;

    @Option(
            names = "--design",
            paramLabel = "NAME",
            order = 11,
            description = AllocationOptions.DESIGNS + " (default: staged).")
    String designName = "staged";

    @Option(
            names = "--confidence",
            paramLabel = "P",
            order = 12,
            description = "The probability in the interval (default: 0.95).")
    @Nullable
    Double confidence;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    Result analyse() {
        AllocationAnalysis analysis = allocation
                .analysis(this, file == null ? reading.text.alone() : reading.text.spelling())
                .withBudget(budget)
                .withDesign(designName);
        analysis = Flags.given(analysis, confidence, AllocationAnalysis::withConfidence);
        if (file != null) {
            return analysis.next(open(file, reading.options()));
        }
        FileOptions.refuseColumns(this);
        return analysis.next();
    }
}

package org.seqbayes.cli.command.allocate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.io.ReadOptions;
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
            "  seqbayes allocate next docs/examples/stage-1.csv --prior A=beta:9,1 --prior B=beta:2,2 --budget 200",
            "  # Tests of parts, of an assembly and of the whole, against a requirement",
            "  seqbayes allocate next docs/examples/cooling-log.csv --components docs/examples/cooling.csv --cost system=6 --budget 400 \\",
            "      --system 'series(pump,valves=parallel(2*valve),4*seal)' --reliability 0.85 --confidence 0.9"
        })
public final class AllocateNext extends Task {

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
            description = AllocationOptions.DESIGNS + " (default: staged, or sequential if an assembly has a cost).")
    @Nullable
    String designName;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            order = 12,
            description =
                    "The probability in the interval, and with which a requirement must be shown (default: 0.95).")
    @Nullable
    Double confidence;

    @Option(
            names = "--reliability",
            paramLabel = "R",
            order = 13,
            description = "The requirement: stop when it is shown, or out of reach of the budget.")
    @Nullable
    Double reliability;

    @Option(names = "--target-sd", paramLabel = "SD", order = 14, description = "Stop at this standard deviation.")
    @Nullable
    Double targetSd;

    @Option(names = "--one-sided", order = 15, description = "Give only a lower limit.")
    boolean oneSided;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        Optional<DataSource> data = Optional.ofNullable(file).map(name -> open(name, reading.options()));
        // With a model of lives and no other file of them, the data are the lives, unless they are trials.
        Optional<DataSource> lives = data.filter(
                log -> allocation.lives == null && allocation.model.isGiven() && log.kind() != DataKind.PASS_FAIL);
        ReadOptions table = file == null ? reading.text.alone() : reading.text.spelling();
        AllocationAnalysis analysis = allocation.analysis(this, table, lives).withBudget(budget);
        analysis = designName == null ? analysis : analysis.withDesign(designName);
        analysis = Flags.given(analysis, confidence, AllocationAnalysis::withConfidence);
        analysis = Flags.given(analysis, reliability, AllocationAnalysis::withReliability);
        analysis = Flags.given(analysis, targetSd, AllocationAnalysis::withTargetSd);
        analysis = Flags.when(analysis, oneSided, AllocationAnalysis::withOneSided);
        if (file == null) {
            FileOptions.refuseColumns(this);
        }
        return data.isEmpty() || lives.isPresent() ? analysis.next() : analysis.next(data.get());
    }
}

package org.seqbayes.cli.command;

import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.demonstration.BoundsAnalysis;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.DataFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bounds",
        description = "The estimate of a mean life, with confidence limits.",
        footer = "  seqbayes lifetest bounds --total-time 920 --failures 7 --confidence 0.8")
final class LifetestBounds extends Task {
    @Parameters(
            arity = "0..1",
            paramLabel = "DATA",
            description = "Lifetimes or a repair log, in place of the next two flags.")
    @Nullable
    String file;

    @Option(names = "--total-time", paramLabel = "T", description = "The total time on test.")
    @Nullable
    Double totalTime;

    @Option(names = "--failures", paramLabel = "N", description = "The failures in it.")
    @Nullable
    Long failures;

    @Option(names = "--confidence", paramLabel = "P", description = "The confidence (default: 0.9).")
    @Nullable
    Double confidence;

    @Option(names = "--one-sided", description = "Give only a lower limit.")
    boolean oneSided;

    @Option(names = "--failure-terminated", description = "The test ended at its last failure, not at a set time.")
    boolean failureTerminated;

    @Option(names = "--censor-at", paramLabel = "T", description = "Censor lifetimes at this time.")
    @Nullable
    Double censorAt;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    Result analyse() {
        BoundsAnalysis analysis = file == null ? stated() : read(file);
        analysis = Flags.given(analysis, confidence, BoundsAnalysis::withConfidence);
        analysis = Flags.when(analysis, oneSided, BoundsAnalysis::withOneSided);
        return Flags.when(analysis, failureTerminated, BoundsAnalysis::withFailureTerminated)
                .run();
    }

    private BoundsAnalysis stated() {
        FileOptions.refuseColumns(this);
        refuse("without a data file", "--censor-at");
        long count = Require.given("--failures", failures, "without a data file");
        return BoundsAnalysis.ofTotalTime(Require.given("--total-time", totalTime, "without a data file"), count);
    }

    private BoundsAnalysis read(String name) {
        refuse("with a data file", "--total-time", "--failures");
        return BoundsAnalysis.of(Flags.given(open(name, reading.options()), censorAt, DataFile::censoredAt));
    }
}

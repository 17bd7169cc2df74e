package org.seqbayes.cli.command.select;

import org.jspecify.annotations.Nullable;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.selection.race.RaceAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decide",
        description = "Whether a race has a winner yet.",
        footer = {
            "  # A race in which failed units are replaced",
            "  seqbayes race decide docs/examples/race-log.csv --units 5 --ratio 2 --confidence 0.9",
            "  # A race to a fixed number of failures",
            "  seqbayes race decide docs/examples/race-log.csv --units 9 --ratio 2 --confidence 0.9 --fixed-failures 3"
        })
public final class RaceDecide extends Task {
    @Parameters(
            paramLabel = "LOG",
            description = "Each failure's group and time on the race's clock, or - for standard input.")
    String file = "";

    @Mixin
    RaceOptions options = new RaceOptions();

    @Option(names = "--now", paramLabel = "T", order = 12, description = "The time reached (default: the log's last).")
    @Nullable
    Double now;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        return Flags.given(options.analysis(), now, RaceAnalysis::withNow).decide(open(file, reading.options()));
    }
}

package org.seqbayes.cli.command.posterior;

import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "How a file is read: each column's role, and the other readings that it could have.",
        footer = {
            "  # A file that is read for sure",
            "  seqbayes inspect docs/examples/two-suppliers.csv",
            "  # A file whose reading is a guess",
            "  seqbayes inspect docs/examples/unclear.csv"
        })
public final class Inspect extends Task {
    @Parameters(paramLabel = "DATA", description = "The data file, or - for standard input.")
    String file = "";

    @Option(
            names = "--causes",
            split = ",",
            paramLabel = "COLUMN",
            order = 99,
            description = "The column of failure modes.")
    String[] causes = {};

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        ReadOptions options = reading.options();
        return open(file, causes.length == 0 ? options : options.withCauses(causes))
                .inspect();
    }
}

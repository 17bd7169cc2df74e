package org.seqbayes.cli.command.lifetest;

import java.util.ArrayList;
import java.util.List;
import org.seqbayes.censoring.demonstration.Demonstration;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "curve",
        description = "A test's chance of accepting, its failures and its length, at each true mean life.",
        footer = {
            "  # A life test",
            "  seqbayes lifetest curve --units 20 --reject-at 10 --total-time 8150 --at 500,1000,1500",
            "  # A table from a standard",
            "  seqbayes lifetest curve --boundaries docs/examples/standard-plan.csv",
            "  # Pass/fail trials",
            "  seqbayes lifetest curve --type pass-fail --units 45 --allowed-failures 1"
        })
public final class LifetestCurve extends Task {

    @Mixin
    LifetestOptions options = new LifetestOptions();

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "M",
            order = 20,
            description = "The true mean lives, or reliabilities (default: a grid across the curve).")
    List<Double> at = new ArrayList<>();

    @Option(
            names = "--failure-distribution",
            order = 21,
            description = "Also give the chance of ending at each number of failures.")
    boolean distribution;

    @Option(
            names = "--ended-by",
            split = ",",
            paramLabel = "T",
            order = 22,
            description = "Also give the chance of having ended by these times on the clock.")
    List<Double> times = new ArrayList<>();

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        FileOptions.refuseColumns(this);
        Demonstration test =
                options.demonstration(this, reading.text.alone()).withAt(at).withEndedBy(times);
        return Flags.when(test, distribution, Demonstration::withFailureDistribution)
                .curve();
    }
}

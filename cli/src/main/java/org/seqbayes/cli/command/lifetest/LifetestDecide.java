package org.seqbayes.cli.command.lifetest;

import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.demonstration.Demonstration;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decide",
        description = "Accept, reject or continue a running test.",
        footer = {
            "  # A life test",
            "  seqbayes lifetest decide docs/examples/failure-log.csv --units 20 --reject-at 10 --total-time 8150 --now 420",
            "  # How likely am I to pass?",
            "  seqbayes lifetest decide docs/examples/trials.csv --units 60 --allowed-failures 2 --prior beta:9,1"
        })
public final class LifetestDecide extends Task {
    @Parameters(
            paramLabel = "LOG",
            description = "The failures' times on the clock, or pass/fail results; - for standard input.")
    String file = "";

    @Mixin
    LifetestOptions options = new LifetestOptions();

    @Option(
            names = "--now",
            paramLabel = "T",
            order = 20,
            description = "The time reached on the clock (default: the log's last).")
    @Nullable
    Double now;

    @Option(names = "--running", order = 20, description = "Every survivor is still on test, whatever its age.")
    boolean running;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        Demonstration test = options.demonstration(this, reading.text.spelling());
        test = Flags.when(test, running, Demonstration::withRunning);
        return Flags.given(test, now, Demonstration::withNow).decide(open(file, reading.options()));
    }
}

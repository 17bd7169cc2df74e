package org.seqbayes.cli.command.lifetest;

import org.jspecify.annotations.Nullable;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "plan",
        description = "A demonstration test that keeps both risks, with its true risks.",
        footer = {
            "  # How long must 20 units run?",
            "  seqbayes lifetest plan --reliability 0.9 --mission 1000 --confidence 0.95 --shape 1.5 --units 20",
            "  # Protect both sides",
            "  seqbayes lifetest plan --good-life 1500 --bad-life 500 --producer-risk 0.05 --consumer-risk 0.05",
            "  # Pass/fail trials, stopping early",
            "  seqbayes lifetest plan --type sequential --good-reliability 0.99 --reliability 0.9 --producer-risk 0.05 --confidence 0.9",
            "  # A prior on the B10 life, in its own unit",
            "  seqbayes lifetest plan --b-life 50000 --confidence 0.9 --shape 2 --units 8 --life-prior 70000@50,35000@5",
            "  # Is a test worth its cost?",
            "  seqbayes lifetest plan --reliability 0.95 --prior beta:28,1.2 --unit-cost 1500 --release-loss 2e6 --rejection-loss 5e5",
            "  # Count what is known of the parts",
            "  seqbayes lifetest plan --reliability 0.9 --confidence 0.8 --components docs/examples/subsystems.csv"
        })
public final class LifetestPlan extends Task {
    @Parameters(arity = "0..1", paramLabel = "LOG", description = "A system's log, in place of --log.")
    @Nullable
    String log;

    @Mixin
    LifetestOptions options = new LifetestOptions();

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        FileOptions.refuseColumns(this);
        options.parts.takeLog(log);
        return options.demonstration(this, reading.text.alone()).plan();
    }
}

package org.seqbayes.cli.command;

import org.seqbayes.core.analysis.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "plan",
        description = "A demonstration test that keeps both risks, with its true risks.",
        footer = "  seqbayes lifetest plan --good-life 1500 --bad-life 500 --producer-risk 0.05 --consumer-risk 0.05")
final class LifetestPlan extends Task {
    @Mixin
    LifetestOptions options = new LifetestOptions();

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    Result analyse() {
        FileOptions.refuseColumns(this);
        return options.demonstration(this, reading.alone()).plan();
    }
}

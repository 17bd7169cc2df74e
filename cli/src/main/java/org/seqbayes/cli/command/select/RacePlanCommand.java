package org.seqbayes.cli.command.select;

import java.util.ArrayList;
import java.util.List;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "When a race stops, how often it is right, and how long it takes.",
        footer = {
            "  # When to stop, and how long it takes",
            "  seqbayes race plan --groups 3 --ratio 2 --confidence 0.9 --units 10",
            "  # The same race at other true mean lives",
            "  seqbayes race plan --groups 3 --ratio 2 --confidence 0.9 --units 10 --means 300,200,100"
        })
public final class RacePlanCommand extends Task {

    @Mixin
    RaceOptions options = new RaceOptions();

    @Option(
            names = "--means",
            split = ",",
            paramLabel = "M",
            order = 12,
            description = "The true mean lives beyond the guarantee period (default: ratio, 1, ..., 1).")
    List<Double> stated = new ArrayList<>();

    @Override
    public Result analyse() {
        return options.analysis().withMeans(stated).withSimulation(simulation()).plan();
    }
}

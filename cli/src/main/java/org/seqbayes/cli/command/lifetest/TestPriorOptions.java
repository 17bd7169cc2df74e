package org.seqbayes.cli.command.lifetest;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.demonstration.Demonstration;
import org.seqbayes.cli.command.common.EarlierOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.PriorOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.Percentile;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that give a demonstration's prior in an engineer's terms, and its costs. */
final class TestPriorOptions {
    @Option(
            names = "--life-prior",
            paramLabel = "LIFE@PERCENT,LIFE@PERCENT",
            order = 15,
            description = "Two percentiles of the B-life, or mean life, of the requirement, such as 70000@50,35000@5.")
    @Nullable
    String lifePrior;

    @Mixin
    EarlierOptions earlier = new EarlierOptions();

    @Option(
            names = "--unit-cost",
            paramLabel = "C",
            order = 17,
            description = "The cost of a unit or a trial. With a prior and both losses, find the cheapest test.")
    @Nullable
    Double unitCost;

    @Option(
            names = "--time-cost",
            paramLabel = "C",
            order = 17,
            description = "The cost of each unit of time up to the stop time.")
    @Nullable
    Double timeCost;

    @Option(
            names = "--release-loss",
            paramLabel = "L",
            order = 17,
            description = "The loss from accepting a lot that misses the requirement.")
    @Nullable
    Double releaseLoss;

    @Option(
            names = "--rejection-loss",
            paramLabel = "L",
            order = 17,
            description = "The loss from rejecting a lot that meets it.")
    @Nullable
    Double rejectionLoss;

    Demonstration addTo(Demonstration stated, Task task, ReadOptions reading) {
        Demonstration test = Flags.given(stated, earlier.open(task, reading), Demonstration::withEarlier);
        if (lifePrior != null) {
            List<Percentile> lives = PriorOptions.ofLife(lifePrior).percentilesOfLife();
            test = test.withLifePrior(lives.get(0), lives.get(1));
        }
        test = Flags.given(test, unitCost, Demonstration::withUnitCost);
        test = Flags.given(test, timeCost, Demonstration::withTimeCost);
        test = Flags.given(test, releaseLoss, Demonstration::withReleaseLoss);
        return Flags.given(test, rejectionLoss, Demonstration::withRejectionLoss);
    }
}

package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.demonstration.Demonstration;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that give a demonstration's prior in an engineer's terms, and its costs. */
final class TestPriorOptions {
    @Option(
            names = "--life-prior",
            split = ",",
            paramLabel = "LIFE@PERCENT",
            order = 15,
            description = "Two percentiles of the B-life, or mean life, of the requirement, such as 70000@50,35000@5.")
    List<String> lifePrior = new ArrayList<>();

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
        if (!lifePrior.isEmpty()) {
            Require.that(
                    lifePrior.size() == 2 && lifePrior.stream().allMatch(text -> text.matches("[^@]+@[^@]+")),
                    "--life-prior must be two percentiles, such as 70000@50,35000@5, but is %s",
                    String.join(",", lifePrior));
            test = test.withLifePrior(percentile(lifePrior.get(0)), percentile(lifePrior.get(1)));
        }
        test = Flags.given(test, unitCost, Demonstration::withUnitCost);
        test = Flags.given(test, timeCost, Demonstration::withTimeCost);
        test = Flags.given(test, releaseLoss, Demonstration::withReleaseLoss);
        return Flags.given(test, rejectionLoss, Demonstration::withRejectionLoss);
    }

    private static Percentile percentile(String text) {
        String[] parts = text.split("@", 2);
        return new Percentile(Numbers.parse("--life-prior", parts[0]), Numbers.parse("--life-prior", parts[1]) / 100);
    }
}

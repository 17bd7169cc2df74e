package org.seqbayes.cli.command.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.selection.analysis.SequentialSelection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how a sequential selection is run and when it stops. */
final class SteeringOptions {
    @Option(
            names = "--budget",
            paramLabel = "B",
            order = 10,
            description = "The tests, or the money, in all; with a way to stop, the cap.")
    @Nullable
    Double budget;

    @Option(
            names = "--design",
            split = ",",
            paramLabel = "NAME",
            order = 11,
            description =
                    "equal, adaptive, optimal (a few pass/fail groups), ocba, thompson, halving or kn (Kim and Nelson).")
    List<String> designs = new ArrayList<>();

    @Option(
            names = "--batch",
            paramLabel = "N",
            order = 12,
            description = "The tests that are chosen before any of their results is seen (default: 1).")
    @Nullable
    Integer batch;

    @Option(
            names = "--cost",
            paramLabel = "NAME=C",
            order = 13,
            description = "The cost of one test, in the unit of the budget (default: 1).")
    List<String> costs = new ArrayList<>();

    @Option(
            names = "--stop-at",
            paramLabel = "P",
            order = 14,
            description = "Stop at this posterior probability of being best. It is no guarantee.")
    @Nullable
    Double stopAt;

    @Option(
            names = "--max-loss",
            paramLabel = "L",
            order = 15,
            description = "Stop when the expected gap to the best mean is at most this.")
    @Nullable
    Double maxLoss;

    @Option(
            names = "--price",
            paramLabel = "C",
            order = 17,
            description =
                    "Stop when tests cost more than they are worth, at this price for each in the unit of the means.")
    @Nullable
    Double price;

    @Option(
            names = "--max-error",
            paramLabel = "E",
            order = 17,
            description = "Stop with a guarantee: at most this chance of a wrong choice, whatever the true means.")
    @Nullable
    Double maxError;

    @Option(
            names = "--indifference",
            paramLabel = "D",
            order = 18,
            description = "The difference in means that is too small to matter.")
    @Nullable
    Double indifference;

    @Option(
            names = "--slots",
            paramLabel = "N",
            order = 12,
            description = "The units that can be on a life test at once.")
    @Nullable
    Integer slots;

    @Option(
            names = "--deadline",
            paramLabel = "T",
            order = 12,
            description = "The time that is left, from now, until every unit comes off.")
    @Nullable
    Double deadline;

    @Mixin
    LifeModelOptions lives = new LifeModelOptions();

    /** Returns the analysis with an option for each flag that was given, and no other. */
    SequentialSelection analysis() {
        SequentialSelection analysis = lives.addTo(SequentialSelection.create());
        analysis = Flags.given(analysis, slots, SequentialSelection::withSlots);
        analysis = Flags.given(analysis, deadline, SequentialSelection::withDeadline);
        if (!designs.isEmpty()) {
            analysis = analysis.withDesign(designs.toArray(String[]::new));
        }
        analysis = Flags.numbers(
                analysis,
                "--cost",
                costs,
                SequentialSelection::withCost,
                SequentialSelection::withCost,
                SequentialSelection::withCost);
        analysis = Flags.given(analysis, budget, SequentialSelection::withBudget);
        analysis = Flags.given(analysis, batch, SequentialSelection::withBatch);
        analysis = Flags.given(analysis, maxError, SequentialSelection::withMaxError);
        analysis = Flags.given(analysis, stopAt, SequentialSelection::withStopAt);
        analysis = Flags.given(analysis, maxLoss, SequentialSelection::withMaxLoss);
        analysis = Flags.given(analysis, price, SequentialSelection::withPrice);
        return Flags.given(analysis, indifference, SequentialSelection::withIndifference);
    }
}

package org.seqbayes.cli.command.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.cli.command.common.DependenceOptions;
import org.seqbayes.cli.command.common.EarlierOptions;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.PriorOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.analysis.SequentialSelection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "next",
        description = "Which groups to test next, or that it is time to stop and what to choose.",
        footer = {
            "  # The first batch",
            "  seqbayes select next --groups A,B,C --data pass-fail --budget 60 --batch 6",
            "  # The next 20 trials, while 10 results are awaited",
            "  seqbayes select next docs/examples/pass-fail.csv --budget 700 --batch 20 --pending other=10",
            "  # Can I stop, and how many more tests will it take?",
            "  seqbayes select next docs/examples/pass-fail.csv --stop-at 0.9 --indifference 0.02 --batch 50",
            "  # The groups for the next block",
            "  seqbayes select next docs/examples/field-trial.csv --block field --stop-at 0.99",
            "  # The next units for a life test, with a new group",
            "  seqbayes select next docs/examples/insulating-fluid.csv --censor-at 9 --groups new --batch 10",
            "  # What goes into the free slots of a rig",
            "  seqbayes select next docs/examples/rig.csv --model weibull --percentile 10 --slots 6 --deadline 900"
        })
public final class SelectNext extends Task {
    @Parameters(
            arity = "0..1",
            paramLabel = "DATA",
            description = "The results so far, or - for standard input; none before the first batch.")
    @Nullable
    String file;

    @Mixin
    PriorOptions priors = new PriorOptions();

    @Option(
            names = "--groups",
            split = ",",
            paramLabel = "NAME",
            order = 2,
            description = "Groups with no data yet. Without DATA, their number will do.")
    List<String> groups = new ArrayList<>();

    @Option(
            names = "--pending",
            paramLabel = "NAME=N",
            order = 3,
            description = "Tests that have been made, and whose results are not in the log yet.")
    List<String> pending = new ArrayList<>();

    @Option(
            names = "--censor-at",
            paramLabel = "T",
            order = 4,
            description = "The age at which a unit on a life test is taken off.")
    @Nullable
    Double censorAt;

    @Option(
            names = "--running",
            order = 3,
            description = "Every survivor is still on test; otherwise only those whose status says so are.")
    boolean running;

    @Option(
            names = "--in-order",
            order = 14,
            description =
                    "The log lists each group's results in the order in which their tests began, which shortens --max-error.")
    boolean inOrder;

    @Mixin
    EarlierOptions earlier = new EarlierOptions();

    @Mixin
    RuleOptions rule = new RuleOptions();

    @Mixin
    SteeringOptions steering = new SteeringOptions();

    @Mixin
    DependenceOptions dependence = new DependenceOptions();

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    public Result analyse() {
        SequentialSelection analysis = priors.addTo(
                dependence.addTo(steering.analysis().withSimulation(simulation())),
                SequentialSelection::withPrior,
                SequentialSelection::withPrior);
        boolean counted = file == null && groups.size() == 1 && groups.get(0).matches("\\d{1,9}");
        analysis = counted ? analysis.withGroups(Integer.parseInt(groups.get(0))) : analysis.withGroups(groups);
        analysis = Flags.perGroup(
                analysis,
                "--pending",
                pending.stream().flatMap(Flags::items).toList(),
                SelectNext::count,
                SequentialSelection::withPending,
                SequentialSelection::withPending);
        analysis = Flags.given(analysis, censorAt, SequentialSelection::withCensorAt);
        analysis = Flags.given(analysis, rule.goal(), SequentialSelection::withBest);
        analysis = Flags.given(analysis, rule.loss(), SequentialSelection::withLoss);
        analysis = Flags.when(analysis, inOrder, SequentialSelection::withInOrder);
        analysis = Flags.when(analysis, running, SequentialSelection::withRunning);
        analysis = Flags.given(analysis, earlier.open(this, reading.options()), SequentialSelection::withEarlier);
        if (file != null) {
            return analysis.next(open(file, reading.options()));
        }
        if (earlier.file == null) {
            FileOptions.refuseReading(this);
            refuse("without a data file", "--sheet", "--decimal", "--encoding");
        }
        return (reading.data == null
                        ? analysis
                        : analysis.withData(Flags.choice("--data", reading.data, DataKind.class)))
                .next();
    }

    private static int count(String text) {
        Require.that(
                text.strip().matches("\\d{1,9}"), "{withPending} must be a whole number of tests, but is %s", text);
        return Integer.parseInt(text.strip());
    }
}

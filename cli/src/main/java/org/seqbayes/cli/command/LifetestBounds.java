package org.seqbayes.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
import org.seqbayes.censoring.lifetest.MeanLifeBounds.Ending;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.DataFile;
import org.seqbayes.report.document.Chart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bounds",
        description = "The estimate of a mean life, with confidence limits.",
        footer = "  seqbayes lifetest bounds --total-time 920 --failures 7 --confidence 0.8")
final class LifetestBounds extends LegacyTask {
    @Parameters(
            arity = "0..1",
            paramLabel = "DATA",
            description = "Lifetimes or a repair log, in place of the next two flags.")
    @Nullable
    String file;

    @Option(names = "--total-time", paramLabel = "T", description = "The total time on test.")
    @Nullable
    Double totalTime;

    @Option(names = "--failures", paramLabel = "N", description = "The failures in it.")
    @Nullable
    Long failures;

    @Option(names = "--confidence", paramLabel = "P", description = "The confidence (default: 0.9).")
    double confidence = 0.9;

    @Option(names = "--one-sided", description = "Give only a lower limit.")
    boolean oneSided;

    @Option(names = "--failure-terminated", description = "The test ended at its last failure, not at a set time.")
    boolean failureTerminated;

    @Option(names = "--censor-at", paramLabel = "T", description = "Censor lifetimes at this time.")
    @Nullable
    Double censorAt;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    void run() {
        Statistic data = file == null ? stated() : read(file);
        Require.that(
                file == null || data.total() > 0,
                "%s: the times add up to 0, so they show nothing",
                String.valueOf(file));
        Ending ending = failureTerminated ? Ending.FAILURE : Ending.TIME;
        MeanLifeBounds bounds = oneSided
                ? MeanLifeBounds.oneSided(data, ending, confidence)
                : MeanLifeBounds.twoSided(data, ending, confidence);
        report.say(
                Double.isInfinite(bounds.upper())
                        ? "With %s confidence, the mean life is at least %s."
                        : "With %s confidence, the mean life lies between %s and %s.",
                Words.percent(confidence),
                bounds.lower(),
                bounds.upper());
        report.say(
                data.size() == 0 ? "With no failure, there is no estimate or upper limit." : "The estimate is %s.",
                bounds.estimate());
        report.body()
                .put("failures", "Failures", data.size())
                .put("totalTime", "Total time on test", data.total())
                .put("estimate", "Estimate", bounds.estimate())
                .put("lower", "Lower limit", bounds.lower())
                .put("upper", "Upper limit", bounds.upper())
                .data("confidence", confidence);
        report.assume(
                "Lifetimes are exponential, and the test ended at %s.",
                failureTerminated
                        ? "its last failure"
                        : "a set time; give --failure-terminated if it ended at a failure");
        report.draw(() -> new Chart(
                        "The mean life that is shown at each one-sided confidence", "confidence", "lower limit")
                .plot(
                        "lower limit",
                        0.5,
                        0.995,
                        level -> MeanLifeBounds.oneSided(data, ending, level).lower()));
    }

    private Statistic stated() {
        FileOptions.refuseColumns(this);
        refuse("without a data file", "--censor-at");
        return new Statistic(
                (double) Require.atLeast("failures", need(failures, "--failures", "without a data file"), 0),
                need(totalTime, "--total-time", "without a data file"));
    }

    private Statistic read(String name) {
        refuse("with a data file", "--total-time", "--failures");
        DataFile data = censored(open(name, reading.options()), censorAt);
        if (data.kind() == DataKind.TOTAL_TIMES) {
            Belief any = Priors.inverseGamma(1, 1);
            return accept(data.statistics(List.of(any), group -> any)).values().stream()
                    .reduce(Statistic.NONE, Statistic::plus);
        }
        var groups = accept(data.pooledLifetimes()).lifetimes().values();
        Require.that(!groups.isEmpty(), "%s: there are no rows below the header", name);
        report.assume(
                "All rows are one lot, with %s.",
                Words.count(
                        groups.stream()
                                .mapToDouble(group -> (double) group.survivors())
                                .sum(),
                        "survivor"));
        return groups.stream().map(group -> group.statistic()).reduce(Statistic.NONE, Statistic::plus);
    }
}

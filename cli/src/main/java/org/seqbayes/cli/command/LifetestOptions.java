package org.seqbayes.cli.command;

import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.demonstration.Demonstration;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that give a life test: stated outright, or to be found from what it must show. */
final class LifetestOptions {
    @Option(
            names = "--type",
            paramLabel = "TYPE",
            order = 1,
            description =
                    "total-time, time, sequential, wald, bayes or pass-fail (default: what the other flags imply).")
    @Nullable
    String typeName;

    @Option(names = "--good-life", paramLabel = "M", order = 2, description = "A mean life that should pass.")
    @Nullable
    Double goodLife;

    @Option(names = "--bad-life", paramLabel = "M", order = 3, description = "A mean life that should not.")
    @Nullable
    Double badLife;

    @Option(
            names = "--good-reliability",
            paramLabel = "R",
            order = 4,
            description = "Pass/fail: a reliability that should pass.")
    @Nullable
    Double goodReliability;

    @Option(names = "--bad-reliability", paramLabel = "R", order = 5, description = "Pass/fail: one that should not.")
    @Nullable
    Double badReliability;

    @Option(
            names = "--producer-risk",
            paramLabel = "P",
            order = 6,
            description = "The most chance of rejecting a good lot.")
    @Nullable
    Double producerRisk;

    @Option(
            names = "--consumer-risk",
            paramLabel = "P",
            order = 7,
            description = "The most chance of accepting a bad lot.")
    @Nullable
    Double consumerRisk;

    @Option(names = "--units", paramLabel = "N", order = 8, description = "The units on test, or the trials.")
    @Nullable
    Long units;

    @Option(names = "--replace", order = 9, description = "Failed units are replaced or repaired at once.")
    boolean replace;

    @Option(
            names = "--reject-at",
            paramLabel = "R",
            order = 10,
            description = "The failure that rejects; 1 for a zero-failure test.")
    @Nullable
    Integer rejectAt;

    @Option(names = "--stop-time", paramLabel = "T", order = 11, description = "The time on the clock that accepts.")
    @Nullable
    Double stopTime;

    @Option(names = "--total-time", paramLabel = "T", order = 12, description = "The total time on test that accepts.")
    @Nullable
    Double totalTime;

    @Option(
            names = "--boundaries",
            paramLabel = "FILE",
            order = 13,
            description = "A sequential table: failures, reject_at_or_below, accept_at_or_above.")
    @Nullable
    String boundaries;

    @Option(
            names = "--max-total-time",
            paramLabel = "T",
            order = 14,
            description = "The cap on a sequential test (default: 1.5 times the fixed plan's time).")
    @Nullable
    Double maxTotalTime;

    @Option(
            names = "--prior",
            paramLabel = "SPEC",
            order = 15,
            description = "For a Bayesian plan: inverse-gamma:shape,scale.")
    @Nullable
    String prior;

    @Option(
            names = "--shape",
            paramLabel = "B",
            order = 16,
            description = "A known Weibull shape, for --type time without replacement.")
    @Nullable
    Double shape;

    Demonstration demonstration(Task task, ReadOptions reading) {
        Demonstration test = Demonstration.create();
        if (typeName != null) {
            test = test.withType(Flags.choice("--type", typeName, Demonstration.Type.class));
        }
        if (boundaries != null) {
            test = test.withBoundaries(task.open(boundaries, reading).boundaries());
        }
        if (prior != null) {
            test = test.withPrior(Prior.parse(prior));
        }
        test = Flags.given(test, goodLife, Demonstration::withGoodLife);
        test = Flags.given(test, badLife, Demonstration::withBadLife);
        test = Flags.given(test, goodReliability, Demonstration::withGoodReliability);
        test = Flags.given(test, badReliability, Demonstration::withBadReliability);
        test = Flags.given(test, producerRisk, Demonstration::withProducerRisk);
        test = Flags.given(test, consumerRisk, Demonstration::withConsumerRisk);
        test = Flags.given(test, units, Demonstration::withUnits);
        test = Flags.when(test, replace, Demonstration::withReplace);
        test = Flags.given(test, rejectAt, Demonstration::withRejectAt);
        test = Flags.given(test, stopTime, Demonstration::withStopTime);
        test = Flags.given(test, totalTime, Demonstration::withTotalTime);
        test = Flags.given(test, maxTotalTime, Demonstration::withMaxTotalTime);
        return Flags.given(test, shape, Demonstration::withShape);
    }
}

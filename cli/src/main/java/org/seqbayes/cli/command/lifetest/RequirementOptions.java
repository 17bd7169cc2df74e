package org.seqbayes.cli.command.lifetest;

import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.demonstration.Demonstration;
import org.seqbayes.cli.command.common.Flags;
import picocli.CommandLine.Option;

/** The flags that say what a demonstration must show, and how surely. */
final class RequirementOptions {
    @Option(
            names = "--bad-life",
            paramLabel = "M",
            order = 2,
            description = "The requirement as a mean life: a lot that is no better should not pass.")
    @Nullable
    Double badLife;

    @Option(
            names = "--reliability",
            paramLabel = "R",
            order = 2,
            description = "The requirement as a reliability: at --mission, or else in a pass/fail trial.")
    @Nullable
    Double reliability;

    @Option(names = "--bad-reliability", paramLabel = "R", order = 2, description = "The same as --reliability.")
    @Nullable
    Double badReliability;

    @Option(
            names = "--mission",
            paramLabel = "T",
            order = 2,
            description = "The time in use that the reliability is for.")
    @Nullable
    Double mission;

    @Option(
            names = "--b-life",
            paramLabel = "T",
            order = 2,
            description = "The requirement as the time by which --percentile have failed.")
    @Nullable
    Double bLife;

    @Option(
            names = "--percentile",
            paramLabel = "P",
            order = 2,
            description = "The percentile of a B-life (default: 10).")
    @Nullable
    Double percentile;

    @Option(
            names = "--failure-rate",
            paramLabel = "L",
            order = 2,
            description = "The requirement as failures per unit of time.")
    @Nullable
    Double failureRate;

    @Option(names = "--fit", paramLabel = "N", order = 2, description = "The requirement as failures in 1e9 hours.")
    @Nullable
    Double fit;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            order = 3,
            description = "How surely it must be shown: one minus the consumer's risk.")
    @Nullable
    Double confidence;

    @Option(
            names = "--consumer-risk",
            paramLabel = "P",
            order = 3,
            description = "The most chance of accepting a bad lot.")
    @Nullable
    Double consumerRisk;

    @Option(names = "--good-life", paramLabel = "M", order = 4, description = "A mean life that should pass.")
    @Nullable
    Double goodLife;

    @Option(names = "--good-reliability", paramLabel = "R", order = 4, description = "A reliability that should pass.")
    @Nullable
    Double goodReliability;

    @Option(names = "--good-b-life", paramLabel = "T", order = 4, description = "A B-life that should pass.")
    @Nullable
    Double goodBLife;

    @Option(
            names = "--good-failure-rate",
            paramLabel = "L",
            order = 4,
            description = "A failure rate that should pass.")
    @Nullable
    Double goodFailureRate;

    @Option(
            names = "--good-fit",
            paramLabel = "N",
            order = 4,
            description = "The failures in 1e9 hours that should pass.")
    @Nullable
    Double goodFit;

    @Option(
            names = "--producer-risk",
            paramLabel = "P",
            order = 5,
            description = "The most chance of rejecting a good lot.")
    @Nullable
    Double producerRisk;

    /** Returns the requirement without its mission. */
    Demonstration demonstration() {
        Demonstration test = Demonstration.create();
        test = Flags.given(test, badLife, Demonstration::withBadLife);
        test = Flags.given(test, reliability, Demonstration::withReliability);
        test = Flags.given(test, badReliability, Demonstration::withBadReliability);

        test = Flags.given(test, bLife, Demonstration::withBLife);
        test = Flags.given(test, percentile, Demonstration::withPercentile);
        test = Flags.given(test, failureRate, Demonstration::withFailureRate);
        test = Flags.given(test, fit, Demonstration::withFit);
        test = Flags.given(test, confidence, Demonstration::withConfidence);
        test = Flags.given(test, consumerRisk, Demonstration::withConsumerRisk);
        test = Flags.given(test, goodLife, Demonstration::withGoodLife);
        test = Flags.given(test, goodReliability, Demonstration::withGoodReliability);
        test = Flags.given(test, goodBLife, Demonstration::withGoodBLife);
        test = Flags.given(test, goodFailureRate, Demonstration::withGoodFailureRate);
        test = Flags.given(test, goodFit, Demonstration::withGoodFit);
        return Flags.given(test, producerRisk, Demonstration::withProducerRisk);
    }
}

package org.seqbayes.cli.command.lifetest;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.demonstration.BoundsAnalysis;
import org.seqbayes.cli.command.common.EarlierOptions;
import org.seqbayes.cli.command.common.FileOptions;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.PriorOptions;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.DataFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bounds",
        description = "What a finished test has shown: a mean life or a reliability, with limits.",
        footer = {
            "  # A mean life and a failure rate",
            "  seqbayes lifetest bounds --total-time 920 --failures 7 --confidence 0.8",
            "  # Pass/fail trials",
            "  seqbayes lifetest bounds --trials 30 --failures 1 --one-sided",
            "  # Reliability at a mission time, with a known shape and no failure",
            "  seqbayes lifetest bounds --units 14 --stop-time 1500 --shape 3 --mission 1000",
            "  # The B10 life",
            "  seqbayes lifetest bounds --units 14 --stop-time 1500 --shape 3 --percentile 10 --one-sided",
            "  # An accelerated test",
            "  seqbayes lifetest bounds --total-time 720000 --failures 0 --acceleration 50",
            "  # With a prior",
            "  seqbayes lifetest bounds --trials 30 --failures 1 --prior beta:20,1",
            "  # Each group in a file",
            "  seqbayes lifetest bounds docs/examples/pass-fail.csv"
        })
public final class LifetestBounds extends Task {
    @Parameters(
            arity = "0..1",
            paramLabel = "DATA",
            description =
                    "Lifetimes, a repair log or pass/fail results, in place of the next five flags. With a system, its log.")
    @Nullable
    String file;

    @Option(names = "--total-time", paramLabel = "T", description = "The total time on test.")
    @Nullable
    Double totalTime;

    @Option(names = "--trials", paramLabel = "N", description = "The number of pass/fail trials.")
    @Nullable
    Long trials;

    @Option(names = "--failures", paramLabel = "N", description = "The failures in that time, or in those trials.")
    @Nullable
    Long failures;

    @Option(names = "--units", paramLabel = "N", description = "The units on test, if none failed.")
    @Nullable
    Long units;

    @Option(names = "--stop-time", paramLabel = "T", description = "The time that each of them ran.")
    @Nullable
    Double stopTime;

    @Option(names = "--shape", paramLabel = "B", description = "The known Weibull shape (default: 1, exponential).")
    @Nullable
    Double shape;

    @Option(names = "--mission", paramLabel = "T", description = "Also give the reliability at this time in use.")
    @Nullable
    Double mission;

    @Option(
            names = "--acceleration",
            paramLabel = "F",
            description = "The time in use that one unit of test time stands for.")
    @Nullable
    Double acceleration;

    @Option(
            names = "--prior",
            paramLabel = "SPEC",
            description =
                    "For credible limits: beta:successes,failures for trials, or inverse-gamma:shape,scale on the mean life in use (with --shape, on scale^shape). NAME=SPEC for a part of a system.")
    List<String> priors = new ArrayList<>();

    @Mixin
    SystemPriorOptions parts = new SystemPriorOptions();

    @Option(
            names = "--life-prior",
            paramLabel = "LIFE@PERCENT,LIFE@PERCENT",
            description =
                    "Two percentiles of the B-life that is asked for, or else of the mean life, such as 70000@50,35000@5.")
    @Nullable
    String lifePrior;

    @Option(
            names = "--shape-prior",
            paramLabel = "SPEC",
            description =
                    "A prior on a shape that is not known, such as lognormal:2,0.3. The answer is then that of posterior.")
    @Nullable
    String shapePrior;

    @Option(
            names = "--percentile",
            paramLabel = "P",
            description = "Also give the life by which this percentage has failed: 10 for B10.")
    @Nullable
    Double percentile;

    @Mixin
    EarlierOptions earlier = new EarlierOptions();

    @Option(names = "--confidence", paramLabel = "P", description = "The confidence (default: 0.9).")
    @Nullable
    Double confidence;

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
    public Result analyse() {
        BoundsAnalysis analysis = parts.isGiven(priors) ? ofSystem() : ofOneLot();
        analysis = Flags.given(analysis, confidence, BoundsAnalysis::withConfidence);
        analysis = Flags.given(analysis, shape, BoundsAnalysis::withShape);

        analysis = Flags.given(analysis, acceleration, BoundsAnalysis::withAcceleration);

        analysis = Flags.when(analysis, oneSided, BoundsAnalysis::withOneSided);
        analysis = Flags.given(analysis, percentile, BoundsAnalysis::withPercentile);
        analysis = Flags.given(analysis, earlier.open(this, reading.options()), BoundsAnalysis::withEarlier);
        if (lifePrior != null) {
            refuse("with --life-prior", "--prior");
            analysis = analysis.withPrior(PriorOptions.ofLife(lifePrior));
        }
        analysis = Flags.when(analysis, failureTerminated, BoundsAnalysis::withFailureTerminated);
        return shapePrior == null
                ? analysis.run()
                : analysis.withShapePrior(Prior.parse(shapePrior)).run();
    }

    private BoundsAnalysis ofOneLot() {
        Require.that(priors.size() < 2, "--prior is given twice");
        if (file == null) {
            FileOptions.refuseColumns(this);
        }
        BoundsAnalysis analysis =
                Flags.given(file == null ? stated() : read(file), mission, BoundsAnalysis::withMission);
        return priors.isEmpty() ? analysis : analysis.withPrior(Prior.parse(priors.get(0)));
    }

    /** The file is the system's log, and any trials are further tests of the whole. */
    private BoundsAnalysis ofSystem() {
        refuse(
                "with a system, whose tests are pass/fail",
                "--total-time",
                "--units",
                "--stop-time",
                "--censor-at",
                "--life-prior");
        parts.takeLog(file);
        BoundsAnalysis analysis =
                trials == null && failures == null && parts.log != null ? BoundsAnalysis.ofNoFurtherTrials() : stated();
        return analysis.withPrior(parts.prior(priors, mission, confidence, this, reading.options()));
    }

    private BoundsAnalysis stated() {
        refuse("without a data file", "--censor-at");
        if (trials != null) {
            refuse("with --trials", "--total-time", "--units", "--stop-time");
            return BoundsAnalysis.ofTrials(trials, Require.given("--failures", failures, "with --trials"));
        }
        if (totalTime == null && (units != null || stopTime != null)) {
            Require.that(
                    failures == null || failures == 0,
                    "--units and --stop-time are for a test with no failure; give a file of lifetimes, --total-time or --trials");
            return BoundsAnalysis.ofSurvivors(
                    Require.given("--units", units, "with --stop-time"),
                    Require.given("--stop-time", stopTime, "with --units"));
        }
        refuse("with --total-time", "--units", "--stop-time");
        long count = Require.given("--failures", failures, "without a data file");
        return BoundsAnalysis.ofTotalTime(
                Require.given("--total-time or --trials", totalTime, "without a data file"), count);
    }

    private BoundsAnalysis read(String name) {
        refuse("with a data file", "--total-time", "--trials", "--failures", "--units", "--stop-time");
        return BoundsAnalysis.of(Flags.given(open(name, reading.options()), censorAt, DataFile::censoredAt));
    }
}

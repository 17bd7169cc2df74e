package org.seqbayes.cli.command.lifetest;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.demonstration.Demonstration;
import org.seqbayes.cli.command.common.Flags;
import org.seqbayes.cli.command.common.Task;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Mixin;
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

    @Mixin
    RequirementOptions requirement = new RequirementOptions();

    @Mixin
    TestPriorOptions prior = new TestPriorOptions();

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

    @Option(
            names = "--allowed-failures",
            paramLabel = "C",
            order = 10,
            description = "The most failures with which the lot passes.")
    @Nullable
    Integer allowedFailures;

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
            names = "--max-trials",
            paramLabel = "N",
            order = 14,
            description = "The cap on a sequential pass/fail test (default: 1.5 times the fixed plan's trials).")
    @Nullable
    Integer maxTrials;

    @Option(
            names = "--prior",
            paramLabel = "SPEC",
            order = 15,
            description =
                    "beta:successes,failures or inverse-gamma:shape,scale; the risks are then posterior probabilities. NAME=SPEC for a part of a system.")
    List<String> priors = new ArrayList<>();

    @Mixin
    SystemPriorOptions parts = new SystemPriorOptions();

    @Option(
            names = "--risk",
            paramLabel = "worst|average",
            order = 15,
            description = "Take posterior risks at the most doubtful outcome (default), or on average.")
    @Nullable
    String risk;

    @Option(
            names = "--acceleration",
            paramLabel = "F",
            order = 16,
            description = "How many times faster units age in the test than in use.")
    @Nullable
    Double acceleration;

    @Option(
            names = "--model",
            paramLabel = "exponential|weibull|lognormal|gamma",
            order = 16,
            description =
                    "The lifetimes' distribution, or a plug-in's name (default: exponential, or weibull with --shape).")
    @Nullable
    String model;

    @Option(
            names = "--shape",
            paramLabel = "B",
            order = 16,
            description = "The model's known shape; for lognormal, the log-sd. Without replacement.")
    @Nullable
    Double shape;

    @Option(
            names = "--shape-prior",
            paramLabel = "SPEC",
            order = 16,
            description = "A prior on that shape, such as lognormal:2,0.3, over which the risks are averaged.")
    @Nullable
    String shapePrior;

    Demonstration demonstration(Task task, ReadOptions reading) {
        Demonstration test = prior.addTo(withPrior(task, reading), task, reading);
        if (typeName != null) {
            test = test.withType(Flags.choice("--type", typeName, Demonstration.Type.class));
        }
        if (risk != null) {
            test = test.withRisk(Flags.choice("--risk", risk, Demonstration.Risk.class));
        }
        if (boundaries != null) {
            test = test.withBoundaries(task.open(boundaries, reading).boundaries());
        }
        test = Flags.given(test, units, Demonstration::withUnits);
        test = Flags.when(test, replace, Demonstration::withReplace);
        test = Flags.given(test, rejectAt, Demonstration::withRejectAt);
        test = Flags.given(test, allowedFailures, Demonstration::withAllowedFailures);
        test = Flags.given(test, stopTime, Demonstration::withStopTime);
        test = Flags.given(test, totalTime, Demonstration::withTotalTime);
        test = Flags.given(test, maxTotalTime, Demonstration::withMaxTotalTime);
        test = Flags.given(test, maxTrials, Demonstration::withMaxTrials);
        test = Flags.given(test, acceleration, Demonstration::withAcceleration);
        if (model != null) {
            test = test.withModel(LifetimeModel.named(model));
        }
        test = shapePrior == null ? test : test.withShapePrior(Prior.parse(shapePrior));
        return Flags.given(test, shape, Demonstration::withShape);
    }

    /** A system's test is pass/fail, so a mission is that of its parts with lifetimes. */
    private Demonstration withPrior(Task task, ReadOptions reading) {
        Demonstration test = requirement.demonstration();
        if (parts.isGiven(priors)) {
            Require.that(
                    prior.lifePrior == null,
                    "a system's test takes no --life-prior; give a part's exponential mean life as --prior NAME=inverse-gamma:2000@50,500@5");
            Double allowed = requirement.consumerRisk;
            Double confidence = allowed == null ? requirement.confidence : Double.valueOf(1 - allowed);
            return test.withPrior(parts.prior(priors, requirement.mission, confidence, task, reading));
        }
        Require.that(priors.size() < 2, "--prior is given twice");
        test = Flags.given(test, requirement.mission, Demonstration::withMission);
        return priors.isEmpty() ? test : test.withPrior(Prior.parse(priors.get(0)));
    }
}

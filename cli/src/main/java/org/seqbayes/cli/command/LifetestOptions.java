package org.seqbayes.cli.command;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.BayesPlan;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Requirement;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.SequentialPlan;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Require;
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
    double shape = 1;

    /** Returns the type, having refused the flags that it has no use for. */
    String type(LegacyTask task) {
        String type = typeName != null
                ? LegacyTask.choice(
                        "--type", typeName, "total-time", "time", "sequential", "wald", "bayes", "pass-fail")
                : impliedType(task);
        String situation = "in a " + type + " test";
        task.refuse(
                situation,
                type.equals("pass-fail")
                        ? new String[] {"--good-life", "--bad-life", "--replace"}
                        : new String[] {"--good-reliability", "--bad-reliability"});
        for (String[] owners : List.of(
                new String[] {"--stop-time", "time"},
                new String[] {"--shape", "time"},
                new String[] {"--total-time", "total-time"},
                new String[] {"--boundaries", "sequential"},
                new String[] {"--max-total-time", boundaries == null ? "sequential|wald" : ""},
                new String[] {"--prior", "bayes"},
                new String[] {"--reject-at", "total-time|time|bayes|pass-fail"})) {
            if (!type.matches(owners[1])) {
                task.refuse(situation, owners[0]);
            }
        }
        return type;
    }

    private String impliedType(LegacyTask task) {
        if (goodReliability != null || badReliability != null) {
            return "pass-fail";
        }
        if (prior != null || boundaries != null || maxTotalTime != null) {
            return prior != null ? "bayes" : "sequential";
        }
        return totalTime == null && (stopTime != null || task.given("--shape") || (units != null && rejectAt == null))
                ? "time"
                : "total-time";
    }

    Optional<Rig> rig() {
        return Optional.ofNullable(units).map(count -> new Rig(count, replace));
    }

    Requirement requirement() {
        String purpose = "to find a plan; or state the test, as with --reject-at and --total-time";
        return new Requirement(
                LegacyTask.need(goodLife, "--good-life", purpose),
                LegacyTask.need(badLife, "--bad-life", purpose),
                LegacyTask.need(producerRisk, "--producer-risk", purpose),
                LegacyTask.need(consumerRisk, "--consumer-risk", purpose));
    }

    /** Returns the search's result, unless the failures are stated or only the consumer is to be protected. */
    Optional<FixedPlan<?>> fixedPlan(String type) {
        if (rejectAt != null
                || !type.endsWith("time")
                || (type.equals("total-time") && goodLife == null && producerRisk == null && totalTime == null)) {
            return Optional.empty();
        }
        Require.that(totalTime == null, "--reject-at is needed with --total-time");
        if (type.equals("total-time")) {
            return Optional.of(FixedPlan.shortestTotalTime(requirement()));
        }
        Require.that(
                (units == null) != (stopTime == null),
                "either --stop-time, to find the fewest units, or --units, to find the shortest time, is needed; with both, give --reject-at");
        return Optional.of(
                stopTime == null
                        ? FixedPlan.shortestTime(requirement(), rig().orElseThrow(), shape)
                        : FixedPlan.fewestUnits(requirement(), stopTime, replace, shape));
    }

    LifeTest test(LegacyTask task, String type, ReadOptions options) {
        Optional<FixedPlan<?>> plan = fixedPlan(type);
        if (plan.isPresent()) {
            return plan.get().best().test();
        }
        return switch (type) {
            case "bayes" -> bayes().test();
            case "wald" -> SequentialPlan.wald(requirement(), cap()).test();
            case "sequential" ->
                boundaries == null
                        ? SequentialPlan.shortest(requirement(), cap()).test()
                        : task.accept(task.open(boundaries, options).boundaries());
            case "time" ->
                TimeLimitedTest.of(
                                new Rig(LegacyTask.need(units, "--units", "with --reject-at and --stop-time"), replace),
                                failures(),
                                LegacyTask.need(stopTime, "--stop-time", "with --reject-at"))
                        .withWeibullShape(shape);
            default ->
                totalTime != null
                        ? new TotalTimeTest(failures(), Require.positive("totalTime", totalTime))
                        : TotalTimeTest.demonstrating(
                                LegacyTask.need(
                                        badLife,
                                        "--bad-life",
                                        "to find a plan; or state the test, as with --reject-at and --total-time"),
                                consumer(),
                                failures());
        };
    }

    PassFailTest passFail() {
        if (units != null) {
            return new PassFailTest(units, LegacyTask.need(rejectAt, "--reject-at", "with --units"));
        }
        double bad = LegacyTask.need(
                badReliability, "--bad-reliability", "to find a plan; or state the test with --units and --reject-at");
        return rejectAt != null || (goodReliability == null && producerRisk == null)
                ? PassFailTest.demonstrating(bad, consumer(), failures())
                : PassFailTest.fewestUnits(
                        LegacyTask.need(goodReliability, "--good-reliability", "with --producer-risk"),
                        bad,
                        LegacyTask.need(producerRisk, "--producer-risk", "with --good-reliability"),
                        consumer());
    }

    BayesPlan bayes() {
        return BayesPlan.of(
                LifePrior.parse(LegacyTask.need(prior, "--prior", "for a Bayesian plan"))
                        .conjugate(),
                LegacyTask.need(badLife, "--bad-life", "for a Bayesian plan"),
                consumer(),
                failures());
    }

    double cap() {
        return maxTotalTime == null ? SequentialPlan.defaultMaxTotalTime(requirement()) : maxTotalTime;
    }

    private double consumer() {
        return LegacyTask.need(consumerRisk, "--consumer-risk", "to find a plan");
    }

    private int failures() {
        return rejectAt == null ? 1 : rejectAt;
    }
}

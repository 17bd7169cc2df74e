package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "curve",
        description = "A test's chance of accepting, its failures and its length, at each true mean life.",
        footer = "  seqbayes lifetest curve --units 20 --reject-at 10 --total-time 8150 --at 500,1000,1500")
final class LifetestCurve extends LegacyTask {
    private static final int MOST_LISTED = 100_000;

    @Mixin
    LifetestOptions options = new LifetestOptions();

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "M",
            order = 20,
            description = "The true mean lives, or reliabilities (default: a grid across the curve).")
    List<Double> at = new ArrayList<>();

    @Option(
            names = "--failure-distribution",
            order = 21,
            description = "Also give the chance of ending at each number of failures.")
    boolean distribution;

    @Option(
            names = "--ended-by",
            split = ",",
            paramLabel = "T",
            order = 22,
            description = "Also give the chance of having ended by these times on the clock.")
    List<Double> times = new ArrayList<>();

    @Mixin
    FileOptions reading = new FileOptions();

    static Fields point(LifeTest test, Optional<Rig> rig, double life) {
        return new Fields()
                .put("meanLife", "mean life", life)
                .put("acceptProbability", "chance of accepting", test.acceptProbability(life))
                .put("expectedFailures", "expected failures", test.expectedFailures(life))
                .put("expectedTotalTime", "expected total time", test.expectedTotalTime(life))
                .put("expectedTime", "expected time", LifetestParts.expectedTime(test, rig, life));
    }

    @Override
    void run() {
        FileOptions.refuseColumns(this);
        String type = options.type(this);
        if (type.equals("pass-fail")) {
            passFail(options.passFail());
            return;
        }
        LifeTest test = options.test(this, type, reading.alone());
        Require.that(
                !(test instanceof TotalTimeTest total && total.totalTime() == 0),
                "the prior alone supports the claim, so there is no test to draw a curve for");
        List<Double> lives = at.isEmpty()
                ? DoubleStream.of(0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99)
                        .mapToObj(p -> LifetestParts.lifeAt(test, p))
                        .distinct()
                        .toList()
                : at;
        lives.forEach(life -> Require.positive("at", life));
        double low = lives.stream().min(Double::compare).orElseThrow();
        double high = lives.stream().max(Double::compare).orElseThrow();
        report.say(
                low == high
                        ? "This test accepts a mean life of %s with probability %s."
                        : "This test accepts a mean life of %s with probability %s, and one of %s with probability %s.",
                low,
                Words.percent(test.acceptProbability(low)),
                high,
                Words.percent(test.acceptProbability(high)));
        report.mainTable(
                "points",
                "",
                lives.stream().map(life -> point(test, options.rig(), life)).toList());
        if (distribution) {
            Require.within("rejectAt, with --failure-distribution,", test.rejectAt(), 1, MOST_LISTED);
            report.body()
                    .table(
                            "failureDistribution",
                            "Failures at the end",
                            lives.stream()
                                    .flatMap(life -> {
                                        List<Double> chances = test.failureDistribution(life);
                                        return IntStream.range(0, chances.size())
                                                .mapToObj(k -> new Fields()
                                                        .put("meanLife", "mean life", life)
                                                        .put("failures", "failures", k)
                                                        .put("probability", "probability", chances.get(k)));
                                    })
                                    .toList());
        }
        if (!times.isEmpty()) {
            report.body()
                    .table(
                            "endedBy",
                            "Chance of having ended",
                            lives.stream()
                                    .flatMap(life -> times.stream()
                                            .map(time -> new Fields()
                                                    .put("meanLife", "mean life", life)
                                                    .put("time", "by time", time)
                                                    .put("probability", "probability", endedBy(test, time, life))))
                                    .toList());
        }
        report.assume("The plan: %s", LifetestParts.instruction(test));
        LifetestParts.noteModel(report, options.shape);
        report.draw(() -> LifetestParts.curve(test));
        if (test instanceof SequentialTest) {
            report.draw(() -> LifetestParts.boundaries(test));
        }
    }

    private double endedBy(LifeTest test, double time, double life) {
        Require.nonNegative("endedBy", time);
        if (test instanceof TimeLimitedTest timed) {
            return timed.endedBy(time, life);
        }
        Require.that(test instanceof TotalTimeTest, "--ended-by is for fixed tests, not sequential ones");
        return ((TotalTimeTest) test)
                .endedBy(new Rig(need(options.units, "--units", "with --ended-by"), options.replace), time, life);
    }

    private void passFail(PassFailTest test) {
        refuse("in a pass-fail test", "--failure-distribution", "--ended-by");
        List<Double> points = at.isEmpty() ? List.of(0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99, 0.999) : at;
        report.say(
                "This test accepts a reliability of %s with probability %s.",
                points.get(0), Words.percent(test.acceptProbability(points.get(0))));
        report.mainTable(
                "points",
                "",
                points.stream()
                        .map(r -> new Fields()
                                .put("reliability", "reliability", r)
                                .put("acceptProbability", "chance of accepting", test.acceptProbability(r)))
                        .toList());
        report.assume("The plan: %s Trials are independent.", LifetestParts.instruction(test));
        report.draw(() -> LifetestParts.curve(test));
    }
}

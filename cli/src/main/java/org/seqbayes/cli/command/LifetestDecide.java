package org.seqbayes.cli.command;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TestLog;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decide",
        description = "Accept, reject or continue a running test.",
        footer =
                "  seqbayes lifetest decide docs/examples/failure-log.csv --units 20 --reject-at 10 --total-time 8150 --now 420")
final class LifetestDecide extends LegacyTask {
    @Parameters(
            paramLabel = "LOG",
            description = "The failures' times on the clock, or pass/fail results; - for standard input.")
    String file = "";

    @Mixin
    LifetestOptions options = new LifetestOptions();

    @Option(
            names = "--now",
            paramLabel = "T",
            order = 20,
            description = "The time reached on the clock (default: the log's last).")
    @Nullable
    Double now;

    @Mixin
    FileOptions reading = new FileOptions();

    @Override
    void run() {
        String type = options.type(this);
        if (type.equals("pass-fail")) {
            passFail(options.passFail());
            return;
        }
        LifeLog read = accept(open(file, reading.options()).pooledLifetimes());
        options.replace |= read.repairLog();
        LifeTest test = options.test(this, type, reading.spelling());
        Lifetimes events = read.allEvents();
        // A log that lists its survivors has said how many units there are.
        Require.that(
                test instanceof TimeLimitedTest || options.units != null || events.survivors() > 0,
                "--units is needed, since the log lists only failures");
        Rig rig = test instanceof TimeLimitedTest timed
                ? timed.rig()
                : options.rig()
                        .orElseGet(
                                () -> new Rig(options.replace ? events.survivors() : events.units(), options.replace));
        TestLog log = new TestLog(rig, events, now != null ? now : Descriptions.lastTime(events));
        Verdict verdict = test.decide(log);
        String failures = Words.count((double) verdict.failures(), "failure");
        if (verdict.decision() != Verdict.Decision.CONTINUE) {
            report.say(
                    "%s the lot. That was decided at %s, after %s.",
                    verdict.decision() == Verdict.Decision.ACCEPT ? "Accept" : "Reject",
                    verdict.decidedAt().orElseThrow(),
                    failures);
        } else if (verdict.acceptsAt().isPresent()) {
            report.say(
                    "Continue: there is no verdict at %s, after %s. If nothing else fails, the test accepts at %s.",
                    log.now(), failures, verdict.acceptsAt().getAsDouble());
        } else {
            report.say(
                    "Continue with more units: there is no verdict after %s, and no unit is left running.", failures);
        }
        describe(verdict)
                .put("totalTime", "Total time on test", verdict.totalTime())
                .data("now", log.now());
        report.assume("The plan: %s", LifetestParts.instruction(test));
        report.assume(
                "%s started at time 0, and failed ones are %s. The log has %s and %s.",
                Words.count((double) rig.units(), "unit"),
                rig.replace() ? "replaced at once" : "not replaced",
                Words.count((double) events.failures(), "failure"),
                Words.count((double) events.survivors(), "survivor"));
        if (now == null) {
            report.assume("The time reached is the log's last, %s; give --now if it is later.", log.now());
        }
        report.draw(() -> LifetestParts.boundaries(test)
                .add(
                        "this test",
                        Chart.Style.LINE,
                        Descriptions.steps(
                                events,
                                verdict.decidedAt().orElse(log.now()),
                                time -> test instanceof TimeLimitedTest ? time : log.totalTimeAt(time))));
    }

    private Fields describe(Verdict verdict) {
        return report.body()
                .data("decision", verdict.decision().name().toLowerCase(Locale.ROOT))
                .put("decidedAt", "Decided at", verdict.decidedAt())
                .put("acceptsAt", "Accepts at", verdict.acceptsAt())
                .put("failures", "Failures", verdict.failures());
    }

    private void passFail(PassFailTest test) {
        refuse("in a pass-fail test", "--now");
        Belief any = Priors.beta(1, 1);
        Statistic all = accept(open(file, reading.options()).statistics(List.of(any), name -> any)).values().stream()
                .reduce(Statistic.NONE, Statistic::plus);
        Require.that(all.size() <= test.units(), "%s has %s trials, but --units is %s", file, all.size(), test.units());
        Verdict verdict = test.decide((long) all.size(), (long) (all.size() - all.total()));
        report.say(
                switch (verdict.decision()) {
                    case ACCEPT -> "Accept the lot: it has had %s in %s, and can no longer be rejected.";
                    case REJECT -> "Reject the lot: it has had %s in %s.";
                    case CONTINUE ->
                        "Continue: there is no verdict with %s in %s. If nothing else fails, the test accepts after trial %s.";
                },
                Words.count((double) verdict.failures(), "failure"),
                Words.count(all.size(), "trial"),
                verdict.acceptsAt().orElse(0));
        describe(verdict).put("trials", "Trials", all.size());
        report.assume("The plan: %s", LifetestParts.instruction(test));
        report.draw(() -> LifetestParts.curve(test));
    }
}

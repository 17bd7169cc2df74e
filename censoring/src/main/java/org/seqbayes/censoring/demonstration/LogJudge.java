package org.seqbayes.censoring.demonstration;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TestLog;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.censoring.models.ExponentialSample;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** Follows a test through its log. */
final class LogJudge {
    private LogJudge() {}

    static DemonstrationDecision decide(DemonstrationOptions options, DataSource source) {
        return options.checkedType() == Demonstration.Type.PASS_FAIL
                ? trials(options, source)
                : lifetimes(options, source);
    }

    private static DemonstrationDecision lifetimes(DemonstrationOptions stated, DataSource source) {
        Notes notes = new Notes();
        LifeLog read = source.pooledLifetimes().noting(notes::addAll);
        read.requireAges("a test's verdict");
        DemonstrationOptions options = Copyable.changed(stated, next -> {
            next.replace |= read.repairLog();
            next.judging = true;
        });
        LifeTest test = (LifeTest) test(options, notes);
        Lifetimes events = read.allEvents();
        Rig rig = test instanceof TimeLimitedTest timed
                ? timed.rig()
                : options.rig().orElseGet(() -> rigOf(events, options.replace));
        TestLog log = new TestLog(rig, events, Objects.requireNonNullElse(options.now, events.lastTime()));
        Verdict verdict = test.decide(log);
        Collection<Lifetimes> sample = read.repairLog()
                ? read.lifetimes().values()
                : List.of(ExponentialSample.of(events, rig.units(), rig.replace(), 0, log.now()));
        ShapeTest.warnIfRejected(sample, options.weibullShape(), "so the plan's risks may not hold.", notes);

        notes.assume(Note.Kind.PLAN, "The plan: %s", test.instruction());
        notes.assume(
                Note.Kind.DATA,
                "%s started at time 0, and failed ones are %s. The log has %s and %s.",
                Words.count((double) rig.units(), "unit"),
                rig.replace() ? "replaced at once" : "not replaced",
                Words.count((double) events.failures(), "failure"),
                Words.count((double) events.survivors(), "survivor"));
        if (options.now == null) {
            notes.assume(
                    Note.Kind.DATA,
                    "The time reached is the log's last, %s; give {withNow} if it is later.",
                    log.now());
        }
        return new DemonstrationDecision(
                new DemonstrationDecision.Parts(test, verdict, Optional.of(log), notes.toList()));
    }

    private static AcceptanceTest test(DemonstrationOptions options, Notes notes) {
        TestFinder finder = new TestFinder(options);
        AcceptanceTest test = finder.test(notes);
        finder.warnOfIdleTargets(notes);
        return test;
    }

    /** A log that lists its survivors has said how many units there are. */
    private static Rig rigOf(Lifetimes events, boolean replace) {
        Require.that(events.survivors() > 0, "{withUnits} is needed, since the log lists only failures");
        return new Rig(replace ? events.survivors() : events.units(), replace);
    }

    private static DemonstrationDecision trials(DemonstrationOptions options, DataSource source) {
        Notes notes = new Notes();
        PassFailTest test = (PassFailTest) test(options, notes);
        Require.unused("withNow", options.now, "in a pass-fail test");
        Belief kind = Priors.beta(1, 1);
        Statistic all = source.statistics(List.of(kind), name -> kind).noting(notes::addAll).values().stream()
                .reduce(Statistic.NONE, Statistic::plus);
        Require.that(
                all.size() <= test.units(),
                "%s has %s trials, but {withUnits} is %s",
                source.name(),
                all.size(),
                test.units());
        Verdict verdict = test.decide((long) all.size(), (long) (all.size() - all.total()));
        notes.assume(Note.Kind.PLAN, "The plan: %s", test.instruction());
        return new DemonstrationDecision(
                new DemonstrationDecision.Parts(test, verdict, Optional.empty(), notes.toList()));
    }
}

package org.seqbayes.censoring.demonstration;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.demonstration.DemonstrationDecision.Step;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TestLog;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.censoring.models.ExponentialSample;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;

/** Follows a life test through its log. */
final class LifeLogFollower {
    private final Specification spec;
    private final TestModel model;
    private final LifeTest test;
    private final LifeLog read;
    private final TestLog log;

    /** The log on the clock on which lives are exponential. */
    private final TestLog clocked;

    private final RunningUnits running;

    /** Takes the survivors that are said to be still on test. */
    LifeLogFollower(Specification spec, LifeTest test, LifeLog read, Lifetimes saidToRun) {
        this.spec = spec;
        this.test = test;
        this.read = read;
        model = spec.model;
        Lifetimes events = read.allEvents();
        double now = Objects.requireNonNullElse(spec.options.now, events.lastTime());
        Rig rig = rig(events, saidToRun, now);
        log = new TestLog(rig, events, now);
        checkUnlisted(saidToRun);
        Lifetimes.Builder onClock = Lifetimes.builder();
        events.entries()
                .forEach(entry -> onClock.failed(model.clock(entry.time()), entry.failures())
                        .survived(model.clock(entry.time()), entry.survivors()));
        clocked = new TestLog(rig, onClock.build(), model.clock(log.now()));
        running = RunningUnits.of(log, saidToRun);
    }

    private Rig rig(Lifetimes events, Lifetimes saidToRun, double now) {
        Rig stated = test instanceof TimeLimitedTest timed
                ? timed.rig()
                : spec.options.rig().orElseGet(() -> rigOf(events, spec.options.replace));
        if (!stated.replace() || youngerThan(now, saidToRun) == 0) {
            return stated;
        }
        // On the clock of a rig with replacement, all the units that are running have reached one time.
        long times = saidToRun.entries().stream()
                .filter(entry -> entry.survivors() > 0)
                .count();
        boolean areAges = times > 1 && saidToRun.survivors() == stated.units() && !(test instanceof TimeLimitedTest);
        spec.notes.warn(
                Note.Kind.DATA,
                areAges
                        ? "The running units differ in their times, so all times are taken as ages, and each replacement as a further unit."
                        : "With {withReplace}, times are on the test's clock, so the running units that are listed before the time reached count as withdrawn. If the times are ages, leave it out.");
        return areAges ? new Rig(events.units(), false) : stated;
    }

    /** A log that lists its survivors has said how many units there are. */
    private static Rig rigOf(Lifetimes events, boolean replace) {
        Require.that(events.survivors() > 0, "{withUnits} is needed, since the log lists only failures");
        return new Rig(replace ? events.survivors() : events.units(), replace);
    }

    /** The units that a log leaves out are taken as running. That is in doubt if it lists others that are. */
    private void checkUnlisted(Lifetimes saidToRun) {
        Lifetimes events = log.events();
        long listed = log.rig().replace() ? events.survivors() : events.units();
        boolean listsRunning = saidToRun.survivors() > 0 || events.survivors() > youngerThan(log.now(), events);
        Check.ofModel()
                .failsIf(
                        listsRunning && listed < log.rig().units(),
                        "The test has %s, but the log lists %s, with some that are still running. The rest are taken to have survived to %s; if there are none, give {withUnits %s}.",
                        Words.count((double) log.rig().units(), "unit"),
                        listed,
                        log.now(),
                        listed)
                .make(spec.notes);
    }

    Standing follow() {
        Verdict verdict = verdict();
        Step logged = new Step(clocked.totalTimeAt(clocked.now()), log.events().failuresAt(log.now()));
        double end = verdict.decidedAt().orElse(log.now());
        List<Step> path =
                new ArrayList<>(Standing.thinned(log.events().censoredAt(end).entries())
                        .map(entry -> step(entry.time()))
                        .toList());
        path.add(step(end));
        note();
        boolean goesOn = verdict.decision() == Verdict.Decision.CONTINUE
                && verdict.acceptsAt().isPresent();
        return new Standing(
                verdict,
                logged,
                OptionalDouble.of(log.now()),
                List.copyOf(path),
                goesOn && model.hasClock() && !(running.areStaggered() && test instanceof TimeLimitedTest)
                        ? remaining(logged)
                        : Optional.empty());
    }

    /** Returns whether the log shows the total time at each failure, which the ages of units that started apart do not. */
    boolean showsOrder() {
        return !running.areStaggered();
    }

    private Verdict verdict() {
        if (test instanceof TimeLimitedTest timed) {
            return running.areStaggered() ? staggered(timed) : test.decide(log);
        }
        Verdict found = test.decide(clocked);
        boolean needsNoTest = found.decision() == Verdict.Decision.ACCEPT && found.totalTime() == 0;
        if (running.areStaggered() && !needsNoTest) {
            return onTotals(found);
        }
        return new Verdict(
                found.decision(),
                Optionals.map(found.decidedAt(), model::time),
                Optionals.map(found.acceptsAt(), model::time),
                found.failures(),
                found.totalTime());
    }

    /**
     * Ages do not say how much time the other units had built up at each failure, so the verdict is on the totals so far.
     *
     * @param together the verdict if all had started together
     */
    private Verdict onTotals(Verdict together) {
        long failures = log.events().failuresAt(log.now());
        double total = clocked.totalTimeAt(clocked.now());
        Boundary row = row(failures);
        OptionalDouble needed = row.acceptAtOrAbove();
        Verdict.Decision decision = Verdict.Decision.CONTINUE;
        if (total <= row.rejectAtOrBelow().orElse(Double.NEGATIVE_INFINITY)) {
            decision = Verdict.Decision.REJECT;
        } else if (total >= needed.orElse(Double.POSITIVE_INFINITY)) {
            decision = Verdict.Decision.ACCEPT;
        }
        if (together.decision() != decision) {
            spec.notes.warn(
                    Note.Kind.DATA,
                    "The units differ in age, so this verdict is on the totals so far. Had they started together, the verdict would be to %s. If it reached a verdict at an earlier look, that one stands.",
                    Words.name(together.decision()));
        }
        Verdict found = new Verdict(decision, OptionalDouble.of(log.now()), OptionalDouble.empty(), failures, total);
        return decision == Verdict.Decision.CONTINUE
                ? continuing(found, Optionals.map(needed, line -> running.timeToGain(line - total, model)))
                : found;
    }

    /** Returns the limits on the total time after so many failures. */
    private Boundary row(long failures) {
        if (failures >= test.rejectAt()) {
            return new Boundary(test.rejectAt(), OptionalDouble.of(Double.MAX_VALUE), OptionalDouble.empty());
        }
        return test instanceof TotalTimeTest fixed
                ? new Boundary((int) failures, OptionalDouble.empty(), OptionalDouble.of(fixed.totalTime()))
                : spec.characteristic(test).boundaries().get((int) failures);
    }

    /** A test to a time on the clock accepts once its youngest unit has reached that time. */
    private Verdict staggered(TimeLimitedTest timed) {
        Verdict found = timed.decide(new TestLog(log.rig(), running.withoutThem(log.events()), log.now()));
        if (found.decision() == Verdict.Decision.REJECT || running.youngest() >= timed.stopTime()) {
            return found;
        }
        double lived = log.events().censoredAt(log.now()).totalTime()
                + log.now() * (double) (log.rig().units() - log.events().units());
        Verdict soFar = new Verdict(found.decision(), found.decidedAt(), found.acceptsAt(), found.failures(), lived);
        return continuing(soFar, OptionalDouble.of(timed.stopTime() - running.youngest()));
    }

    private Verdict continuing(Verdict found, OptionalDouble further) {
        return new Verdict(
                Verdict.Decision.CONTINUE,
                OptionalDouble.empty(),
                Optionals.map(further, time -> log.now() + time),
                found.failures(),
                found.totalTime());
    }

    private Step step(double time) {
        return new Step(
                test instanceof TimeLimitedTest ? time : clocked.totalTimeAt(model.clock(time)),
                log.events().failuresAt(time));
    }

    /** On the exponential clock the units that are running are as good as new. */
    private Optional<AcceptanceTest> remaining(Step logged) {
        int failures = (int) logged.failures();
        int allowed = test.rejectAt() - failures;
        if (test instanceof TotalTimeTest total) {
            return Optional.of(new TotalTimeTest(allowed, total.totalTime() - logged.length()));
        }
        if (test instanceof TimeLimitedTest timed) {
            Rig running = log.rig().replace() ? log.rig() : new Rig(log.rig().units() - failures, false);
            double left = model.time(model.clock(timed.stopTime()) - clocked.now());
            return Optional.of(TimeLimitedTest.of(running, allowed, left).withModel(model.lifetimes()));
        }
        return Optional.of(Tables.after(test, failures, logged.length()));
    }

    private static long youngerThan(double age, Lifetimes units) {
        return units.entries().stream()
                .filter(entry -> entry.time() < age)
                .mapToLong(Lifetimes.Entry::survivors)
                .sum();
    }

    private void note() {
        Notes notes = spec.notes;
        Rig rig = log.rig();
        Collection<Lifetimes> sample = read.repairLog()
                ? read.lifetimes().values()
                : List.of(ExponentialSample.of(log.events(), rig.units(), rig.replace(), 0, log.now()));
        if (model.hasClock() && spec.knowsItsShape()) {
            ShapeTest.warnIfRejected(sample, model.shape(), "so the plan's risks may not hold.", notes);
        } else {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The %s model is taken as given, and is not checked against the data.",
                    model.lifetimes().name());
        }
        notes.assume(
                Note.Kind.DATA,
                "%s %s, and failed ones are %s. The log has %s and %s.",
                Words.count((double) rig.units(), "unit"),
                running.areStaggered()
                        ? "started at different times, so times are ages and the time reached is the oldest's"
                        : "started at time 0",
                rig.replace() ? "replaced at once" : "not replaced",
                Words.count((double) log.events().failures(), "failure"),
                Words.count((double) log.events().survivors(), "survivor"));
        if (!rig.replace() && youngerThan(log.now(), log.events()) > youngerThan(log.now(), running.ages())) {
            notes.assume(
                    Note.Kind.DATA,
                    "Survivors before the time reached were withdrawn, unless their status is 'running'; {withRunning} says that all still run.");
        }
        if (spec.options.now == null) {
            notes.assume(
                    Note.Kind.DATA,
                    "The time reached is the log's last, %s; give {withNow} if it is later.",
                    log.now());
        }
    }
}

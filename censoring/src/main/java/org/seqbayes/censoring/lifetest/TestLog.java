package org.seqbayes.censoring.lifetest;

import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.lifetest.Verdict.Decision;
import org.seqbayes.censoring.lifetest.engine.Limits;
import org.seqbayes.core.internal.Require;

/**
 * What has happened in a test so far.
 *
 * <pre>{@code
 * TestLog log = new TestLog(new Rig(20, false), Lifetimes.ofFailures(35, 120, 260, 410), 420);
 * Verdict verdict = new TotalTimeTest(10, 8150).decide(log);
 * }</pre>
 *
 * @param rig how it is run
 * @param events the times of failures, on the clock that started with the test. A survivor listed before {@code now} was
 *     taken off test then, and not replaced. Units that are not listed are running.
 * @param now the time reached; later events are not used
 */
public record TestLog(Rig rig, Lifetimes events, double now) {
    /** The rejection limit of a failure that cannot reject: no total time is at or below it. */
    static final double NEVER = -1;

    /** Checks that the log fits the rig. */
    public TestLog {
        Require.nonNegative("now", now);
        long listed = rig.replace() ? events.survivors() : events.units();
        Require.that(
                listed <= rig.units(), "{units} is %s, but the log lists %s units that ended", rig.units(), listed);
    }

    /** Returns the total time on test that had built up at a time on the clock. */
    public double totalTimeAt(double time) {
        TestLog then = new TestLog(rig, events, time);
        return then.follow(
                        failures -> Double.POSITIVE_INFINITY,
                        failures -> NEVER,
                        Integer.MAX_VALUE,
                        Double.POSITIVE_INFINITY)
                .totalTime();
    }

    /**
     * Follows the test through the log. Both limits are total times on test, by the number of failures.
     *
     * @param stopTime the time on the clock at which it accepts in any case
     */
    Verdict follow(LongToDoubleFunction acceptAt, LongToDoubleFunction rejectBy, int rejectAt, double stopTime) {
        long running = rig.units();
        long failures = 0;
        double time = 0;
        double total = 0;
        for (Lifetimes.Entry entry : events.entries()) {
            double accepts = acceptance(acceptAt.applyAsDouble(failures) - total, running, time, stopTime);
            if (entry.time() > now || accepts < entry.time() * (1 - 1e-14)) {
                break;
            }
            Require.that(running > 0, "the log has an event at %s, when no unit is left on test", entry.time());
            total += running * (entry.time() - time);
            time = entry.time();
            failures += entry.failures();
            if (failures >= rejectAt
                    || (entry.failures() > 0 && total <= rejectBy.applyAsDouble(failures) * Limits.ROUNDING)) {
                return new Verdict(Decision.REJECT, OptionalDouble.of(time), OptionalDouble.empty(), failures, total);
            }
            long withdrawn = time < Math.min(now, stopTime) ? entry.survivors() : 0;
            Require.that(
                    withdrawn == 0 || Double.isInfinite(stopTime),
                    "a unit was taken off test at %s, before the stop time, so the plan's risks no longer hold;"
                            + " judge the test on total time instead",
                    time);
            running -= withdrawn + (rig.replace() ? 0 : entry.failures());
        }
        double accepts = acceptance(acceptAt.applyAsDouble(failures) - total, running, time, stopTime);
        boolean accepted = accepts <= now * (1 + 1e-14);
        return new Verdict(
                accepted ? Decision.ACCEPT : Decision.CONTINUE,
                accepted ? OptionalDouble.of(accepts) : OptionalDouble.empty(),
                accepted || Double.isInfinite(accepts) ? OptionalDouble.empty() : OptionalDouble.of(accepts),
                failures,
                total + running * (Math.min(accepts, now) - time));
    }

    /** The time on the clock at which the running units will have built up the missing total time. */
    private static double acceptance(double missing, long running, double time, double stopTime) {
        return Math.min(stopTime, missing <= 0 ? time : time + missing / (double) running);
    }
}

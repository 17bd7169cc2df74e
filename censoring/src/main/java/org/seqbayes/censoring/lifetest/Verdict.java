package org.seqbayes.censoring.lifetest;

import java.util.OptionalDouble;

/**
 * Where a running test stands. Times are on the clock, or for a pass/fail test are numbers of trials.
 *
 * @param decision what to do
 * @param decidedAt when that was settled, which can be between failures; absent if the test continues, and for pass/fail
 *     tests, whose counts do not tell
 * @param acceptsAt when a test that continues will accept if nothing else fails; absent if no unit is left running
 * @param failures up to the decision, or so far
 * @param totalTime on test up to the decision, or so far; for a pass/fail test, the trials
 */
public record Verdict(
        Decision decision, OptionalDouble decidedAt, OptionalDouble acceptsAt, long failures, double totalTime) {
    /** What to do with the lot. */
    public enum Decision {
        /** It has passed. */
        ACCEPT,
        /** It has failed. */
        REJECT,
        /** Go on testing. */
        CONTINUE
    }
}

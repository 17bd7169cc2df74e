package org.seqbayes.censoring.lifetest;

import org.seqbayes.censoring.lifetest.engine.SafeRounding;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Words;

/** Tests as sentences to run them by. */
final class Instructions {
    private Instructions() {}

    static String of(AcceptanceTest test) {
        if (test instanceof SequentialTest sequential) {
            return Words.fill(
                    "Test until a boundary is crossed, which takes at most a total time of %s, or %s.",
                    sequential.maxTotalTime(), Words.count(test.rejectAt(), "failure"));
        }
        if (test instanceof SequentialTrials trials) {
            return Words.fill(
                    "Test until a boundary is crossed, which takes at most %s, or %s.",
                    Words.count(trials.maxTrials(), "trial"), Words.count(test.rejectAt(), "failure"));
        }
        int rejectAt = test.rejectAt();
        return length(test) + ", and accept "
                + (rejectAt == 1
                        ? "only with no failure."
                        : "with at most " + Words.count(rejectAt - 1, "failure") + "; reject at " + rejectAt + ".");
    }

    private static String length(AcceptanceTest test) {
        if (test instanceof TimeLimitedTest timed) {
            return Words.fill(
                    "Test %s%s until time %s",
                    Words.count((double) timed.rig().units(), "unit"),
                    timed.rig().replace() ? " with replacement" : "",
                    roundedUp(timed.stopTime()));
        }
        if (test instanceof TotalTimeTest total) {
            return "Test for a total time of " + roundedUp(total.totalTime());
        }
        return "Make " + Words.count((double) ((PassFailTest) test).units(), "trial");
    }

    private static String roundedUp(double time) {
        return Numbers.exact(SafeRounding.up(time));
    }
}

package org.seqbayes.censoring.demonstration;

import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.SequentialTrials;
import org.seqbayes.censoring.lifetest.Verdict;

/**
 * Confidence limits that are valid after a sequential stop, by the method of Bryant and Schmee (1979). Outcomes are ordered: a later
 * rejection is better, any acceptance is better still, and one with fewer failures is best. Each limit inverts an exact tail.
 *
 * @param lower the lower limit on the quality that the test sees; 0 if there is none
 * @param upper the upper limit; infinite, or 1 for a reliability, if there is none
 */
record SequentialLimits(double lower, double upper) {
    /** Takes the verdict that ended a sequential test, and the probability that each limit leaves beyond it. */
    static SequentialLimits of(AcceptanceTest test, Verdict verdict, double tail) {
        boolean passFail = test instanceof SequentialTrials;
        double best = passFail ? 1 : Double.POSITIVE_INFINITY;
        int failures = (int) verdict.failures();
        if (verdict.decision() == Verdict.Decision.ACCEPT) {
            return new SequentialLimits(
                    OperatingCharacteristic.inverse(Tables.rejectingAt(test, failures + 1), tail),
                    failures == 0
                            ? best
                            : OperatingCharacteristic.inverse(Tables.rejectingAt(test, failures), 1 - tail));
        }
        double length = verdict.totalTime();
        double before = passFail ? length - 1 : length;
        return new SequentialLimits(
                rejectedBy(test, before, tail), length > 0 ? rejectedBy(test, length, 1 - tail) : 0);
    }

    /** Returns the quality at which a test is not rejected by a length with this probability; 0 if it never is. */
    private static double rejectedBy(AcceptanceTest test, double length, double probability) {
        if (length <= 0) {
            return 0;
        }
        AcceptanceTest cut = Tables.cutAt(test, length);
        return cut instanceof SequentialTrials && cut.acceptProbability(0) > probability
                ? 0
                : OperatingCharacteristic.inverse(cut, probability);
    }
}

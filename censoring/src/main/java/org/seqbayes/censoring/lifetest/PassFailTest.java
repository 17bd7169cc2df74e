package org.seqbayes.censoring.lifetest;

import java.util.OptionalDouble;
import org.seqbayes.censoring.lifetest.Verdict.Decision;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Require;

/**
 * A demonstration of reliability by pass/fail trials.
 *
 * @param units the trials, each of one unit
 * @param rejectAt the failure that rejects; 1 for a zero-failure test
 */
public record PassFailTest(long units, int rejectAt) {
    /** Checks the test. */
    public PassFailTest {
        Require.within("units", units, 1, Rig.MAX_UNITS);
        Require.within("rejectAt", rejectAt, 1, Math.min(units, LifeTest.MAX_FAILURES));
    }

    /** Returns the test with the fewest trials that keeps both risks. The good reliability may be 1. */
    public static PassFailTest fewestUnits(
            double goodReliability, double badReliability, double producerRisk, double consumerRisk) {
        Require.probability("badReliability", badReliability);
        Require.that(
                goodReliability > badReliability && goodReliability <= 1,
                "goodReliability must be above badReliability, %s, and at most 1, but is %s",
                badReliability,
                goodReliability);
        Requirement.checkRisks(producerRisk, consumerRisk);
        CountSearch.Found found =
                new CountSearch(1 - goodReliability, 1 - badReliability, false, producerRisk, consumerRisk).fewest();
        return new PassFailTest(found.units(), found.rejectAt());
    }

    /** Returns the smallest test that rejects at this failure and accepts a bad lot with no more than this chance. */
    public static PassFailTest demonstrating(double badReliability, double consumerRisk, int rejectAt) {
        double bad = 1 - Require.probability("badReliability", badReliability);
        CountSearch search = new CountSearch(0, bad, false, 0, Require.probability("consumerRisk", consumerRisk));
        return new PassFailTest(
                search.unitsFor(Require.within("rejectAt", rejectAt, 1, LifeTest.MAX_FAILURES), 1), rejectAt);
    }

    private Distribution failures(double reliability) {
        return Counts.binomial(units, 1 - Require.within("reliability", reliability, 0, 1));
    }

    /** Returns the probability of accepting a lot of this reliability. */
    public double acceptProbability(double reliability) {
        return failures(reliability).cdf(rejectAt - 1);
    }

    /** Returns the true risks at a good and a bad reliability. */
    public Risks risks(double goodReliability, double badReliability) {
        return new Risks(failures(goodReliability).survival(rejectAt - 1), acceptProbability(badReliability));
    }

    /** Returns where the test stands. It accepts as soon as the trials that remain can no longer reject. */
    public Verdict decide(long trials, long failures) {
        Require.within("trials", trials, 0, units);
        Require.within("failures", failures, 0, trials);
        long acceptsAt = units - rejectAt + 1 + failures;
        Decision decision =
                failures >= rejectAt ? Decision.REJECT : trials >= acceptsAt ? Decision.ACCEPT : Decision.CONTINUE;
        return new Verdict(
                decision,
                OptionalDouble.empty(),
                decision == Decision.CONTINUE ? OptionalDouble.of((double) acceptsAt) : OptionalDouble.empty(),
                failures,
                (double) trials);
    }
}

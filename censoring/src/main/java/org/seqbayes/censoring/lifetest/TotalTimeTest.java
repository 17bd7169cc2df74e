package org.seqbayes.censoring.lifetest;

import java.util.List;
import org.seqbayes.censoring.lifetest.engine.StoppedCounts;
import org.seqbayes.censoring.lifetest.engine.WaitingTimeTail;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;

/**
 * The test of exponential lifetimes that rejects at a given failure, and accepts if a total time on test comes first:
 * section IV of Epstein (1953). Its risks do not depend on how it is run.
 *
 * <pre>{@code
 * TotalTimeTest test = new TotalTimeTest(10, 8150);
 * double chance = test.acceptProbability(1000);
 * double wait = test.expectedTime(new Rig(20, false), 1000);
 * }</pre>
 *
 * @param rejectAt the failure that rejects
 * @param totalTime the total time on test that accepts
 */
public record TotalTimeTest(int rejectAt, double totalTime) implements LifeTest {
    /** The most failures for which {@link #endedBy} is computed without replacement; its cost is their square. */
    public static final int MAX_FAILURES_FOR_WAIT = 2000;

    /** Checks the test. */
    public TotalTimeTest {
        Require.within("rejectAt", rejectAt, 1, MAX_FAILURES);
        Require.nonNegative("totalTime", totalTime);
    }

    /** Returns the shortest test that rejects at this failure and accepts a bad life with no more than this chance. */
    public static TotalTimeTest demonstrating(double badLife, double consumerRisk, int rejectAt) {
        double time = Require.positive("badLife", badLife)
                * timeOfFailure(rejectAt).upperQuantile(Require.probability("consumerRisk", consumerRisk));
        while (new TotalTimeTest(rejectAt, time).acceptProbability(badLife) > consumerRisk) {
            time += 4 * Math.ulp(time);
        }
        return new TotalTimeTest(rejectAt, time);
    }

    /** The total time on test at a given failure, in mean lives. */
    static Distribution timeOfFailure(int failure) {
        return Distributions.gamma(Require.within("rejectAt", failure, 1, MAX_FAILURES), 1);
    }

    private Distribution count(double meanLife) {
        return StoppedCounts.poisson(totalTime / Require.positive("meanLife", meanLife));
    }

    @Override
    public double acceptProbability(double meanLife) {
        return count(meanLife).cdf(rejectAt - 1);
    }

    @Override
    public double rejectProbability(double meanLife) {
        return count(meanLife).survival(rejectAt - 1);
    }

    @Override
    public List<Double> failureDistribution(double meanLife) {
        return StoppedCounts.probabilities(count(meanLife), rejectAt);
    }

    @Override
    public double expectedFailures(double meanLife) {
        return StoppedCounts.mean(count(meanLife), count(meanLife), rejectAt);
    }

    @Override
    public double expectedTotalTime(double meanLife) {
        return meanLife * expectedFailures(meanLife);
    }

    /** Returns the mean time on the clock until the decision: equation (28). */
    public double expectedTime(Rig rig, double meanLife) {
        return rig.expectedTime(this, meanLife);
    }

    /** Returns the probability that the test has ended by a time on the clock. */
    public double endedBy(Rig rig, double time, double meanLife) {
        rig.requireEnough(rejectAt);
        Require.nonNegative("time", time);
        Require.positive("meanLife", meanLife);
        if (rig.replace()) {
            return rig.units() * time >= totalTime
                    ? 1
                    : new TotalTimeTest(rejectAt, rig.units() * time).rejectProbability(meanLife);
        }
        if (rig.units() * time < totalTime) {
            return Distributions.binomial((double) rig.units(), -Math.expm1(-time / meanLife))
                    .survival(rejectAt - 1);
        }
        Require.within("{rejectAt}, for the distribution of the wait,", rejectAt, 1, MAX_FAILURES_FOR_WAIT);
        return totalTime == 0
                ? 1
                : 1 - WaitingTimeTail.probability(rig.units(), rejectAt, time / meanLife, totalTime / time);
    }

    @Override
    public Verdict decide(TestLog log) {
        return log.follow(failures -> totalTime, failures -> TestLog.NEVER, rejectAt, Double.POSITIVE_INFINITY);
    }
}

package org.seqbayes.censoring.lifetest;

import java.util.List;

/** A rule for accepting or rejecting a lot, and how it behaves at a true mean life. */
public sealed interface LifeTest permits TimeLimitedTest, TotalTimeTest, SequentialTest {
    /** The most failures that a test may wait for. */
    int MAX_FAILURES = 10_000_000;

    /** Returns the number of failures at which the test rejects at the latest. */
    int rejectAt();

    /** Returns the probability of accepting. */
    double acceptProbability(double meanLife);

    /** Returns the probability of rejecting, with its precision kept where it is tiny. */
    double rejectProbability(double meanLife);

    /** Returns the probabilities that the test ends after 0, 1, … {@link #rejectAt} failures. */
    List<Double> failureDistribution(double meanLife);

    /** Returns the mean number of failures by the end. */
    double expectedFailures(double meanLife);

    /** Returns the mean total time on test by the end. */
    double expectedTotalTime(double meanLife);

    /** Returns where a running test stands. A failure at the very moment of acceptance is counted first. */
    Verdict decide(TestLog log);
}

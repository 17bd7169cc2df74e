package org.seqbayes.censoring.lifetest;

import java.util.List;

/**
 * A rule for accepting or rejecting a lot, and how it behaves at the lot's true quality: a mean life for a {@link LifeTest},
 * and a reliability for a test by pass/fail trials.
 */
public sealed interface AcceptanceTest permits LifeTest, PassFailTest, SequentialTrials {
    /** Returns the number of failures at which the test rejects at the latest. */
    int rejectAt();

    /** Returns the probability of accepting. */
    double acceptProbability(double quality);

    /** Returns the probability of rejecting, with its precision kept where it is tiny. */
    double rejectProbability(double quality);

    /** Returns the probabilities that the test ends after 0, 1, … {@link #rejectAt} failures. */
    List<Double> failureDistribution(double quality);

    /** Returns the mean number of failures by the end. */
    double expectedFailures(double quality);

    /** Returns the test as a sentence to run it by. Times are rounded up, so that it still keeps the consumer's risk. */
    default String instruction() {
        return Instructions.of(this);
    }
}

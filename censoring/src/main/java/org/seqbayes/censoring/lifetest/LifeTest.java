package org.seqbayes.censoring.lifetest;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.censoring.lifetest.engine.Limits;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/** A rule for accepting or rejecting a lot, and how it behaves at a true mean life. */
public sealed interface LifeTest extends AcceptanceTest permits TimeLimitedTest, TotalTimeTest, SequentialTest {
    /** The most failures that a test may wait for. */
    int MAX_FAILURES = Limits.MAX_FAILURES;

    @Override
    int rejectAt();

    @Override
    double acceptProbability(double meanLife);

    @Override
    double rejectProbability(double meanLife);

    /**
     * Returns the mean life that is accepted with a probability: the inverse of {@link #acceptProbability}. It must lie
     * between 1e-86 and 1e86.
     */
    default double meanLifeAt(double acceptProbability) {
        Require.probability("acceptProbability", acceptProbability);
        DoubleUnaryOperator excess = logLife -> acceptProbability(Math.exp(logLife)) - acceptProbability;
        double widest = 200;
        Require.that(
                excess.applyAsDouble(-widest) <= 0 && excess.applyAsDouble(widest) >= 0,
                "no mean life from 1e-86 to 1e86 is accepted with probability %s",
                acceptProbability);
        return Math.exp(Roots.solve(excess, -widest, widest));
    }

    @Override
    List<Double> failureDistribution(double meanLife);

    @Override
    double expectedFailures(double meanLife);

    /** Returns the mean total time on test by the end. */
    double expectedTotalTime(double meanLife);

    /** Returns where a running test stands. A failure at the very moment of acceptance is counted first. */
    Verdict decide(TestLog log);
}

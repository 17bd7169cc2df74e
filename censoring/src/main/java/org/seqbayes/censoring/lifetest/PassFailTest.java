package org.seqbayes.censoring.lifetest;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seqbayes.censoring.lifetest.Verdict.Decision;
import org.seqbayes.censoring.lifetest.engine.SampleSizeSearch;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * A demonstration of reliability by pass/fail trials.
 *
 * <pre>{@code
 * PassFailTest test = PassFailTest.fewestUnits(0.99, 0.9, 0.1, 0.1);
 * Verdict verdict = test.decide(12, 1);
 * }</pre>
 *
 * @param units the trials, each of one unit
 * @param rejectAt the failure that rejects; 1 for a zero-failure test
 */
public record PassFailTest(long units, int rejectAt) implements AcceptanceTest {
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
                "{goodReliability} must be above {badReliability}, %s, and at most 1, but is %s",
                badReliability,
                goodReliability);
        Requirement.checkRisks(producerRisk, consumerRisk);
        SampleSizeSearch.SamplingPlan found = new SampleSizeSearch(
                        1 - goodReliability, 1 - badReliability, false, producerRisk, consumerRisk)
                .fewest();
        return new PassFailTest(found.units(), found.rejectAt());
    }

    /** Returns the smallest test that rejects at this failure and accepts a bad lot with no more than this chance. */
    public static PassFailTest demonstrating(double badReliability, double consumerRisk, int rejectAt) {
        double bad = 1 - Require.probability("badReliability", badReliability);
        SampleSizeSearch search =
                new SampleSizeSearch(0, bad, false, 0, Require.probability("consumerRisk", consumerRisk));
        return new PassFailTest(
                search.unitsFor(Require.within("rejectAt", rejectAt, 1, LifeTest.MAX_FAILURES), 1), rejectAt);
    }

    private Distribution failures(double reliability) {
        return Distributions.binomial((double) units, 1 - Require.within("reliability", reliability, 0, 1));
    }

    @Override
    public double acceptProbability(double reliability) {
        return failures(reliability).cdf(rejectAt - 1);
    }

    @Override
    public double rejectProbability(double reliability) {
        return failures(reliability).survival(rejectAt - 1);
    }

    /** Returns the reliability that is accepted with a probability: the inverse of {@link #acceptProbability}. */
    public double reliabilityAt(double acceptProbability) {
        Require.probability("acceptProbability", acceptProbability);
        return Roots.solve(reliability -> acceptProbability(reliability) - acceptProbability, 0, 1);
    }

    /** Returns the mean trials until the verdict is certain: the sum of two truncated negative binomial means. */
    public double expectedTrials(double reliability) {
        return untilCount(rejectAt, 1 - Require.within("reliability", reliability, 0, 1))
                + untilCount((double) (units - rejectAt + 1), reliability);
    }

    private double untilCount(double count, double chance) {
        return chance == 0
                ? 0
                : count
                        / chance
                        * Distributions.binomial((double) units + 1, chance).survival(count);
    }

    @Override
    public double expectedFailures(double reliability) {
        return (1 - reliability) * expectedTrials(reliability);
    }

    /** {@inheritDoc} It ends as soon as its verdict is certain. */
    @Override
    public List<Double> failureDistribution(double reliability) {
        return IntStream.rangeClosed(0, rejectAt)
                .mapToObj(count -> count == rejectAt
                        ? rejectProbability(reliability)
                        : reliability
                                * Distributions.binomial((double) (units - rejectAt + count), 1 - reliability)
                                        .density(count))
                .toList();
    }

    /** Returns the true risks at a good and a bad reliability. */
    public Risks risks(double goodReliability, double badReliability) {
        return new Risks(rejectProbability(goodReliability), acceptProbability(badReliability));
    }

    /** Returns where the test stands. It accepts as soon as the trials that remain can no longer reject. */
    public Verdict decide(long trials, long failures) {
        Require.within("trials", trials, 0, units);
        Require.within("failures", failures, 0, trials);
        long acceptsAt = units - rejectAt + 1 + failures;
        Decision decision = Decision.CONTINUE;
        if (failures >= rejectAt) {
            decision = Decision.REJECT;
        } else if (trials >= acceptsAt) {
            decision = Decision.ACCEPT;
        }
        return new Verdict(
                decision,
                OptionalDouble.empty(),
                decision == Decision.CONTINUE ? OptionalDouble.of((double) acceptsAt) : OptionalDouble.empty(),
                failures,
                (double) trials);
    }
}

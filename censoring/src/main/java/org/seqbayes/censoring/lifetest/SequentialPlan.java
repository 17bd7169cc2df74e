package org.seqbayes.censoring.lifetest;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.seqbayes.censoring.lifetest.engine.BoundaryTable;
import org.seqbayes.censoring.lifetest.engine.Hypotheses;
import org.seqbayes.censoring.lifetest.engine.LagrangeMultiplierSearch;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * A sequential test with its exact figures at a requirement's two lives.
 *
 * <pre>{@code
 * Requirement requirement = new Requirement(2, 1, 0.2, 0.2);
 * SequentialPlan plan = SequentialPlan.shortest(requirement, 10);
 * List<Boundary> table = plan.test().boundaries();
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param test the test
 * @param risks its true risks
 * @param meanExpectedTotalTime the mean of its expected total times at the good and the bad life
 * @see org.seqbayes.censoring.demonstration.Demonstration
 */
public record SequentialPlan(SequentialTest test, Risks risks, double meanExpectedTotalTime) {
    /** The most failures that the matching fixed plan may need, for the shortest sequential test to be searched for. */
    public static final int MAX_FIXED_FAILURES = 1200;

    /** Returns the figures of any test, such as a standard's. */
    public static SequentialPlan of(Requirement requirement, SequentialTest test) {
        double sum = test.expectedTotalTime(requirement.goodLife()) + test.expectedTotalTime(requirement.badLife());
        return new SequentialPlan(test, requirement.risksOf(test), sum / 2);
    }

    /** Returns a cap that leaves most of the saving: one and a half times the total time of the shortest fixed plan. */
    public static double defaultMaxTotalTime(Requirement requirement) {
        return 1.5 * FixedPlan.shortestTotalTime(requirement).best().shortestTime();
    }

    /**
     * Returns the test with the least {@link #meanExpectedTotalTime} that keeps both risks and never runs beyond a cap. A
     * cap that no test can meet is refused with the shortest that can be.
     */
    public static SequentialPlan shortest(Requirement requirement, double maxTotalTime) {
        Require.positive("maxTotalTime", maxTotalTime);
        TotalTimeTest fixed = FixedPlan.shortestTotalTimeTest(requirement);
        Require.that(
                fixed.rejectAt() <= MAX_FIXED_FAILURES,
                "{goodLife} and {badLife} are too close for a sequential plan: the fixed plan needs %s failures, and the limit is %s",
                fixed.rejectAt(),
                MAX_FIXED_FAILURES);
        Hypotheses hypotheses = new Hypotheses(
                requirement.goodLife(), requirement.badLife(), requirement.producerRisk(), requirement.consumerRisk());
        requireRoom(hypotheses, maxTotalTime, fixed.totalTime());
        BoundaryTable table =
                LagrangeMultiplierSearch.shortest(hypotheses, maxTotalTime, fixed.rejectAt(), fixed.totalTime());
        return of(requirement, new SequentialTest(table));
    }

    /** No test keeps both risks within a cap unless the most powerful one does. */
    private static void requireRoom(Hypotheses hypotheses, double cap, double fixedTime) {
        DoublePredicate enough =
                time -> hypotheses.areSeparatedBy(LagrangeMultiplierSearch.mostPowerful(hypotheses, time));
        if (!enough.test(Math.min(cap, fixedTime))) {
            double least = Roots.first(enough, 0.01 * fixedTime, fixedTime);
            Require.that(
                    false,
                    "{maxTotalTime} must be at least %s for any test to keep both risks, but is %s; the shortest fixed plan takes %s",
                    Numbers.rounded(least * (1 + 1e-5), 6),
                    cap,
                    Numbers.rounded(fixedTime, 6));
        }
    }

    /**
     * Returns Wald's probability ratio test, cut off at a cap and at the failure where its middle line reaches the cap. It
     * is a comparator: its true risks can be above or below those asked for.
     */
    public static SequentialPlan wald(Requirement requirement, double maxTotalTime) {
        double gap = 1 / requirement.badLife() - 1 / requirement.goodLife();
        double slope = Math.log(requirement.goodLife() / requirement.badLife()) / gap;
        double accept = Math.log((1 - requirement.producerRisk()) / requirement.consumerRisk()) / gap;
        double reject = Math.log((1 - requirement.consumerRisk()) / requirement.producerRisk()) / gap;
        double rows = Math.ceil(Require.positive("maxTotalTime", maxTotalTime) / slope);
        Require.that(
                rows < SequentialTest.MAX_ROWS,
                "{maxTotalTime} %s needs over %s rows of boundaries",
                maxTotalTime,
                SequentialTest.MAX_ROWS);
        double[] rejects = new double[(int) rows];
        double[] accepts = new double[(int) rows];
        Arrays.setAll(rejects, k -> Math.max(0, slope * k - reject));
        Arrays.setAll(accepts, k -> Math.min(maxTotalTime, slope * k + accept));
        return of(requirement, new SequentialTest(new BoundaryTable(rejects, accepts)));
    }
}

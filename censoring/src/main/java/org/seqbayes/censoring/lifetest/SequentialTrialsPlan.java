package org.seqbayes.censoring.lifetest;

import java.util.OptionalDouble;
import org.seqbayes.censoring.lifetest.engine.BoundaryTable;
import org.seqbayes.censoring.lifetest.engine.TrialHypotheses;
import org.seqbayes.censoring.lifetest.engine.TrialTableSearch;
import org.seqbayes.core.internal.Require;

/**
 * A sequential test by pass/fail trials, with its exact figures at a good and a bad reliability.
 *
 * <pre>{@code
 * SequentialTrialsPlan plan = SequentialTrialsPlan.shortest(0.99, 0.9, 0.05, 0.1, 80);
 * List<Boundary> table = plan.test().boundaries();
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param test the test
 * @param risks its true risks
 * @param meanExpectedTrials the mean of its expected trials at the good and the bad reliability
 * @param lowerBound a mean that no table within the same cap and risks goes below, and perhaps none reaches; absent for Wald's test
 * @see org.seqbayes.censoring.demonstration.Demonstration
 */
public record SequentialTrialsPlan(
        SequentialTrials test, Risks risks, double meanExpectedTrials, OptionalDouble lowerBound) {
    /** Returns a cap that leaves most of the saving: one and a half times the trials of the smallest fixed plan. */
    public static int defaultMaxTrials(
            double goodReliability, double badReliability, double producerRisk, double consumerRisk) {
        long fixed = PassFailTest.fewestUnits(goodReliability, badReliability, producerRisk, consumerRisk)
                .units();
        long cap = (3 * fixed + 1) / 2;
        Require.that(
                cap <= SequentialTrials.MAX_TRIALS,
                "a sequential plan for this {goodReliability} and {badReliability} would run to %s trials, and the limit is %s; the fixed plan takes %s",
                cap,
                SequentialTrials.MAX_TRIALS,
                fixed);
        return (int) cap;
    }

    /**
     * Searches for the test with the least {@link #meanExpectedTrials} that keeps both risks and never runs beyond a cap. The
     * true least lies between the result and its {@link #lowerBound}. The good reliability may be 1. A cap that is too low is
     * refused with the least that works. The fixed plan may need up to {@link SequentialPlan#MAX_FIXED_FAILURES} failures and
     * {@link SequentialTrials#MAX_TRIALS} trials.
     */
    public static SequentialTrialsPlan shortest(
            double goodReliability, double badReliability, double producerRisk, double consumerRisk, int maxTrials) {
        TrialHypotheses hypotheses = checked(goodReliability, badReliability, producerRisk, consumerRisk, maxTrials);
        PassFailTest fixed = PassFailTest.fewestUnits(goodReliability, badReliability, producerRisk, consumerRisk);
        Require.that(
                fixed.units() <= SequentialTrials.MAX_TRIALS && fixed.rejectAt() <= SequentialPlan.MAX_FIXED_FAILURES,
                "{goodReliability} and {badReliability} are too close for a sequential plan: the fixed plan needs %s trials and rejects at failure %s, and the limits are %s and %s",
                fixed.units(),
                fixed.rejectAt(),
                SequentialTrials.MAX_TRIALS,
                SequentialPlan.MAX_FIXED_FAILURES);
        int fixedTrials = (int) fixed.units();
        if (maxTrials < fixedTrials) {
            int least = hypotheses.leastCap(fixedTrials);
            Require.that(
                    maxTrials >= least,
                    "{maxTrials} must be at least %s, but is %s: %s; the smallest fixed plan takes %s",
                    least,
                    maxTrials,
                    hypotheses.areSeparableIn(maxTrials)
                            ? "no table that short was found to keep both risks"
                            : "no test that short keeps both risks",
                    fixedTrials);
        }
        TrialTableSearch search = new TrialTableSearch(hypotheses, maxTrials, fixedTrials, fixed.rejectAt());
        return of(hypotheses, search.table(), OptionalDouble.of(search.lowerBound()));
    }

    /**
     * Returns Wald's probability ratio test, cut off at a cap, where the likelier reliability wins. It stops as soon as its
     * verdict is certain. It is a comparator: its true risks can be above or below those asked for.
     */
    public static SequentialTrialsPlan wald(
            double goodReliability, double badReliability, double producerRisk, double consumerRisk, int maxTrials) {
        TrialHypotheses hypotheses = checked(goodReliability, badReliability, producerRisk, consumerRisk, maxTrials);
        Require.that(
                hypotheses.waldRows(maxTrials) < SequentialTest.MAX_ROWS,
                "{maxTrials} %s needs over %s rows of boundaries",
                maxTrials,
                SequentialTest.MAX_ROWS);
        return of(hypotheses, hypotheses.wald(maxTrials), OptionalDouble.empty());
    }

    private static TrialHypotheses checked(
            double good, double bad, double producerRisk, double consumerRisk, int maxTrials) {
        Require.probability("badReliability", bad);
        Require.that(
                good > bad && good <= 1,
                "{goodReliability} must be above {badReliability}, %s, and at most 1, but is %s",
                bad,
                good);
        Requirement.checkRisks(producerRisk, consumerRisk);
        Require.within("maxTrials", maxTrials, 1, SequentialTrials.MAX_TRIALS);
        return new TrialHypotheses(good, bad, producerRisk, consumerRisk);
    }

    private static SequentialTrialsPlan of(TrialHypotheses hypotheses, BoundaryTable table, OptionalDouble lowerBound) {
        SequentialTrials test = SequentialTrials.of(new SequentialTest(table).boundaries());
        Risks risks = new Risks(test.rejectProbability(hypotheses.good()), test.acceptProbability(hypotheses.bad()));
        double sum = test.expectedTrials(hypotheses.good()) + test.expectedTrials(hypotheses.bad());
        return new SequentialTrialsPlan(test, risks, sum / 2, lowerBound);
    }
}

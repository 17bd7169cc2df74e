package org.seqbayes.censoring.lifetest.engine;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * Finds the smallest single sampling plan through two points of an acceptance curve: the fewest units, or trials, with
 * which some number of failures keeps both risks.
 *
 * <p>Feasibility is not monotone in the units.
 * But more units need more failures to protect the producer, and more failures need more units to protect the
 * consumer, so raising each in turn reaches the least solution. The search starts from the answer for fractional units.
 *
 * @param good what one unit of a good lot brings: its chance of failing, or with replacement its mean failures
 * @param bad the same of a bad lot
 * @param replace whether failures are Poisson, not binomial
 * @param producerRisk the most that the chance of rejecting a good lot may be
 * @param consumerRisk the most that the chance of accepting a bad lot may be
 */
public record SampleSizeSearch(double good, double bad, boolean replace, double producerRisk, double consumerRisk) {
    /**
     * A single sampling plan.
     *
     * @param units the units, or trials
     * @param rejectAt the failure that rejects
     */
    public record SamplingPlan(long units, int rejectAt) {}

    /** Returns the plan with the fewest units. */
    public SamplingPlan fewest() {
        int rejectAt = firstFailures(r -> keepsProducer(r, fractionalUnits(r)));
        long units = 1;
        while (true) {
            units = unitsFor(rejectAt, units);
            if (keepsProducer(rejectAt, (double) units)) {
                return new SamplingPlan(units, rejectAt);
            }
            double size = (double) units;
            rejectAt = (int) firstFrom(r -> keepsProducer((int) r, size), rejectAt, Limits.MAX_FAILURES, "failures");
        }
    }

    /** Returns the fewest units, from a lower bound on, that keep the consumer's risk. */
    public long unitsFor(int rejectAt, long from) {
        return firstFrom(
                n -> accept(rejectAt, (double) n) <= consumerRisk * Limits.ROUNDING, from, Limits.MAX_UNITS, "units");
    }

    /** Returns the fewest failures that are enough, where more stay enough. */
    public static int firstFailures(IntPredicate enough) {
        return (int) firstFrom(r -> enough.test((int) r), 1, Limits.MAX_FAILURES, "failures");
    }

    /** Returns the first number that is enough, by galloping and then bisection; {@code what} names it in a refusal. */
    public static long firstFrom(LongPredicate enough, long from, long most, String what) {
        long low = from;
        long high = from;
        for (long step = 1; !enough.test(high); step *= 4) {
            Require.that(
                    high < most,
                    "the plan would need over %s %s; widen the gap between good and bad, or the risks",
                    most,
                    what);
            low = high + 1;
            high = Math.min(most, high + step);
        }
        return Roots.firstWhole(enough, low, high);
    }

    /** A little under the real number of units at which the consumer's risk is met exactly. */
    private double fractionalUnits(int rejectAt) {
        double high = (rejectAt + 1) / bad;
        while (accept(rejectAt, high) > consumerRisk) {
            Require.that(high < 1e18, "the plan would need over %s units; test for longer", Limits.MAX_UNITS);
            high += (high / Math.sqrt(rejectAt));
        }
        double low = replace ? 0 : rejectAt - 1;
        DoubleUnaryOperator excessRisk = units -> {
            double excess = accept(rejectAt, units) - consumerRisk;
            return Math.abs(excess) < 1e-10 * consumerRisk ? 0 : excess;
        };
        return Roots.solve(excessRisk, low, high) * (1 - 1e-9);
    }

    private double accept(int rejectAt, double units) {
        if (replace) {
            return RegularizedGamma.Q.value(rejectAt, units * bad);
        }
        return units <= rejectAt - 1 ? 1 : RegularizedBeta.complement(bad, rejectAt, units - rejectAt + 1);
    }

    private boolean keepsProducer(int rejectAt, double units) {
        return reject(rejectAt, units) <= producerRisk * Limits.ROUNDING;
    }

    private double reject(int rejectAt, double units) {
        if (replace) {
            return RegularizedGamma.P.value(rejectAt, units * good);
        }
        return units <= rejectAt - 1 ? 0 : RegularizedBeta.value(good, rejectAt, units - rejectAt + 1);
    }
}

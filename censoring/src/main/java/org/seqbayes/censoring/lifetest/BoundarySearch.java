package org.seqbayes.censoring.lifetest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * Searches for the prices on the two risks at which {@link PricedBoundaries} meets them. Every candidate is evaluated
 * exactly, and only one that keeps both risks can be the answer.
 */
final class BoundarySearch {
    /** The range of the logarithm of a price, in bad mean lives. */
    private static final double CHEAPEST = -12;

    private static final double DEAREST = 40;

    /** A risk is met when it is this share or less below its limit. */
    private static final double CLOSE = 2e-7;

    private final Requirement requirement;
    /** The cap, or less where a test would hardly ever get so far. */
    private final double usefulCap;

    private SequentialPlan best;
    private double consumerPrice;

    BoundarySearch(Requirement requirement, double cap) {
        this.requirement = requirement;

        int failures = FixedPlan.failuresNeeded(requirement);
        Require.that(
                failures <= SequentialPlan.MAX_FIXED_FAILURES,
                "goodLife and badLife are too close for a sequential plan: the fixed plan needs %s failures, and the limit is %s",
                failures,
                SequentialPlan.MAX_FIXED_FAILURES);
        double fixed = TotalTimeTest.demonstrating(requirement.badLife(), requirement.consumerRisk(), failures)
                .totalTime();
        usefulCap = Math.min(cap, Math.min(8, 0.8 * SequentialTest.MAX_ROWS / failures) * fixed);
        best = SequentialPlan.of(requirement, mostPowerful(Math.min(cap, fixed)));
        if (!meets(best.risks())) {
            double least = Roots.first(time -> requirement.isMetBy(mostPowerful(time)), 0.01 * fixed, fixed);
            Require.that(
                    false,
                    "maxTotalTime must be at least %s for any test to keep both risks, but is %s; the shortest fixed plan takes %s",
                    Numbers.rounded(least * (1 + 1e-5), 6),
                    cap,
                    Numbers.rounded(fixed, 6));
        }
        consumerPrice = Math.log(fixed / requirement.badLife() / requirement.consumerRisk() / 4);
    }

    private boolean meets(Risks risks) {
        return risks.within(requirement.producerRisk(), requirement.consumerRisk());
    }

    /** Neyman and Pearson's test at a total time, with the time of the deciding failure in place of a coin. */
    private SequentialTest mostPowerful(double time) {
        Distribution count = Counts.poisson(time / requirement.badLife());
        double risk = requirement.consumerRisk() * (1 - 1e-13);
        int deciding = (int) count.quantile(risk);
        double[] rejects = new double[deciding + 1];
        double[] accepts = new double[deciding + 1];
        Arrays.fill(accepts, time);
        if (deciding > 0) {
            double excess = Math.max(0, count.cdf(deciding) - risk);
            rejects[deciding] = time * Math.min(1, Math.pow(excess / count.density(deciding), 1.0 / deciding));
        }
        return new SequentialTest(rejects, accepts);
    }

    SequentialPlan run() {
        solve(this::producerMiss, consumerPrice);
        return best;
    }

    private double producerMiss(double producerPrice) {
        consumerPrice = solve(
                price -> miss(
                        test(producerPrice, price).acceptProbability(requirement.badLife()),
                        requirement.consumerRisk(),
                        CLOSE / 20),
                consumerPrice);
        SequentialPlan plan = SequentialPlan.of(requirement, test(producerPrice, consumerPrice));
        if (meets(plan.risks()) && plan.meanExpectedTotalTime() < best.meanExpectedTotalTime()) {
            best = plan;
        }
        return miss(plan.risks().producerRisk(), requirement.producerRisk(), CLOSE);
    }

    private SequentialTest test(double producerPrice, double consumerPrice) {
        return new PricedBoundaries(requirement, usefulCap, Math.exp(producerPrice), Math.exp(consumerPrice)).test();
    }

    private static double miss(double risk, double limit, double close) {
        double miss = Math.log(Math.max(risk, 1e-300) / limit) + close / 2;
        return Math.abs(miss) <= close / 2 ? 0 : miss;
    }

    /** Finds where a miss that falls with the price is 0, or else the end of the range of prices. */
    private static double solve(DoubleUnaryOperator miss, double start) {
        Map<Double, Double> seen = new HashMap<>();
        DoubleUnaryOperator at = price -> seen.computeIfAbsent(price, miss::applyAsDouble);
        double direction = Math.signum(at.applyAsDouble(start));
        if (direction == 0) {
            return start;
        }
        double near = start;
        for (double step = 0.25; ; step *= 2) {
            double far = Math.min(DEAREST, Math.max(CHEAPEST, near + direction * step));
            if (far == near) {
                return near;
            }
            if (direction * at.applyAsDouble(far) <= 0) {
                return Roots.solve(at, Math.min(near, far), Math.max(near, far));
            }
            near = far;
        }
    }
}

package org.seqbayes.censoring.lifetest.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Roots;

/**
 * Finds the shortest sequential test by the method of Lagrange multipliers: each risk gets a price, {@link
 * BackwardInduction} gives the best test at those prices, and two nested root searches move the prices until both risks
 * are met. Every candidate is evaluated exactly, and only one that keeps both risks can be the answer.
 */
public final class LagrangeMultiplierSearch {
    /** The range of the logarithm of a price, in bad mean lives. */
    private static final double CHEAPEST = -12;

    private static final double DEAREST = 40;

    /** A risk is met when it is this share or less below its limit. */
    private static final double CLOSE = 2e-7;

    private final Hypotheses hypotheses;

    /** The cap, or less where a test would hardly ever get so far. */
    private final double usefulCap;

    private Candidate best;

    /** The last one found, from which the next search starts. */
    private double logConsumerPrice;

    private record Candidate(BoundaryTable table, BoundaryCrossings good, BoundaryCrossings bad) {
        double meanTotalTime() {
            return (good.expectedTotalTime() + bad.expectedTotalTime()) / 2;
        }
    }

    private LagrangeMultiplierSearch(Hypotheses hypotheses, double cap, int fixedFailures, double fixedTime) {
        this.hypotheses = hypotheses;
        usefulCap = Math.min(cap, Math.min(8, 0.8 * Limits.MAX_ROWS / fixedFailures) * fixedTime);
        best = evaluate(mostPowerful(hypotheses, Math.min(cap, fixedTime)));
        logConsumerPrice = Math.log(fixedTime / hypotheses.badLife() / hypotheses.consumerRisk() / 4);
    }

    /**
     * Returns the table with the least mean of its expected total times at the two lives.
     *
     * @param cap the longest total time, which must let the {@linkplain #mostPowerful most powerful test} keep both risks
     * @param fixedFailures the failure at which the shortest fixed plan rejects
     * @param fixedTime that plan's total time
     */
    public static BoundaryTable shortest(Hypotheses hypotheses, double cap, int fixedFailures, double fixedTime) {
        LagrangeMultiplierSearch search = new LagrangeMultiplierSearch(hypotheses, cap, fixedFailures, fixedTime);
        solve(search::producerMiss, search.logConsumerPrice);
        return search.best.table;
    }

    /** Returns Neyman and Pearson's test at a total time, with the time of the deciding failure in place of a coin. */
    public static BoundaryTable mostPowerful(Hypotheses hypotheses, double time) {
        Distribution count = Distributions.poisson(time / hypotheses.badLife());
        double risk = hypotheses.consumerRisk() * (1 - 1e-13);
        int deciding = (int) count.quantile(risk);
        double[] rejects = new double[deciding + 1];
        double[] accepts = new double[deciding + 1];
        Arrays.fill(accepts, time);
        if (deciding > 0) {
            double excess = Math.max(0, count.cdf(deciding) - risk);
            rejects[deciding] = time * Math.min(1, Math.pow(excess / count.density(deciding), 1.0 / deciding));
        }
        return new BoundaryTable(rejects, accepts);
    }

    private Candidate evaluate(BoundaryTable table) {
        return new Candidate(table, table.crossings(hypotheses.goodLife()), table.crossings(hypotheses.badLife()));
    }

    /** Meets the consumer's risk at this price on the producer's, and keeps the test if it is the best so far. */
    private double producerMiss(double logProducerPrice) {
        logConsumerPrice = solve(logPrice -> consumerMiss(logProducerPrice, logPrice), logConsumerPrice);
        Candidate candidate = evaluate(table(logProducerPrice, logConsumerPrice));
        if (hypotheses.allow(candidate.good, candidate.bad) && candidate.meanTotalTime() < best.meanTotalTime()) {
            best = candidate;
        }
        return miss(candidate.good.rejectProbability(), hypotheses.producerRisk(), CLOSE);
    }

    private double consumerMiss(double logProducerPrice, double logPrice) {
        BoundaryCrossings bad = table(logProducerPrice, logPrice).crossings(hypotheses.badLife());
        return miss(bad.acceptProbability(), hypotheses.consumerRisk(), CLOSE / 20);
    }

    private BoundaryTable table(double logProducerPrice, double logPrice) {
        return new BackwardInduction(hypotheses, usefulCap, Math.exp(logProducerPrice), Math.exp(logPrice)).table();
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

package org.seqbayes.censoring.lifetest.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.seqbayes.censoring.lifetest.engine.PricePolygon.Prices;
import org.seqbayes.core.support.Work;

/**
 * Searches for the table in trials with the fewest mean expected trials that keeps both risks.
 *
 * <p>Lagrangian relaxation finds the prices with the highest dual value. Risks move in jumps, so the tables at those prices
 * miss the limits, and simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) then moves single boundaries. Its seed and
 * its work are fixed, so one question always has one answer. Every table's risks are exact.
 */
public final class TrialTableSearch {
    private static final int CUTS = 80;
    private static final int ROUNDS = 12;
    private static final double WORK_PER_ROUND = Work.ofSeconds(0.06);
    private static final int MAX_MOVES_PER_ROUND = 10_000;

    /** A table, its mean expected trials, and how far each risk is above its limit. */
    private record Candidate(TrialTable table, double trials, double producerExcess, double consumerExcess) {
        double penalised(Prices prices, double penalty) {
            return trials
                    + penalty
                            * (prices.producer() * Math.max(0, producerExcess)
                                    + prices.consumer() * Math.max(0, consumerExcess));
        }
    }

    private final TrialHypotheses hypotheses;
    private final int horizon;
    private final Random random = new Random(1);
    private final List<Candidate> priced = new ArrayList<>();
    private final double lowerBound;
    private Candidate best;

    /** Runs the search, given the fixed plan, for a cap of at least {@link TrialHypotheses#leastCap}. */
    public TrialTableSearch(TrialHypotheses hypotheses, int cap, int fixedTrials, int fixedRejectAt) {
        this.hypotheses = hypotheses;
        // So few tests run longer than this that a later cap gains next to nothing.
        horizon = Math.min(cap, 3 * fixedTrials + 50);
        best = measure(
                cap >= fixedTrials
                        ? TrialTable.fixed(fixedTrials, fixedRejectAt, 0)
                        : hypotheses
                                .nearlyMostPowerful(hypotheses.leastCap(fixedTrials))
                                .orElseThrow());
        Prices prices = bestPrices(horizon);
        lowerBound = new TrialInduction(hypotheses, cap, prices.producer(), prices.consumer()).dualValue();
        raiseUntilSafe(prices);
        for (int round = 0; round < ROUNDS; round++) {
            anneal(prices, round);
        }
    }

    /** Returns the best table found. */
    public BoundaryTable table() {
        return best.table.boundaries();
    }

    /** Returns mean expected trials that no table within the cap and the risks goes below. */
    public double lowerBound() {
        return Math.min(lowerBound, best.trials);
    }

    /** The excess risks of the table at some prices are the slopes of the dual function there. */
    private Prices bestPrices(int cap) {
        PricePolygon polygon =
                new PricePolygon(1e3 * cap / hypotheses.producerRisk(), 1e3 * cap / hypotheses.consumerRisk());
        Prices highest = polygon.centre();
        double highestValue = Double.NEGATIVE_INFINITY;
        for (int cut = 0; cut < CUTS; cut++) {
            Prices prices = polygon.centre();
            TrialInduction induction = new TrialInduction(hypotheses, cap, prices.producer(), prices.consumer());
            if (induction.dualValue() > highestValue) {
                highestValue = induction.dualValue();
                highest = prices;
            }
            Candidate candidate = consider(induction.table());
            priced.add(candidate);
            polygon.cut(prices, candidate.producerExcess, candidate.consumerExcess);
        }
        return highest;
    }

    /** Raises the price of each broken risk, by growing steps, until the table keeps both. */
    private void raiseUntilSafe(Prices start) {
        double producer = start.producer();
        double consumer = start.consumer();
        for (double step = 1e-3; step < 1; step *= 1.25) {
            Candidate candidate = consider(new TrialInduction(hypotheses, horizon, producer, consumer).table());
            priced.add(candidate);
            if (keepsRisks(candidate)) {
                return;
            }
            producer *= candidate.producerExcess > 0 ? 1 + step : 1;
            consumer *= candidate.consumerExcess > 0 ? 1 + step : 1;
        }
    }

    /** Rounds differ in where they start and in how dearly they charge for breaking a risk. */
    private void anneal(Prices prices, int round) {
        double penalty = 1.5 * (1 << (round % 4));
        // A risk that the relaxation leaves slack has no price, but breaking it must still cost something.
        Prices charges = new Prices(
                Math.max(prices.producer(), 0.05 * best.trials / hypotheses.producerRisk()),
                Math.max(prices.consumer(), 0.05 * best.trials / hypotheses.consumerRisk()));
        Candidate current = best;
        if (round % 3 == 0) {
            for (Candidate candidate : priced) {
                if (candidate.penalised(charges, penalty) < current.penalised(charges, penalty)) {
                    current = candidate;
                }
            }
        }
        long moves = (long) Math.min(MAX_MOVES_PER_ROUND, WORK_PER_ROUND / (double) current.table.work());
        double heat = Math.max(0, best.trials - lowerBound) / current.table.rows();
        for (int move = 0; move < moves; move++) {
            double progress = (double) move / (double) moves;
            double temperature = heat * Math.pow(0.01, progress);
            double charge = penalty * (1 + 4 * progress * progress);
            TrialTable table = moved(current.table);
            Candidate next = consider(random.nextBoolean() ? table : moved(table));
            double rise = next.penalised(charges, charge) - current.penalised(charges, charge);
            if (rise <= -temperature * Math.log(random.nextDouble())) {
                current = next;
            }
        }
    }

    private TrialTable moved(TrialTable table) {
        int row = random.nextInt(table.rows());
        int width = table.width(row);
        if (random.nextInt(20) == 0) {
            return table.withRowAdded(distance(width), distance(width), horizon);
        }
        int by = random.nextBoolean() ? distance(width) : -distance(width);
        return row == 0 || random.nextBoolean()
                ? table.withAcceptMoved(row, by, horizon)
                : table.withRejectMoved(row, by);
    }

    /** Mostly one trial, and now and then up to a row's width. */
    private int distance(int width) {
        double draw = random.nextDouble();
        return (int) Math.pow(width + 1, draw * draw);
    }

    private Candidate consider(TrialTable table) {
        Candidate candidate = measure(table);
        if (keepsRisks(candidate) && candidate.trials < best.trials && table.rows() < Limits.MAX_ROWS) {
            best = candidate;
        }
        return candidate;
    }

    private boolean keepsRisks(Candidate candidate) {
        return candidate.producerExcess <= hypotheses.producerRisk() * (Limits.ROUNDING - 1) / 2
                && candidate.consumerExcess <= hypotheses.consumerRisk() * (Limits.ROUNDING - 1) / 2;
    }

    private Candidate measure(TrialTable table) {
        BoundaryTable boundaries = table.boundaries();
        TrialCrossings good = new TrialCrossings(boundaries, hypotheses.good());
        TrialCrossings bad = new TrialCrossings(boundaries, hypotheses.bad());
        return new Candidate(
                table,
                (good.expectedTrials() + bad.expectedTrials()) / 2,
                good.rejectProbability() - hypotheses.producerRisk(),
                bad.acceptProbability() - hypotheses.consumerRisk());
    }
}

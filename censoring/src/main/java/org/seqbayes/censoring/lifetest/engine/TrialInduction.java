package org.seqbayes.censoring.lifetest.engine;

/**
 * Backward induction on (trials, failures) for the table with the least mean expected trials plus a price on each risk: the
 * Bayes test of Wald and Wolfowitz (1948) with a cap. Costs are conditional on reaching a cell, with even prior odds. Only
 * the cells between the boundaries are visited.
 */
final class TrialInduction {
    private final TrialHypotheses hypotheses;
    private final double producerPrice;
    private final double consumerPrice;
    private final int cap;
    private final int[] rejects;
    private final int[] accepts;

    /** The cost to go by trials, in the last row solved. */
    private double[] costs;

    /** The costs in the row with one more failure. */
    private double[] costsAfterFailure;

    TrialInduction(TrialHypotheses hypotheses, int cap, double producerPrice, double consumerPrice) {
        this.hypotheses = hypotheses;
        this.producerPrice = producerPrice;
        this.consumerPrice = consumerPrice;
        this.cap = cap;
        double success = hypotheses.successWeight();
        double evidence = cap * success + Math.log(producerPrice / consumerPrice);
        int rows = (int) Math.max(1, Math.min(cap, Math.ceil(evidence / (success + hypotheses.failureWeight(1)))));
        rejects = new int[rows];
        accepts = new int[rows];
        costs = new double[cap + 1];
        costsAfterFailure = new double[cap + 1];
        for (int k = rows - 1; k >= 0; k--) {
            double[] spare = costsAfterFailure;
            costsAfterFailure = costs;
            costs = spare;
            solveRow(k);
        }
    }

    private void solveRow(int k) {
        boolean last = k == accepts.length - 1;
        int rejectAfterFailure = last ? cap : rejects[k + 1];
        int top = last ? cap : accepts[k + 1];
        double good = hypotheses.good();
        double bad = hypotheses.bad();
        double successWeight = hypotheses.successWeight();
        double failureWeight = hypotheses.failureWeight(k);
        rejects[k] = k - 1;
        for (int n = top; n >= k; n--) {
            double odds = Math.exp(Math.min(700, failureWeight - (n - k) * successWeight));
            double isGood = 1 / (1 + odds);
            double isBad = odds * isGood;
            double accept = n == k ? Double.POSITIVE_INFINITY : 2 * consumerPrice * isBad;
            double reject = k == 0 || n == top ? Double.POSITIVE_INFINITY : 2 * producerPrice * isGood;
            double go = Double.POSITIVE_INFINITY;
            if (n < top) {
                double failure = n < rejectAfterFailure
                        ? 2 * producerPrice * isGood * (1 - good)
                        : (isGood * (1 - good) + isBad * (1 - bad)) * costsAfterFailure[n + 1];
                go = 1 + (isGood * good + isBad * bad) * costs[n + 1] + failure;
            }
            if (reject < Math.min(accept, go)) {
                rejects[k] = n;
                return;
            }
            if (accept <= go) {
                accepts[k] = n;
            }
            costs[n] = Math.min(accept, go);
        }
    }

    /** Returns the Lagrangian dual value: no table that keeps both risks has fewer mean expected trials. */
    double dualValue() {
        return costs[0] - producerPrice * hypotheses.producerRisk() - consumerPrice * hypotheses.consumerRisk();
    }

    TrialTable table() {
        return new TrialTable(rejects.clone(), accepts.clone());
    }
}

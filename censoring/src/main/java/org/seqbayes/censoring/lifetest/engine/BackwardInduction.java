package org.seqbayes.censoring.lifetest.engine;

/**
 * Backward induction on failures and total time: the Bayes test that minimises the expected total time plus a price for
 * each wrong decision, when the good and the bad life are equally likely. Time is in bad mean lives.
 *
 * <p>With k failures at total time t, let p be the posterior probability of the bad life, h the failure rate expected, and
 * Wₖ(t) the cost of going on at best. While the test runs, −Wₖ′ = 1 + h·(Wₖ₊₁ − Wₖ). Row by row from the last, acceptance is
 * where waiting stops paying; the equation is then followed backwards until rejecting costs less. Boundaries are
 * interpolated between the points of a grid, so they move continuously with the prices.
 */
final class BackwardInduction {
    private final double unit;
    private final double cap;
    private final double producerPrice;
    private final double consumerPrice;
    private final double goodRate;
    private final double logRatio;
    private final double step;

    /** On the grid, the least cost in the row just solved: known from {@link #known} up, and that of rejecting below. */
    private final double[] costs;

    private int known;

    BackwardInduction(Hypotheses hypotheses, double cap, double producerPrice, double consumerPrice) {
        unit = hypotheses.badLife();
        this.cap = cap;
        this.producerPrice = producerPrice;
        this.consumerPrice = consumerPrice;
        goodRate = unit / hypotheses.goodLife();
        logRatio = -Math.log(goodRate);
        int steps = (int) Math.max(1500, 6 * cap / unit);
        step = cap / unit / steps;
        costs = new double[steps + 1];
        known = costs.length;
    }

    BoundaryTable table() {
        // From this many failures on, rejecting costs less than accepting even at the cap.
        double balance = (Math.log(producerPrice / consumerPrice) + cap / unit * (1 - goodRate)) / logRatio;
        int rows = (int) Math.max(1, Math.min(Limits.MAX_ROWS - 1, Math.ceil(balance)));
        double[] rejects = new double[rows];
        double[] accepts = new double[rows];
        double accept = costs.length - 1;
        double reject = accept;
        for (int k = rows - 1; k >= 0; k--) {
            accept = Math.min(accept, acceptance(k, accept));
            reject = k == 0 ? 0 : Math.min(reject, solveRow(k, accept));
            accepts[k] = Math.max(1e-9, accept / (costs.length - 1)) * cap;
            rejects[k] = reject / (costs.length - 1) * cap;
        }
        return new BoundaryTable(rejects, accepts);
    }

    /** The odds of the bad life at a position on the grid. */
    private double odds(int failures, double at) {
        return Math.exp(Math.min(600, failures * logRatio - at * step * (1 - goodRate)));
    }

    private double rate(double odds) {
        return (goodRate + odds) / (1 + odds);
    }

    /** The least cost after one more failure. */
    private double costAfterFailure(int at, double odds) {
        return at >= known ? costs[at] : producerPrice / (1 + odds / goodRate);
    }

    /** What an instant's wait costs, against accepting now. */
    private double waitingCost(int failures, int at) {
        double odds = odds(failures, at);
        return 1 + rate(odds) * costAfterFailure(at, odds) - consumerPrice * odds / (1 + odds);
    }

    /** The position, no later than the next row's, from which waiting costs more than accepting. */
    private double acceptance(int failures, double latest) {
        int at = (int) Math.ceil(latest);
        double later = waitingCost(failures, at);
        if (later <= 0) {
            return latest;
        }
        for (; at > 0; at--) {
            double earlier = waitingCost(failures, at - 1);
            if (earlier <= 0) {
                return at - later / (later - earlier);
            }
            // Where accepting costs as much as rejecting, and waiting has not paid, the two boundaries meet.
            if (failures > 0 && consumerPrice * odds(failures, at - 1) >= producerPrice) {
                double logCostRatio = Math.log(consumerPrice * odds(failures, at - 1) / producerPrice);
                return Math.min(at, at - 1 + logCostRatio / (step * (1 - goodRate)));
            }
            later = earlier;
        }
        return 0;
    }

    /** Overwrites the costs with this row's, by the trapezoid rule, and returns where it rejects. */
    private double solveRow(int failures, double accept) {
        int top = (int) Math.ceil(accept);
        double odds = odds(failures, accept);
        double cost = consumerPrice * odds / (1 + odds);
        double drive = 1 + rate(odds) * (costAfterFailure(top, odds(failures, top)) - cost);
        double margin = producerPrice / (1 + odds) - cost;
        double position = accept;
        for (int at = top; at < Math.min(costs.length, top + 2); at++) {
            costs[at] = consumerPrice / (1 + 1 / odds(failures, at));
        }
        for (int at = top - 1; at >= 0 && margin > 0; at--) {
            double half = (position - at) * step / 2;
            odds = odds(failures, at);
            double rate = rate(odds);
            double next = costAfterFailure(at, odds);
            cost = (cost + half * (drive + 1 + rate * next)) / (1 + half * rate);
            drive = 1 + rate * (next - cost);
            double left = producerPrice / (1 + odds) - cost;
            if (left <= 0) {
                known = at + 1;
                return position - (position - at) * margin / (margin - left);
            }
            costs[at] = cost;
            margin = left;
            position = at;
        }
        known = (int) Math.ceil(position);
        return position;
    }
}

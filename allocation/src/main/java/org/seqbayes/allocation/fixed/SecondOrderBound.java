package org.seqbayes.allocation.fixed;

import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.core.internal.Roots;

/**
 * Confines better fixed designs to the neighbourhood of a good one, by a separable convex bound in the manner of αBB
 * (Adjiman and others 1998).
 *
 * <p>The variance that tests explain is multilinear in what they explain of each component, with no negative
 * coefficient. So moves dᵢ from the good design add at most Σ slopeᵢ·dᵢ + ½·Σ κᵢ·dᵢ², where κᵢ is row i of the Hessian at
 * the upper ends, summed with the variances as scales (Gershgorin). With a price on the budget, Δ more tests of a
 * component that has weight W then cost at least a·Δ + b·Δ²/(W + Δ).
 */
final class SecondOrderBound {
    /** Slopes are convex along the variances, so a forward difference of any step overstates the Hessian. */
    private static final double STEP = 0.01;

    private final int[] centre;
    private final double[] weights;
    private final double[] linear;
    private final double[] curved;
    private final int[] low;
    private final int[] high;

    /** Takes the good design with the risk's slopes there, any price, and the ranges that {@link #narrow} changes. */
    SecondOrderBound(
            FixedDesignRisk risk, int[] centre, double[] slopes, double price, double[] costs, int[] low, int[] high) {
        this.centre = centre;
        this.low = low;
        this.high = high;
        int size = centre.length;
        weights = new double[size];
        linear = new double[size];
        curved = new double[size];
        double[] explained = risk.explained(high);
        double[] atHigh = risk.gradient(explained);
        for (int i = 0; i < size; i++) {
            explained[i] += STEP * risk.variances[i];
        }
        double[] beyond = risk.gradient(explained);
        for (int i = 0; i < size; i++) {
            double curvature = Math.max(0, beyond[i] - atHigh[i]) / (STEP * risk.variances[i]);
            weights[i] = risk.weights[i] + centre[i];
            double fall = risk.left(i, centre[i]) / weights[i];
            linear[i] = price * costs[i] - slopes[i] * fall;
            curved[i] = fall * (slopes[i] - curvature * risk.left(i, low[i]) / 2);
        }
    }

    /**
     * Narrows the ranges to the tests that could still win, unless the components interact too much for the bound to be
     * convex. Returns false if nothing can win.
     *
     * @param allowance the price of the budget that the good design leaves unspent, less the gain that counts as a win
     */
    boolean narrow(double allowance) {
        int[] cheapest = new int[centre.length];
        double gap = allowance;
        for (int i = 0; i < centre.length; i++) {
            if (low[i] < high[i] && !(curved[i] > 0)) {
                return true;
            }
            cheapest[i] = cheapest(i);
            gap -= cost(i, cheapest[i]);
        }
        if (gap <= 0) {
            return false;
        }
        for (int i = 0; i < centre.length; i++) {
            int k = i;
            double most = gap + cost(i, cheapest[i]);
            low[i] = (int) Roots.firstWhole(tests -> cost(k, tests) <= most, low[i], cheapest[i]);
            high[i] = (int) Roots.firstWhole(tests -> cost(k, tests) > most, cheapest[i], high[i] + 1L) - 1;
        }
        return true;
    }

    private double cost(int i, long tests) {
        double move = (double) (tests - centre[i]);
        return move == 0 ? 0 : move * (linear[i] + curved[i] * move / (weights[i] + move));
    }

    /** Returns the tests within range at which a component's cost is least. */
    private int cheapest(int i) {
        double far = linear[i] + curved[i];
        if (low[i] == high[i] || far <= 0) {
            return high[i];
        }
        double move = -weights[i] * linear[i] / (far + Math.sqrt(far) * Math.sqrt(curved[i]));
        int fewer = (int) Math.max(low[i], Math.min(high[i] - 1, centre[i] + Math.floor(move)));
        return cost(i, fewer + 1L) < cost(i, fewer) ? fewer + 1 : fewer;
    }
}

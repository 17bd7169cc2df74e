package org.seqbayes.selection.stopping;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.selection.steering.Arm;

/**
 * The evidence of normal measurements of unknown spread. At each mean the likelihood is taken at its most likely spread, so it is at
 * least that at the true one. Every likelihood here lacks the factor (2π)^(−n/2).
 *
 * <p>A flat prior gives no average, and one fitted to the data would void the guarantee. In its place the likelihood is integrated
 * over dμ dσ/σ², which knows nothing of the unit or the origin. The ratio R of that integral to the true likelihood is a martingale
 * from the {@value #FIRST}th measurement on. At n measurements it is √(2π/n)·Γ(n/2)/2·G^(−n/2)·exp(G + Z²/2), where Z is standard
 * normal and G is gamma with shape (n − 1)/2, whatever the truth. Its mean is infinite, but that of R^p is {@linkplain #logMoment known}.
 *
 * @param least the evidence against the estimate itself
 */
public record SpreadEvidence(boolean counts, double size, double estimate, double squares, double least)
        implements Evidence {
    /** The measurements from which a group with a flat prior counts. */
    static final int FIRST = 5;

    /** The power from which R^p has no mean. */
    static final double POWER_LIMIT = (FIRST - 1.0) / FIRST;

    public static boolean applies(Belief prior) {
        Belief part = Mixture.partsOf(prior).get(0);
        return part.family() instanceof BuiltIn known
                && !known.isOneParameterConjugate()
                && part.getClass().getNestHost().equals(known.getClass());
    }

    static boolean isFlat(Belief prior) {
        return applies(prior) && prior.weight() == 0;
    }

    static SpreadEvidence of(Arm arm) {
        double size = arm.statistic().size();
        boolean flat = isFlat(arm.prior());
        double squares = flat && arm.centredSquares() == 0 ? borrowedSquares(arm.prior(), size) : arm.centredSquares();
        if (size < (flat ? FIRST : 2) || squares <= 0) {
            return new SpreadEvidence(false, size, 0, 0, 0);
        }
        double estimate = arm.statistic().total() / size;
        double logAverage = flat
                ? logConstant(size) - size / 2 * Math.log(squares / 2)
                : logAverage(arm.prior(), size, estimate, squares);
        return new SpreadEvidence(
                true, size, estimate, squares, logAverage + size / 2 * (Math.log(squares / size) + 1));
    }

    /**
     * Returns the squares that the other groups' spread would give equal measurements, or 0 if none is borrowed. Normal measurements are
     * never equal, so the proof is not touched.
     */
    private static double borrowedSquares(Belief flat, double size) {
        double degrees = 2 * flat.parameters().get(2) + 1;
        return degrees > 0 ? (size - 1) * 2 * flat.parameters().get(3) / degrees : 0;
    }

    private static double logConstant(double size) {
        return Math.log(Math.PI / 2 / size) / 2 + LogGamma.value(size / 2);
    }

    /** Returns log E[R^p] at the first measurement that counts, for a power between 0 and its limit. */
    static double logMoment(double power) {
        double shape = (FIRST - 1) / 2.0;
        double tilted = shape - power * FIRST / 2;
        return power * logConstant(FIRST)
                + LogGamma.value(tilted)
                - LogGamma.value(shape)
                - (tilted + 0.5) * Math.log1p(-power);
    }

    private static double logAverage(Belief prior, double size, double estimate, double squares) {
        if (prior instanceof Mixture mixture) {
            List<Double> shares = mixture.shares();
            double[] logs = new double[shares.size()];
            Arrays.setAll(
                    logs,
                    part -> Math.log(shares.get(part))
                            + logAverage(mixture.parts().get(part), size, estimate, squares));
            double largest = Arrays.stream(logs).max().orElseThrow();
            return largest
                    + Math.log(Arrays.stream(logs)
                            .map(log -> Math.exp(log - largest))
                            .sum());
        }
        List<Double> parameters = prior.parameters();
        double gap = estimate - parameters.get(0);
        double kept = prior.weight() / (prior.weight() + size);
        double shape = parameters.get(2);
        double rate = parameters.get(3);
        return Math.log(kept) / 2
                + LogGamma.value(shape + size / 2)
                - LogGamma.value(shape)
                + shape * Math.log(rate)
                - (shape + size / 2) * Math.log(rate + (squares + kept * size * gap * gap) / 2);
    }

    @Override
    public double precision() {
        return size / squares;
    }

    @Override
    public double against(double mean) {
        return least + size / 2 * Math.log1p(size * (mean - estimate) * (mean - estimate) / squares);
    }
}

package org.seqbayes.core.families;

import org.apache.commons.numbers.gamma.LogGamma;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.model.Evidence;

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
record SpreadEvidence(boolean counts, double size, double estimate, double squares, double least) implements Evidence {
    /** The measurements from which a group with a flat prior counts. */
    private static final int FIRST = 5;

    /** The power from which R^p has no mean. */
    private static final double POWER_LIMIT = (FIRST - 1.0) / FIRST;

    private static final int POWERS = 100;

    static SpreadEvidence of(Belief prior, boolean flat, Statistic data, double squares) {
        double size = data.size();
        if (size < (flat ? FIRST : 2) || squares <= 0) {
            return new SpreadEvidence(false, size, 0, 0, 0);
        }
        double estimate = data.total() / size;
        double logAverage = flat
                ? logConstant(size) - size / 2 * Math.log(squares / 2)
                : prior.logEvidence(Sample.ofSummary((long) size, estimate, Math.sqrt(squares / (size - 1))), 1);
        return new SpreadEvidence(
                true, size, estimate, squares, logAverage + size / 2 * (Math.log(squares / size) + 1));
    }

    /**
     * Returns the log c at which two groups' ratios must arrive, where a proper prior needs this level: c is set by exp(level)·E[R^p]² =
     * c^p, with the p that makes it least. A group with a proper prior starts from 1, so no moment is taken as less.
     */
    static double neededUnderAFlatPrior(double level) {
        double least = Double.POSITIVE_INFINITY;
        for (int step = 1; step < POWERS; step++) {
            double power = POWER_LIMIT * step / POWERS;
            least = Math.min(least, (level + 2 * Math.max(0, logMoment(power))) / power);
        }
        return least;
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

    @Override
    public double weight() {
        return size * size / squares;
    }

    @Override
    public double weightedEstimate() {
        return weight() * estimate;
    }

    @Override
    public double against(double mean) {
        return least + size / 2 * Math.log1p(size * (mean - estimate) * (mean - estimate) / squares);
    }
}

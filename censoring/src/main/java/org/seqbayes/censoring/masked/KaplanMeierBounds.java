package org.seqbayes.censoring.masked;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.seqbayes.core.Priors;

/**
 * Kaplan–Meier bounds for the components of a series system. Who is at risk does not depend on who is blamed, so the two
 * extreme assignments bound all others.
 *
 * <p>The limits are those of the beta product procedure (Fay, Brittain and Proschan, 2013), with the product replaced by
 * the beta distribution of the same mean and variance. They are Clopper and Pearson's when nothing is censored, and
 * widen when few systems are left.
 */
final class KaplanMeierBounds implements MaskedEstimator.Sweep {
    private final MaskedLifetimes data;
    private final double tail;
    private final double z;
    private final BetaProduct[] certain;
    private final BetaProduct[] possible;
    private long atRisk;

    /** The systems known to be working at the time reached, including those last seen exactly then. */
    private long working;

    private double lastTime = -1;
    private int row;

    /** A Kaplan–Meier estimate, and the beta product's mean, its complement and its squared coefficient of variation. */
    private static final class BetaProduct {
        long pending;
        double estimate;
        double mean = 1;
        double complement;
        double spread;

        void settle(double atRisk) {
            double failures = (double) pending;
            pending = 0;
            estimate = failures == atRisk ? 1 : estimate + (1 - estimate) * failures / atRisk;
            complement += mean * failures / (atRisk + 1);
            mean *= (atRisk - failures + 1) / (atRisk + 1);
            spread += (1 + spread) * failures / ((atRisk - failures + 1) * (atRisk + 2));
        }

        /** Returns the curve as if one more of the systems still working were about to fail. */
        BetaProduct withNextFailure(double working) {
            BetaProduct next = new BetaProduct();
            next.mean = mean;
            next.complement = complement;
            next.spread = spread;
            next.pending = 1;
            next.settle(working);
            return next;
        }
    }

    KaplanMeierBounds(MaskedLifetimes data, double tail) {
        this.data = data;
        this.tail = tail;
        z = NormalDistribution.of(0, 1).inverseSurvivalProbability(tail);
        certain = new BetaProduct[data.causes().size()];
        possible = new BetaProduct[certain.length];
        Arrays.setAll(certain, j -> new BetaProduct());
        Arrays.setAll(possible, j -> new BetaProduct());
        atRisk = Arrays.stream(data.counts).map(Math::abs).sum();
    }

    @Override
    public void advance(double time) {
        long lastSurvivors = 0;
        while (row < data.times.length && data.times[row] <= time) {
            lastTime = data.times[row];
            lastSurvivors = 0;
            long failures = 0;
            long touched = 0;
            for (; row < data.times.length && data.times[row] == lastTime; row++) {
                long count = data.counts[row];
                if (count < 0) {
                    lastSurvivors -= count;
                } else {
                    failures += count;
                    touched |= data.masks[row];
                    blame(data.masks[row], count);
                }
            }
            for (; touched != 0; touched &= touched - 1) {
                certain[Long.numberOfTrailingZeros(touched)].settle((double) atRisk);
                possible[Long.numberOfTrailingZeros(touched)].settle((double) atRisk);
            }
            atRisk -= failures + lastSurvivors;
        }
        working = atRisk + (lastTime == time ? lastSurvivors : 0);
    }

    private void blame(long candidates, long count) {
        if (Long.bitCount(candidates) == 1) {
            certain[Long.numberOfTrailingZeros(candidates)].pending += count;
        }
        for (long mask = candidates; mask != 0; mask &= mask - 1) {
            possible[Long.numberOfTrailingZeros(mask)].pending += count;
        }
    }

    @Override
    public Unreliability estimate(int j) {
        double lower = certain[j].complement == 0 ? 0 : limit(certain[j], -1);
        double upper = working == 0 ? 1 : limit(possible[j].withNextFailure((double) working), 1);
        return new Unreliability(
                data.causes().get(j),
                certain[j].estimate,
                possible[j].estimate,
                Math.min(lower, certain[j].estimate),
                Math.max(upper, possible[j].estimate));
    }

    private double limit(BetaProduct curve, int side) {
        double weight = curve.complement / (curve.mean * curve.spread) - 1;
        double a = curve.complement * weight;
        double b = curve.mean * weight;
        if (Math.min(a, b) < 200) {
            var beta = Priors.beta(a, b).distribution();
            return side < 0 ? beta.quantile(tail) : beta.upperQuantile(tail);
        }
        // Abramowitz and Stegun 26.5.22, good to five digits here, where inverting the beta function is slow.
        double harmonic = 2 / (1 / (2 * a - 1) + 1 / (2 * b - 1));
        double lambda = (z * z - 3) / 6;
        double w = -side * z * Math.sqrt(harmonic + lambda) / harmonic
                - (1 / (2 * b - 1) - 1 / (2 * a - 1)) * (lambda + 5.0 / 6 - 2 / (3 * harmonic));
        return a / (a + b * Math.exp(2 * w));
    }
}

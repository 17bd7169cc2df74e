package org.seqbayes.censoring.masked;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.seqbayes.censoring.masked.MaskedEstimator.Interval;

/**
 * Bounds on the share of each population that has failed, with Wald or Wilson limits: Lemma 1 and equations (3.10) to (3.16)
 * of Gastaldi and Gupta (1992).
 */
final class ProportionBounds implements MaskedEstimator.Sweep {
    private final MaskedLifetimes data;
    private final Interval interval;
    private final double z;

    /** By population: its classified rows, and the masked ones that may be its own. */
    private final Counts classified;

    private final Counts masked;

    /** The next row that may have failed by the time reached, and the next survivor that may have. */
    private int failedRow;

    private int survivedRow;

    private static final class Counts {
        final long[] all = new long[MaskedLifetimes.MAX_CAUSES];
        final long[] failed = new long[all.length];
        final long[] lost = new long[all.length];
    }

    ProportionBounds(MaskedLifetimes data, Interval interval, double tail) {
        this.data = data;
        this.interval = interval;
        z = NormalDistribution.of(0, 1).inverseSurvivalProbability(tail);
        classified = new Counts();
        masked = new Counts();
        for (int row = 0; row < data.times.length; row++) {
            add(countsOf(row).all, row, Math.abs(data.counts[row]));
        }
    }

    private Counts countsOf(int row) {
        return Long.bitCount(data.masks[row]) == 1 ? classified : masked;
    }

    private void add(long[] sums, int row, long count) {
        for (long mask = data.masks[row]; mask != 0 && count > 0; mask &= mask - 1) {
            sums[Long.numberOfTrailingZeros(mask)] += count;
        }
    }

    @Override
    public void advance(double time) {
        for (; failedRow < data.times.length && data.times[failedRow] <= time; failedRow++) {
            add(countsOf(failedRow).failed, failedRow, data.counts[failedRow]);
        }
        for (; survivedRow < data.times.length && data.times[survivedRow] < time; survivedRow++) {
            add(countsOf(survivedRow).lost, survivedRow, -data.counts[survivedRow]);
        }
    }

    @Override
    public Unreliability estimate(int j) {
        String name = data.causes().get(j);
        double size = (double) classified.all[j];
        if (size == 0) {
            return new Unreliability(name, 0, 1, 0, 1);
        }
        double early = (double) (masked.failed[j] + masked.lost[j]);
        double least = (double) classified.failed[j] / (size + (double) (masked.all[j] - masked.failed[j]));
        double most = ((double) (classified.failed[j] + classified.lost[j]) + early) / (size + early);
        double centre = (least + most) / 2;
        return new Unreliability(name, least, most, limit(centre, size, -1), limit(centre, size, 1));
    }

    private double limit(double centre, double size, int side) {
        if (interval == Interval.WALD) {
            return Math.min(1, Math.max(0, centre + side * z * Math.sqrt(centre * (1 - centre) / size)));
        }
        double share = centre + side / (2 * size);
        if (share <= 0 || share >= 1) {
            return Math.max(0, side);
        }
        return (2 * size * share + z * z + side * z * Math.sqrt(z * z + 4 * size * share * (1 - share)))
                / (2 * (size + z * z));
    }
}

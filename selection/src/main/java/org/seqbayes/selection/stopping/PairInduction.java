package org.seqbayes.selection.stopping;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;

/**
 * The best way to test two pass/fail groups a little further at a price, as if there were no others, by backward induction.
 *
 * @param horizon the most further tests that are considered, at least 1
 */
record PairInduction(Side first, Side second, int horizon) {
    /** Simulated runs meet the same few pairs again and again. */
    private static final LoadingCache<PairInduction, Gains> SOLVED =
            CacheBuilder.newBuilder().maximumSize(100_000).build(CacheLoader.from(PairInduction::solve));

    /**
     * One group's beta posterior.
     *
     * @param hits the part of its weight that is of the wanted result
     * @param price of one test
     */
    record Side(double hits, double weight, double price) {
        double chance(int moreTests, int moreHits) {
            return (hits + moreHits) / (weight + moreTests);
        }
    }

    /** What is gained over stopping now, net of the price, by testing either group next and doing the best thereafter. */
    record Gains(double first, double second) {
        boolean repay() {
            return Math.max(first, second) > 1e-14;
        }
    }

    Gains gains() {
        return SOLVED.getUnchecked(this);
    }

    private Gains solve() {
        // A layer's values are indexed by the first group's tests, and then by its hits and the second's together.
        double[][] later = new double[0][];
        for (int made = horizon; made > 0; made--) {
            double[][] values = new double[made + 1][];
            for (int tests = 0; tests <= made; tests++) {
                values[tests] = values(tests, made - tests, later);
            }
            later = values;
        }
        double p = first.chance(0, 0);
        double q = second.chance(0, 0);
        return new Gains(
                p * later[1][1] + (1 - p) * later[1][0] - first.price - Math.max(p, q),
                q * later[0][1] + (1 - q) * later[0][0] - second.price - Math.max(p, q));
    }

    /** Returns the expected mean of the choice, less the price to come, after so many tests of each group. */
    private double[] values(int firstTests, int secondTests, double[][] later) {
        int width = secondTests + 1;
        double[] values = new double[(firstTests + 1) * width];
        for (int i = 0; i <= firstTests; i++) {
            double p = first.chance(firstTests, i);
            for (int j = 0; j <= secondTests; j++) {
                double q = second.chance(secondTests, j);
                double value = Math.max(p, q);
                if (later.length > 0) {
                    double[] one = later[firstTests + 1];
                    double[] other = later[firstTests];
                    int at = i * (width + 1) + j;
                    value = Math.max(value, p * one[(i + 1) * width + j] + (1 - p) * one[i * width + j] - first.price);
                    value = Math.max(value, q * other[at + 1] + (1 - q) * other[at] - second.price);
                }
                values[i * width + j] = value;
            }
        }
        return values;
    }
}

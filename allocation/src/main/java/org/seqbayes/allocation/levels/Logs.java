package org.seqbayes.allocation.levels;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Sums of positive numbers that are held as their logarithms. */
final class Logs {
    /** A term that is smaller than another by this much in its logarithm adds nothing to it. */
    private static final double NEGLIGIBLE = 40;

    private Logs() {}

    static double add(double first, double second) {
        double gap = Math.abs(first - second);
        return Math.max(first, second) + (gap < NEGLIGIBLE ? Math.log(1 + Math.exp(-gap)) : 0);
    }

    static double sum(double[] logs) {
        double top = Doubles.max(logs);
        double sum = 0;
        for (double log : logs) {
            sum += top - log < NEGLIGIBLE ? Math.exp(log - top) : 0;
        }
        return top + Math.log(sum);
    }

    /** Returns the coefficients of the product of two polynomials. */
    static double[] convolve(double[] first, double[] second) {
        double[] product = new double[first.length + second.length - 1];
        Arrays.fill(product, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j < second.length; j++) {
                product[i + j] = add(product[i + j], first[i] + second[j]);
            }
        }
        return product;
    }

    /** Returns the running sums, not in logarithms, on a scale that makes the largest term 1. */
    static double[] cumulative(double[] logs) {
        double top = Doubles.max(logs);
        double[] sums = new double[logs.length];
        for (int i = 0; i < logs.length; i++) {
            sums[i] = (i == 0 ? 0 : sums[i - 1]) + Math.exp(logs[i] - top);
        }
        return sums;
    }

    /** Draws a term by its running sums. */
    static int draw(double[] cumulative, RandomGenerator random) {
        double point = random.nextDouble() * cumulative[cumulative.length - 1];
        int found = Arrays.binarySearch(cumulative, point);
        return Math.min(cumulative.length - 1, found < 0 ? -found - 1 : found + 1);
    }
}

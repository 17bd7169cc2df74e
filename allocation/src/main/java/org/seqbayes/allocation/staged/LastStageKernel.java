package org.seqbayes.allocation.staged;

import java.util.Arrays;
import org.seqbayes.allocation.model.FactorMoments;

/** The published rule's last stage for a whole row of states, in loops that the compiler turns into vector instructions. */
final class LastStageKernel {
    private final double total;
    private final double made;
    private final double size;
    private final double weight;
    private final double[] means;
    private final double[] meanSquares;
    private final double[] noises;
    private final double[] rootNoises;
    private final double[] parts;

    /** Takes the first component's tests so far, and the second's posterior for each number of successes. */
    LastStageKernel(PairStages plan, int made, FactorMoments[] others) {
        this.made = made;
        total = plan.totals[plan.totals.length - 1];
        size = total - made - (others.length - 1);
        weight = others[0].weight();
        means = Arrays.stream(others).mapToDouble(FactorMoments::size).toArray();
        meanSquares =
                Arrays.stream(others).mapToDouble(FactorMoments::meanSquare).toArray();
        noises = Arrays.stream(others).mapToDouble(FactorMoments::noise).toArray();
        rootNoises = Arrays.stream(others).mapToDouble(FactorMoments::rootNoise).toArray();
        parts = new double[others.length];
    }

    /** Returns the sum of each state's chance times the risk that the last stage leaves. */
    double row(double[] chances, FactorMoments factor) {
        int from = 0;
        int to = chances.length;
        while (from < to && chances[from] == 0) {
            from++;
        }
        while (from < to && chances[to - 1] == 0) {
            to--;
        }
        decide(factor.rootNoise(), factor.size(), from, to);
        weigh(chances, factor, from, to);
        double sum = 0;
        for (int y = from; y < to; y++) {
            sum += parts[y];
        }
        return sum;
    }

    private void decide(double rootNoise, double mean, int from, int to) {
        for (int y = from; y < to; y++) {
            parts[y] = PairStages.publishedPart(total, made, size, rootNoise * means[y], rootNoises[y] * mean);
        }
    }

    /** Replaces each part by its chance times {@link FactorMoments#risk}. */
    private void weigh(double[] chances, FactorMoments factor, int from, int to) {
        double ownWeight = factor.weight();
        double noise = factor.noise();
        double square = factor.size() * factor.size();
        double variance = factor.variance();
        for (int y = from; y < to; y++) {
            double mine = ownWeight + parts[y];
            double theirs = weight + (size - parts[y]);
            parts[y] = chances[y]
                    * (noise * meanSquares[y] * theirs + noises[y] * (square * mine + variance * parts[y]))
                    / (mine * theirs);
        }
    }
}

package org.seqbayes.allocation;

import java.util.Arrays;

/** The published rule's last stage for a whole row of states, in loops that the compiler turns into vector instructions. */
final class PublishedFinish {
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
    PublishedFinish(PairPlan plan, int made, Side[] others) {
        this.made = made;
        total = plan.totals[plan.totals.length - 1];
        size = total - made - (others.length - 1);
        weight = others[0].weight();
        means = Arrays.stream(others).mapToDouble(Side::size).toArray();
        meanSquares = Arrays.stream(others).mapToDouble(Side::meanSquare).toArray();
        noises = Arrays.stream(others).mapToDouble(Side::noise).toArray();
        rootNoises = Arrays.stream(others).mapToDouble(Side::rootNoise).toArray();
        parts = new double[others.length];
    }

    /** Returns the sum of each state's chance times the risk that the last stage leaves. */
    double row(double[] chances, Side side) {
        int from = 0;
        int to = chances.length;
        while (from < to && chances[from] == 0) {
            from++;
        }
        while (from < to && chances[to - 1] == 0) {
            to--;
        }
        decide(side.rootNoise(), side.size(), from, to);
        weigh(chances, side, from, to);
        double sum = 0;
        for (int y = from; y < to; y++) {
            sum += parts[y];
        }
        return sum;
    }

    private void decide(double rootNoise, double mean, int from, int to) {
        for (int y = from; y < to; y++) {
            parts[y] = PairPlan.publishedPart(total, made, size, rootNoise * means[y], rootNoises[y] * mean);
        }
    }

    /** Replaces each part by its chance times {@link Side#risk}. */
    private void weigh(double[] chances, Side side, int from, int to) {
        double ownWeight = side.weight();
        double noise = side.noise();
        double square = side.size() * side.size();
        double variance = side.variance();
        for (int y = from; y < to; y++) {
            double mine = ownWeight + parts[y];
            double theirs = weight + (size - parts[y]);
            parts[y] = chances[y]
                    * (noise * meanSquares[y] * theirs + noises[y] * (square * mine + variance * parts[y]))
                    / (mine * theirs);
        }
    }
}

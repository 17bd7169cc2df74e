package org.seqbayes.selection.ranking;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Roots;

/**
 * The least mean cost of any rule that keeps an error of δ whatever the true means (Garivier and Kaufmann, 2016). Such a rule must tell the truth
 * from every other under which its choice is wrong, so for each rival and each such pair of means its mean tests n satisfy n·d + n′·d′ ≥
 * (1 − 2δ)·ln((1 − δ)/δ), where d and d′ are the two groups' Kullback–Leibler divergences. The bound is the cheapest n that does.
 */
public final class InformationBound {
    /** The pairs of means are tried at so many steps, which can only lower the bound. */
    private static final int STEPS = 1000;

    private InformationBound() {}

    /**
     * Returns the bound, unless groups tie for the best with no indifference. Where several choices are right it holds only for small δ, and is
     * marked approximate.
     *
     * @param merits the true means, turned so that the largest is best
     * @param variance of one result at a merit; 0 outside the range of the means
     */
    public static Optional<Figure> of(
            double[] merits, double[] costs, DoubleUnaryOperator variance, double indifference, double maxError) {
        int best = Doubles.indexOf(merits, Doubles.max(merits));
        int[] rivals =
                IntStream.range(0, merits.length).filter(group -> group != best).toArray();
        double needed = (1 - 2 * maxError) * Math.log((1 - maxError) / maxError);
        // The best falls and the rival rises, until the rival is ahead by the indifference.
        List<double[][]> divergences = Arrays.stream(rivals)
                .mapToObj(rival -> {
                    double step = (merits[best] - merits[rival] + indifference) / STEPS;
                    return new double[][] {
                        divergences(merits[best], -step, variance), divergences(merits[rival], step, variance)
                    };
                })
                .toList();
        DoubleUnaryOperator cost = logTests -> costs[best] * Math.exp(logTests)
                + IntStream.range(0, rivals.length)
                        .mapToDouble(
                                at -> costs[rivals[at]] * testsOfRival(divergences.get(at), Math.exp(logTests), needed))
                        .sum();
        double fewest = divergences.stream()
                .mapToDouble(pair -> needed / pair[0][STEPS])
                .max()
                .orElseThrow();
        if (Double.isInfinite(fewest)) {
            return Optional.empty();
        }
        double from = Math.log(Math.max(1e-9, fewest)) + 1e-6;
        double least = cost.applyAsDouble(Roots.peak(logTests -> -cost.applyAsDouble(logTests), from, from + 45, 60));
        boolean unique = Arrays.stream(rivals).allMatch(rival -> merits[best] - merits[rival] >= indifference);
        return Optional.of(unique ? Figure.exact(least) : Figure.approximate(least));
    }

    /** In an exponential family, the divergence from the mean μ to m is the integral of (x − μ)/V(x) from μ to m. */
    private static double[] divergences(double mean, double step, DoubleUnaryOperator variance) {
        double[] sums = new double[STEPS + 1];
        for (int at = 0; at < STEPS && step != 0; at++) {
            sums[at + 1] = sums[at] + (at + 0.5) * step * step / variance.applyAsDouble(mean + (at + 0.5) * step);
        }
        return sums;
    }

    private static double testsOfRival(double[][] divergences, double testsOfBest, double needed) {
        double tests = 0;
        for (int fall = 0; fall < STEPS; fall++) {
            double missing = needed - testsOfBest * divergences[0][fall];
            tests = missing > 0 ? Math.max(tests, missing / divergences[1][STEPS - fall]) : tests;
        }
        return tests;
    }
}

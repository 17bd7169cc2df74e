package org.seqbayes.core;

import java.util.function.DoublePredicate;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/** Quantiles by bisection on the tails, for distributions that have no formula for them. */
final class Quantiles {
    private Quantiles() {}

    /** Returns the smallest x with P(X ≤ x) ≥ probability. */
    static double lower(Distribution distribution, double probability) {
        Require.within("probability", probability, 0, 1);
        return probability == 1
                ? distribution.highest()
                : first(distribution, x -> probability == 0 || distribution.cdf(x) >= probability);
    }

    /** Returns the smallest x with P(X &gt; x) ≤ probability. */
    static double upper(Distribution distribution, double probability) {
        Require.within("probability", probability, 0, 1);
        return probability == 0
                ? distribution.highest()
                : first(distribution, x -> distribution.survival(x) <= probability);
    }

    private static double first(Distribution distribution, DoublePredicate reached) {
        double lowest = distribution.lowest();
        if (!distribution.isDiscrete() || Double.isInfinite(lowest)) {
            return Roots.first(reached, lowest, distribution.highest());
        }
        double reach = 1;
        while (lowest + reach < distribution.highest() && !reached.test(lowest + reach)) {
            reach *= 2;
        }
        double top = Math.min(lowest + reach, distribution.highest());
        return top > 0x1p53
                ? Roots.first(reached, lowest, top)
                : (double) Roots.firstWhole(k -> reached.test((double) k), (long) lowest, (long) top);
    }
}

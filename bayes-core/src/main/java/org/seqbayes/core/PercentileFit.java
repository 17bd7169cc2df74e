package org.seqbayes.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * Finds the first two parameters of any family from two percentiles, by nested root finding: one parameter is set to
 * meet the lower percentile, and the other is varied until the upper one is met too (Cook, 2010).
 */
final class PercentileFit {
    /** The outer parameter is searched from exp(−REACH) to exp(REACH). */
    private static final int REACH = 30;

    private static final double[] OUTER_STEPS =
            IntStream.rangeClosed(1, REACH).asDoubleStream().toArray();
    private static final double[] INNER_STEPS = {1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 128, 256, 512};
    private static final double TOLERANCE = 1e-7;

    private final Family family;
    private final Percentile low;
    private final Percentile high;
    private final double[] rest;

    PercentileFit(Family family, Percentile first, Percentile second, double[] rest) {
        this.family = family;
        low = first.probability() < second.probability() ? first : second;
        high = first.probability() < second.probability() ? second : first;
        this.rest = rest;
    }

    Belief solve() {
        Require.that(
                low.probability() < high.probability() && low.value() < high.value(),
                "the two percentiles must differ, and the higher must have the larger value");
        return search((outer, inner) -> prior(Math.exp(outer), Math.exp(inner)))
                // A first parameter that is a location may have either sign.
                .or(() -> search((outer, inner) -> prior(Math.sinh(inner), Math.exp(outer))))
                .orElseThrow(() -> Require.refusal(
                        "no %s prior was found with the values %s and %s at those percentiles; check that the quantity can take both",
                        family.name(), low.value(), high.value()));
    }

    private Optional<Belief> search(BiFunction<Double, Double, Optional<Belief>> priorAt) {
        DoubleFunction<Optional<Belief>> meetingLow = outer -> {
            double inner = root(at -> miss(priorAt.apply(outer, at), low), INNER_STEPS);
            return Double.isNaN(inner) ? Optional.empty() : priorAt.apply(outer, inner);
        };
        double outer = root(at -> miss(meetingLow.apply(at), high), OUTER_STEPS);
        Optional<Belief> found = Double.isNaN(outer) ? Optional.empty() : meetingLow.apply(outer);
        return Math.abs(miss(found, low)) < TOLERANCE && Math.abs(miss(found, high)) < TOLERANCE
                ? found
                : Optional.empty();
    }

    private Optional<Belief> prior(double first, double second) {
        try {
            return Optional.of(family.prior(DoubleStream.concat(DoubleStream.of(first, second), Arrays.stream(rest))
                    .toArray()));
        } catch (IllegalArgumentException outsideTheFamily) {
            return Optional.empty();
        }
    }

    /** Returns the relative error in the smaller tail, or NaN where there is no prior. */
    private static double miss(Optional<Belief> prior, Percentile target) {
        if (prior.isEmpty()) {
            return Double.NaN;
        }
        try {
            Distribution means = prior.get().distribution();
            return target.probability() <= 0.5
                    ? means.cdf(target.value()) / target.probability() - 1
                    : 1 - means.survival(target.value()) / (1 - target.probability());
        } catch (IllegalArgumentException | ArithmeticException tooExtreme) {
            return Double.NaN;
        }
    }

    /** Steps out from 0 on both sides to the first change of sign, and returns the root there, or NaN. */
    private static double root(DoubleUnaryOperator function, double[] steps) {
        double atZero = function.applyAsDouble(0);
        double[] last = {atZero, atZero};
        double reached = 0;
        for (double step : steps) {
            for (int side = 0; side < 2; side++) {
                int sign = side == 0 ? 1 : -1;
                double value = function.applyAsDouble(sign * step);
                if (value * last[side] <= 0) {
                    return between(
                            function, Math.min(sign * reached, sign * step), Math.max(sign * reached, sign * step));
                }
                last[side] = value;
            }
            reached = step;
        }
        return Double.NaN;
    }

    /** Bisects, which ends whatever the function does. */
    private static double between(DoubleUnaryOperator function, double from, double to) {
        double start = function.applyAsDouble(from);
        return start == 0 ? from : Roots.first(at -> function.applyAsDouble(at) * Math.signum(start) <= 0, from, to);
    }
}

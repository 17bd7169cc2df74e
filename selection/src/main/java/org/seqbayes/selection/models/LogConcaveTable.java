package org.seqbayes.selection.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;

/**
 * A log-concave density on the whole axis, up to a constant. Its logarithm is interpolated at Chebyshev points in panels that run outwards
 * from the mode, and integrated by the Gauss–Legendre rule. Above the table it falls exponentially. Probabilities are good to 1e-9.
 */
final class LogConcaveTable {
    private static final GaussIntegrator LEGENDRE = GaussRules.legendre(9);
    private static final int ORDER = 11;
    private static final double[] NODES = IntStream.range(0, ORDER)
            .mapToDouble(i -> (1 - Math.cos(Math.PI * i / (ORDER - 1))) / 2)
            .toArray();

    /** The density is followed until its logarithm has fallen by this much. */
    private static final double NOTHING = 32;

    /** The widest panel, and the most by which the log density may change in one. */
    private static final double WIDEST = 1.5;

    private static final double STEEPEST = 6;
    private static final int MOST_PANELS = 5000;

    private final double peak;
    private final double decay;
    private final double[] ends;

    /** Each panel's divided differences. */
    private final double[][] panels;

    private final double[] below;
    private final double[] above;

    /**
     * Tabulates a log density, given its derivative and a point from which to seek the mode.
     *
     * @param decay the rate at which it falls in the end
     * @param tilt the largest t, below that rate, for which the mean of exp(t·u) will be asked
     */
    LogConcaveTable(DoubleUnaryOperator log, DoubleUnaryOperator rise, double start, double decay, double tilt) {
        this.decay = decay;
        double mode = root(rise, start);
        peak = log.applyAsDouble(mode);
        DoubleUnaryOperator height = u -> log.applyAsDouble(u) - peak;
        List<Double> points = new ArrayList<>(List.of(mode));
        walk(height, mode, -1, (u, at) -> at < -NOTHING, points);
        walk(
                height,
                mode,
                1,
                (u, at) -> at < -NOTHING
                        && (at + tilt * (u - mode) < -NOTHING || rise.applyAsDouble(u) < -decay * (1 - 1e-10)),
                points);
        ends = points.stream().mapToDouble(u -> u).sorted().toArray();
        int count = ends.length - 1;
        panels = IntStream.range(0, count)
                .mapToObj(i -> interpolate(height, ends[i], ends[i + 1]))
                .toArray(double[][]::new);
        double[] masses = IntStream.range(0, count)
                .mapToDouble(i -> mass(i, ends[i], ends[i + 1]))
                .toArray();
        below = new double[count + 1];
        above = new double[count + 1];
        above[count] = Math.exp(height(ends[count])) / decay;
        for (int i = 0; i < count; i++) {
            below[i + 1] = below[i] + masses[i];
            above[count - i - 1] = above[count - i] + masses[count - i - 1];
        }
    }

    /** Returns where a falling function passes 0. */
    static double root(DoubleUnaryOperator falling, double start) {
        int direction = falling.applyAsDouble(start) > 0 ? 1 : -1;
        double near = start;
        double far = start + direction;
        while (direction * falling.applyAsDouble(far) > 0) {
            Require.that(
                    Math.abs(far - start) < 1e6, "the likelihood has no maximum, so these data do not bound the lives");
            near = far;
            far += far - start;
        }
        return Roots.solve(falling, Math.min(near, far), Math.max(near, far));
    }

    private void walk(
            DoubleUnaryOperator height,
            double mode,
            int direction,
            BiPredicate<Double, Double> done,
            List<Double> points) {
        double u = mode;
        double last = 0;
        double step = Math.min(WIDEST, 2 / Math.sqrt(decay));
        for (int tries = 0; !done.test(u, last); tries++) {
            if (tries > MOST_PANELS) {
                throw new ArithmeticException("the posterior of a scale does not die out");
            }
            double next = height.applyAsDouble(u + direction * step);
            if (last - next <= Math.min(STEEPEST, 3 - last)) {
                u += direction * step;
                step = last - next < STEEPEST / 2 ? Math.min(WIDEST, 1.4 * step) : step;
                last = next;
                points.add(u);
            } else {
                step *= 0.6;
            }
        }
    }

    private static double[] interpolate(DoubleUnaryOperator function, double from, double to) {
        double[] differences = Arrays.stream(NODES)
                .map(t -> function.applyAsDouble(from + t * (to - from)))
                .toArray();
        for (int order = 1; order < ORDER; order++) {
            for (int i = ORDER - 1; i >= order; i--) {
                differences[i] = (differences[i] - differences[i - 1]) / (NODES[i] - NODES[i - order]);
            }
        }
        return differences;
    }

    private double height(int panel, double u) {
        double t = (u - ends[panel]) / (ends[panel + 1] - ends[panel]);
        double sum = 0;
        for (int i = ORDER - 1; i >= 0; i--) {
            sum = sum * (t - NODES[i]) + panels[panel][i];
        }
        return sum;
    }

    private double height(double u) {
        if (u < ends[0]) {
            return Double.NEGATIVE_INFINITY;
        }
        double within = Math.min(u, ends[panels.length]);
        return height(panel(within), within) - decay * (u - within);
    }

    private int panel(double u) {
        int found = Arrays.binarySearch(ends, u);
        return Math.min(found >= 0 ? found : -found - 2, panels.length - 1);
    }

    private double mass(int panel, double from, double to) {
        return (to - from) * LEGENDRE.integrate(t -> Math.exp(height(panel, from + t * (to - from))));
    }

    /** Returns the logarithm of the integral of the density as it was given. */
    double logMass() {
        return peak + Math.log(above[0]);
    }

    double logDensity(double u) {
        return height(u) - Math.log(above[0]);
    }

    double cdf(double u) {
        if (u <= ends[0] || u >= ends[panels.length]) {
            return 1 - survival(u);
        }
        int panel = panel(u);
        return Math.min(1, (below[panel] + mass(panel, ends[panel], u)) / above[0]);
    }

    double survival(double u) {
        if (u <= ends[0]) {
            return 1;
        }
        if (u >= ends[panels.length]) {
            return Math.exp(logDensity(u)) / decay;
        }
        int panel = panel(u);
        return Math.min(1, (above[panel + 1] + mass(panel, u, ends[panel + 1])) / above[0]);
    }

    /** Returns the logarithm of the mean of exp(t·u). */
    double logMoment(double tilt) {
        if (tilt >= decay) {
            return Double.POSITIVE_INFINITY;
        }
        double top = Arrays.stream(ends).map(u -> height(u) + tilt * u).max().orElseThrow();
        double last = ends[panels.length];
        double sum = Math.exp(height(last) + tilt * last - top) / (decay - tilt);
        for (int i = 0; i < panels.length; i++) {
            double from = ends[i];
            double width = ends[i + 1] - from;
            sum += width
                    * LEGENDRE.integrate(t -> Math.exp(height(from + t * width) + tilt * (from + t * width) - top));
        }
        return top + Math.log(sum / above[0]);
    }
}

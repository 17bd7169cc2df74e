package org.seqbayes.censoring.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.seqbayes.core.internal.Require;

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
    /** Two rates of fall that agree to this share are the same. */
    private static final double STEADY = 1e-11;

    private static final int MOST_PANELS = 5000;

    private final double peak;
    private final double decay;
    private final double[] ends;

    /** Each panel's divided differences. */
    private final double[][] panels;

    private final double[] below;
    private final double[] above;

    /**
     * Tabulates a log density whose mode is at 0.
     *
     * @param step about the width of its peak
     * @param tilt the largest t for which the mean of exp(t·u) will be asked
     */
    LogConcaveTable(DoubleUnaryOperator log, double step, double tilt) {
        peak = log.applyAsDouble(0);
        DoubleUnaryOperator relativeLogDensity = u -> log.applyAsDouble(u) - peak;
        List<Double> points = new ArrayList<>(List.of(0.0));
        walk(relativeLogDensity, -Math.min(WIDEST, step), 0, points);
        decay = walk(relativeLogDensity, Math.min(WIDEST, step), tilt, points);
        ends = points.stream().mapToDouble(u -> u).sorted().toArray();
        int count = ends.length - 1;
        panels = IntStream.range(0, count)
                .mapToObj(i -> interpolate(relativeLogDensity, ends[i], ends[i + 1]))
                .toArray(double[][]::new);
        double[] masses = IntStream.range(0, count)
                .mapToDouble(i -> mass(i, ends[i], ends[i + 1]))
                .toArray();
        below = new double[count + 1];
        above = new double[count + 1];
        above[count] = Math.exp(relativeLogDensity(ends[count])) / decay;
        for (int i = 0; i < count; i++) {
            below[i + 1] = below[i] + masses[i];
            above[count - i - 1] = above[count - i] + masses[count - i - 1];
        }
    }

    /** Lays panels to one side until the density has died out, and the tilted one too or else its fall is steady. Returns the rate of that fall. */
    private static double walk(
            DoubleUnaryOperator relativeLogDensity, double firstStep, double tilt, List<Double> points) {
        double u = 0;
        double last = 0;
        double step = firstStep;
        double rate = 0;
        boolean steady = false;
        for (int tries = 0; last >= -NOTHING || !(steady || last + tilt * u < -NOTHING); tries++) {
            if (tries > MOST_PANELS) {
                throw Require.refusal(
                        "at some shapes the lives lie too far beyond the data to be computed; give {withShape} or {withShapePrior}");
            }
            double fall = last - relativeLogDensity.applyAsDouble(u + step);
            if (fall <= Math.min(STEEPEST, 3 - last)) {
                u += step;
                last -= fall;
                points.add(u);
                steady = Math.abs(fall / Math.abs(step) - rate) < STEADY * rate;
                rate = fall / Math.abs(step);
                // Far from the mode, panels may widen unless a moment is integrated over them.
                double widest = tilt == 0 ? Math.max(WIDEST, Math.abs(u) / 20) : WIDEST;
                step = fall < STEEPEST / 2 ? Math.copySign(Math.min(widest, 1.4 * Math.abs(step)), step) : step;
            } else {
                step *= 0.6;
            }
        }
        return rate;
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

    private double relativeLogDensity(int panel, double u) {
        double t = (u - ends[panel]) / (ends[panel + 1] - ends[panel]);
        double sum = 0;
        for (int i = ORDER - 1; i >= 0; i--) {
            sum = sum * (t - NODES[i]) + panels[panel][i];
        }
        return sum;
    }

    private double relativeLogDensity(double u) {
        if (u < ends[0]) {
            return Double.NEGATIVE_INFINITY;
        }
        double within = Math.min(u, ends[panels.length]);
        return relativeLogDensity(panel(within), within) - decay * (u - within);
    }

    private int panel(double u) {
        int found = Arrays.binarySearch(ends, u);
        return Math.min(found >= 0 ? found : -found - 2, panels.length - 1);
    }

    private double mass(int panel, double from, double to) {
        return (to - from) * LEGENDRE.integrate(t -> Math.exp(relativeLogDensity(panel, from + t * (to - from))));
    }

    /** Returns the logarithm of the integral of the density as it was given. */
    double logMass() {
        return peak + Math.log(above[0]);
    }

    double logDensity(double u) {
        return relativeLogDensity(u) - Math.log(above[0]);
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
        if (tilt >= decay * (1 - 1000 * STEADY)) {
            return Double.POSITIVE_INFINITY;
        }
        double top = Arrays.stream(ends)
                .map(u -> relativeLogDensity(u) + tilt * u)
                .max()
                .orElseThrow();
        double last = ends[panels.length];
        double sum = Math.exp(relativeLogDensity(last) + tilt * last - top) / (decay - tilt);
        for (int i = 0; i < panels.length; i++) {
            double from = ends[i];
            double width = ends[i + 1] - from;
            sum += width
                    * LEGENDRE.integrate(
                            t -> Math.exp(relativeLogDensity(from + t * width) + tilt * (from + t * width) - top));
        }
        return top + Math.log(sum / above[0]);
    }
}

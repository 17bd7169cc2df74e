package org.seqbayes.censoring.models;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A costly smooth function on a range, replaced by the barycentric interpolant through its Chebyshev points (Berrut and
 * Trefethen, 2004). The range is halved until the last Chebyshev coefficients are rounding error. Where that fails, as at
 * a kink or an infinite value, the function itself is used.
 */
final class ChebyshevInterpolant implements DoubleUnaryOperator {
    private static final int DEGREE = 16;
    private static final int MOST_HALVINGS = 4;
    private static final double TOLERANCE = 1e-13;

    private final double[] nodes = new double[DEGREE + 1];
    private final double[] values = new double[DEGREE + 1];

    private ChebyshevInterpolant(DoubleUnaryOperator function, double from, double to) {
        for (int i = 0; i <= DEGREE; i++) {
            nodes[i] = from + (to - from) * (1 - Math.cos(Math.PI * i / DEGREE)) / 2;
            values[i] = function.applyAsDouble(nodes[i]);
        }
    }

    static DoubleUnaryOperator of(DoubleUnaryOperator function, double from, double to) {
        return of(function, from, to, 0);
    }

    /** Interpolates a function whose values are themselves off by some noise. */
    static DoubleUnaryOperator of(DoubleUnaryOperator function, double from, double to, double noise) {
        return of(function, from, to, noise, MOST_HALVINGS);
    }

    private static DoubleUnaryOperator of(
            DoubleUnaryOperator function, double from, double to, double noise, int halvings) {
        ChebyshevInterpolant whole = new ChebyshevInterpolant(function, from, to);
        if (whole.hasConverged(noise)) {
            return whole;
        }
        if (halvings == 0 || Arrays.stream(whole.values).noneMatch(Double::isFinite)) {
            return function;
        }
        double middle = (from + to) / 2;
        DoubleUnaryOperator left = of(function, from, middle, noise, halvings - 1);
        DoubleUnaryOperator right = of(function, middle, to, noise, halvings - 1);
        return x -> (x < middle ? left : right).applyAsDouble(x);
    }

    private boolean hasConverged(double noise) {
        double smallest = Arrays.stream(values).map(Math::abs).min().orElseThrow();
        double tail = Math.abs(coefficient(DEGREE)) + Math.abs(coefficient(DEGREE - 1));
        return Double.isFinite(tail) && tail <= noise + TOLERANCE * (10 + smallest);
    }

    private double coefficient(int order) {
        double sum = 0;
        for (int i = 0; i <= DEGREE; i++) {
            sum += Math.abs(weight(i)) * values[i] * Math.cos(Math.PI * i * order / DEGREE);
        }
        return 2 * sum / DEGREE;
    }

    private static double weight(int node) {
        double size = node == 0 || node == DEGREE ? 0.5 : 1;
        return node % 2 == 0 ? size : -size;
    }

    @Override
    public double applyAsDouble(double x) {
        double weighted = 0;
        double total = 0;
        for (int i = 0; i <= DEGREE; i++) {
            if (x == nodes[i]) {
                return values[i];
            }
            double weight = weight(i) / (x - nodes[i]);
            weighted += weight * (values[i] - values[0]);
            total += weight;
        }
        return values[0] + weighted / total;
    }
}

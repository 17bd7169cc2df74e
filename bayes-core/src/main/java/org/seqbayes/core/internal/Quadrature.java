package org.seqbayes.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.jspecify.annotations.Nullable;

/**
 * Locally adaptive Gauss–Lobatto quadrature, which throws {@link ArithmeticException} rather than stop unconverged. The
 * rule includes its end points, so that a jump cannot hide at the edge of a panel; functions must be finite there.
 */
public final class Quadrature {
    private static final int ORDER = 11;
    private static final double[] NODES = new double[ORDER];
    private static final double[] WEIGHTS = new double[ORDER];
    private static final int MOST_ROUNDS = 80;
    private static final int MOST_PANELS = 4000;

    /** Values of −log(tail probability) between which an expectation is integrated. */
    private static final double[] TAIL_DEPTHS = {Math.log(2), 1.5, 3, 6, 12, 24, 48, 100, 230};

    static {
        // The inner nodes are the extremes of a Legendre polynomial, one between each two of its roots.
        PolynomialFunction legendre = PolynomialsUtils.createLegendrePolynomial(ORDER - 1);
        PolynomialFunction slope = legendre.polynomialDerivative();
        double step = Math.PI / (ORDER - 0.5);
        for (int i = 0; i < ORDER; i++) {
            NODES[i] = i == 0 || i == ORDER - 1
                    ? Math.signum(i - 1.0)
                    : Roots.solve(slope::value, -Math.cos(step * (i - 0.25)), -Math.cos(step * (i + 0.75)));
            WEIGHTS[i] = 2 / (ORDER * (ORDER - 1) * Math.pow(legendre.value(NODES[i]), 2));
        }
    }

    /** Several functions that are cheaper to evaluate together. */
    @FunctionalInterface
    public interface Functions {
        /** Overwrites every element of {@code values}. */
        void evaluate(double x, double[] values);
    }

    /** A stretch, with the rule applied to each half; the error is how far their sum is from the rule on the whole. */
    private static final class Panel {
        final double from;
        final double to;
        final double[] left;
        final double[] right;
        final double error;

        Panel(Quadrature quadrature, double from, double to, double[] whole) {
            this.from = from;
            this.to = to;
            left = quadrature.rule(from, middle());
            right = quadrature.rule(middle(), to);
            DoubleUnaryOperator known = quadrature.antiderivative;
            double worst = known == null
                    ? 0
                    : Math.abs(left[0] + right[0] - (known.applyAsDouble(to) - known.applyAsDouble(from)));
            for (int i = 0; i < whole.length; i++) {
                worst = Math.max(worst, Math.abs(left[i] + right[i] - whole[i]));
            }
            error = worst;
        }

        double middle() {
            return (from + to) / 2;
        }
    }

    private final int count;
    private final Functions functions;
    private final @Nullable DoubleUnaryOperator antiderivative;

    private Quadrature(int count, Functions functions, @Nullable DoubleUnaryOperator antiderivative) {
        this.count = count;
        this.functions = functions;
        this.antiderivative = antiderivative;
    }

    /**
     * Integrates from the first of some increasing finite points to the last. Put a point at each narrow peak. The
     * tolerance is for each panel, relative to the integral of the function's absolute value.
     */
    public static double integrate(DoubleUnaryOperator function, double tolerance, double... points) {
        return integrate(1, (x, values) -> values[0] = function.applyAsDouble(x), null, tolerance, points)[0];
    }

    /**
     * Integrates several functions of like size; the tolerance is relative to the largest of their integrals.
     *
     * @param antiderivative of the first function, if known; then no peak of that function can be missed
     */
    public static double[] integrate(
            int count,
            Functions functions,
            @Nullable DoubleUnaryOperator antiderivative,
            double tolerance,
            double[] points) {
        return new Quadrature(count, functions, antiderivative).refine(tolerance, points);
    }

    /**
     * Returns the expectation of a function of a continuous quantity. It integrates over the quantiles, out to tails of
     * 1e-100, so neither the scale nor a pole of the density matters.
     */
    public static double expectation(
            DoubleUnaryOperator quantile,
            DoubleUnaryOperator upperQuantile,
            DoubleUnaryOperator function,
            double tolerance) {
        return integrate(
                depth -> {
                    double tail = Math.exp(-depth);
                    return tail
                            * (function.applyAsDouble(quantile.applyAsDouble(tail))
                                    + function.applyAsDouble(upperQuantile.applyAsDouble(tail)));
                },
                tolerance,
                TAIL_DEPTHS);
    }

    private double[] refine(double tolerance, double[] points) {
        List<Panel> panels = new ArrayList<>();
        for (int i = 1; i < points.length; i++) {
            panels.add(new Panel(this, points[i - 1], points[i], rule(points[i - 1], points[i])));
        }
        for (int round = 0; round < MOST_ROUNDS && panels.size() < MOST_PANELS + points.length; round++) {
            double[] sums = new double[count];
            double[] sizes = new double[count];
            double largest = 0;
            for (Panel panel : panels) {
                for (int i = 0; i < count; i++) {
                    sums[i] += panel.left[i] + panel.right[i];
                    sizes[i] += Math.abs(panel.left[i]) + Math.abs(panel.right[i]);
                    largest = Math.max(largest, sizes[i]);
                }
            }
            if (!Double.isFinite(largest)) {
                break;
            }
            List<Panel> next = new ArrayList<>();
            for (Panel panel : panels) {
                if (panel.error <= tolerance * largest + Double.MIN_NORMAL) {
                    next.add(panel);
                } else {
                    next.add(new Panel(this, panel.from, panel.middle(), panel.left));
                    next.add(new Panel(this, panel.middle(), panel.to, panel.right));
                }
            }
            if (next.size() == panels.size()) {
                return sums;
            }
            panels = next;
        }
        throw new ArithmeticException("an integral did not converge to " + tolerance);
    }

    private double[] rule(double from, double to) {
        double half = (to - from) / 2;
        double[] sums = new double[count];
        double[] values = new double[count];
        for (int node = 0; node < ORDER; node++) {
            functions.evaluate(Math.min(to, from + half * (1 + NODES[node])), values);
            for (int i = 0; i < count; i++) {
                sums[i] += half * WEIGHTS[node] * values[i];
            }
        }
        return sums;
    }
}

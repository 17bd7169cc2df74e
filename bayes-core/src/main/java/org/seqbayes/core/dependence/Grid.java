package org.seqbayes.core.dependence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The trapezoid rule on the whole line, for a smooth density with one peak. Its error falls faster than any power of the step. */
final class Grid {
    private static final int MOST_STEPS = 400;

    /** A place, and the logarithm of the density there times the step. */
    record Node(double place, double logWeight) {}

    private Grid() {}

    /** Returns nodes around the peak that is found from a start, in steps of under a standard deviation. */
    static List<Node> around(DoubleUnaryOperator logDensity, double start, double depth) {
        double at = start;
        double step = 0.5;
        for (int tries = 0; tries < MOST_STEPS; tries++) {
            double here = logDensity.applyAsDouble(at);
            double left = logDensity.applyAsDouble(at - step);
            double right = logDensity.applyAsDouble(at + step);
            double fall = here - (left + right) / 2;
            if (Math.max(left, right) > here) {
                at += right > left ? step : -step;
                step *= 1.7;
            } else if (fall < 0.05) {
                step *= 1.5;
            } else if (fall < 0.3) {
                return walk(logDensity, at, step, depth);
            } else {
                step /= 2;
            }
        }
        throw new ArithmeticException("a density has no peak");
    }

    /** Returns nodes in equal steps to both sides of a peak, until the log density has fallen by a depth. */
    static List<Node> walk(DoubleUnaryOperator logDensity, double peak, double step, double depth) {
        double top = logDensity.applyAsDouble(peak);
        List<Node> nodes = new ArrayList<>(List.of(new Node(peak, top + Math.log(step))));
        for (int direction : new int[] {-1, 1}) {
            for (int steps = 1; ; steps++) {
                double logKernel = logDensity.applyAsDouble(peak + direction * steps * step);
                if (!(logKernel > top - depth)) {
                    break;
                }
                if (steps == MOST_STEPS) {
                    throw new ArithmeticException("a density does not die out");
                }
                nodes.add(new Node(peak + direction * steps * step, logKernel + Math.log(step)));
            }
        }
        return nodes;
    }

    /** Returns the logarithm of the integral. */
    static double logMass(List<Node> nodes) {
        double top = nodes.get(0).logWeight;
        return top
                + Math.log(nodes.stream()
                        .mapToDouble(node -> Math.exp(node.logWeight - top))
                        .sum());
    }
}

package org.seqbayes.censoring.models;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Interpolates a smooth function at Chebyshev's points, by the barycentric formula (Berrut and Trefethen, 2004). */
final class Chebyshev {
    private static final int DEGREE = 40;

    private final double[] nodes;
    private final double[] values;

    Chebyshev(DoubleUnaryOperator function, double from, double to) {
        nodes = IntStream.rangeClosed(0, DEGREE)
                .mapToDouble(i -> Math.min(to, from + (to - from) * (1 - Math.cos(Math.PI * i / DEGREE)) / 2))
                .toArray();
        values = Arrays.stream(nodes).map(function).toArray();
    }

    double at(double x) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i <= DEGREE; i++) {
            if (x == nodes[i]) {
                return values[i];
            }
            double weight = (i % 2 == 0 ? 1 : -1) * (i == 0 || i == DEGREE ? 0.5 : 1) / (x - nodes[i]);
            sum += weight * values[i];
            weights += weight;
        }
        return sum / weights;
    }
}

package org.seqbayes.censoring.masked;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.internal.Require;

/**
 * The log-likelihood of Weibull components in series, with its derivatives. Component j has the cumulative hazard
 * exp(aⱼ + βⱼ·z), where z is log time less an origin; parameter 2j is aⱼ and parameter 2j + 1 is log βⱼ.
 */
final class SeriesLikelihood {
    /** The logarithm of the time at which z is 0. */
    final double origin;

    private final double[] logTimes;
    private final long[] masks;
    private final double[] failures;
    private final double[] units;

    /** The likelihood at some parameters. */
    static final class Point {
        final double[] parameters;
        final double[] gradient;

        /** Minus the second derivatives. */
        final DMatrixRMaj information;

        /** The failures that each component is expected to cause. */
        final double[] expected;

        double value;

        Point(double[] parameters) {
            this.parameters = parameters;
            gradient = new double[parameters.length];
            information = new DMatrixRMaj(parameters.length, parameters.length);
            expected = new double[parameters.length / 2];
        }
    }

    private SeriesLikelihood(double origin, double[] logTimes, long[] masks, double[] failures, double[] units) {
        this.origin = origin;
        this.logTimes = logTimes;
        this.masks = masks;
        this.failures = failures;
        this.units = units;
    }

    /** With all shapes 1, the data reduce to the failures by mask and the total time. */
    static SeriesLikelihood exponential(MaskedLifetimes data, Lifetimes all, long fitted) {
        Map<Long, Long> patterns = data.patterns();
        double[] units = new double[patterns.size()];
        units[0] = 1;
        return new SeriesLikelihood(
                Math.log(all.totalTime()),
                new double[units.length],
                patterns.keySet().stream().mapToLong(mask -> mask & fitted).toArray(),
                patterns.values().stream().mapToDouble(Long::doubleValue).toArray(),
                units);
    }

    static SeriesLikelihood weibull(MaskedLifetimes data, Lifetimes all, long fitted) {
        Require.that(
                all.failuresAt(0) == 0, "a Weibull fit cannot use a failure at time 0; give it a small positive time");
        double origin = Math.log(data.times[data.times.length - 1]);
        int[] rows = IntStream.range(0, data.times.length)
                .filter(row -> data.times[row] > 0)
                .toArray();
        return new SeriesLikelihood(
                origin,
                Arrays.stream(rows)
                        .mapToDouble(row -> Math.log(data.times[row]) - origin)
                        .toArray(),
                Arrays.stream(rows).mapToLong(row -> data.masks[row] & fitted).toArray(),
                Arrays.stream(rows)
                        .mapToDouble(row -> (double) Math.max(0, data.counts[row]))
                        .toArray(),
                Arrays.stream(rows)
                        .mapToDouble(row -> (double) Math.abs(data.counts[row]))
                        .toArray());
    }

    /** Evaluates the likelihood of the components in a mask. */
    Point at(double[] parameters, long fitted) {
        Point point = new Point(parameters);
        int count = parameters.length / 2;
        double[] shapes = new double[count];
        Arrays.setAll(shapes, j -> Math.exp(parameters[2 * j + 1]));
        int[] candidates = new int[count];
        double[] shares = new double[count];
        for (int row = 0; row < logTimes.length; row++) {
            int size = 0;
            double hazard = 0;
            for (long mask = fitted; mask != 0; mask &= mask - 1) {
                int j = Long.numberOfTrailingZeros(mask);
                double power = shapes[j] * logTimes[row];
                double cumulative = Math.exp(parameters[2 * j] + power);
                point.expected[j] += units[row] * cumulative;
                point.value -= units[row] * cumulative;
                addOwn(point, j, -units[row] * cumulative, power, power);
                if (failures[row] > 0 && (masks[row] >>> j & 1) != 0) {
                    candidates[size] = j;
                    shares[size] = shapes[j] * cumulative;
                    hazard += shares[size++];
                }
            }
            if (failures[row] > 0) {
                point.value += failures[row] * (Math.log(hazard) - logTimes[row] - origin);
                for (int i = 0; i < size; i++) {
                    shares[i] /= hazard;
                }
                addFailure(point, row, Arrays.copyOf(candidates, size), shares, shapes);
            }
        }
        return point;
    }

    /** Adds the derivatives of weight × e^f, where f has slope 1 in aⱼ, and this slope and curvature in log βⱼ. */
    private static void addOwn(Point point, int j, double weight, double slope, double curvature) {
        point.gradient[2 * j] += weight;
        point.gradient[2 * j + 1] += weight * slope;
        addBlock(point.information, j, j, -weight, slope, slope);
        point.information.add(2 * j + 1, 2 * j + 1, -weight * curvature);
    }

    private void addFailure(Point point, int row, int[] candidates, double[] shares, double[] shapes) {
        for (int i = 0; i < candidates.length; i++) {
            double power = shapes[candidates[i]] * logTimes[row];
            addOwn(point, candidates[i], failures[row] * shares[i], 1 + power, power);
            for (int other = 0; other < candidates.length; other++) {
                double otherSlope = 1 + shapes[candidates[other]] * logTimes[row];
                addBlock(
                        point.information,
                        candidates[i],
                        candidates[other],
                        failures[row] * shares[i] * shares[other],
                        1 + power,
                        otherSlope);
            }
        }
    }

    private static void addBlock(
            DMatrixRMaj matrix, int first, int second, double weight, double slope, double otherSlope) {
        int at = 2 * first * matrix.numCols + 2 * second;
        matrix.data[at] += weight;
        matrix.data[at + 1] += weight * otherSlope;
        matrix.data[at + matrix.numCols] += weight * slope;
        matrix.data[at + matrix.numCols + 1] += weight * slope * otherSlope;
    }
}

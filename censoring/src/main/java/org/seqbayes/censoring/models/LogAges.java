package org.seqbayes.censoring.models;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import org.seqbayes.censoring.Lifetimes;

/** The logarithms of some ages, with how many units have each. */
final class LogAges {
    /** Up to so many different ages are kept as they are. */
    private static final int FEW = 200;

    final double[] logs;
    final double[] counts;

    private final double total;

    private LogAges(double[] logs, double[] counts) {
        total = Arrays.stream(counts).sum();
        this.logs = logs;
        this.counts = counts;
    }

    /** Takes the positive ages at which some of a sample's units are counted. */
    static LogAges of(Lifetimes sample, ToLongFunction<Lifetimes.Entry> count, double origin) {
        List<Lifetimes.Entry> entries = sample.entries();
        double[] logs = new double[entries.size()];
        double[] counts = new double[entries.size()];
        int size = 0;
        for (Lifetimes.Entry entry : entries) {
            long units = count.applyAsLong(entry);
            if (entry.time() > 0 && units > 0) {
                logs[size] = Math.log(entry.time()) - origin;
                counts[size++] = (double) units;
            }
        }
        return new LogAges(Arrays.copyOf(logs, size), Arrays.copyOf(counts, size));
    }

    double total() {
        return total;
    }

    /** Returns the sum over the units of a function of the logarithm of their age. */
    double sum(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < logs.length; i++) {
            sum += counts[i] * function.applyAsDouble(logs[i]);
        }
        return sum;
    }

    /** Returns the logarithm that a share of the units are at or below; there must be some. */
    double quantile(double share) {
        double left = share * total();
        int index = 0;
        while (index < logs.length - 1 && left > counts[index]) {
            left -= counts[index++];
        }
        return logs[index];
    }

    /**
     * Returns many ages as few. Those within a width of each other become their two-point Gauss rule, which has the same first
     * three moments, so the sum of a smooth function over them changes only in the fourth power of the width.
     */
    LogAges condensed(DoubleUnaryOperator widthAt) {
        if (logs.length <= FEW) {
            return this;
        }
        DoubleStream.Builder points = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        int from = 0;
        double width = widthAt.applyAsDouble(logs[0]);
        for (int to = 1; to <= logs.length; to++) {
            if (to == logs.length || logs[to] - logs[from] > width) {
                gaussRule(from, to, points, weights);
                from = to;
                width = widthAt.applyAsDouble(logs[Math.min(to, logs.length - 1)]);
            }
        }
        return new LogAges(points.build().toArray(), weights.build().toArray());
    }

    private void gaussRule(int from, int to, DoubleConsumer points, DoubleConsumer weights) {
        double units = Arrays.stream(counts, from, to).sum();
        double mean = logs[from] + moment(from, to, logs[from], 1) / units;
        double sd = Math.sqrt(moment(from, to, mean, 2) / units);
        if (to - from == 1 || sd < 1e-14) {
            points.accept(mean);
            weights.accept(units);
            return;
        }
        double halfSkew = moment(from, to, mean, 3) / units / (sd * sd * sd) / 2;
        double reach = Math.hypot(1, halfSkew);
        for (int side : new int[] {-1, 1}) {
            points.accept(mean + sd * (halfSkew + side * reach));
            weights.accept(units * (1 - side * halfSkew / reach) / 2);
        }
    }

    private double moment(int from, int to, double centre, int order) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double term = counts[i];
            for (int power = 0; power < order; power++) {
                term *= logs[i] - centre;
            }
            sum += term;
        }
        return sum;
    }
}

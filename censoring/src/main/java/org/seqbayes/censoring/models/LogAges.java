package org.seqbayes.censoring.models;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.seqbayes.censoring.Lifetimes;

/** The logarithms of some ages, with how many units have each. */
final class LogAges {
    /** Up to so many different ages are kept as they are. */
    private static final int FEW = 200;

    final double[] logs;
    final double[] counts;

    private LogAges(double[] logs, double[] counts) {
        this.logs = logs;
        this.counts = counts;
    }

    /** Takes the positive ages at which some of a sample's units are counted. */
    static LogAges of(Lifetimes sample, ToLongFunction<Lifetimes.Entry> count, double origin) {
        Supplier<Stream<Lifetimes.Entry>> counted =
                () -> sample.entries().stream().filter(entry -> entry.time() > 0 && count.applyAsLong(entry) > 0);
        return new LogAges(
                counted.get()
                        .mapToDouble(entry -> Math.log(entry.time()) - origin)
                        .toArray(),
                counted.get()
                        .mapToDouble(entry -> (double) count.applyAsLong(entry))
                        .toArray());
    }

    double total() {
        return Arrays.stream(counts).sum();
    }

    /** Returns the distance between the quartiles of the different ages; 0 if there are too few to tell. */
    double spread() {
        return logs.length < 8 ? 0 : logs[3 * logs.length / 4] - logs[logs.length / 4];
    }

    /**
     * Returns many ages as few. Those within a width of each other become their two-point Gauss rule, which has the same first
     * three moments, so the sum of a smooth function over them changes only in the fourth power of the width.
     */
    LogAges condensed(double width) {
        if (logs.length <= FEW) {
            return this;
        }
        DoubleStream.Builder points = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        int from = 0;
        for (int to = 1; to <= logs.length; to++) {
            if (to == logs.length || logs[to] - logs[from] > width) {
                gaussRule(from, to, points, weights);
                from = to;
            }
        }
        return new LogAges(points.build().toArray(), weights.build().toArray());
    }

    private void gaussRule(int from, int to, DoubleConsumer points, DoubleConsumer weights) {
        double total = Arrays.stream(counts, from, to).sum();
        double mean = logs[from] + moment(from, to, logs[from], 1) / total;
        double sd = Math.sqrt(moment(from, to, mean, 2) / total);
        if (to - from == 1 || sd < 1e-14) {
            points.accept(mean);
            weights.accept(total);
            return;
        }
        double halfSkew = moment(from, to, mean, 3) / total / (sd * sd * sd) / 2;
        double reach = Math.hypot(1, halfSkew);
        for (int side : new int[] {-1, 1}) {
            points.accept(mean + sd * (halfSkew + side * reach));
            weights.accept(total * (1 - side * halfSkew / reach) / 2);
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

package org.seqbayes.core;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A finite mixture of distributions that are all continuous or all discrete. */
record MixtureDistribution(List<Double> logShares, List<Distribution> parts) implements Distribution {
    /** Returns the logarithm of a sum, from the logarithms of its terms. */
    static double logSum(List<Double> logs) {
        double largest = Collections.max(logs);
        if (Double.isInfinite(largest)) {
            return largest;
        }
        return largest
                + Math.log(logs.stream()
                        .mapToDouble(log -> Math.exp(log - largest))
                        .sum());
    }

    /** An infinite figure stays infinite, however small its part's share. */
    private double average(ToDoubleFunction<Distribution> figure) {
        double sum = 0;
        for (int i = 0; i < parts.size(); i++) {
            double value = figure.applyAsDouble(parts.get(i));
            sum += Double.isInfinite(value) ? value : Math.exp(logShares.get(i)) * value;
        }
        return sum;
    }

    @Override
    public double mean() {
        return average(Distribution::mean);
    }

    @Override
    public double variance() {
        double mean = mean();
        return Double.isInfinite(mean)
                ? Double.POSITIVE_INFINITY
                : average(part -> part.variance() + Math.pow(part.mean() - mean, 2));
    }

    @Override
    public double logDensity(double x) {
        return logSum(IntStream.range(0, parts.size())
                .mapToObj(i -> logShares.get(i) + parts.get(i).logDensity(x))
                .toList());
    }

    @Override
    public double density(double x) {
        return average(part -> part.density(x));
    }

    @Override
    public double cdf(double x) {
        return x >= highest() ? 1 : Math.min(1, average(part -> part.cdf(x)));
    }

    @Override
    public double survival(double x) {
        return x < lowest() ? 1 : Math.min(1, average(part -> part.survival(x)));
    }

    @Override
    public double lowest() {
        return parts.get(0).lowest();
    }

    @Override
    public double highest() {
        return parts.get(0).highest();
    }

    @Override
    public boolean isDiscrete() {
        return parts.get(0).isDiscrete();
    }

    @Override
    public double draw(RandomGenerator random) {
        return parts.get(drawPart(logShares, random)).draw(random);
    }

    /** Returns the index of a random part. */
    static int drawPart(List<Double> logShares, RandomGenerator random) {
        double left = random.nextDouble();
        for (int i = 0; i < logShares.size() - 1; i++) {
            left -= Math.exp(logShares.get(i));
            if (left < 0) {
                return i;
            }
        }
        return logShares.size() - 1;
    }
}

package org.seqbayes.core;

import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;

/**
 * The predictive distribution of a future total, in any family. Where the total suffices, its density is Bayes' theorem read backwards:
 * sampling density × prior ÷ posterior, which is the same at every μ.
 */
record Predictive(Belief belief, double size) implements Distribution {
    /** Up to this many terms a discrete tail is summed; beyond, it is integrated over μ. */
    private static final int MOST_TERMS = 2000;

    /** Beyond this, the quantiles of Commons Statistics, on which an added family rests, are too slow to integrate over. */
    private static final double MOST_EVENTS = 1e7;

    /** Beyond this, doubles are too coarse for a built-in family's belief. */
    private static final double MOST_BUILT_IN_EVENTS = 2e15;

    /** Failures rarer than this are counted in place of successes, since doubles are coarse near 1. */
    private static final double RARE = 0.01;

    Predictive {
        Require.positive("size", size);
    }

    /** Returns a value of μ at which the belief's density is well inside the range of doubles. */
    static double typicalMean(Belief belief) {
        double mean = belief.mean();
        return Double.isFinite(mean) ? mean : belief.distribution().quantile(0.5);
    }

    static double logDensityRatio(Belief prior, Belief posterior, double at) {
        return prior.distribution().logDensity(at) - posterior.distribution().logDensity(at);
    }

    private Distribution typical() {
        return belief.sampling(typicalMean(belief), size);
    }

    @Override
    public double mean() {
        return belief.has(Capability.MEAN_OF_OBSERVATION) ? size * belief.mean() : moment(Distribution::mean);
    }

    @Override
    public double variance() {
        if (!belief.has(Capability.MEAN_OF_OBSERVATION)) {
            double mean = mean();
            return Double.isInfinite(mean)
                    ? Double.POSITIVE_INFINITY
                    : moment(given -> given.variance() + Math.pow(given.mean() - mean, 2));
        }
        double variance = belief.variance();
        return Double.isInfinite(variance) ? variance : size * (belief.weight() + size) * variance;
    }

    @Override
    public double logDensity(double x) {
        if (Double.isInfinite(x) || typical().logDensity(x) == Double.NEGATIVE_INFINITY) {
            return Double.NEGATIVE_INFINITY;
        }
        if (size != 1 && !belief.has(Capability.SUFFICIENT_TOTAL)) {
            return Math.log(moment(given -> given.density(x)));
        }
        Belief posterior = belief.update(new Statistic(size, x));
        double at = typicalMean(posterior);
        return belief.sampling(at, size).logDensity(x) + logDensityRatio(belief, posterior, at);
    }

    @Override
    public double cdf(double x) {
        if (Require.number("x", x) >= highest()) {
            return 1;
        }
        if (belief instanceof PassFailBelief trials && trials.complement().mean() < RARE) {
            return trials.complement().predictive(size).survival(size - Math.floor(x) - 1);
        }
        return isDiscrete() && x - lowest() < MOST_TERMS ? sum(lowest(), x) : average(given -> given.cdf(x));
    }

    @Override
    public double survival(double x) {
        if (Require.number("x", x) < lowest()) {
            return 1;
        }
        if (belief instanceof PassFailBelief trials && trials.complement().mean() < RARE) {
            return trials.complement().predictive(size).cdf(size - Math.floor(x) - 1);
        }
        return isDiscrete() && highest() - x < MOST_TERMS
                ? sum(Math.floor(x) + 1, highest())
                : average(given -> given.survival(x));
    }

    /** Returns the average of a figure of the total over the belief. One that is infinite anywhere, or does not converge, is infinite. */
    private double moment(ToDoubleFunction<Distribution> figure) {
        Distribution means = belief.distribution();
        try {
            return Quadrature.expectation(
                    means::quantile, means::upperQuantile, mean -> figure.applyAsDouble(given(means, mean)), 1e-9);
        } catch (ArithmeticException diverges) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private double sum(double from, double to) {
        double sum = 0;
        for (int step = 0; from + step <= to; step++) {
            sum += density(from + step);
        }
        return Math.min(sum, 1);
    }

    private double average(ToDoubleFunction<Distribution> tail) {
        Distribution means = belief.distribution();
        double worth = means.lowest() < 0
                ? 0
                : Math.pow(Math.min(means.mean(), means.highest() - means.mean()), 2) / means.variance();
        double most = belief.family() instanceof BuiltIn ? MOST_BUILT_IN_EVENTS : MOST_EVENTS;
        Require.that(
                !(worth > most),
                "a prediction this large is limited to beliefs worth %s events, but this one is worth %s",
                most,
                worth);
        return Math.min(
                1,
                Quadrature.expectation(
                        means::quantile,
                        means::upperQuantile,
                        mean -> tail.applyAsDouble(given(means, mean)),
                        worth > 1e10 ? 1e-15 * Math.sqrt(worth) : 1e-10));
    }

    /** A draw or an extreme quantile can round to the edge of the support, where a family may have no sample. */
    private Distribution given(Distribution means, double mean) {
        return belief.sampling(
                Math.min(Math.max(mean, Math.nextUp(means.lowest())), Math.nextDown(means.highest())), size);
    }

    @Override
    public double lowest() {
        return typical().lowest();
    }

    @Override
    public double highest() {
        return typical().highest();
    }

    @Override
    public boolean isDiscrete() {
        return typical().isDiscrete();
    }

    @Override
    public double draw(RandomGenerator random) {
        Distribution means = belief.distribution();
        return given(means, means.draw(random)).draw(random);
    }
}

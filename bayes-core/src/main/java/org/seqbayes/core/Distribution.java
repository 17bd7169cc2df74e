package org.seqbayes.core;

import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.seqbayes.core.internal.Require;

/** The distribution of one real quantity: continuous, or discrete on whole numbers. */
public interface Distribution {
    /** Returns a continuous distribution of Commons Statistics in this form. */
    static Distribution of(ContinuousDistribution distribution) {
        return of(distribution, 1);
    }

    /** Returns the distribution of a positive factor times a continuous quantity. */
    static Distribution of(ContinuousDistribution distribution, double factor) {
        return new ScaledDistribution(distribution, Require.positive("factor", factor));
    }

    /** Returns a discrete distribution of Commons Statistics in this form. */
    static Distribution of(DiscreteDistribution distribution) {
        return new CountDistribution(distribution);
    }

    /** Returns the expectation, which may be infinite. */
    double mean();

    /** Returns the variance, which may be infinite. */
    double variance();

    /** Returns the logarithm of the {@linkplain #density density}; negative infinity outside the support. */
    double logDensity(double x);

    /** Returns P(X ≤ x). */
    double cdf(double x);

    /** Returns P(X &gt; x), with its precision kept where it is tiny. */
    double survival(double x);

    /** Returns the lower end of the support, which may be infinite. */
    double lowest();

    /** Returns the upper end of the support, which may be infinite. */
    double highest();

    /** Returns whether the quantity takes only whole values. By default it does not. */
    default boolean isDiscrete() {
        return false;
    }

    /** Returns the density at x, or the probability of x if the distribution is discrete. */
    default double density(double x) {
        return Math.exp(logDensity(x));
    }

    /** Returns the smallest x with P(X ≤ x) ≥ probability; at 0, the lower end of the support. */
    default double quantile(double probability) {
        return Quantiles.lower(this, probability);
    }

    /** Returns the smallest x with P(X &gt; x) ≤ probability; at 1, the lower end of the support. */
    default double upperQuantile(double probability) {
        return Quantiles.upper(this, probability);
    }

    /** Returns one random value. */
    default double draw(RandomGenerator random) {
        return quantile(Math.max(random.nextDouble(), 0x1p-54));
    }
}

package org.seqbayes.core.internal;

import java.util.random.RandomGenerator;

/**
 * Random values for parameters that change from one draw to the next, where a Commons RNG sampler would spend its time
 * on setting up. Callers check the parameters.
 */
public final class Draws {
    /** Counts with a mean below this are drawn by inversion. */
    private static final double SMALL_MEAN = 24;

    private Draws() {}

    /** Draws from the gamma distribution with scale 1 (Marsaglia and Tsang, 2000). */
    public static double gamma(RandomGenerator random, double shape) {
        if (shape < 1) {
            return Math.exp(logGamma(random, shape));
        }
        double centre = shape - 1.0 / 3;
        double spread = 1 / Math.sqrt(9 * centre);
        while (true) {
            double normal = random.nextGaussian();
            double root = 1 + spread * normal;
            double cube = root * root * root;
            double square = normal * normal;
            double uniform = random.nextDouble();
            if (root > 0
                    && (uniform < 1 - 0.0331 * square * square
                            || Math.log(uniform) < square / 2 + centre * (1 - cube + Math.log(cube)))) {
                return centre * cube;
            }
        }
    }

    /** The logarithm of a gamma draw, which does not underflow at tiny shapes. */
    private static double logGamma(RandomGenerator random, double shape) {
        return Math.log(gamma(random, shape + 1)) - random.nextExponential() / shape;
    }

    /** Draws from the beta distribution. Values near 0 keep their precision; swap the shapes for those near 1. */
    public static double beta(RandomGenerator random, double first, double second) {
        if (Math.min(first, second) < 1) {
            return 1 / (1 + Math.exp(logGamma(random, second) - logGamma(random, first)));
        }
        double part = gamma(random, first);
        return part / (part + gamma(random, second));
    }

    /** Draws the log odds of a beta variable, which keep their precision at both ends. */
    public static double logOdds(RandomGenerator random, double first, double second) {
        return Math.min(first, second) < 1
                ? logGamma(random, first) - logGamma(random, second)
                : Math.log(gamma(random, first) / gamma(random, second));
    }

    /**
     * Draws the successes in a whole number of trials. While many are expected, one order statistic of the trials'
     * uniforms, drawn near the probability, settles all but about the square root of them.
     */
    public static double binomial(RandomGenerator random, double trials, double probability) {
        if (probability > 0.5) {
            return trials - binomial(random, trials, 1 - probability);
        }
        if (trials == 1) {
            return random.nextDouble() > 1 - probability ? 1 : 0;
        }
        if (trials * probability >= SMALL_MEAN) {
            double rank = Math.floor(trials * probability);
            double cut = beta(random, rank, trials + 1 - rank);
            return cut <= probability
                    ? rank + binomial(random, trials - rank, (probability - cut) / (1 - cut))
                    : binomial(random, rank - 1, probability / cut);
        }
        double odds = probability / (1 - probability);
        double mass = Math.exp(trials * Math.log1p(-probability));
        int count = 0;
        for (double left = random.nextDouble() - mass; left > 0 && mass > 0 && count < trials; left -= mass) {
            mass *= odds * (trials - count) / (count + 1);
            count++;
        }
        return count;
    }

    /** Draws a Poisson count, by way of the time of an event near the end while many are expected. */
    public static double poisson(RandomGenerator random, double mean) {
        if (mean >= SMALL_MEAN) {
            double rank = Math.floor(mean);
            double time = gamma(random, rank);
            return time <= mean ? rank + poisson(random, mean - time) : binomial(random, rank - 1, mean / time);
        }
        double mass = Math.exp(-mean);
        int count = 0;
        for (double left = random.nextDouble() - mass; left > 0 && mass > 0; left -= mass) {
            mass *= mean / ++count;
        }
        return count;
    }
}

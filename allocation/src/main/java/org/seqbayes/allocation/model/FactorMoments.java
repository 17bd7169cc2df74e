package org.seqbayes.allocation.model;

import org.seqbayes.core.PassFailBelief;

/**
 * The posterior moments of one factor in a product of two means, which are all that the pair's risk depends on.
 *
 * @param size the absolute value of the posterior mean
 * @param noise the posterior mean of the variance of one observation; U or V in Song and Rekab (2016)
 */
public record FactorMoments(double size, double variance, double weight, double noise, double rootNoise) {
    /** Takes a posterior's mean, variance and weight. */
    public FactorMoments(double mean, double variance, double weight) {
        this(Math.abs(mean), variance, weight, variance * weight, Math.sqrt(variance * weight));
    }

    /** Returns the moments of a pass/fail component after so many tests and passes. */
    public static FactorMoments after(PassFailBelief prior, int tests, int passes) {
        double successes = prior.successes() + passes;
        double failures = prior.failures() + (tests - passes);
        double weight = successes + failures;
        return new FactorMoments(successes / weight, successes / weight * (failures / weight) / (weight + 1), weight);
    }

    /** Returns the posterior mean of the factor's square. */
    public double meanSquare() {
        return size * size + variance;
    }

    /** Returns the risk after so many more tests of this factor and of the other. */
    public double risk(double tests, FactorMoments other, double otherTests) {
        double mine = weight + tests;
        double theirs = other.weight + otherTests;
        return (noise * other.meanSquare() * theirs + other.noise * (size * size * mine + variance * tests))
                / (mine * theirs);
    }

    /** Returns how many of some further tests are best given to this factor, in closed form. */
    public double bestPart(double tests, FactorMoments other) {
        double all = weight + other.weight + tests;
        double mine = noise * (other.size * other.size * all + other.variance * (weight + tests));
        double theirs = other.noise * (size * size * all + variance * (other.weight + tests));
        double root = Math.sqrt(mine);
        double fewer = Math.floor(all * root / (root + Math.sqrt(theirs)) - weight);
        if (fewer < 0 || fewer >= tests) {
            return fewer < 0 ? 0 : tests;
        }
        double here = weight + fewer;
        double there = other.weight + tests - fewer;
        return mine * there * (there - 1) > theirs * here * (here + 1) ? fewer + 1 : fewer;
    }
}

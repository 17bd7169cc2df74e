package org.seqbayes.allocation;

/**
 * One factor of a product of two means, as the fast engines see it.
 *
 * @param size the absolute value of the posterior mean
 * @param noise the posterior mean of the variance of one observation; U or V in Song and Rekab (2016)
 */
record Side(double size, double variance, double weight, double noise, double rootNoise) {
    Side(double mean, double variance, double weight) {
        this(Math.abs(mean), variance, weight, variance * weight, Math.sqrt(variance * weight));
    }

    static Side beta(double successes, double failures) {
        double weight = successes + failures;
        return new Side(successes / weight, successes / weight * (failures / weight) / (weight + 1), weight);
    }

    double meanSquare() {
        return size * size + variance;
    }

    /** Returns the risk after so many more tests of this factor and of the other. */
    double risk(double tests, Side other, double otherTests) {
        double mine = weight + tests;
        double theirs = other.weight + otherTests;
        return (noise * other.meanSquare() * theirs + other.noise * (size * size * mine + variance * tests))
                / (mine * theirs);
    }

    /** Returns how many of some further tests are best given to this factor, in closed form. */
    double bestPart(double tests, Side other) {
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

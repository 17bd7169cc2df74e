package org.seqbayes.validation;

import static org.seqbayes.validation.Example.average;
import static org.seqbayes.validation.Example.equal;
import static org.seqbayes.validation.Example.holds;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.internal.Quadrature;

/** The laws that make several methods one distribution. */
final class DistributionLaws {
    private static final int DRAWS = 2000;

    private DistributionLaws() {}

    /** The body is summed from the density; the tails, which may be too heavy to sum, come from the sampling distribution. */
    static void predictiveMass(Example example) {
        Belief prior = example.prior;
        double size = example.predictedSize();
        Distribution predictive = prior.predictive(size);
        double[] means = Example.across(prior);
        double low = prior.sampling(means[0], size).quantile(0.05) - (predictive.isDiscrete() ? 1 : 0);
        double high = prior.sampling(means[means.length - 1], size).quantile(0.95);
        double above = average(prior, mean -> prior.sampling(mean, size).survival(high));
        double below = average(prior, mean -> prior.sampling(mean, size).cdf(low));
        equal("the predictive's total probability", below + mass(predictive, low, high) + above, 1);
        equal("the predictive's probability above " + high, predictive.survival(high), above, 1);
        Distribution later = example.posterior().predictive(size);
        draws("the predictive", later, example.data.total() * (size / example.data.size()), example.random);
    }

    static void predictiveVariance(Example example) {
        double size = example.predictedSize();
        equal(
                "the predictive's variance",
                example.prior.predictive(size).variance(),
                varianceOfTotal(example.prior, size));
    }

    static double varianceOfTotal(Belief prior, double size) {
        return average(prior, mean -> prior.sampling(mean, size).variance()) + size * size * prior.variance();
    }

    /** The probability above one value and up to another. */
    private static double mass(Distribution law, double low, double high) {
        return law.isDiscrete()
                ? DoubleStream.iterate(low + 1, x -> x <= high, x -> x + 1)
                        .map(law::density)
                        .sum()
                : Quadrature.integrate(law::density, 1e-10, low, (low + high) / 2, high);
    }

    static void moments(Example example) {
        Belief posterior = example.posterior();
        Distribution means = posterior.distribution();
        double scale = Math.abs(means.mean()) + Math.sqrt(means.variance());
        equal("the belief's mean", posterior.mean(), average(posterior, mean -> mean), scale);
        equal("its distribution's mean", means.mean(), posterior.mean(), scale);
        equal(
                "the belief's variance",
                posterior.variance(),
                average(posterior, mean -> Math.pow(mean - means.mean(), 2)));
        equal("its distribution's variance", means.variance(), posterior.variance());
    }

    static void consistent(Example example) {
        Belief posterior = example.posterior();
        Distribution means = posterior.distribution();
        agree("the posterior", means, example.random);
        if (example.hasLawOfTheSum()) {
            agree(
                    "the sampling distribution",
                    posterior.sampling(means.quantile(0.5), example.data.size()),
                    example.random);
        }
    }

    static void agree(String name, Distribution law, RandomGenerator random) {
        double low = law.quantile(0.1);
        double high = law.upperQuantile(0.2);
        equal(name + "'s two tails at " + low, law.cdf(low) + law.survival(low), 1);
        equal(
                name + "'s density, summed from " + low + " to " + high + ",",
                mass(law, low, high),
                law.cdf(high) - law.cdf(low),
                1);
        equal(name + "'s log density at " + low, law.logDensity(low), Math.log(law.density(low)), 1);
        if (law.isDiscrete()) {
            holds(
                    law.cdf(low) >= 0.1 - 1e-9 && law.cdf(low - 1) < 0.1 + 1e-9,
                    name + "'s quantile at 0.1 is not " + low);
        } else {
            equal(name + "'s probability below its quantile at 0.1", law.cdf(low), 0.1);
            equal(name + "'s probability above its upper quantile at 0.2", law.survival(high), 0.2);
        }
        draws(name, law, low, random);
        draws(name, law, high, random);
    }

    private static void draws(String name, Distribution law, double cut, RandomGenerator random) {
        draws(name, law, cut, () -> law.draw(random));
    }

    /** The share of some draws that are at most a cut must be the law's, to five standard errors. */
    static void draws(String name, Distribution law, double cut, DoubleSupplier draw) {
        double chance = law.cdf(cut);
        long below =
                DoubleStream.generate(draw).limit(DRAWS).filter(x -> x <= cut).count();
        holds(
                Math.abs((double) below - DRAWS * chance) <= 5 * Math.sqrt(DRAWS * chance * (1 - chance)) + 3,
                below + " of " + DRAWS + " draws from " + name + " are at most " + cut + ", which has probability "
                        + chance);
    }
}

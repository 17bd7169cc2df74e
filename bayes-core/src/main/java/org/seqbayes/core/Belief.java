package org.seqbayes.core;

import java.util.List;
import java.util.PrimitiveIterator;
import java.util.random.RandomGenerator;
import org.seqbayes.core.internal.Require;

/**
 * What is known about one quantity μ of a model: a conjugate prior, or the posterior that data turn it into. In the built-in families
 * μ is the mean of one observation. In others it is whatever {@link Family#estimandName} names, and what is called the mean below is
 * that quantity.
 *
 * <p>A belief has a weight r, the sample size that it is worth. Where it has a {@linkplain Capability#LINEAR_UPDATE linear update}, its
 * mean after data of size n and total Σx is (r·mean + Σx)/(r + n), and the variance expected after m more observations is
 * variance·r/(r + m).
 *
 * <p>An implementation is immutable and supplies the six abstract methods. The others follow from those; override them
 * only for speed or accuracy. {@link PassFailBelief}, {@link LifetimeBelief} and {@link GaussianBelief} are
 * capabilities, by which a belief opens procedures and fast paths that need more than this interface.
 */
public interface Belief {
    /** Returns the family that this belief belongs to. */
    Family family();

    /** Returns the parameters from which {@link Family#prior} makes this belief. */
    List<Double> parameters();

    /** Returns the weight r. It is zero or negative only where the mean is infinite. */
    double weight();

    /**
     * Returns the posterior after these data.
     *
     * @throws IllegalArgumentException if the family cannot produce them
     */
    Belief update(Statistic data);

    /** Returns the distribution of μ: its density, tails, quantiles and draws. */
    Distribution distribution();

    /** Returns the distribution of the total of a sample of this size, above zero, when μ is known; any other unknown is averaged out. */
    Distribution sampling(double mean, double size);

    /** Returns the posterior after one observation. */
    default Belief observe(double observation) {
        return update(new Statistic(1, observation));
    }

    /**
     * Returns the posterior after a sample. Where the size and the total {@linkplain Capability#SUFFICIENT_TOTAL suffice} that is {@link
     * #update}; otherwise each observation goes through {@link #observe}. A family with other summaries may override this.
     *
     * @throws IllegalArgumentException if the sample lacks the detail that the family needs, or holds a value that it cannot produce
     */
    default Belief observeAll(Sample data) {
        if (data.equals(Sample.NONE)) {
            return this;
        }
        if (has(Capability.SUFFICIENT_TOTAL)) {
            // A total can be possible when its terms are not.
            data.observations().ifPresent(values -> values.forEach(this::observe));
            return update(data.statistic());
        }
        PrimitiveIterator.OfDouble observations = data.observations()
                .orElseThrow(() -> Require.refusal(
                        "the prior %s needs single observations, but only a summary is given", Priors.describe(this)))
                .iterator();
        Belief posterior = this;
        while (observations.hasNext()) {
            posterior = posterior.observe(observations.nextDouble());
        }
        return posterior;
    }

    /**
     * Returns the power prior (Ibrahim and Chen, 2000): this belief times the likelihood of some data to a power. Programs call {@link
     * Priors#withEarlier}, which checks the arguments. The default needs a linear update that takes fractional counts.
     *
     * @param power above 0 and below 1
     * @since 1.2
     */
    default Belief tempered(Sample data, double power) {
        return PowerPrior.byFractionalData(this, data, power);
    }

    /**
     * Returns the logarithm of a power of a sample's likelihood, averaged over this belief, up to a term in the data and the power alone.
     * It weighs the parts of a {@link Mixture}.
     *
     * @param power above 0, and at most 1
     * @since 1.2
     */
    default double logEvidence(Sample data, double power) {
        return PowerPrior.logEvidence(this, data, power);
    }

    /**
     * Returns whether this belief has a capability. By default that is tried on a few outcomes that the belief itself predicts. An
     * exponential family knows it from its definition.
     *
     * @since 1.2
     */
    default boolean has(Capability capability) {
        return capability.probe(this);
    }

    /**
     * Draws a truth from this belief, for a simulation. The default is right in any family whose {@link #sampling} averages over what
     * is unknown besides μ.
     */
    default Population drawPopulation(RandomGenerator random) {
        Distribution means = distribution();
        // A draw can round to the edge of the support, where a family may have no sample.
        return drawPopulation(
                Math.min(Math.max(means.draw(random), Math.nextUp(means.lowest())), Math.nextDown(means.highest())),
                random);
    }

    /** Draws the rest of a truth whose mean is given. A family overrides this only for speed. */
    default Population drawPopulation(double mean, RandomGenerator random) {
        return new ConditionalPopulation(this, mean, random);
    }

    /** Returns the expectation of μ, which may be infinite. */
    default double mean() {
        return distribution().mean();
    }

    /** Returns the variance of μ, which may be infinite. */
    default double variance() {
        return distribution().variance();
    }

    /** Returns the variance function V(μ): the variance of one observation when μ is known. */
    default double observationVariance(double mean) {
        return sampling(mean, 1).variance();
    }

    /** Returns the distribution of the total of a future sample of this size, above zero. */
    default Distribution predictive(double size) {
        return new Predictive(this, size);
    }

    /**
     * Returns the log-likelihood of μ: by default the log probability, or density, of the total given the size. A family
     * may add any term that depends on the data alone.
     */
    default double logLikelihood(double mean, Statistic data) {
        return data.size() == 0 ? 0 : sampling(mean, data.size()).logDensity(data.total());
    }

    /** Returns the logarithm of the {@linkplain #logLikelihood likelihood} averaged over this belief. */
    default double logMarginalLikelihood(Statistic data) {
        Belief posterior = update(data);
        double at = Predictive.typicalMean(posterior);
        return logLikelihood(at, data) + Predictive.logDensityRatio(this, posterior, at);
    }
}

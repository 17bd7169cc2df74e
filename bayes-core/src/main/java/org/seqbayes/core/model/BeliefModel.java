package org.seqbayes.core.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.distributions.TransformedLaw;
import org.seqbayes.core.internal.Require;

/**
 * What procedures ask of a belief beyond its public interface. Each question has a general answer here, which a family replaces with a
 * quicker or a more exact one. So no procedure asks which family it has.
 */
public interface BeliefModel {
    /** Returns the model of any belief. One that was written by hand has only the general answers, and is probed where they need it. */
    static BeliefModel of(Belief belief) {
        record HandWritten(Belief belief) implements BeliefModel {}
        if (belief instanceof BeliefModel model) {
            return model;
        }
        return belief instanceof Mixture mixture ? new MixtureModel(mixture) : new HandWritten(belief);
    }

    /** Returns the names of the families of some beliefs, where a mixture is of its parts' family. */
    static List<String> familiesOf(Collection<? extends Belief> beliefs) {
        return beliefs.stream()
                .map(belief -> Mixture.partsOf(belief).get(0).family().name())
                .distinct()
                .toList();
    }

    /** Refuses to compare groups whose beliefs are of different families. */
    static void requireOneFamily(Collection<? extends Belief> beliefs) {
        List<String> families = familiesOf(beliefs);
        Require.that(families.size() < 2, "{groups} must have priors of one family, but have %s", families);
    }

    /** Returns the belief. */
    Belief belief();

    /** Returns what reports call the quantity. One that is called the mean, and is not, is "parameter". */
    default String estimandName() {
        if (belief() instanceof PassFailBelief || belief() instanceof LifetimeBelief) {
            return belief() instanceof PassFailBelief ? "probability of success" : "mean life";
        }
        String name = belief().family().estimandName();
        return name.equals("mean") && !belief().has(Capability.MEAN_OF_OBSERVATION) ? "parameter" : name;
    }

    /** Returns a weight in words, such as "2 trials", given the function that writes a count with its noun. */
    default String worth(double weight, BiFunction<Double, String, String> count) {
        return count.apply(weight, "observation");
    }

    /** Returns whether an observation is a count, as far as the family says. */
    default Optional<Boolean> observesCounts() {
        return Optional.empty();
    }

    /** Returns whether the belief is flat in the quantity, and so has no distribution until it has seen data. */
    default boolean isFlat() {
        return false;
    }

    /** Returns the lower end of the quantity's range. */
    default double lowest() {
        return belief().distribution().lowest();
    }

    /** Returns the upper end of the quantity's range. */
    default double highest() {
        return belief().distribution().highest();
    }

    /** Returns whether observations are normal, with a spread that is to be learned; a stated truth then needs a spread too. */
    default boolean hasUnknownSpread() {
        return false;
    }

    /** Returns a typical value of a spread that is to be learned. */
    default OptionalDouble typicalSpread() {
        return OptionalDouble.empty();
    }

    /** Returns whether the belief is known only by draws of several parameters, so that a value of the quantity does not fix a truth. */
    default boolean isSimulated() {
        return false;
    }

    /** Returns whether the belief was derived from its family's definition, and so has no formulas of its author's. */
    default boolean isDerived() {
        return false;
    }

    /** Returns how the distribution of a future total is found. */
    default Figure.Accuracy predictionAccuracy() {
        return Figure.Accuracy.EXACT;
    }

    /** Returns the work of one update and its moments, where a closed form takes 1. */
    default double work() {
        return 1;
    }

    /** Returns the distribution of the quantity as designs steer by it, which for a simulated belief rests on fewer draws. */
    default Distribution roughly() {
        return belief().distribution();
    }

    /** Returns a variance that designs can steer by where the true one stays infinite after any data; infinite if there is none. */
    default double largeSampleVariance() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the conjugate priors of its family, if that has one parameter. */
    default Optional<ConjugatePriors> conjugates() {
        return this instanceof ConjugatePriors priors ? Optional.of(priors) : Optional.empty();
    }

    /** Returns the density in a form that is quick to tabulate, if there is one. */
    default Optional<Kernel> kernel() {
        return Optional.empty();
    }

    /** Returns a skewness at least as far from normal as the distribution is; infinite if that is not known. */
    default double skewness() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the law whose density is this belief's times the square of the quantity, if it is known. */
    default Optional<SquareTilt> squareTilt() {
        return Optional.empty();
    }

    /** Returns E[|μ|·σ], where σ is the standard deviation of one observation. */
    default double meanTimesNoise() {
        Belief belief = belief();
        return Distributions.expectation(
                belief.distribution(), mean -> Math.abs(mean) * Math.sqrt(belief.observationVariance(mean)), 1e-11);
    }

    /** Returns whether {@link #meanTimesNoise} is exact. Where μ leaves σ unknown, the general answer is only an upper bound. */
    default boolean knowsItsNoise() {
        return belief().has(Capability.SUFFICIENT_TOTAL);
    }

    /** Returns this belief as one about a mean life, if it is that, or is about a rate of failures. */
    default Optional<LifetimeBelief> onMeanLife() {
        return belief() instanceof LifetimeBelief life ? Optional.of(life) : Optional.empty();
    }

    /**
     * Draws the parameters, in the order that an {@link Estimand} takes them. For a simulated belief they are those of the population that
     * the same stream would give.
     */
    default double[] drawParameters(RandomGenerator random) {
        return new double[] {belief().distribution().draw(random)};
    }

    /** Returns the distribution of an estimand: exact for a monotone function of one parameter, and otherwise simulated. */
    default Distribution law(Estimand estimand) {
        NormalEstimand.refuse(estimand, belief());
        return TransformedLaw.of(belief().distribution(), value -> estimand.valueAt(value))
                .orElseGet(() -> simulated(estimand));
    }

    /** Returns the distribution of an estimand from draws of the parameters. */
    default SimulatedLaw simulated(Estimand estimand) {
        return new SimulatedLaw(estimand.name(), random -> estimand.valueAt(drawParameters(random)));
    }

    /** Returns the log-likelihood of the quantity, up to a constant, in the data that turned this prior into a posterior. */
    default DoubleUnaryOperator logLikelihood(Belief posterior) {
        return isFlat()
                ? posterior.distribution()::logDensity
                : Likelihoods.between(roughly(), of(posterior).roughly());
    }

    /** Returns whether the average of the observations is the likeliest value of the quantity. */
    default boolean averageIsLikeliest() {
        return belief().has(Capability.SUFFICIENT_TOTAL) && belief().has(Capability.MEAN_OF_OBSERVATION);
    }

    /** Returns the size of the data that turned this prior into a posterior, with a total that is the size times their likeliest value. */
    default Statistic equivalent(Belief posterior, Statistic data) {
        if (data.size() == 0 || averageIsLikeliest()) {
            return data;
        }
        return new Statistic(
                data.size(),
                data.size()
                        * Likelihoods.likeliest(
                                logLikelihood(posterior), of(posterior).roughly()));
    }

    /** Refuses a prior that has no {@link #evidence}. */
    default void requireEvidence(String procedure) {
        Capability.SUFFICIENT_TOTAL.require(belief(), procedure);
    }

    /** Returns the test of two groups' paired results that holds in this family, if one does. */
    default Optional<PairedTest> pairedTest() {
        return belief() instanceof PassFailBelief ? Optional.of(PairedTest.SIGN) : Optional.empty();
    }

    /** Returns the evidence that a guarantee needs under this prior, given the level that it needs under a proper one. */
    default double evidenceNeeded(double level) {
        return level;
    }

    /**
     * Returns what some results say against each value of the quantity.
     *
     * @param prior this belief, or a mixture that it is a part of
     * @param squares of the results about their mean
     */
    default Evidence evidence(Belief prior, Belief posterior, Statistic data, double squares) {
        // A family may have no sample at the very edge of its range.
        double low = lowest() + Double.MIN_NORMAL;
        double high = Math.nextDown(highest());
        DoubleUnaryOperator log = value -> prior.logLikelihood(Math.min(Math.max(value, low), high), data);
        if (data.size() == 0 || averageIsLikeliest()) {
            return TotalEvidence.of(prior, posterior, data, 1, log);
        }
        double likeliest = Likelihoods.likeliest(log, posterior.distribution());
        return Likelihoods.isInside(likeliest, posterior.distribution())
                ? TotalEvidence.of(prior, posterior, new Statistic(data.size(), data.size() * likeliest), 1, log)
                : TotalEvidence.NONE;
    }
}

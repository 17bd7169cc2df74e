package org.seqbayes.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.exponential.ExponentialFamily;
import org.seqbayes.core.model.BeliefModel;

/** A prior with a few observations drawn under it, and the comparisons that the laws use. */
final class Example {
    private static final double TOLERANCE = 1e-6;

    final Family family;
    final Belief prior;
    final BeliefModel model;
    final List<Double> observations;
    final Sample sample;
    final Statistic data;
    final RandomGenerator random;

    Example(Family family, double[] parameters, RandomGenerator random) {
        this.family = family;
        this.random = random;
        prior = family.prior(parameters);
        model = BeliefModel.of(prior);
        double[] drawn =
                DoubleStream.generate(source()).limit(2 + random.nextInt(5)).toArray();
        observations = DoubleStream.of(drawn).boxed().toList();
        sample = Sample.of(drawn);
        data = sample.statistic();
    }

    /** Returns a source of observations at some truth that the prior allows. */
    private DoubleSupplier source() {
        if (model.isSimulated()) {
            return prior.drawPopulation(random)::next;
        }
        double value = prior.distribution().quantile(0.1 + 0.8 * random.nextDouble());
        if (model.isDerived()) {
            return prior.drawPopulation(value, random)::next;
        }
        Distribution one = prior.sampling(value, 1);
        return () -> one.draw(random);
    }

    /**
     * Returns the one-parameter exponential family that the data come from, if one is defined. A belief written by hand may borrow the
     * family of a built-in one, whose definition then says nothing of it.
     */
    Optional<ExponentialFamily> definition() {
        boolean isOwn = family instanceof ExponentialFamily || model.isDerived();
        return isOwn && Mixture.partsOf(prior).get(0).family() instanceof ExponentialFamily defined
                ? Optional.of(defined)
                : Optional.empty();
    }

    /** Returns the total of the sufficient statistic in some data. */
    double totalStatistic(Sample data) {
        return totalSuffices()
                ? data.statistic().total()
                : data.observations()
                        .orElseThrow()
                        .map(definition().orElseThrow()::statistic)
                        .sum();
    }

    boolean hasOneParameter() {
        return definition().isPresent() || totalSuffices();
    }

    /** Returns whether {@link Belief#sampling} is a formula, and neither simulated nor refused. */
    boolean hasLawOfTheSum() {
        return model.predictionAccuracy() == Figure.Accuracy.EXACT;
    }

    /** A belief that is written by hand is taken to be about the mean unless its family names another quantity. */
    boolean isOfTheMean() {
        boolean saysSo = !model.isDerived()
                && Mixture.partsOf(prior).get(0).family().estimandName().equals("mean");
        return saysSo || Capability.MEAN_OF_OBSERVATION.isHeldBy(prior);
    }

    boolean totalSuffices() {
        return Capability.SUFFICIENT_TOTAL.isHeldBy(prior);
    }

    boolean isLinear() {
        return Capability.LINEAR_UPDATE.isHeldBy(prior);
    }

    /** Returns the sample's size, or 1 for a family that refuses to predict the total of more. */
    double predictedSize() {
        boolean predicts = totalSuffices()
                || unlessRefused(() -> prior.predictive(data.size()).logDensity(data.total()))
                        .isPresent();
        return predicts ? data.size() : 1;
    }

    Belief posterior() {
        return prior.observeAll(sample);
    }

    /** Returns the posterior after one observation at a time. */
    Belief stepwise() {
        return after(observations);
    }

    Belief after(List<Double> values) {
        Belief belief = prior;
        for (double value : values) {
            belief = belief.observe(value);
        }
        return belief;
    }

    /** By the chain rule, since each observation teaches about whatever is unknown besides the mean. */
    double logLikelihood(double mean) {
        Belief belief = prior;
        double sum = 0;
        for (double observation : observations) {
            sum += belief.sampling(mean, 1).logDensity(observation);
            belief = belief.observe(observation);
        }
        return sum;
    }

    @Override
    public String toString() {
        return "with observations " + observations;
    }

    static <T> Optional<T> unlessRefused(Supplier<T> answer) {
        try {
            return Optional.of(answer.get());
        } catch (IllegalArgumentException refused) {
            return Optional.empty();
        }
    }

    /** Returns values of the mean across the body of a belief. */
    static double[] across(Belief belief) {
        return DoubleStream.of(0.05, 0.3, 0.6, 0.95)
                .map(belief.distribution()::quantile)
                .toArray();
    }

    /** Averages a function of the mean over a belief, by quadrature. */
    static double average(Belief belief, DoubleUnaryOperator function) {
        Distribution means = belief.distribution();
        double low = Math.max(Math.nextUp(means.lowest()), means.lowest() + 1e-15 * means.quantile(0.5));
        return Distributions.expectation(
                means,
                mean -> function.applyAsDouble(Math.min(Math.max(mean, low), Math.nextDown(means.highest()))),
                1e-9);
    }

    static void equal(String what, double actual, double expected) {
        equal(what, actual, expected, Math.abs(expected));
    }

    /** The two must agree to six digits of a size. */
    static void equal(String what, double actual, double expected, double size) {
        holds(
                actual == expected || Math.abs(actual - expected) <= TOLERANCE * size,
                what + " is " + actual + ", but should be " + expected);
    }

    static void holds(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }
}

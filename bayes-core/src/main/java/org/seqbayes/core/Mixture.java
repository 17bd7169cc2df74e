package org.seqbayes.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.OneParameter;
import org.seqbayes.core.internal.Require;

/**
 * A weighted mixture of beliefs of one family. Data update each part, and move weight to the parts that predicted them
 * (Dalal and Hall, 1983). A vague part thus takes over when the data contradict an informed one.
 *
 * <pre>{@code
 * Belief guarded = Mixture.of(List.of(0.8, 0.2), List.of(Priors.beta(95, 5), Priors.beta(1, 1)));
 * double mean = guarded.update(new Statistic(20, 13)).mean();
 * }</pre>
 */
public final class Mixture implements Belief {
    /** The most parts in a mixture. */
    public static final int MAX_PARTS = 20;

    /** Logarithms, so that a part that the data all but rule out can come back. */
    private final List<Double> logShares;

    private final List<Belief> parts;

    /** Whether μ is all that is unknown, so that the parts share one distribution of the data. */
    private final boolean oneUnknown;

    /** Takes the logarithms of the shares, up to a constant. */
    private Mixture(List<Double> logWeights, List<Belief> parts, boolean oneUnknown) {
        this.oneUnknown = oneUnknown;
        double largest = Collections.max(logWeights);
        Require.that(Double.isFinite(largest), "no part of the mixture prior can produce these data");
        double logSum = MixtureDistribution.logSum(
                logWeights.stream().map(log -> log - largest).toList());
        logShares = logWeights.stream().map(log -> (log - largest) - logSum).toList();
        this.parts = List.copyOf(parts);
    }

    /**
     * Returns the mixture of these parts, or the part itself if all are equal.
     *
     * @param shares the probability of each part: above 0, and 1 in all
     * @param parts of one family
     */
    public static Belief of(List<Double> shares, List<? extends Belief> parts) {
        Require.within("the number of parts in a mixture", parts.size(), 1, MAX_PARTS);
        Require.that(
                shares.size() == parts.size(), "a mixture has %s shares for %s parts", shares.size(), parts.size());
        double sum = shares.stream()
                .mapToDouble(share -> Require.positive("a part's share", share))
                .sum();
        Require.that(
                Math.abs(sum - 1) < 1e-9,
                "a mixture's shares must add up to 1, but add up to %s",
                Numbers.rounded(sum, 10));
        Belief first = parts.get(0);
        boolean oneUnknown = first instanceof OneParameter || Capability.SUFFICIENT_TOTAL.isHeldBy(first);
        for (Belief part : parts) {
            Require.that(
                    !(part instanceof Mixture), "a part of a mixture cannot be a mixture; list all the parts in one");
            Require.that(
                    part.family().name().equals(first.family().name()),
                    "a mixture's parts must be of one family, but are %s and %s",
                    first.family().name(),
                    part.family().name());

            Require.that(
                    !oneUnknown || sampleAlike(first, part),
                    "a mixture's parts must agree on the spread of one observation, but %s and %s do not",
                    Priors.describe(first),
                    Priors.describe(part));
        }
        return parts.stream().allMatch(first::equals)
                ? first
                : new Mixture(shares.stream().map(Math::log).toList(), List.copyOf(parts), oneUnknown);
    }

    private static boolean sampleAlike(Belief first, Belief second) {
        double at = Predictive.typicalMean(first);
        return !Double.isFinite(at)
                || Double.compare(first.observationVariance(at), second.observationVariance(at)) == 0;
    }

    /** Returns the parts of any belief: a mixture's, or else the belief alone. */
    public static List<Belief> partsOf(Belief belief) {
        return belief instanceof Mixture mixture ? mixture.parts : List.of(belief);
    }

    /** Returns the parts, in the order given. */
    public List<Belief> parts() {
        return parts;
    }

    /** Returns the probability of each part. */
    public List<Double> shares() {
        return logShares.stream().map(Math::exp).toList();
    }

    /** Returns the distribution of a quantity, given its distribution under each part. */
    public Distribution mix(Function<Belief, Distribution> underPart) {
        return new MixtureDistribution(logShares, parts.stream().map(underPart).toList());
    }

    /** Returns the mixture of the changed parts, with each share multiplied by the exponential of its evidence. */
    private Mixture reweighted(UnaryOperator<Belief> change, ToDoubleFunction<Belief> logEvidence) {
        List<Belief> changed = parts.stream().map(change).toList();
        return new Mixture(logWeights(logEvidence), changed, oneUnknown);
    }

    private List<Double> logWeights(ToDoubleFunction<Belief> logEvidence) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> logShares.get(i) + logEvidence.applyAsDouble(parts.get(i)))
                .toList();
    }

    /** Returns a family such as {@code beta-mixture}, whose parameters are each part's share and then its own. */
    @Override
    public Family family() {
        return new MixtureFamily(parts.get(0).family(), parts.size());
    }

    @Override
    public List<Double> parameters() {
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            values.add(Math.exp(logShares.get(i)));
            values.addAll(parts.get(i).parameters());
        }
        return List.copyOf(values);
    }

    /**
     * Returns the expected variance of one observation over the variance of μ, which for one conjugate prior is its
     * weight. Where the variance is infinite it is the least weight of a part. The mean is not linear in the data.
     */
    @Override
    public double weight() {
        double variance = variance();
        if (Double.isInfinite(variance)) {
            return parts.stream().mapToDouble(Belief::weight).min().orElseThrow();
        }
        return IntStream.range(0, parts.size())
                        .mapToDouble(i -> Math.exp(logShares.get(i))
                                * parts.get(i).weight()
                                * parts.get(i).variance())
                        .sum()
                / variance;
    }

    @Override
    public Mixture update(Statistic data) {
        return reweighted(part -> part.update(data), part -> part.logMarginalLikelihood(data));
    }

    @Override
    public Belief observeAll(Sample data) {
        return data.equals(Sample.NONE)
                ? this
                : reweighted(part -> part.observeAll(data), part -> part.logEvidence(data, 1));
    }

    @Override
    public Belief tempered(Sample data, double power) {
        return reweighted(part -> part.tempered(data, power), part -> part.logEvidence(data, power));
    }

    @Override
    public double logEvidence(Sample data, double power) {
        return MixtureDistribution.logSum(logWeights(part -> part.logEvidence(data, power)));
    }

    @Override
    public boolean has(Capability capability) {
        return capability != Capability.LINEAR_UPDATE && parts.stream().allMatch(part -> part.has(capability));
    }

    @Override
    public Population drawPopulation(RandomGenerator random) {
        return parts.get(MixtureDistribution.drawPart(logShares, random)).drawPopulation(random);
    }

    @Override
    public Population drawPopulation(double mean, RandomGenerator random) {
        return parts.get(0) instanceof OneParameter
                ? parts.get(0).drawPopulation(mean, random)
                : Belief.super.drawPopulation(mean, random);
    }

    @Override
    public double observationVariance(double mean) {
        return oneUnknown ? parts.get(0).observationVariance(mean) : Belief.super.observationVariance(mean);
    }

    @Override
    public Distribution distribution() {
        return mix(Belief::distribution);
    }

    @Override
    public Distribution sampling(double mean, double size) {
        if (oneUnknown) {
            return parts.get(0).sampling(mean, size);
        }
        return reweighted(part -> part, part -> part.distribution().logDensity(mean))
                .mix(part -> part.sampling(mean, size));
    }

    @Override
    public Distribution predictive(double size) {
        return mix(part -> part.predictive(size));
    }

    @Override
    public double logLikelihood(double mean, Statistic data) {
        return oneUnknown ? parts.get(0).logLikelihood(mean, data) : Belief.super.logLikelihood(mean, data);
    }

    @Override
    public double logMarginalLikelihood(Statistic data) {
        return MixtureDistribution.logSum(logWeights(part -> part.logMarginalLikelihood(data)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mixture that && logShares.equals(that.logShares) && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(logShares, parts);
    }

    /** Returns it in words, such as {@code 0.8 * beta (successes 95, failures 5) + 0.2 * beta (successes 1, failures 1)}. */
    @Override
    public String toString() {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> Numbers.rounded(Math.exp(logShares.get(i)), 6) + " * " + Priors.describe(parts.get(i)))
                .collect(Collectors.joining(" + "));
    }
}

package org.seqbayes.core.families;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.LogGamma;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Family;
import org.seqbayes.core.Population;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.distributions.TransformedLaw;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.Evidence;
import org.seqbayes.core.model.Kernel;
import org.seqbayes.core.model.NormalEstimand;
import org.seqbayes.core.model.PairedTest;

/**
 * Normal measurements of unknown mean and spread, with their conjugate prior (DeGroot, 1970, section 9.6). The precision 1/σ² is
 * gamma with a shape and a rate, and given σ the mean is normal with variance σ²/weight.
 */
public final class NormalGamma implements Family, BuiltIn {
    @Override
    public String name() {
        return "normal-gamma";
    }

    @Override
    public List<String> parameterNames() {
        return List.of("mean", "weight", "shape", "rate");
    }

    @Override
    public Belief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, 4, 4);
        return new MeanAndSpread(
                Require.finite("mean", parameters[0]),
                Require.positive("weight", parameters[1]),
                Require.positive("shape", parameters[2]),
                Require.positive("rate", parameters[3]));
    }

    /**
     * Returns the improper prior that is flat in the mean, and knows of the spread only what these centred squares of other data say.
     * With none it is flat in the logarithm of the spread. It has no distribution until it has seen data.
     */
    public static Belief flat(double degreesOfFreedom, double squares) {
        return new MeanAndSpread(0, 0, (degreesOfFreedom - 1) / 2, squares / 2);
    }

    private record MeanAndSpread(double mean, double weight, double shape, double rate) implements Belief, BeliefModel {
        @Override
        public Belief belief() {
            return this;
        }

        @Override
        public Family family() {
            return new NormalGamma();
        }

        @Override
        public List<Double> parameters() {
            return List.of(mean, weight, shape, rate);
        }

        @Override
        public Belief update(Statistic data) {
            if (Require.whole("measurements", data.size()) == 0) {
                Require.that(data.total() == 0, "the sum of no measurements must be 0, but is %s", data.total());
                return this;
            }
            Require.that(
                    data.size() == 1,
                    "the prior normal-gamma needs single measurements or their standard deviation, but only the sum of %s is given",
                    data.size());
            return after(1, data.total(), 0);
        }

        @Override
        public Belief observeAll(Sample data) {
            return data.size() == 0 || data.centredSquares().isEmpty()
                    ? update(data.statistic())
                    : after(data.size(), data.mean(), data.centredSquares().getAsDouble());
        }

        @Override
        public MeanAndSpread tempered(Sample data, double power) {
            double squares = data.size() == 1 ? 0 : data.centredSquares().orElseThrow();
            return after(power * data.size(), data.mean(), power * squares);
        }

        /** It lacks the factor (2π)^(−n/2). */
        @Override
        public double logEvidence(Sample data, double power) {
            return tempered(data, power).logNormaliser() - logNormaliser();
        }

        private double logNormaliser() {
            return LogGamma.value(shape) - shape * Math.log(rate) - Math.log(weight) / 2;
        }

        @Override
        public boolean has(Capability capability) {
            return capability == Capability.LINEAR_UPDATE || capability == Capability.MEAN_OF_OBSERVATION;
        }

        private MeanAndSpread after(double size, double average, double squares) {
            double gap = average - mean;
            double share = size / (weight + size);
            double spread = rate + (squares + weight * share * gap * gap) / 2;
            Require.that(
                    Double.isFinite(spread),
                    "measurements near %s are too large to square; use a larger unit",
                    average);
            return new MeanAndSpread(mean + share * gap, weight + size, shape + size / 2, spread);
        }

        @Override
        public double variance() {
            return shape > 1 ? rate / (shape - 1) / weight : Double.POSITIVE_INFINITY;
        }

        @Override
        public Distribution distribution() {
            return student(mean, 1 / weight);
        }

        @Override
        public Distribution predictive(double size) {
            return student(Require.positive("size", size) * mean, size * (weight + size) / weight);
        }

        /** The distribution of a normal quantity whose variance is this multiple of σ². */
        private Distribution student(double centre, double multiple) {
            requireProper();
            return Distributions.student(2 * shape, centre, Math.sqrt(multiple * rate / shape));
        }

        private void requireProper() {
            Require.that(
                    weight > 0 && shape > 0 && rate > 0,
                    "a flat prior has no distribution until measurements have shown their spread");
        }

        /** The spread is averaged out, given the mean. */
        @Override
        public Distribution sampling(double trueMean, double size) {
            double variance = rateGiven(trueMean) / (shape + 0.5);
            return Distributions.student(
                    2 * shape + 1, size * trueMean, Math.sqrt(Require.positive("size", size) * variance));
        }

        @Override
        public double logMarginalLikelihood(Statistic data) {
            return data.size() == 0 ? 0 : predictive(data.size()).logDensity(data.total());
        }

        @Override
        public Population drawPopulation(double trueMean, RandomGenerator random) {
            Require.that(weight > 0, "nothing can be drawn from a flat prior");
            double sd = Math.sqrt(rateGiven(trueMean) / Draws.gamma(random, shape + 0.5));
            Require.that(Double.isFinite(sd), "a normal-gamma prior of shape %s is too vague to draw from", shape);
            return new NormalPopulation(trueMean, sd, random);
        }

        /** Given the mean, the precision is gamma with this rate, and a shape larger by ½. */
        private double rateGiven(double trueMean) {
            double gap = Require.finite("mean", trueMean) - mean;
            return rate + weight * gap * gap / 2;
        }

        @Override
        public Optional<PairedTest> pairedTest() {
            return Optional.of(PairedTest.STUDENT);
        }

        @Override
        public Optional<Boolean> observesCounts() {
            return Optional.of(false);
        }

        @Override
        public boolean isFlat() {
            return weight == 0;
        }

        @Override
        public double lowest() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public double highest() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public boolean hasUnknownSpread() {
            return true;
        }

        @Override
        public OptionalDouble typicalSpread() {
            return shape > 0 ? OptionalDouble.of(Math.sqrt(rate / shape)) : OptionalDouble.empty();
        }

        @Override
        public Optional<Kernel> kernel() {
            return Optional.of(new Kernel.Student(2 * shape, mean, Math.sqrt(2 * rate / weight)));
        }

        /** Student's t has none, but its tails are as far from normal as this. */
        @Override
        public double skewness() {
            return 2 / Math.sqrt(shape);
        }

        /** E[σ | μ] over √E[σ² | μ] is one ratio of gamma functions for every μ. */
        @Override
        public double meanTimesNoise() {
            return Math.sqrt(shape - 0.5) * GammaRatio.delta(shape, 0.5) * BeliefModel.super.meanTimesNoise();
        }

        @Override
        public boolean knowsItsNoise() {
            return true;
        }

        private NormalParameters known() {
            requireProper();
            return new NormalParameters(mean, weight, shape, Math.sqrt(rate / shape));
        }

        @Override
        public double[] drawParameters(RandomGenerator random) {
            return known().draw(random);
        }

        @Override
        public Distribution law(Estimand estimand) {
            NormalParameters known = known();
            if (estimand instanceof NormalEstimand.Spread) {
                return TransformedLaw.of(Distributions.inverseGamma(shape, rate), Math::sqrt)
                        .orElseGet(() -> simulated(estimand));
            }
            if (estimand instanceof NormalEstimand.Quantile quantile) {
                return new PercentileLaw(known, quantile.score());
            }
            return estimand instanceof NormalEstimand.Conforming limits
                    ? new ConformingLaw(limits, known)
                    : simulated(estimand);
        }

        @Override
        public boolean averageIsLikeliest() {
            return true;
        }

        @Override
        public void requireEvidence(String procedure) {}

        @Override
        public double evidenceNeeded(double level) {
            return isFlat() ? SpreadEvidence.neededUnderAFlatPrior(level) : level;
        }

        /** Equal measurements take the spread that a flat prior borrows. Normal ones are never equal, so no proof is touched. */
        @Override
        public Evidence evidence(Belief prior, Belief posterior, Statistic data, double squares) {
            boolean borrows = isFlat() && squares == 0 && rate > 0;
            return SpreadEvidence.of(
                    prior, isFlat(), data, borrows ? (data.size() - 1) * rate / (shape + 0.5) : squares);
        }
    }

    private record NormalPopulation(double mean, double sd, RandomGenerator random) implements Population {
        @Override
        public double next() {
            return mean + sd * random.nextGaussian();
        }

        /** The mean and the variance of a normal sample are independent, and normal and gamma. */
        @Override
        public Sample next(int size) {
            if (size < 2) {
                return Population.super.next(size);
            }
            double half = (size - 1) / 2.0;
            return Sample.ofSummary(
                    size,
                    mean + sd * random.nextGaussian() / Math.sqrt(size),
                    sd * Math.sqrt(Draws.gamma(random, half) / half));
        }
    }
}

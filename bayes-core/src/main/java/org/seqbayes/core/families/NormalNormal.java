package org.seqbayes.core.families;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Family;
import org.seqbayes.core.GaussianBelief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Axis;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.distributions.TransformedLaw;
import org.seqbayes.core.exponential.Definition;
import org.seqbayes.core.exponential.ExponentialFamily;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.ClosedForm;
import org.seqbayes.core.model.ConjugatePriors;
import org.seqbayes.core.model.Evidence;
import org.seqbayes.core.model.Kernel;
import org.seqbayes.core.model.NormalEstimand;
import org.seqbayes.core.model.PairedTest;
import org.seqbayes.core.model.SquareTilt;
import org.seqbayes.core.model.TotalEvidence;

/** Normal measurements of known standard deviation, with a normal prior on their mean. */
public final class NormalNormal extends ExponentialFamily implements BuiltIn {
    /** Makes the family with a noise of 1. Its priors state their own noise, and are of the family with that one. */
    public NormalNormal() {
        this(1);
    }

    /** The natural parameter is the mean over the square of the noise. */
    private NormalNormal(double noise) {
        super(Definition.named("normal")
                .withLogPartition(
                        eta -> Math.pow(noise * eta, 2) / 2, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .withDraw((eta, random) -> noise * (noise * eta + random.nextGaussian())));
    }

    @Override
    public List<String> parameterNames() {
        return List.of("mean", "sd", "noise");
    }

    @Override
    public List<Double> parameterDefaults() {
        return List.of(1.0);
    }

    @Override
    public GaussianBelief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, 3, 3);
        double noise = Require.positive("noise", parameters[2]);
        double ratio = noise / Require.positive("sd", parameters[1]);
        return new Normal(
                Require.finite("mean", parameters[0]), Require.positive("(noise/sd)^2", ratio * ratio), noise);
    }

    private record Normal(double mean, double weight, double noise)
            implements GaussianBelief, ClosedForm, ConjugatePriors {
        @Override
        public Belief conjugate(double eta, double worth) {
            return new Normal(eta * noise * noise, worth, noise);
        }

        @Override
        public Axis naturalAxis() {
            return new Axis(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 1 / noise);
        }

        @Override
        public Family family() {
            return new NormalNormal(noise);
        }

        @Override
        public List<Double> parameters() {
            return List.of(mean, sd(), noise);
        }

        private double sd() {
            return noise / Math.sqrt(weight);
        }

        @Override
        public Normal update(Statistic data) {
            double size = Require.whole("measurements", data.size());
            if (size == 0) {
                Require.that(data.total() == 0, "the sum of no measurements must be 0, but is %s", data.total());
                return this;
            }
            double rough = (weight * mean + data.total()) / (weight + size);
            // Adding back what rounding left over keeps the last digits of a mean with a large offset.
            double residual = weight * (mean - rough) + Math.fma(-size, rough, data.total());
            boolean offset = Math.abs(mean - rough) < 1e-3 * Math.abs(rough);
            return new Normal(offset ? rough + residual / (weight + size) : rough, weight + size, noise);
        }

        @Override
        public double variance() {
            return noise * noise / weight;
        }

        @Override
        public Distribution distribution() {
            return Distributions.normal(mean, sd());
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distributions.normal(
                    size * Require.finite("mean", mean), noise * Math.sqrt(Require.positive("size", size)));
        }

        @Override
        public Distribution predictive(double size) {
            return Distributions.normal(
                    size * mean, sd() * Math.sqrt(Require.positive("size", size) * (weight + size)));
        }

        @Override
        public Belief tempered(Sample data, double power) {
            double more = weight + power * data.size();
            return new Normal(mean + power * (data.statistic().total() - data.size() * mean) / more, more, noise);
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
        public Optional<Kernel> kernel() {
            return Optional.of(new Kernel.Normal(mean, sd()));
        }

        @Override
        public double skewness() {
            return 0;
        }

        @Override
        public Optional<SquareTilt> squareTilt() {
            return Optional.of(new SquareTilt(this::drawTilted, 0));
        }

        /** By rejection, half the time: (mean + step)² is at most 2·(mean² + step²), a mixture of a normal and a Maxwell law. */
        private double drawTilted(RandomGenerator random) {
            while (true) {
                double z = random.nextGaussian();
                if (random.nextDouble() * (mean * mean + variance()) >= mean * mean) {
                    z = Math.copySign(Math.sqrt(z * z + 2 * random.nextExponential()), z);
                }
                double step = sd() * z;
                double draw = mean + step;
                if (random.nextDouble() * 2 * (mean * mean + step * step) <= draw * draw) {
                    return draw;
                }
            }
        }

        @Override
        public double[] drawParameters(RandomGenerator random) {
            return new double[] {mean + sd() * random.nextGaussian(), noise};
        }

        @Override
        public Distribution law(Estimand estimand) {
            Require.that(
                    !(estimand instanceof NormalEstimand.Spread),
                    "the prior normal:mean,sd,noise states the standard deviation; to learn it, leave out {withPrior} or give normal-gamma");
            if (estimand instanceof NormalEstimand.Quantile quantile) {
                return Distributions.normal(quantile.valueAt(mean, noise), sd());
            }
            if (estimand instanceof NormalEstimand.Conforming limits) {
                return new ConformingLaw(limits, new NormalParameters(mean, weight, Double.POSITIVE_INFINITY, noise));
            }
            return TransformedLaw.of(distribution(), value -> estimand.valueAt(value, noise))
                    .orElseGet(() -> simulated(estimand));
        }

        @Override
        public Evidence evidence(Belief prior, Belief posterior, Statistic data, double squares) {
            return TotalEvidence.of(prior, posterior, data, 1 / (noise * noise), value -> logLikelihood(value, data));
        }
    }
}

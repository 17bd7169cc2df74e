package org.seqbayes.core.families;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.exponential.Definition;
import org.seqbayes.core.exponential.ExponentialFamily;
import org.seqbayes.core.exponential.Support;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.ClosedForm;
import org.seqbayes.core.model.ConjugatePriors;
import org.seqbayes.core.model.Kernel;
import org.seqbayes.core.model.SquareTilt;

/** Poisson counts over an exposure, with a gamma prior on the events per unit of exposure. */
public final class GammaPoisson extends ExponentialFamily implements BuiltIn {
    private static final GammaPoisson FAMILY = new GammaPoisson();

    /** Makes the family, whose natural parameter is the logarithm of the rate. */
    public GammaPoisson() {
        super(Definition.named("gamma")
                .withSupport(Support.wholeNumbers(0, Double.POSITIVE_INFINITY))
                .withLogPartition(Math::exp, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .withDraw((eta, random) -> Draws.poisson(random, Math.exp(eta))));
    }

    @Override
    public List<String> parameterNames() {
        return List.of("shape", "rate");
    }

    @Override
    public Belief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, 2, 2);
        return new Gamma(Require.positive("shape", parameters[0]), Require.positive("rate", parameters[1]));
    }

    private record Gamma(double shape, double rate) implements ClosedForm, ConjugatePriors {
        @Override
        public Belief conjugate(double eta, double weight) {
            return FAMILY.prior(weight * Math.exp(eta), weight);
        }

        @Override
        public Family family() {
            return FAMILY;
        }

        @Override
        public List<Double> parameters() {
            return List.of(shape, rate);
        }

        @Override
        public double weight() {
            return rate;
        }

        @Override
        public Belief update(Statistic data) {
            if (Require.whole("events", data.total()) > 0) {
                Require.positive("the exposure in which events were seen", data.size());
            }
            return new Gamma(shape + data.total(), rate + data.size());
        }

        @Override
        public Distribution distribution() {
            return Distributions.gamma(shape, 1 / rate);
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distributions.poisson(Require.nonNegative("event rate", mean) * Require.positive("exposure", size));
        }

        @Override
        public double observationVariance(double mean) {
            return Require.nonNegative("event rate", mean);
        }

        @Override
        public Belief tempered(Sample data, double power) {
            return new Gamma(shape + power * data.statistic().total(), rate + power * data.size());
        }

        @Override
        public String worth(double weight, BiFunction<Double, String, String> count) {
            return count.apply(weight, "unit") + " of exposure";
        }

        @Override
        public Optional<Boolean> observesCounts() {
            return Optional.of(true);
        }

        @Override
        public Optional<Kernel> kernel() {
            return shape < Kernel.LEAST_SHAPE ? Optional.empty() : Optional.of(new Kernel.Log(shape, shape / rate, 1));
        }

        @Override
        public double skewness() {
            return 2 / Math.sqrt(shape);
        }

        @Override
        public Optional<SquareTilt> squareTilt() {
            return SquareTilt.of(Distributions.gamma(shape + 2, 1 / rate));
        }

        @Override
        public Optional<LifetimeBelief> onMeanLife() {
            return Optional.of(Priors.inverseGamma(shape, rate));
        }
    }
}

package org.seqbayes.core.families;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Axis;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.exponential.Definition;
import org.seqbayes.core.exponential.ExponentialFamily;
import org.seqbayes.core.exponential.Support;
import org.seqbayes.core.internal.BuiltIn;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.ClosedForm;
import org.seqbayes.core.model.ConjugatePriors;
import org.seqbayes.core.model.Evidence;
import org.seqbayes.core.model.Kernel;
import org.seqbayes.core.model.SquareTilt;
import org.seqbayes.core.model.TotalEvidence;

/** Exponential lifetimes, censored or not, with an inverse-gamma prior on the mean life. */
public final class ExponentialLifetimes extends ExponentialFamily implements BuiltIn {
    private static final ExponentialLifetimes FAMILY = new ExponentialLifetimes();

    /** Below this shape, tilted mean lives are so heavy-tailed that their squares can overflow. */
    private static final double LEAST_TILTED_SHAPE = 2.2;

    /** Makes the family, whose natural parameter is minus the failure rate. */
    public ExponentialLifetimes() {
        super(Definition.named("inverse-gamma")
                .withSupport(Support.between(0, Double.POSITIVE_INFINITY))
                .withLogPartition(eta -> -Math.log(-eta), Double.NEGATIVE_INFINITY, 0)
                .withDraw((eta, random) -> random.nextExponential() / -eta));
    }

    @Override
    public List<String> parameterNames() {
        return List.of("shape", "scale");
    }

    @Override
    public LifetimeBelief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, 2, 2);
        return new InverseGamma(Require.positive("shape", parameters[0]), Require.positive("scale", parameters[1]));
    }

    private record InverseGamma(double shape, double scale) implements LifetimeBelief, ClosedForm, ConjugatePriors {
        @Override
        public Belief conjugate(double eta, double weight) {
            return FAMILY.prior(weight + 1, weight / -eta);
        }

        @Override
        public Axis naturalAxis() {
            return new Axis(Double.NEGATIVE_INFINITY, 0, 0, 1);
        }

        @Override
        public Family family() {
            return FAMILY;
        }

        @Override
        public List<Double> parameters() {
            return List.of(shape, scale);
        }

        @Override
        public double weight() {
            return shape - 1;
        }

        @Override
        public InverseGamma update(Statistic data) {
            return new InverseGamma(
                    shape + Require.whole("failures", data.size()),
                    scale + Require.nonNegative("total time on test", data.total()));
        }

        @Override
        public Distribution distribution() {
            return Distributions.inverseGamma(shape, scale);
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distributions.gamma(Require.positive("failures", size), Require.positive("mean life", mean));
        }

        /** The density of the failure times times the survivors' probability, which holds under any censoring. */
        @Override
        public double logLikelihood(double mean, Statistic data) {
            return -data.size() * Math.log(Require.positive("mean life", mean)) - data.total() / mean;
        }

        @Override
        public boolean has(Capability capability) {
            return true;
        }

        @Override
        public Belief tempered(Sample data, double power) {
            return new InverseGamma(
                    shape + power * data.size(),
                    scale + power * data.statistic().total());
        }

        @Override
        public String worth(double weight, BiFunction<Double, String, String> count) {
            return count.apply(weight, "failure");
        }

        @Override
        public Optional<Kernel> kernel() {
            return Optional.of(new Kernel.Log(shape, scale / shape, -1));
        }

        @Override
        public double skewness() {
            return shape > 1 ? 4 / Math.sqrt(shape - 1) : Double.POSITIVE_INFINITY;
        }

        @Override
        public Optional<SquareTilt> squareTilt() {
            return shape < LEAST_TILTED_SHAPE
                    ? Optional.empty()
                    : Optional.of(new SquareTilt(Distributions.inverseGamma(shape - 2, scale)::draw, 2 / (shape - 2)));
        }

        @Override
        public double meanTimesNoise() {
            return variance() * weight();
        }

        /** A censored unit adds its time and no failure. */
        @Override
        public Evidence evidence(Belief prior, Belief posterior, Statistic data, double squares) {
            return TotalEvidence.of(
                    prior,
                    posterior,
                    data,
                    1,
                    mean -> mean <= 0
                            ? Double.NEGATIVE_INFINITY
                            : -TotalEvidence.timesLog(data.size(), mean) - data.total() / mean);
        }
    }
}

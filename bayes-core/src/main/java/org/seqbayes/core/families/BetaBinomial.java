package org.seqbayes.core.families;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogBeta;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.PassFailBelief;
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
import org.seqbayes.core.model.Evidence;
import org.seqbayes.core.model.Kernel;
import org.seqbayes.core.model.SquareTilt;
import org.seqbayes.core.model.TotalEvidence;

/** Pass/fail trials with a beta prior on the probability of success. */
public final class BetaBinomial extends ExponentialFamily implements BuiltIn {
    private static final BetaBinomial FAMILY = new BetaBinomial();

    /** Makes the family, whose natural parameter is the log odds. */
    public BetaBinomial() {
        super(Definition.named("beta")
                .withSupport(Support.wholeNumbers(0, 1))
                .withLogPartition(
                        eta -> Math.max(eta, 0) + Math.log1p(Math.exp(-Math.abs(eta))),
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY)
                .withDraw((eta, random) -> Draws.binomial(random, 1, 1 / (1 + Math.exp(-eta)))));
    }

    @Override
    public List<String> parameterNames() {
        return List.of("successes", "failures");
    }

    @Override
    public PassFailBelief prior(double... parameters) {
        Require.within("number of parameters", parameters.length, 2, 2);
        Require.finite("successes + failures", parameters[0] + parameters[1]);
        return new Beta(Require.positive("successes", parameters[0]), Require.positive("failures", parameters[1]));
    }

    /** Both counts are kept, since one may vanish beside the other in their sum. */
    private record Beta(double successes, double failures) implements PassFailBelief, ClosedForm, ConjugatePriors {
        @Override
        public Belief conjugate(double eta, double weight) {
            return FAMILY.prior(weight / (1 + Math.exp(-eta)), weight / (1 + Math.exp(eta)));
        }

        @Override
        public Family family() {
            return FAMILY;
        }

        @Override
        public List<Double> parameters() {
            return List.of(successes, failures);
        }

        @Override
        public double weight() {
            return successes + failures;
        }

        @Override
        public Beta update(Statistic data) {
            check(data);
            return new Beta(successes + data.total(), failures + (data.size() - data.total()));
        }

        @Override
        public Beta tempered(Sample data, double power) {
            double passes = data.statistic().total();
            return new Beta(successes + power * passes, failures + power * (data.size() - passes));
        }

        private static void check(Statistic data) {
            Require.whole("trials", data.size());
            Require.within("successes", Require.whole("successes", data.total()), 0, data.size());
        }

        @Override
        public Beta complement() {
            return new Beta(failures, successes);
        }

        @Override
        public double mean() {
            return successes / weight();
        }

        @Override
        public Distribution distribution() {
            return Distributions.beta(successes, failures);
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distributions.binomial(
                    Require.whole("trials", size), Require.within("probability of success", mean, 0, 1));
        }

        @Override
        public double observationVariance(double mean) {
            return Require.within("probability of success", mean, 0, 1) * (1 - mean);
        }

        @Override
        public double logMarginalLikelihood(Statistic data) {
            Beta posterior = update(data);
            if (Math.min(data.total(), data.size() - data.total()) > 1e6) {
                // The three terms below would be huge, and cancel.
                return PassFailBelief.super.logMarginalLikelihood(data);
            }
            return Distributions.logChoose(data.size(), data.total())
                    + LogBeta.value(posterior.successes, posterior.failures)
                    - LogBeta.value(successes, failures);
        }

        @Override
        public String worth(double weight, BiFunction<Double, String, String> count) {
            return count.apply(weight, "trial");
        }

        @Override
        public Optional<Kernel> kernel() {
            return Math.min(successes, failures) < Kernel.LEAST_SHAPE
                    ? Optional.empty()
                    : Optional.of(new Kernel.Logit(successes, failures));
        }

        @Override
        public double skewness() {
            return 2 * Math.sqrt(variance()) * weight() / Math.min(successes, failures);
        }

        @Override
        public Optional<SquareTilt> squareTilt() {
            return SquareTilt.of(Distributions.beta(successes + 2, failures));
        }

        @Override
        public double meanTimesNoise() {
            return Math.exp(LogBeta.value(successes + 1.5, failures + 0.5) - LogBeta.value(successes, failures));
        }

        @Override
        public Evidence evidence(Belief prior, Belief posterior, Statistic data, double squares) {
            DoubleUnaryOperator log = chance -> TotalEvidence.timesLog(data.total(), chance)
                    + TotalEvidence.timesLog(data.size() - data.total(), Math.max(0, 1 - chance));
            return posterior instanceof Beta after
                    ? new TotalEvidence(
                            data,
                            1,
                            log,
                            LogBeta.value(after.successes, after.failures) - LogBeta.value(successes, failures))
                    : TotalEvidence.of(prior, posterior, data, 1, log);
        }
    }
}

package org.seqbayes.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;

/** Mistakes with censoring, extra statistics and lifetime models: each must fail one property, which names it. */
class BrokenExtensionsTest {
    private record Made(List<String> parameterNames, Function<double[], Belief> maker) implements Family {
        @Override
        public String name() {
            return "made";
        }

        @Override
        public Belief prior(double... parameters) {
            Belief belief = maker.apply(parameters);
            belief.distribution().quantile(0.5); // Refuses bad parameters.
            return belief;
        }
    }

    /** Gamma lives, with an inverse-gamma prior on their mean. */
    private static class GammaLives implements Belief {
        final double stages;
        final LifetimeBelief means;
        private final boolean refusesSurvivors;

        GammaLives(double stages, LifetimeBelief means, boolean refusesSurvivors) {
            this.stages = stages;
            this.means = means;
            this.refusesSurvivors = refusesSurvivors;
        }

        @Override
        public Family family() {
            return means.family();
        }

        @Override
        public List<Double> parameters() {
            return means.parameters();
        }

        @Override
        public double weight() {
            return (means.shape() - 1) / stages;
        }

        LifetimeBelief after(Statistic data) {
            if (refusesSurvivors && data.size() == 0 && data.total() > 0) {
                throw new IllegalArgumentException("no censored data");
            }
            return means.update(new Statistic(stages * data.size(), stages * data.total()));
        }

        @Override
        public Belief update(Statistic data) {
            return new GammaLives(stages, after(data), refusesSurvivors);
        }

        @Override
        public Distribution distribution() {
            return means.distribution();
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distribution.of(GammaDistribution.of(stages * size, 1), mean / stages);
        }
    }

    private static final class Claimed extends GammaLives implements LifetimeBelief {
        private final double scaleError;

        Claimed(double stages, LifetimeBelief means, double scaleError) {
            super(stages, means, false);
            this.scaleError = scaleError;
        }

        @Override
        public double shape() {
            return means.shape();
        }

        @Override
        public double scale() {
            return scaleError * means.scale();
        }

        @Override
        public LifetimeBelief update(Statistic data) {
            return new Claimed(stages, after(data), scaleError);
        }
    }

    private enum Slip {
        NONE,
        TAKES_TOTALS,
        WRONG_DIVISOR,
        INFLATES_SQUARES,
        WRONG_MARGINAL
    }

    private record Spread(Belief inner, Slip slip) implements Belief {
        @Override
        public Family family() {
            return inner.family();
        }

        @Override
        public List<Double> parameters() {
            return inner.parameters();
        }

        @Override
        public double weight() {
            return inner.weight();
        }

        @Override
        public Belief update(Statistic data) {
            if (slip == Slip.TAKES_TOTALS && data.size() > 1) {
                return observeAll(Sample.ofSummary((long) data.size(), data.total() / data.size(), 0));
            }
            return after(inner.update(data), data.size());
        }

        private Belief after(Belief posterior, double size) {
            double[] parameters =
                    posterior.parameters().stream().mapToDouble(p -> p).toArray();
            parameters[3] += slip == Slip.INFLATES_SQUARES ? 0.1 * size : 0;
            return new Spread(family().prior(parameters), slip);
        }

        @Override
        public double logMarginalLikelihood(Statistic data) {
            return inner.logMarginalLikelihood(data) + (slip == Slip.WRONG_MARGINAL ? 0.01 * data.size() : 0);
        }

        @Override
        public Belief observeAll(Sample data) {
            if (slip == Slip.WRONG_DIVISOR
                    && data.observations().isEmpty()
                    && data.centredSquares().isPresent()) {
                double sd = Math.sqrt(data.centredSquares().getAsDouble() / data.size());
                return new Spread(inner.observeAll(Sample.ofSummary((long) data.size(), data.mean(), sd)), slip);
            }
            return after(inner.observeAll(data), data.size());
        }

        @Override
        public Distribution distribution() {
            return inner.distribution();
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return inner.sampling(mean, size);
        }
    }

    private record Clocked(LifetimeModel inner, DoubleUnaryOperator change) implements LifetimeModel {
        @Override
        public String name() {
            return "clocked";
        }

        @Override
        public Distribution at(double meanLife) {
            return inner.at(meanLife);
        }

        @Override
        public Optional<DoubleUnaryOperator> clock() {
            return Optional.of(change);
        }
    }

    /** Exponential lives whose survival function is that of a longer life. */
    private record WrongTail(double mean, double variance, double lowest, double highest) implements Distribution {
        @Override
        public double logDensity(double x) {
            return -x / mean - Math.log(mean);
        }

        @Override
        public double cdf(double x) {
            return -Math.expm1(-x / mean);
        }

        @Override
        public double survival(double x) {
            return Math.exp(-x / (1.01 * mean));
        }
    }

    private static List<String> lives(Function<LifetimeBelief, Belief> belief) {
        return Verdicts.ofLaws(livesContract(belief));
    }

    private static FamilyContract livesContract(Function<LifetimeBelief, Belief> belief) {
        Family family = new Made(List.of("shape", "scale"), p -> belief.apply(Priors.inverseGamma(p[0], p[1])));
        return new FamilyContract(family, List.of(4.0, 10.0), List.of(30.0, 500.0)) {};
    }

    private static List<String> spreads(Slip slip) {
        return Verdicts.ofLaws(spreadContract(slip));
    }

    private static FamilyContract spreadContract(Slip slip) {
        Family base = Priors.family("normal-gamma");
        Family family = new Made(base.parameterNames(), p -> new Spread(base.prior(p), slip));
        return new FamilyContract(family, List.of(-3.0, 1.0, 3.0, 1.0), List.of(3.0, 9.0, 9.0, 9.0)) {};
    }

    private static List<String> model(LifetimeModel model) {
        return Verdicts.of(new LifetimeModelContract(model, 1, 100) {});
    }

    private static List<String> given(DoubleFunction<Distribution> lives) {
        return model(LifetimeModel.of("given", lives));
    }

    private static void breaksOnly(String law, List<String> failures) {
        assertThat(failures).singleElement().asString().contains("Law broken: " + law);
    }

    @Test
    void gammaLivesMayNotTakeTotalTimeOnTest() {
        breaksOnly("failures and total time", lives(means -> new Claimed(3, means, 1)));
        breaksOnly("failures and total time", lives(means -> new GammaLives(3, means, false)));
        assertThat(lives(means -> new GammaLives(3, means, true))).isEmpty();
    }

    @Test
    void aLifetimeBeliefStatesItsScale() {
        breaksOnly("a LifetimeBelief is the inverse gamma", lives(means -> new Claimed(1, means, 1.01)));
        assertThat(lives(means -> new Claimed(1, means, 1))).isEmpty();
    }

    @Test
    void anUnknownSpreadNeedsItsSquares() {
        breaksOnly("a total that does not suffice is refused", spreads(Slip.TAKES_TOTALS));
        breaksOnly("a sample or its summary", spreads(Slip.WRONG_DIVISOR));
        breaksOnly("the posterior's moments match quadrature", spreads(Slip.INFLATES_SQUARES));
        breaksOnly("the predictive is the ratio", spreads(Slip.WRONG_MARGINAL));
        assertThat(spreads(Slip.NONE)).isEmpty();
    }

    @Test
    @Tag("slow")
    void rightBeliefsWrittenByHandPassTheTheorems() {
        assertThat(Verdicts.of(livesContract(means -> new GammaLives(3, means, true))))
                .isEmpty();
        assertThat(Verdicts.of(livesContract(means -> new Claimed(1, means, 1))))
                .isEmpty();
        assertThat(Verdicts.of(spreadContract(Slip.NONE))).isEmpty();
    }

    @Test
    void eachLawOfAModelCatchesItsMistake() {
        breaksOnly("lives are continuous", given(mean -> Distribution.of(NormalDistribution.of(mean, mean))));
        breaksOnly("density, tails", given(mean -> new WrongTail(mean, mean * mean, 0, Double.POSITIVE_INFINITY)));
        breaksOnly("the mean life is as stated", given(mean -> Distribution.of(WeibullDistribution.of(2, mean))));
        breaksOnly(
                "lives grow",
                given(mean -> LifetimeModel.lognormal(0.2 + Math.log(mean) / 2).at(mean)));
        breaksOnly("the clock", model(new Clocked(LifetimeModel.gamma(3), age -> age * age * age)));
        breaksOnly("the clock", model(new Clocked(LifetimeModel.weibull(2), age -> age)));
    }
}

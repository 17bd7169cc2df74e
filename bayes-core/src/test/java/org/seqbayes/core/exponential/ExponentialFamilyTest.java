package org.seqbayes.core.exponential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.PosteriorResult;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Draws;

class ExponentialFamilyTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static final Definition PARETO = Definition.named("pareto")
            .withSupport(Support.between(1, INFINITY))
            .withStatistic(Math::log)
            .withLogPartition(eta -> -Math.log(-eta), -INFINITY, 0)
            .withDraw((eta, random) -> Math.exp(random.nextExponential() / -eta))
            .withEstimand("tail index", eta -> -eta);

    private static final Definition POISSON = Definition.named("poisson")
            .withSupport(Support.wholeNumbers(0, INFINITY))
            .withLogPartition(Math::exp, -INFINITY, INFINITY)
            .withDraw((eta, random) -> Draws.poisson(random, Math.exp(eta)));

    private static final Sample LOSSES = Sample.of(1.2, 3.5, 1.9, 1.05);
    private static final double LOGS = Math.log(1.2 * 3.5 * 1.9 * 1.05);

    /** Compares two distributions to eight digits, in the body and far into both tails. */
    private static void assertSame(Distribution actual, Distribution expected) {
        assertDigits(actual.mean(), expected.mean());
        assertDigits(actual.variance(), expected.variance());
        for (double tail : new double[] {1e-6, 0.02, 0.5}) {
            for (double value : new double[] {expected.quantile(tail), expected.upperQuantile(tail)}) {
                assertThat(actual.cdf(value)).isCloseTo(expected.cdf(value), withinPercentage(1e-4));
                assertThat(actual.survival(value)).isCloseTo(expected.survival(value), withinPercentage(1e-4));
                assertThat(actual.logDensity(value)).isCloseTo(expected.logDensity(value), within(1e-5));
            }
            assertThat(actual.upperQuantile(tail))
                    .isCloseTo(
                            expected.upperQuantile(tail),
                            within(1e-7 * (expected.upperQuantile(tail) - expected.quantile(0.3))));
        }
    }

    private static void assertDigits(double actual, double expected) {
        if (Double.isInfinite(expected)) {
            assertThat(actual).isEqualTo(expected);
        } else {
            assertThat(actual).isCloseTo(expected, within(1e-8 * Math.abs(expected) + 1e-12));
        }
    }

    /** Each closed form is checked against the general method, from the log-partition function of its own family. */
    @Property(seed = "3", tries = 60)
    void theClosedFormsAreTheGeneralPosterior(@ForAll long seed) {
        RandomGenerator random = Simulation.stream(seed, 0);
        double weight = 3 * Math.pow(1e4, random.nextDouble());
        double share = 0.34 + 0.32 * random.nextDouble();
        double size = Math.pow(1e3, 2 * random.nextDouble() - 1);
        double rate = Math.max(size, 0.5 / weight);
        Map<Belief, Double> meanOf = ImmutableMap.of(
                Priors.beta(weight * share, weight * (1 - share)), share,
                Priors.gamma(weight * rate, weight), rate,
                Priors.inverseGamma(weight + 1, weight * size), size,
                Priors.normal(5 * size, size / Math.sqrt(weight), size), 5 * size);
        meanOf.forEach((closed, mean) -> {
            ExponentialFamily family = (ExponentialFamily) closed.family();
            Belief general = family.conjugatePrior(weight, mean);
            double eta = family.naturalParameter(mean);
            Sample data = Sample.of(DoubleStream.generate(() -> family.draw(eta, random))
                    .limit(5)
                    .toArray());
            assertSame(general.distribution(), closed.distribution());
            assertSame(
                    general.observeAll(data).distribution(),
                    closed.observeAll(data).distribution());
            assertSame(
                    Priors.withEarlier(general, data, 0.3).distribution(),
                    Priors.withEarlier(closed, data, 0.3).distribution());
            assertThat(general.observationVariance(mean))
                    .isCloseTo(closed.observationVariance(mean), withinPercentage(1e-5));
            // A likelihood may drop a term in the data alone, which the ratio to its average has not.
            Statistic seen = data.statistic();
            assertThat(general.logLikelihood(mean, seen) - general.logMarginalLikelihood(seen))
                    .isCloseTo(closed.logLikelihood(mean, seen) - closed.logMarginalLikelihood(seen), within(1e-6));
            assertThat(general.has(Capability.LINEAR_UPDATE)).isTrue();
        });
    }

    @Test
    void aParetoIndexIsGamma() {
        Belief posterior = new ExponentialFamily(PARETO).prior(1, 0.5).observeAll(LOSSES);
        assertSame(posterior.distribution(), Distributions.gamma(6, 1 / (0.5 + LOGS)));
        assertThat(posterior.parameters()).containsExactly(5.0, (0.5 + LOGS) / 5);
        assertThat(posterior.distribution().lowest()).isZero();
        assertThat(posterior.distribution().highest()).isInfinite();
        assertThat(Capability.values()).noneMatch(posterior::has);
    }

    @Test
    void aNormalVarianceIsInverseGammaAndItsMomentsMayBeInfinite() {
        ExponentialFamily family = new ExponentialFamily(Definition.named("variance")
                .withStatistic(error -> error * error)
                .withLogPartition(eta -> -Math.log(-eta) / 2, -INFINITY, 0)
                .withDraw((eta, random) -> random.nextGaussian() / Math.sqrt(-2 * eta)));
        for (double weight : new double[] {0.1, 1.9, 2, 2.2, 50, 1e7}) {
            assertSame(family.prior(weight, 4).distribution(), Distributions.inverseGamma(weight / 2 + 1, 2 * weight));
        }
    }

    @Test
    void anInverseGaussianMeanIsNotLinear() {
        Belief prior = new ExponentialFamily(Definition.named("inverse-gaussian")
                        .withLogPartition(eta -> -Math.sqrt(-2 * eta), -INFINITY, 0)
                        .withDraw((eta, random) -> 1))
                .prior(3, 2);
        // With s = 1/μ the prior is s·exp(−3s² + 3s), so the mean of μ is a ratio of two normal integrals.
        double integral = Math.sqrt(Math.PI / 3)
                * Math.exp(0.75)
                * Distributions.normal(0, 1).cdf(Math.sqrt(1.5));
        assertDigits(prior.mean(), integral / (integral / 2 + 1.0 / 6));
        assertThat(prior.mean()).isCloseTo(1.705, within(5e-4));
        assertThat(prior.variance()).isInfinite();
        assertThat(prior.has(Capability.MEAN_OF_OBSERVATION)).isTrue();
        assertThat(prior.has(Capability.LINEAR_UPDATE)).isFalse();
    }

    @Test
    void theInformationAndTheDivergenceFollow() {
        ExponentialFamily poisson = new ExponentialFamily(POISSON);
        assertDigits(poisson.meanStatistic(Math.log(7)), 7);
        assertDigits(poisson.information(Math.log(7)), 7);
        assertDigits(poisson.divergence(Math.log(7), Math.log(3)), 7 * Math.log(7.0 / 3) - 4);
        assertDigits(new ExponentialFamily(PARETO).information(-4), 1.0 / 16);
    }

    @Test
    void aPredictionIsExactWithALawOfTheSumAndOtherwiseSimulated() {
        Distribution expected = Priors.gamma(6, 3).predictive(4);
        Definition.SumLaw sum = (eta, size) -> Distributions.poisson(size * Math.exp(eta));
        for (Definition definition : List.of(POISSON.withSum(sum), POISSON.withApproximateSum(sum), POISSON)) {
            Distribution total = new ExponentialFamily(definition).prior(3, 2).predictive(4);
            // Four standard errors of 100,000 draws.
            assertThat(total.cdf(7)).isCloseTo(expected.cdf(7), within(total instanceof SimulatedLaw ? 0.0065 : 1e-8));
        }
        PosteriorResult result = PosteriorAnalysis.of(StatisticSource.of(Map.of("a", new Statistic(2, 5))))
                .withPrior(new ExponentialFamily(POISSON.withApproximateSum(sum)).prior(3, 2))
                .withPredict(4)
                .run();
        assertThat(result.groups().get(0).predicted().orElseThrow().mean().accuracy())
                .isEqualTo(Figure.Accuracy.APPROXIMATE);
        assertThat(result.warnings()).singleElement().asString().contains("approximate");
    }

    @Test
    void aMixtureWeighsItsPartsByTheirNormalisers() {
        ExponentialFamily pareto = new ExponentialFamily(PARETO);
        Mixture after = (Mixture) Mixture.of(List.of(0.5, 0.5), List.of(pareto.prior(1, 0.5), pareto.prior(2, 2)))
                .observeAll(LOSSES);
        // Under gamma(a, b) four losses have the evidence a(a + 1)(a + 2)(a + 3)·b^a/(b + Σ ln x)^(a + 4).
        double first = 120 * Math.pow(0.5, 2) / Math.pow(0.5 + LOGS, 6);
        double second = 360 * Math.pow(4, 3) / Math.pow(4 + LOGS, 7);
        assertDigits(after.shares().get(0), first / (first + second));
    }

    @Test
    void badDataAndBadDefinitionsAreRefusedByName() {
        ExponentialFamily pareto = new ExponentialFamily(PARETO);
        Belief prior = pareto.prior(1, 0.5);
        Belief counts = new ExponentialFamily(POISSON).prior(1, 1);
        Map<String, Runnable> refusals = Map.of(
                "must be a number from 1 to infinite, but is 0.5", () -> prior.observeAll(Sample.of(2, 0.5)),
                "needs single observations", () -> prior.update(new Statistic(3, 9)),
                "cannot have the total 2.5", () -> counts.update(new Statistic(3, 2.5)),
                "whole number from 0 to infinite, but is -1", () -> counts.observeAll(Sample.of(3, -1)),
                "no proper prior", () -> pareto.prior(1, -0.5),
                "poisson family no proper prior", () -> counts.family().prior(1, 0),
                "too sharp", () -> pareto.prior(1e12, 0.5),
                "strictly convex",
                        () -> new ExponentialFamily(PARETO.withLogPartition(eta -> Math.log(-eta), -INFINITY, 0))
                                .prior(1, 1),
                "must rise or fall",
                        () -> new ExponentialFamily(POISSON.withEstimand("square", eta -> eta * eta)).prior(1, 1),
                "withLogPartition is needed", () -> new ExponentialFamily(Definition.named("bare")));
        refusals.forEach((words, action) -> assertThatIllegalArgumentException()
                .as(words)
                .isThrownBy(action::run)
                .withMessageContaining(words));
    }

    /** The estimand rises with the rate up to e³, about 20, and falls beyond. At a rate of 1 it is −9. */
    @Test
    void anEstimandThatTurnsWhereTheDataLeadIsRefused() {
        Belief prior =
                new ExponentialFamily(POISSON.withEstimand("distance", eta -> -Math.pow(eta - 3, 2))).prior(5, 1);
        assertThat(prior.distribution().cdf(-9))
                .isCloseTo(Distributions.gamma(5, 0.2).cdf(1), within(1e-8));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> prior.update(new Statistic(100, 5000)).mean())
                .withMessageContaining("the distance of the poisson family must rise or fall");
    }

    /** The information about a tail index α is 1/α², and a loss x has the log-likelihood ln α − α·ln x. */
    @Test
    void aMixtureHasTheLikelihoodOfItsFamily() {
        ExponentialFamily pareto = new ExponentialFamily(PARETO);
        Belief mixture = Mixture.of(List.of(0.5, 0.5), List.of(pareto.prior(1, 0.5), pareto.prior(2, 2)));
        assertThat(mixture.observationVariance(3)).isCloseTo(9, within(1e-6));
        Statistic loss = Statistic.ofObservations(2);
        assertThat(mixture.logLikelihood(3, loss) - mixture.logLikelihood(1, loss))
                .isCloseTo(Math.log(3) - 2 * Math.log(2), within(1e-9));
        assertThat(mixture.drawPopulation(3, Simulation.stream(1, 0)).next())
                .isCloseTo(pareto.draw(-3, Simulation.stream(1, 0)), within(1e-9));
    }

    @Test
    void aMixtureWithSeveralParametersIsRefusedAsAMixture() {
        MultiparameterFamily coins =
                new MultiparameterFamily(
                        "coins",
                        List.of("heads", "tails"),
                        Support.wholeNumbers(0, 1),
                        Estimand.of("chance", p -> p[0])) {
                    @Override
                    protected double[] statistic(double heads) {
                        return new double[] {heads, 1 - heads};
                    }

                    @Override
                    protected double[] drawParameters(double[] totals, RandomGenerator random) {
                        return new double[] {
                            Distributions.beta(totals[0], totals[1]).draw(random)
                        };
                    }

                    @Override
                    protected double draw(double[] p, RandomGenerator random) {
                        return Draws.binomial(random, 1, p[0]);
                    }
                };
        Belief mixture = Mixture.of(List.of(0.5, 0.5), List.of(coins.prior(1, 1), coins.prior(2, 2)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mixture.observe(1))
                .withMessageStartingWith("a mixture needs marginal likelihoods, which the coins family");
    }
}

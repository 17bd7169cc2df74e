package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesTest {
    @ParameterizedTest
    @CsvSource({"-30000", "0", "17000"})
    void poissonTailsOfVeryLargeCountsMatchTheGammaSeries(int offset) {
        Distribution counts = Priors.gamma(1, 1).sampling(2e8, 1);
        PoissonDistribution exact = PoissonDistribution.of(2e8);
        assertThat(counts.cdf(2e8 + offset)).isCloseTo(exact.cumulativeProbability(200_000_000 + offset), within(1e-9));
        assertThat(counts.survival(2e8 + offset))
                .isCloseTo(exact.survivalProbability(200_000_000 + offset), within(1e-9));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference.csv", delimiter = ';', numLinesToSkip = 1)
    void distributionsAgreeWithSciPy(
            String spec, String kind, double x, double mean, double variance, double density, double cdf, double tail) {
        Belief belief = Priors.parse(spec);
        Distribution law = switch (kind) {
            case "mean" -> belief.distribution();
            case "predictive" -> belief.predictive(7);
            default -> belief.sampling(0.3, 7);
        };
        assertThat(law.mean()).isCloseTo(mean, withinPercentage(1e-9));
        assertThat(law.variance()).isCloseTo(variance, withinPercentage(1e-9));
        assertThat(law.density(x)).isCloseTo(density, withinPercentage(1e-8));
        assertThat(law.logDensity(x)).isCloseTo(Math.log(density), within(1e-10));
        assertThat(law.cdf(x)).isCloseTo(cdf, withinPercentage(1e-7));
        assertThat(law.survival(x)).isCloseTo(tail, withinPercentage(1e-7));
        double nudge = law.isDiscrete() ? 1e-6 : 0;
        assertThat(law.quantile(cdf * (1 - nudge))).isCloseTo(x, withinPercentage(1e-5));
        assertThat(law.upperQuantile(tail * (1 + nudge))).isCloseTo(x, withinPercentage(1e-5));
        assertThat(law.quantile(0)).isEqualTo(law.lowest());
        assertThat(law.quantile(1)).isEqualTo(law.highest());
        assertThat(law.upperQuantile(0)).isEqualTo(law.highest());
        for (double outside : new double[] {law.lowest() - 1, law.highest() + 1}) {
            assertThat(law.density(outside)).isZero();
            assertThat(law.logDensity(outside)).isEqualTo(Double.NEGATIVE_INFINITY);
            assertThat(law.cdf(outside)).isEqualTo(outside < x ? 0 : 1);
            assertThat(law.survival(outside)).isEqualTo(outside < x ? 1 : 0);
        }
        Figure below = Simulation.of(20_000)
                .means(1, (random, out) -> out[0] = law.draw(random) <= x ? 1 : 0)
                .get(0);
        assertThat(below.value()).isCloseTo(cdf, within(4 * below.standardError()));
    }

    /** The marginal likelihoods are SciPy's betabinom, norm and nbinom, and Γ(7)·8⁴/(Γ(4)·13⁷). */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beta:2,3;10;7;beta (successes 9, failures 6);15;0.6;0.0799200799201",
                "normal:1,2,4;12;36;normal (mean 2.5, sd 1, noise 4);16;2.5;0.00989393436736",
                "gamma:3,2;4;5;gamma (shape 8, rate 6);6;1.333333333333;0.102423411065",
                "inverse-gamma:4,8;3;5;inverse-gamma (shape 7, scale 13);6;2.166666666667;0.00783317317284"
            })
    void updatesByAddition(
            String spec, double size, double total, String words, double weight, double mean, double marginal) {
        Belief prior = Priors.parse(spec);
        Statistic data = new Statistic(size, total);
        Belief posterior = prior.update(data);
        assertThat(Priors.describe(posterior)).isEqualTo(words);
        assertThat(posterior.weight()).isEqualTo(weight);
        assertThat(posterior.mean()).isCloseTo(mean, within(1e-11));
        assertThat(posterior.variance()).isCloseTo(posterior.distribution().variance(), within(1e-14));
        assertThat(Math.exp(prior.logMarginalLikelihood(data))).isCloseTo(marginal, withinPercentage(1e-6));
        assertThat(prior.update(Statistic.NONE)).isEqualTo(prior);
        assertThat(prior.logMarginalLikelihood(Statistic.NONE)).isCloseTo(0, within(1e-14));
        assertThat(prior.observe(1).observe(0).mean())
                .isCloseTo(prior.update(Statistic.ofObservations(0, 1)).mean(), within(1e-14));
    }

    @Test
    void statisticsAdd() {
        assertThat(new Statistic(2, 3).plus(new Statistic(5, -1))).isEqualTo(new Statistic(7, 2));
    }

    @Test
    void varianceFunctionsAreTheKnownOnes() {
        assertThat(Priors.beta(1, 1).observationVariance(0.25)).isEqualTo(0.1875);
        assertThat(Priors.normal(0, 1, 3).observationVariance(5)).isEqualTo(9);
        assertThat(Priors.gamma(1, 1).observationVariance(5)).isEqualTo(5);
        assertThat(Priors.inverseGamma(1, 1).observationVariance(5)).isEqualTo(25);
    }

    @Test
    void tinyFailureProbabilitiesKeepTheirDigits() {
        PassFailBelief belief = Priors.beta(1e18, 2).update(new Statistic(10, 9));
        assertThat(belief.failures()).isEqualTo(3);
        assertThat(belief.complement().mean()).isCloseTo(3e-18, withinPercentage(1e-10));
        assertThat(belief.variance()).isCloseTo(3e-36, withinPercentage(1e-10));
    }

    @Test
    void divergentMomentsAreInfinite() {
        assertThat(Priors.inverseGamma(1, 1).mean()).isInfinite();
        assertThat(Priors.inverseGamma(0.5, 1).mean()).isInfinite();
        assertThat(Priors.inverseGamma(1.5, 1).variance()).isInfinite();
        assertThat(Priors.inverseGamma(0.5, 1).predictive(0.5).variance()).isInfinite();
        assertThat(Priors.inverseGamma(0.5, 1).predictive(1).density(3)).isCloseTo(0.0625, within(1e-12));
        assertThat(Distribution.of(FDistribution.of(1, 1)).mean()).isInfinite();
    }

    @Test
    void largeCountsAreDrawnFromTheRightDistribution() {
        checkDraws(Priors.beta(1, 1).sampling(0.7, 5000), Distribution.of(BinomialDistribution.of(5000, 0.7)));
        checkDraws(Priors.beta(1, 1).sampling(0.4, 70), Distribution.of(BinomialDistribution.of(70, 0.4)));
        checkDraws(Priors.gamma(1, 1).sampling(30.5, 1), Distribution.of(PoissonDistribution.of(30.5)));
        checkDraws(Priors.gamma(1, 1).sampling(9000, 1), Distribution.of(PoissonDistribution.of(9000)));
        for (Belief belief : List.of(Priors.beta(0.3, 0.6), Priors.gamma(0.2, 3), Priors.gamma(1, 1))) {
            checkDraws(belief.distribution(), belief.distribution());
        }
    }

    private static void checkDraws(Distribution drawn, Distribution truth) {
        double[] cuts = {truth.quantile(0.02), truth.quantile(0.3), truth.quantile(0.5), truth.quantile(0.95)};
        List<Figure> shares = Simulation.of(200_000).means(cuts.length, (random, out) -> {
            double value = drawn.draw(random);
            for (int i = 0; i < cuts.length; i++) {
                out[i] = value <= cuts[i] ? 1 : 0;
            }
        });
        for (int i = 0; i < cuts.length; i++) {
            assertThat(shares.get(i).value())
                    .isCloseTo(truth.cdf(cuts[i]), within(4 * shares.get(i).standardError()));
        }
    }

    @Test
    void commonsDistributionsAreAdapted() {
        Distribution count = Distribution.of(BinomialDistribution.of(4, 0.5));
        assertThat(List.of(count.mean(), count.variance(), count.lowest(), count.highest()))
                .containsExactly(2.0, 1.0, 0.0, 4.0);
        assertThat(count.density(1)).isCloseTo(0.25, within(1e-15));
        assertThat(count.density(1.5)).isZero();
        assertThat(count.survival(2.5)).isCloseTo(5.0 / 16, within(1e-15));
        assertThat(Distribution.of(PoissonDistribution.of(2)).highest()).isInfinite();
        checkDraws(count, count);
        Distribution scaled = Distribution.of(FDistribution.of(4, 12), 3);
        assertThat(scaled.mean()).isCloseTo(3.6, within(1e-14));
        assertThat(scaled.variance()).isCloseTo(11.34, within(1e-13));
        checkDraws(scaled, scaled);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta:0,1|successes must be above 0, but is 0",
                "beta:1|must be written beta:successes,failures",
                "beta|must be written",
                "normal:1,2,3,4|normal:mean,sd[,noise]",
                "normal:1,-2|sd must be above 0, but is -2",
                "gamma:1,NaN|rate must be a number, but is 'NaN'",
                "gamma:1d,1|shape must be a number",
                "inverse-gamma:2,1e999|scale must be a finite number",
                "cauchy:1|no prior family is named 'cauchy'; the families are beta:"
            })
    void badPriorsAreNamed(String spec, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Priors.parse(spec))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta:1,1|5|6|successes must be from 0 to 5, but is 6",
                "beta:1,1|2.5|1|trials must be a whole number",
                "Normal:0,1|0|1|sum of no measurements",
                "gamma:1,1|0|1|exposure",
                "gamma:1,1|1|-1|events must be 0 or more",
                "inverse-gamma:1,1|1|-1|total time on test must be 0 or more",
                "inverse-gamma:1,1|-1|1|size must be 0 or more"
            })
    void badDataAreNamed(String spec, double size, double total, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Priors.parse(spec).update(new Statistic(size, total)))
                .withMessageContaining(message);
    }
}

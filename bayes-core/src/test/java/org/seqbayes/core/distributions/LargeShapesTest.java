package org.seqbayes.core.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.Distribution;

/** Checks the expansions against the series and continued fractions of Commons Statistics, where both work. */
class LargeShapesTest {
    private static void agree(Distribution law, Distribution exact, double tolerance) {
        assertThat(law.mean()).isCloseTo(exact.mean(), withinPercentage(1e-12));
        assertThat(law.variance()).isCloseTo(exact.variance(), withinPercentage(1e-12));
        assertThat(law.lowest()).isEqualTo(exact.lowest());
        assertThat(law.highest()).isEqualTo(exact.highest());
        for (double score : new double[] {-3, -0.5, 0, 1e-6, 1, 4}) {
            double x = exact.mean() + score * Math.sqrt(exact.variance());
            assertThat(law.cdf(x)).isCloseTo(exact.cdf(x), within(tolerance));
            assertThat(law.survival(x)).isCloseTo(exact.survival(x), within(tolerance));
            assertThat(law.density(x)).isCloseTo(exact.density(x), withinPercentage(1e-6));
        }
    }

    @Test
    void aLargeGammaAgreesWithTheSeries() {
        agree(new LargeGamma(1e5, 3), Distribution.of(GammaDistribution.of(1e5, 3)), 2e-10);
    }

    @Test
    void aLargeBetaAgreesWithTheContinuedFraction() {
        agree(new LargeBeta(1e5, 4e5), Distribution.of(BetaDistribution.of(1e5, 4e5)), 2e-10);
        agree(new LargeBeta(3e5, 1e5), Distribution.of(BetaDistribution.of(3e5, 1e5)), 2e-10);
    }

    /** At these sizes the correction to the gamma limit is above 1e-8, and so is seen. */
    @Test
    void aLopsidedBetaAgreesWithTheContinuedFraction() {
        agree(new LopsidedBeta(20, 2e4), Distribution.of(BetaDistribution.of(20, 2e4)), 1e-11);
        agree(new LopsidedBeta(2e4, 20), Distribution.of(BetaDistribution.of(2e4, 20)), 1e-11);
    }

    @Test
    void aLopsidedBetaNeedsOneShapeBothLargeAndFarAboveTheOther() {
        assertThat(LopsidedBeta.suits(1e7, 2)).isTrue();
        assertThat(LopsidedBeta.suits(9e6, 2)).isFalse();
        assertThat(LopsidedBeta.suits(1e4, 1e9)).isTrue();
        assertThat(LopsidedBeta.suits(1e4, 9e8)).isFalse();
    }

    @Test
    void aShapeOfOneHasAFiniteDensityAtItsEdge() {
        assertThat(Distributions.beta(1, 1e8).density(0)).isCloseTo(1e8, withinPercentage(1e-9));
        assertThat(Distributions.beta(1e8, 1).density(1)).isCloseTo(1e8, withinPercentage(1e-9));
    }

    @Test
    void thereIsNoProbabilityBeyondTheEdges() {
        for (Distribution law : List.of(
                new LargeGamma(1e6, 2), new LargeBeta(1e6, 2e6), new LopsidedBeta(3, 1e8), new LopsidedBeta(1e8, 3))) {
            for (double x : new double[] {-1, 0, law.highest(), law.highest() + 1}) {
                assertThat(law.cdf(x)).isEqualTo(x > 0 ? 1 : 0);
                assertThat(law.survival(x)).isEqualTo(x > 0 ? 0 : 1);
                assertThat(law.logDensity(x)).as("%s at %s", law, x).isEqualTo(Double.NEGATIVE_INFINITY);
            }
            assertThat(law.quantile(0)).isZero();
            assertThat(law.quantile(1)).isEqualTo(law.highest());
            assertThat(law.upperQuantile(0)).isEqualTo(law.highest());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-9, 0.2, 0.5, 0.9})
    void quantilesInvertTheTails(double probability) {
        // The last has a variance beyond the range of doubles.
        for (Distribution law : List.of(new LargeGamma(2e5, 3), new LargeBeta(1e5, 7e5), new LargeGamma(2e5, 1e200))) {
            assertThat(law.cdf(law.quantile(probability))).isCloseTo(probability, withinPercentage(1e-7));
            assertThat(law.survival(law.upperQuantile(probability))).isCloseTo(probability, withinPercentage(1e-7));
        }
    }

    @Test
    void theDevianceKeepsItsDigitsNearZero() {
        for (double d : new double[] {-0.9, -0.04, 0.04, 3}) {
            assertThat(TemmeExpansion.deviance(d)).isCloseTo(d - Math.log1p(d), withinPercentage(1e-10));
        }
        assertThat(TemmeExpansion.deviance(1e-20)).isCloseTo(5e-41, withinPercentage(1e-10));
    }

    @Test
    void largeCountsHaveTheirProbabilities() {
        assertThat(Distributions.binomial(500_000, 0.3).density(150_200))
                .isCloseTo(BinomialDistribution.of(500_000, 0.3).probability(150_200), withinPercentage(1e-8));
        assertThat(Distributions.poisson(2e5).density(200_300))
                .isCloseTo(PoissonDistribution.of(2e5).probability(200_300), withinPercentage(1e-8));
    }
}

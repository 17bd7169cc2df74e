package org.seqbayes.core.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.testing.EqualsTester;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Simulation;

class DistributionsTest {
    @Test
    void studentsTailsAreThoseOfTheClosedForms() {
        // With one degree of freedom it is Cauchy's, whose quartiles are one scale from the centre.
        Distribution cauchy = Distributions.student(1, 10, 3);
        assertThat(cauchy.cdf(13)).isCloseTo(0.75, within(1e-14));
        assertThat(cauchy.survival(13)).isCloseTo(0.25, within(1e-14));
        assertThat(cauchy.density(13)).isCloseTo(1 / (6 * Math.PI), within(1e-14));
        assertThat(cauchy.quantile(0.25)).isCloseTo(7, within(1e-9));
        assertThat(cauchy.upperQuantile(0.25)).isCloseTo(13, within(1e-9));
        assertThat(cauchy.lowest()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(cauchy.highest()).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void studentsMomentsNeedEnoughDegreesOfFreedom() {
        assertThat(Distributions.student(1, 10, 3).mean()).isInfinite();
        assertThat(Distributions.student(1.5, 10, 3).mean()).isEqualTo(10);
        assertThat(Distributions.student(1.5, 10, 3).variance()).isInfinite();
        assertThat(Distributions.student(6, 10, 3).variance()).isEqualTo(13.5);
    }

    @Test
    void aBellHasACentreAndAScaleAndCanBeShifted() {
        Distribution normal = Distributions.normal(2, 3);
        Distribution student = Distributions.student(1, 2, 3);
        for (Distribution bell : List.of(normal, student)) {
            assertThat(Distributions.isBellShaped(bell)).isTrue();
            assertThat(Distributions.centre(bell)).isEqualTo(2);
            assertThat(Distributions.scale(bell)).isEqualTo(3);
        }
        assertThat(Distributions.isNormal(normal)).isTrue();
        assertThat(Distributions.isNormal(student)).isFalse();
        assertThat(Distributions.isBellShaped(Distributions.gamma(2, 3))).isFalse();
        assertThat(Distributions.shifted(normal, 5)).isEqualTo(Distributions.normal(7, 3));
        assertThat(Distributions.shifted(student, 5)).isEqualTo(Distributions.student(1, 7, 3));
    }

    @Test
    void distributionsAreReadableValues() {
        List<Supplier<Distribution>> makers = List.of(
                () -> Distributions.beta(2, 3),
                () -> Distributions.beta(2, 4),
                () -> Distributions.gamma(2, 3),
                () -> Distributions.normal(2, 3),
                () -> Distributions.inverseGamma(2, 3),
                () -> Distributions.student(1, 2, 3),
                () -> Distributions.student(4, 2, 3));
        EqualsTester tester = new EqualsTester();
        makers.forEach(maker -> tester.addEqualityGroup(maker.get(), maker.get()));
        tester.testEquals();
        assertThat(makers.stream().map(maker -> maker.get().hashCode())).doesNotHaveDuplicates();
        assertThat(makers.stream().map(maker -> maker.get().toString()))
                .contains(
                        "beta[2.0, 3.0]",
                        "gamma[2.0, 3.0]",
                        "normal[2.0, 3.0]",
                        "inverse-gamma[2.0, 3.0]",
                        "t[1.0, 2.0, 3.0]");
    }

    @Test
    void countsAreRightAtTheEndsOfTheirRange() {
        Distribution binomial = Distributions.binomial(3, 0.5);
        assertThat(binomial.cdf(0)).isCloseTo(0.125, within(1e-15));
        assertThat(binomial.survival(0)).isCloseTo(0.875, within(1e-15));
        assertThat(binomial.cdf(3)).isEqualTo(1);
        assertThat(binomial.survival(3)).isZero();
        assertThat(Distributions.binomial(3, 0).density(0)).isCloseTo(1, within(1e-15));
        assertThat(Distributions.binomial(3, 1).density(3)).isCloseTo(1, within(1e-15));
        Distribution poisson = Distributions.poisson(2);
        assertThat(poisson.cdf(0)).isCloseTo(Math.exp(-2), within(1e-15));
        assertThat(poisson.survival(0)).isCloseTo(1 - Math.exp(-2), within(1e-15));
        assertThat(Distributions.poisson(0).density(0)).isEqualTo(1);
    }

    @Test
    void aQuantileIsTheSmallestValueThatReachesTheProbability() {
        Distribution coin = Distributions.binomial(1, 0.5);
        assertThat(coin.quantile(0.5)).isZero();
        assertThat(coin.upperQuantile(0.5)).isZero();
        assertThat(coin.quantile(0.51)).isEqualTo(1);
        assertThat(Distributions.poisson(1e20).quantile(0.5)).isCloseTo(1e20, withinPercentage(1e-12));
    }

    @Test
    void aSingleTrialSucceedsWithItsProbability() {
        RandomGenerator random = Simulation.stream(1, 0);
        for (double probability : new double[] {0.2, 0.9}) {
            Distribution trial = Distributions.binomial(1, probability);
            double successes =
                    DoubleStream.generate(() -> trial.draw(random)).limit(4000).sum();
            // Four standard errors.
            assertThat(successes / 4000).isCloseTo(probability, within(0.026));
        }
    }

    @Test
    void studentsDrawsHaveThePrintedTails() {
        RandomGenerator random = Simulation.stream(1, 0);
        Distribution student = Distributions.student(5, 10, 3);
        double beyond = DoubleStream.generate(() -> student.draw(random))
                .limit(20_000)
                .filter(value -> Math.abs(value - 10) > 3 * 2.015)
                .count();
        // Four standard errors.
        assertThat(beyond / 20_000).isCloseTo(0.1, within(0.0085));
    }

    @Test
    void aDistributionWithNoSamplerIsDrawnByItsQuantiles() {
        RandomGenerator half = () -> Long.MIN_VALUE;
        assertThat(new LargeGamma(1e6, 1).draw(half)).isCloseTo(1e6 - 1.0 / 3, within(1e-4));
    }

    @Test
    void theArcsineLawKeepsItsDigitsInBothTails() {
        Distribution arcsine = Distributions.beta(0.5, 0.5);
        double tail = 2 / Math.PI * Math.asin(0x1p-26);
        assertThat(1 - arcsine.survival(0x1p-52 / 4)).isCloseTo(tail / 2, within(1e-15));
        assertThat(1 - arcsine.cdf(1 - 0x1p-52)).isCloseTo(tail, within(1e-15));
    }
}

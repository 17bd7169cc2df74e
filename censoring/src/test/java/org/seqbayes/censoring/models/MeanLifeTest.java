package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.models.Values.assertDistinctValues;
import static org.seqbayes.censoring.models.Values.assertRelative;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;

/** Each engine's posterior, in a case where scale² is inverse-gamma(6, 90) for Weibull lives of shape 2. */
class MeanLifeTest {
    private static final Lifetimes LIVES =
            Lifetimes.builder().failed(2, 1).failed(4, 2).survived(3, 4).build();
    private static final LifetimeModel RAYLEIGH = LifetimeModel.weibull(2);

    /** Returns the posterior from a table, which exact times do not need. */
    private static Distribution tabulated(double shape, Lifetimes lives, double weight, double scale) {
        LifetimeModel model = LifetimeModel.weibull(shape);
        Likelihood data = new LifeLikelihood(model, Inspections.of(lives)).at(LifeLaw.of(model));
        DoubleUnaryOperator logPrior = z -> -weight * data.law().logClockMean(z)
                - scale * Math.exp(-data.law().logClockMean(z));
        return ScalePrior.integrate(new ConjugatePrior(Priors.inverseGamma(weight, scale)), data, logPrior, 1)
                .meanLife();
    }

    private static List<Distribution> engines() {
        return List.of(
                new WeibullMeanLife(2, 6, Math.log(90)),
                new ClockMeanLife(RAYLEIGH, 6, 90),
                new DefaultMeanLife(2, 6, Math.log(90), 60),
                new DefaultMeanLife(2, 4, Math.log(90), -60),
                tabulated(2, LIVES, 3, 18));
    }

    @Test
    void allHaveTheMomentsAndTailsOfTheClosedForm() {
        double mean = Math.sqrt(90 * Math.PI) / 2 * Gamma.value(5.5) / Gamma.value(6);
        Distribution power = Distributions.inverseGamma(6, 90);
        for (Distribution life : engines()) {
            assertRelative(life.mean(), mean, 1e-8);
            assertRelative(life.variance(), Math.PI / 4 * 18 - mean * mean, 1e-7);
            for (double x : new double[] {2.5, 4, 9}) {
                double theta = 4 * x * x / Math.PI;
                assertRelative(life.cdf(x), power.cdf(theta), 1e-7);
                assertRelative(life.survival(x), power.survival(theta), 1e-7);
                assertThat(life.logDensity(x))
                        .isCloseTo(power.logDensity(theta) + Math.log(2 * theta / x), within(1e-7));
            }
        }
    }

    @Test
    void noneHasMassAtZeroOrBelow() {
        for (Distribution life : engines()) {
            assertThat(new double[] {life.lowest(), life.highest()}).containsExactly(0, Double.POSITIVE_INFINITY);
            for (double x : new double[] {0, -1}) {
                assertThat(new double[] {life.cdf(x), life.survival(x), life.logDensity(x)})
                        .containsExactly(0, 1, Double.NEGATIVE_INFINITY);
            }
        }
    }

    @Test
    void aHeavyTailHasAMeanButNoVariance() {
        Lifetimes unfailed = Lifetimes.builder().survived(3, 1).build();
        for (Distribution life : List.of(
                new WeibullMeanLife(2, 0.9, Math.log(10)),
                new ClockMeanLife(RAYLEIGH, 0.9, 10),
                tabulated(2, unfailed, 0.9, 1))) {
            assertRelative(life.mean(), Math.sqrt(10 * Math.PI) / 2 * Gamma.value(0.4) / Gamma.value(0.9), 1e-7);
            assertThat(life.variance()).isEqualTo(Double.POSITIVE_INFINITY);
        }
        assertThat(new DefaultMeanLife(1, 0, 0, 0).variance()).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void theVarianceKeepsItsDigitsAfterVeryManyFailures() {
        Distribution life = new DefaultMeanLife(2, 1e13, Math.log(4e13), 0);
        assertRelative(life.variance(), Math.PI / 4e13, 1e-9);
    }

    @Test
    void posteriorsAreReadableValues() {
        assertDistinctValues(() -> List.of(
                new DefaultMeanLife(1, 3, 0, 0),
                new DefaultMeanLife(2, 3, 0, 0),
                new DefaultMeanLife(1, 4, 0, 0),
                new DefaultMeanLife(1, 3, 0, 1),
                new DefaultMeanLife(1, 3, 1, 1)));
        assertDistinctValues(() -> List.of(
                new WeibullMeanLife(1, 3, 0),
                new WeibullMeanLife(2, 3, 0),
                new WeibullMeanLife(1, 4, 0),
                new WeibullMeanLife(1, 3, 1)));
        assertDistinctValues(
                () -> List.of(tabulated(2, LIVES, 3, 18), tabulated(1, LIVES, 3, 18), tabulated(2, LIVES, 3, 9)));
        // The mean is √(90π)/2 · Γ(5.5)/Γ(6).
        assertThat(engines().get(0)).hasToString("WeibullMeanLife[shape=2, mean=3.6673]");
        assertThat(engines().get(2)).hasToString("DefaultMeanLife[shape=2, mean=3.6673]");
        assertThat(engines().get(4)).hasToString("TabulatedMeanLife[failures=3, totalTime=72]");
        assertThat(DefaultPrior.of(List.of(new Statistic(1, 9), new Statistic(3, 1))))
                .hasToString("default(M=2.5)");
    }

    @Test
    void theDefaultPriorNeedsAFailureAndSomeTime() {
        assertRefused(() -> DefaultPrior.requireScale(0, 1), "no failure at all");
        assertRefused(() -> DefaultPrior.requireScale(1, 0), "no time on test");
        assertRefused(
                () -> DefaultPrior.pooling(List.of(ClockLikelihood.of(LifeLaw.of(RAYLEIGH), new Statistic(0, 1)))),
                "no failure at all");
    }
}

package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;

/** The likelihood beside its plain definition. */
class LifeLikelihoodTest {
    private static final Inspections MIXED = Inspections.builder()
            .failed(3, 2)
            .failed(7, 1)
            .survived(10, 3)
            .entered(2, 2)
            .failedBetween(0, 4, 2)
            .failedBetween(1, 5, 3)
            .failedBetween(8, 9, 2)
            .failedBetween(6, 6.0002, 3)
            .build();

    private static final LifetimeModel LOGNORMAL = LifetimeModel.named("lognormal");

    private static double plain(Distribution life) {
        DoubleUnaryOperator alive = life::survival;
        DoubleUnaryOperator density = age -> (alive.applyAsDouble(age - 1e-4) - alive.applyAsDouble(age + 1e-4)) / 2e-4;
        double sum = 2 * Math.log(density.applyAsDouble(3))
                + Math.log(density.applyAsDouble(7))
                + 3 * Math.log(alive.applyAsDouble(10))
                - 2 * Math.log(alive.applyAsDouble(2));
        for (Inspections.Interval interval : MIXED.intervals()) {
            sum += (double) interval.count()
                    * Math.log(alive.applyAsDouble(interval.from()) - alive.applyAsDouble(interval.to()));
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "lognormal", "gamma"})
    void everyKindOfObservationCountsAsDefined(String name) {
        LifetimeModel model = LifetimeModel.named(name);
        Likelihood likelihood = new LifeLikelihood(model, MIXED).at(LifeLaw.of(model, 1.7));
        for (double mean : new double[] {3, 7, 25}) {
            assertThat(likelihood.logAt(Math.log(mean)))
                    .isCloseTo(plain(model.withShape(1.7).at(mean)), within(1e-7));
        }
        double peak = likelihood.centre().orElseThrow();
        assertThat(likelihood.logAt(peak + 1e-4)).isCloseTo(likelihood.logAt(peak - 1e-4), within(1e-9));
    }

    @Test
    void aFailureAtZeroIsOneByTheResolution() {
        Inspections.Builder zero =
                Inspections.builder().failed(4, 1).failed(6, 1).failed(0, 3);
        Inspections.Builder early =
                Inspections.builder().failed(4, 1).failed(6, 1).failedBetween(0, 2, 3);
        LifeLaw law = LifeLaw.of(LOGNORMAL, 0.5);
        assertThat(new LifeLikelihood(LOGNORMAL, zero.build()).at(law).logAt(1))
                .isEqualTo(new LifeLikelihood(LOGNORMAL, early.build()).at(law).logAt(1));
    }

    /** Mills's ratio is (1 − 1/z² + 3/z⁴ − …)/z. */
    @Test
    void farTailsKeepTheirDigits() {
        double z = 50;
        double expected =
                -z * z / 2 - Math.log(z * Math.sqrt(2 * Math.PI)) + Math.log(1 - 1 / (z * z) + 3 / Math.pow(z, 4));
        assertThat(LogLife.NORMAL.logSurvival(z)).isCloseTo(expected, within(1e-8));
        assertThat(LogLife.NORMAL.logCdf(-z)).isCloseTo(expected, within(1e-8));
        assertThat(LogLife.NORMAL.logSurvival(-10)).isCloseTo(-7.619853e-24, withinPercentage(1e-4));
        assertThat(LogLife.EXTREME_VALUE.logCdf(-1000)).isEqualTo(-1000);
    }

    @Test
    void aFitIsFoundAtAnyOrdinarySpreadAndNotBeyond() {
        for (double spread : new double[] {1e-3, 1, 20}) {
            MaximumLikelihoodFit fit = twoLives(spread).orElseThrow();
            assertThat(fit.shape() / spread).isCloseTo(1, within(1e-6));
            assertThat(Math.log(fit.scale())).isCloseTo(0, within(1e-6));
        }
        assertThat(twoLives(1e-5)).isEmpty();
        assertThat(twoLives(200)).isEmpty();
    }

    private static Optional<MaximumLikelihoodFit> twoLives(double spread) {
        return MaximumLikelihoodFit.of(new LifeLikelihood(
                LOGNORMAL, Inspections.of(Lifetimes.ofFailures(Math.exp(-spread), Math.exp(spread)))));
    }
}

package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.analysis.Prior;

/** The likelihood beside its plain definition, and its derivatives beside differences. */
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

    private static double survival(LogLife law, double z) {
        return law == LogLife.NORMAL ? Erfc.value(z / Math.sqrt(2)) / 2 : Math.exp(-Math.exp(z));
    }

    private static double plain(LogLife law, double level, double slope) {
        DoubleUnaryOperator alive = age -> survival(law, slope * Math.log(age / 10) - level);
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
    @EnumSource(LogLife.class)
    void everyKindOfObservationCountsAsDefined(LogLife law) {
        LifeLikelihood likelihood = new LifeLikelihood(law, MIXED);
        for (double level : new double[] {-2, -0.7, 1.5}) {
            LifeLikelihood.Value value = likelihood.at(level, 1.7);
            assertThat(value.log()).isCloseTo(plain(law, level, 1.7), within(1e-7));
            assertThat(value.byLevel())
                    .isCloseTo((plain(law, level + 1e-3, 1.7) - plain(law, level - 1e-3, 1.7)) / 2e-3, within(1e-4));
            assertThat(value.bySlope())
                    .isCloseTo((plain(law, level, 1.701) - plain(law, level, 1.699)) / 2e-3, within(1e-4));
        }
        assertThat(likelihood.at(likelihood.bestLevel(1.7), 1.7).byLevel()).isCloseTo(0, within(1e-8));
    }

    @Test
    void aFailureAtZeroIsOneByTheResolution() {
        Inspections.Builder zero =
                Inspections.builder().failed(4, 1).failed(6, 1).failed(0, 3);
        Inspections.Builder early =
                Inspections.builder().failed(4, 1).failed(6, 1).failedBetween(0, 2, 3);
        assertThat(new LifeLikelihood(LogLife.NORMAL, zero.build()).at(-1, 2))
                .isEqualTo(new LifeLikelihood(LogLife.NORMAL, early.build()).at(-1, 2));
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
            assertThat(fit.slope() * spread).isCloseTo(1, within(1e-6));
            assertThat(fit.location()).isCloseTo(0, within(1e-6));
        }
        assertThat(twoLives(1e-5)).isEmpty();
        assertThat(twoLives(200)).isEmpty();
    }

    private static Optional<MaximumLikelihoodFit> twoLives(double spread) {
        return MaximumLikelihoodFit.of(new LifeLikelihood(
                LogLife.NORMAL, Inspections.of(Lifetimes.ofFailures(Math.exp(-spread), Math.exp(spread)))));
    }

    @Test
    void aTabulatedLevelIsTheGammaWhereThatIsKnown() {
        LifeLikelihood likelihood = new LifeLikelihood(
                LogLife.EXTREME_VALUE,
                Inspections.builder().failed(3, 2).failed(7, 1).survived(10, 3).build());
        for (double level = -9; level < 20; level += 0.37) {
            assertThat(new TabulatedLevel(likelihood, 2).cdf(level))
                    .isCloseTo(RegularizedGamma.Q.value(3, 3.67 * Math.exp(-level)), within(3e-6));
        }
        assertThat(new TabulatedLevel(likelihood, 2).logEvidence() - new TabulatedLevel(likelihood, 0.7).logEvidence())
                .isCloseTo(
                        LevelPosterior.of(likelihood, 2).logEvidence()
                                - LevelPosterior.of(likelihood, 0.7).logEvidence(),
                        within(1e-5));
    }

    @Test
    void aKnownSlopeIsEveryQuantile() {
        LifePosterior posterior = new LifePosterior(new LifeLikelihood(LogLife.NORMAL, MIXED), SlopePrior.known(3));
        assertThat(posterior.slope(0.1)).isCloseTo(3, within(1e-12));
    }

    /** With no failure the data say nothing of the slope, so its quantiles are the prior's. */
    @Test
    void aPriorOnTheSpreadIsOneOnItsReciprocal() {
        LifeLikelihood none = new LifeLikelihood(
                LogLife.NORMAL, Inspections.builder().survived(5, 2).build());
        Distribution uniform = Prior.parse("uniform:1,3").density().orElseThrow();
        assertThat(new LifePosterior(none, SlopePrior.of(uniform, false)).slope(0.25))
                .isCloseTo(1.5, within(1e-5));
        assertThat(new LifePosterior(none, SlopePrior.of(uniform, true)).slope(0.25))
                .isCloseTo(1 / 2.5, within(1e-5));
        assertThat(new LifePosterior(none, SlopePrior.of(uniform, true)).hingesOnRange())
                .isFalse();
        assertThat(new LifePosterior(none, SlopePrior.FLAT).hingesOnRange()).isTrue();
    }
}

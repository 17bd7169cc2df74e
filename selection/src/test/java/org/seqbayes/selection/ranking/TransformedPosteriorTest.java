package org.seqbayes.selection.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.Priors;

class TransformedPosteriorTest {
    private static TransformedPosterior probability(double successes, double failures, int sign) {
        return new TransformedPosterior(
                Priors.beta(successes, failures).distribution(),
                Priors.beta(failures, successes).distribution(),
                true,
                sign);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void gapsKeepTheirDigitsAtBothEdges(int sign) {
        TransformedPosterior posterior = probability(2, 3, sign);
        assertThat(posterior.gap(Math.log(3), Math.log(0.25))).isCloseTo(0.75 - 0.2, within(1e-15));
        assertThat(posterior.gap(51, 50)).isCloseTo(Math.exp(-50) - Math.exp(-51), withinPercentage(1e-10));
        assertThat(posterior.gap(-50, -51)).isCloseTo(Math.exp(-50) - Math.exp(-51), withinPercentage(1e-10));
        assertThat(posterior.mean(true)).isCloseTo(posterior.mean(false) - sign, within(1e-15));
    }

    /** The log-odds of beta(a, b) have tails that fall as e^(az) and e^(−bz). */
    @ParameterizedTest
    @CsvSource({"0.002,1,1", "0.002,1,-1", "1,0.002,1", "1,0.002,-1"})
    void tailsGoOnAsPowerLawsBeyondDoubles(double successes, double failures, int sign) {
        TransformedPosterior posterior = probability(successes, failures, sign);
        double side = successes == 1 ? sign : -sign;
        for (double distance : new double[] {599, 601, 2000}) {
            double outer = Math.exp(-0.002 * distance);
            double z = side * distance;
            assertThat(new double[] {posterior.above(z), posterior.below(z), posterior.density(z)})
                    .containsExactly(
                            new double[] {side > 0 ? outer : 1 - outer, side > 0 ? 1 - outer : outer, 0.002 * outer},
                            within(1e-12));
            assertThat(side > 0 ? posterior.upperQuantile(outer) : posterior.quantile(outer))
                    .isCloseTo(z, within(1e-8));
        }
    }

    @Test
    void sharpnessIsAboutTheRarerCount() {
        assertThat(probability(1e9, 40, 1).sharpness()).isCloseTo(40, within(1e-4));
        assertThat(new TransformedPosterior(Priors.gamma(7, 3).distribution(), null, true, 1).sharpness())
                .isCloseTo(7, within(1e-12));
        assertThat(new TransformedPosterior(Priors.inverseGamma(2, 3).distribution(), null, true, 1).sharpness())
                .isZero();
    }
}

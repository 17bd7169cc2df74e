package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.models.Values.assertRelative;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;

class TiltedGammaTest {
    /** A huge c leaves a gamma distribution as it is, and a tiny one lowers its shape by 2. */
    @ParameterizedTest
    @CsvSource({"2, 60, 2", "7.5, 60, 7.5", "5000, 60, 5000", "9, -60, 7", "9, -900, 7", "5000, -60, 4998"})
    void theLimitsAreGammaDistributionsFarIntoBothTails(double weight, double logTilt, double shape) {
        TiltedGamma tilted = new TiltedGamma(weight, logTilt);
        Distribution gamma = Distributions.gamma(shape, 1);
        for (double share : new double[] {1e-40, 1e-12, 1e-5, 0.3}) {
            double low = Math.log(gamma.quantile(share) / weight);
            double x = gamma.upperQuantile(share);
            double high = Math.log(x / weight);
            assertRelative(tilted.tail(low, false), share, 1e-6);
            assertRelative(tilted.tail(high, true), share, 1e-6);
            assertThat(tilted.tail(low, true)).isCloseTo(1 - share, within(1e-6 * share + 1e-13));
            assertThat(tilted.logDensity(high)).isCloseTo(gamma.logDensity(x) + Math.log(x), within(1e-8));
        }
        assertThat(tilted.logInverseMoment(1)).isCloseTo(-Math.log(shape - 1), within(1e-9));
        assertThat(tilted.logInverseMoment(weight)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void theEndsOfTheAxisHoldNothing() {
        TiltedGamma tilted = new TiltedGamma(3, 0);
        for (double end : new double[] {800, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            assertThat(tilted.tail(end, end > 0)).isZero();
            assertThat(tilted.tail(end, end < 0)).isOne();
            assertThat(tilted.logDensity(end)).isEqualTo(Double.NEGATIVE_INFINITY);
        }
    }

    @Test
    void withNoFailureAndNextToNoTimeTheLogarithmIsUniform() {
        // The density of log X is flat from log c to 0, and its whole mass is −log c − 1 − γ.
        TiltedGamma tilted = new TiltedGamma(2, -500);
        double mass = 500 - 1 - 0.5772156649015329;
        assertRelative(Math.exp(tilted.logDensity(-250)), 1 / mass, 1e-8);
        assertRelative(tilted.tail(-100, false) - tilted.tail(-400, false), 300 / mass, 1e-8);
    }

    @Test
    void logarithmsAddWithoutOverflow() {
        assertRelative(TiltedGamma.logSum(1000, 1000 + Math.log(3)), 1000 + Math.log(4), 1e-15);
        assertThat(TiltedGamma.logSum(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY))
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }
}

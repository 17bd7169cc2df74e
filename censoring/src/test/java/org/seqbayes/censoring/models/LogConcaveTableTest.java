package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.models.Values.assertRelative;

import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;

class LogConcaveTableTest {
    /** The logarithm of an inverse-gamma variable whose scale is its shape, times e⁵. */
    private static LogConcaveTable table(double shape, double tilt) {
        return new LogConcaveTable(u -> 5 + shape * (Math.log(shape) - u - Math.exp(-u)), 1 / Math.sqrt(shape), tilt);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 2, 50, 4000})
    void agreesWithTheGammaDistribution(double shape) {
        LogConcaveTable table = table(shape, 0);
        Distribution gamma = Distributions.gamma(shape, 1);
        assertThat(table.logMass()).isCloseTo(5 + LogGamma.value(shape), within(1e-9));
        for (double share : new double[] {1e-7, 0.01, 0.4, 0.9, 1 - 1e-6}) {
            double x = gamma.quantile(share);
            double u = Math.log(shape / x);
            assertRelative(table.survival(u), share, 1e-6);
            assertRelative(table.cdf(u), 1 - share, 1e-6);
            assertThat(table.survival(u)).isCloseTo(share, within(1e-9));
            assertThat(table.logDensity(u)).isCloseTo(gamma.logDensity(x) + Math.log(x), within(1e-7));
        }
    }

    @Test
    void isZeroBelowTheTableAndExponentialAbove() {
        LogConcaveTable table = table(3, 0);
        assertThat(new double[] {table.cdf(-9), table.survival(-9), table.logDensity(-9), table.cdf(90)})
                .containsExactly(0, 1, Double.NEGATIVE_INFINITY, 1);
        assertRelative(table.survival(40 + Math.log(3)), Math.exp(-120) / 6, 1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 2.99})
    void momentsIncludeTheTailBeyondTheTable(double tilt) {
        LogConcaveTable table = table(3, tilt);
        assertThat(table.logMoment(tilt))
                .isCloseTo(Math.log(3) * tilt + LogGamma.value(3 - tilt) - Math.log(2), within(1e-8));
        assertThat(table.logMoment(3)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(table.logMoment(4)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void aPeakIsSoughtInEitherDirectionButNotForEver() {
        assertRelative(ModeSearch.near(u -> -(u - 7e4) * (u - 7e4), 5, 1), 7e4, 1e-9);
        assertRelative(ModeSearch.near(u -> -(u + 300) * (u + 300), 5, 1), -300, 1e-9);
        assertRefused(() -> ModeSearch.near(u -> u, 0, 1), "no maximum");
        assertThatThrownBy(() -> new LogConcaveTable(u -> Math.min(u, 0), 1, 0))
                .hasMessageContaining("too far beyond the data");
    }
}

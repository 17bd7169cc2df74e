package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Tails are checked against 40-digit quadrature of the density (mpmath), and predictions against normal limits. */
class HugeCountsTest {
    @Test
    void gammaTails() {
        assertThat(Priors.gamma(1e5, 1).distribution().cdf(99594.95253929457))
                .isCloseTo(0.10000000001019, within(1e-10));
        Distribution huge = Priors.gamma(1e11, 1).distribution();
        assertThat(huge.cdf(9.999707101914891e10)).isCloseTo(1.0000000003495e-20, within(1e-29));
        assertThat(huge.upperQuantile(0.01)).isCloseTo(1.0000073565726183e11, within(1e-3));
    }

    @Test
    void betaTails() {
        assertThat(Priors.beta(3e11, 7e11).distribution().cdf(0.2999994127193801))
                .isCloseTo(0.10000000001379, within(1e-10));
        assertThat(Priors.beta(400, 1e7).distribution().cdf(3.745781300212738e-5))
                .isCloseTo(0.1, within(1e-12));
        assertThat(Priors.beta(1e12, 30).distribution().cdf(0.9999999999628015))
                .isCloseTo(0.10000100890976, within(1e-12));
    }

    @Test
    void predictions() {
        assertThat(Priors.beta(5e11, 5e11).predictive(1e12).cdf(5e11 + 707_107)).isCloseTo(0.841345, within(1e-6));
        assertThat(Priors.gamma(1e12, 1).predictive(1).cdf(1e12 + 1_414_214)).isCloseTo(0.841345, within(1e-6));
        // The failures are geometric, with a ratio of one half.
        assertThat(Priors.beta(1e12, 1).predictive(1e12).cdf(1e12 - 3)).isCloseTo(0.125, within(1e-8));
    }

    @Test
    void marginalLikelihoods() {
        assertThat(Priors.beta(1, 1).logMarginalLikelihood(new Statistic(1e12, 5e11)))
                .isCloseTo(-Math.log1p(1e12), within(1e-9));
        assertThat(Priors.gamma(1, 1e-9).logMarginalLikelihood(new Statistic(1e6, 1e15)))
                .isCloseTo(Math.log(1e-15) - 1, within(1e-9));
    }

    @Test
    void manyObservationsKeepTheirLastDigits() {
        double[] values = new double[100_000];
        Arrays.fill(values, 9192631770.0001);
        assertThat(Statistic.ofObservations(values).total() / values.length).isCloseTo(values[0], within(2e-6));
    }
}

package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.seqbayes.core.distributions.Distributions;

class PredictiveTest {
    @Test
    void rareFailuresAreCountedAsInPolyasUrn() {
        Distribution passes = Priors.beta(199, 1).predictive(2);
        assertThat(passes.survival(1)).isCloseTo(199.0 / 201, within(1e-12));
        assertThat(passes.cdf(1.5)).isCloseTo(2.0 / 201, within(1e-12));
        assertThat(passes.cdf(0)).isCloseTo(2.0 / 200 / 201, within(1e-12));
        assertThat(passes.survival(0)).isCloseTo(1 - 2.0 / 200 / 201, within(1e-12));
    }

    @Test
    void aUniformPriorMakesEveryCountEquallyLikely() {
        Distribution passes = Priors.beta(1, 1).predictive(4999);
        for (int count : new int[] {0, 9, 2500, 4990, 4999}) {
            assertThat(passes.cdf(count)).isCloseTo((count + 1) / 5000.0, within(1e-8));
            assertThat(passes.survival(count)).isCloseTo((4999 - count) / 5000.0, within(1e-8));
        }
    }

    @Test
    void aBeliefTooSharpToIntegrateOverIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        AddedBelief.like(Priors.gamma(0x1p24, 4)).predictive(1).cdf(4e6))
                .withMessageContaining("worth 10000000 events, but this one is worth 16777216");
    }

    @Test
    void theGeneralPredictionOfMeasurementsIsNormal() {
        Belief normal = Priors.normal(3, 2, 1);
        assertThat(AddedBelief.like(normal).predictive(4).cdf(15))
                .isCloseTo(Distributions.normal(12, Math.sqrt(68)).cdf(15), within(1e-9));
    }
}

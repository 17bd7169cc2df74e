package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerPriorTest {
    private static final Sample EARLIER = Sample.of(new Statistic(8, 6));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta:2,3|beta (successes 3.5, failures 3.5)",
                "gamma:2,3|gamma (shape 3.5, rate 5)",
                "inverse-gamma:2,3|inverse-gamma (shape 4, scale 4.5)",
                "normal:3,2,8|normal (mean 2.75, sd 1.88562, noise 8)"
            })
    void aQuarterOfEightObservationsCountsAsTwo(String spec, String expected) {
        Belief prior = Priors.parse(spec);
        assertThat(Priors.describe(Priors.withEarlier(prior, EARLIER, 0.25))).isEqualTo(expected);
        assertThat(Priors.withEarlier(prior, EARLIER, 0)).isEqualTo(prior);
        assertThat(Priors.withEarlier(prior, Sample.NONE, 0.5)).isEqualTo(prior);
        assertThat(Priors.withEarlier(prior, EARLIER, 1)).isEqualTo(prior.observeAll(EARLIER));
    }

    @Test
    void anAddedFamilyIsGivenTheScaledCountsIfItTakesThem() {
        Belief added = AddedBelief.like(Priors.beta(2, 3));
        assertThat(Priors.withEarlier(added, EARLIER, 0.5).parameters()).containsExactly(5.0, 4.0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Priors.withEarlier(added, EARLIER, 0.25))
                .withMessageContainingAll("fractional counts, which added does not", "1.5");
    }

    @Test
    void anAddedFamilyMustBeSufficientAndLinear() {
        Belief doubling = new AddedBelief(
                Priors.gamma(2, 3), (base, data) -> base.update(data).update(data));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Priors.withEarlier(doubling, EARLIER, 0.5))
                .withMessageContaining("weighting earlier data needs a posterior mean that is linear");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Priors.withEarlier(AddedBelief.like(Priors.normalGamma(0, 1, 2, 3)), Sample.of(1, 2), 0.5))
                .withMessageContaining("weighting earlier data needs data that reduce to a size and a total");
    }
}

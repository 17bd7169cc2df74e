package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapabilityTest {
    private static List<Capability> held(Belief belief) {
        return Arrays.stream(Capability.values())
                .filter(capability -> capability.isHeldBy(belief))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"beta:2,3", "gamma:3,2", "normal:5,2,3", "normal:-5,2,3"})
    void conjugatePriorsAreSufficientAndLinearWhoeverWroteThem(String spec) {
        Belief belief = Priors.parse(spec);
        assertThat(held(belief))
                .containsExactly(Capability.SUFFICIENT_TOTAL, Capability.LINEAR_UPDATE, Capability.MEAN_OF_OBSERVATION);
        assertThat(held(AddedBelief.like(belief))).isEqualTo(held(belief));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 4})
    void exponentialLifetimesHaveEveryCapabilityEvenWithAnInfiniteMean(double shape) {
        assertThat(held(Priors.inverseGamma(shape, 70))).containsExactly(Capability.values());
        assertThat(held(AddedBelief.like(Priors.inverseGamma(shape, 70)))).containsExactly(Capability.values());
    }

    @Test
    void aMixtureHasOnlyWhatAllItsPartsHave() {
        assertThat(held(Priors.parse("0.5*beta:2,3+0.5*beta:1,1")))
                .containsExactly(Capability.SUFFICIENT_TOTAL, Capability.MEAN_OF_OBSERVATION);
        assertThat(held(Priors.parse("0.5*normal-gamma:0,1,2,3+0.5*normal-gamma:1,1,2,3")))
                .containsExactly(Capability.MEAN_OF_OBSERVATION);
    }

    /** The mean is off by this much of itself for each observation, and by another amount for a total. */
    private static Belief biased(double bias) {
        return new AddedBelief(
                Priors.inverseGamma(4, 7e6),
                (base, data) -> base.update(new Statistic(data.size(), data.total() * (1 + bias * data.size()))));
    }

    @Test
    void roundingIsForgivenButASmallBiasIsNot() {
        assertThat(held(biased(1e-10))).containsExactly(Capability.values());
        assertThat(held(biased(1e-5)))
                .containsExactly(Capability.EXPONENTIAL_LIFETIMES, Capability.MEAN_OF_OBSERVATION);
    }

    @Test
    void aWeightThatDoesNotGrowByOneIsNotLinear() {
        Belief overconfident = new AddedBelief(Priors.gamma(3, 2), (base, data) -> {
            List<Double> after = base.update(data).parameters();
            return Priors.gamma(2 * after.get(0), 2 * after.get(1));
        });
        assertThat(Capability.LINEAR_UPDATE.isHeldBy(overconfident)).isFalse();
    }

    @Test
    void aRefusalNamesTheProcedureTheNeedAndThePrior() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Capability.EXPONENTIAL_LIFETIMES.require(Priors.beta(2, 3), "the race"))
                .withMessage(
                        "the race needs exponential lifetimes, which the prior beta (successes 2, failures 3) does not have");
    }
}

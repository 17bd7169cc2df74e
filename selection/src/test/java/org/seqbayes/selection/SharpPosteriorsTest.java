package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;

/** In each pair the gap is normal with mean and sd in the ratio 1 to √2, so B is larger with probability Φ(1/√2). */
class SharpPosteriorsTest {
    private static final double LARGER = 0.76024994;

    private static void check(Belief a, Belief b) {
        for (Loss loss : List.of(Loss.LINEAR, Loss.SQUARED, Loss.ZERO_ONE)) {
            for (Goal goal : Goal.values()) {
                Selection selection = BayesRule.of(loss).withGoal(goal).select(Map.of("A", a, "B", b));
                String best = goal == Goal.LARGEST ? "B" : "A";
                assertThat(selection.selected()).containsExactly(best);
                assertThat(selection.group(best).probabilityBest().value()).isCloseTo(LARGER, within(1e-6));
            }
        }
    }

    @Test
    void normalMeansWithALargeOffset() {
        check(Priors.normal(9192631770.0, 0x1p-13, 1), Priors.normal(9192631770.0 + 0x1p-13, 0x1p-13, 1));
    }

    @Test
    void hugeCounts() {
        check(Priors.gamma(1e12, 1), Priors.gamma(1e12 + 1e6, 1));
        check(Priors.beta(5e11, 5e11), Priors.beta(5e11 + 5e5, 5e11 - 5e5));
        check(Priors.inverseGamma(1e12, 1e14), Priors.inverseGamma(1e12, 1.000001e14));
    }

    @Test
    void oneEventBreaksATie() {
        Map<String, Belief> close = Map.of("A", Priors.gamma(1e14, 2), "B", Priors.gamma(1e14 + 1, 2));
        assertThat(BayesRule.of(Loss.LINEAR).select(close).selected()).containsExactly("B");
    }

    @Test
    void refusesWhatDoublesCannotResolve() {
        BayesRule rule = BayesRule.of(Loss.LINEAR);
        Belief normal = Priors.normal(9192631770.0, 1e-6, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rule.select(Map.of("A", normal, "B", normal)))
                .withMessageContaining("subtract a common offset");
        Belief gamma = Priors.gamma(1e18, 1e18);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rule.select(Map.of("A", gamma, "B", gamma)))
                .withMessageContaining("2e15 events");
    }

    @Test
    void subsetConstantReachesItsNormalLimit() {
        double constant = IndifferenceZone.subsetConstant(2, 1_000_000_000_000L, 0.9, Goal.LARGEST);
        assertThat(-Math.log(constant) * 1e6).isCloseTo(1.2815516 * Math.sqrt(2), within(1e-5));
    }
}

package org.seqbayes.selection.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.Simulation;

/** What is said of a race before it is run. */
class RacePlanTest {
    private static final List<Double> DOUBLE = List.of(2.0, 1.0);

    private static Race pair(int units, double guarantee, double ratio, double confidence) {
        return RaceTest.even(2, units, guarantee, ratio, confidence);
    }

    private static void assertRefused(String words, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource({"R1B,false", "R1,true", "R1_STAR,true", "R1_PRIME,true", "R1_DOUBLE_PRIME,false", "EQUAL_LIFE,false"})
    void onlyRulesThatUseTheRateGapNeedIt(RaceRule rule, boolean needed) {
        Race race = pair(3, 1, 2, 0.9).withRateGap(0.2).withRule(rule);
        assertThat(race.promises(List.of(8.0, 4.0))).isEqualTo(!needed);
        assertThat(race.promises(List.of(4.0, 2.0))).isTrue();
    }

    /** Odds of 99 take 7 doublings, or 2 steps of 2·e^(0.6·3). */
    @Test
    void theRateGapShortensTheTableOnlyWithAGuarantee() {
        assertThat(pair(3, 0, 2, 0.99).withRateGap(0.6).stoppingRows()).contains(List.of(List.of(7)));
        assertThat(pair(3, 3, 2, 0.99)
                        .withRateGap(0.6)
                        .withRule(RaceRule.R1_STAR)
                        .stoppingRows())
                .contains(List.of(List.of(2)));
    }

    /** The gambler's ruin at odds ρ with a lead of 2: right with chance ρ²/(1 + ρ²), after 2(1 + ρ)²/(1 + ρ²) failures. */
    @Test
    void pairsAreTheGamblersRuinAtAnyScale() {
        List<Double> means = List.of(6.0, 2.0);
        assertThat(pair(3, 0, 2, 0.8)
                        .characteristics(means, Simulation.of(2))
                        .correctSelection()
                        .value())
                .isCloseTo(0.9, within(1e-14));
        double odds = 3 * Math.exp(0.3 * (1 / 2.0 - 1 / 6.0));
        Approximations approximate = Approximations.of(pair(3, 0.3, 2, 0.8), means);
        assertThat(approximate.expectedFailures().value())
                .isCloseTo(2 * (1 + odds) * (1 + odds) / (1 + odds * odds), within(1e-12));
    }

    /** One failure in either group decides both the race and the fixed rule, so neither saves anything. */
    @Test
    void aRaceToTheFirstFailureSavesNothing() {
        FixedFailures.Saving saving =
                FixedFailures.saving(pair(4, 0, 3, 0.7), List.of(5.0, 1.0)).orElseThrow();
        assertThat(new double[] {saving.replacement(), saving.sequential(), saving.total()})
                .containsExactly(new double[3], within(1e-9));
    }

    /**
     * The work of a replication is (groups + 4) times its failures, and 3e8 is suggested. A lead of 462 takes 462² failures
     * between equals, and 462·(1 + ρ)/(ρ − 1) at a ratio ρ.
     */
    @Test
    void replicationsAreSuggestedByTheLengthOfTheRace() {
        Race race = pair(2, 1, 1.01, 0.99);
        assertThat(race.stoppingRows()).contains(List.of(List.of(462)));
        assertThat(race.suggestedReplications(List.of(4.0, 4.0))).isEqualTo((long) (5e7 / 462 / 462));
        assertThat(race.suggestedReplications(List.of(4.0, 2.0))).isEqualTo((long) (5e7 / 462 / 3));
        // b has 5 times a's units, and sees 10·(100 − 20)/2 failures before a's first unit matures.
        Race uneven = Race.of(List.of(new Entrant("a", 2, 30, 70), new Entrant("b", 10, 15, 5)), 1.01, 0.99);
        assertThat(uneven.suggestedReplications(List.of(4.0, 2.0))).isEqualTo((long) (5e7 / (462 * 3 * 5 + 400)));
    }

    @Test
    void badRacesAreRefused() {
        Race uneven = Race.of(List.of(Entrant.of("a", 2), Entrant.of("b", 3)), 2, 0.9);
        assertRefused("different names", () -> Race.of(List.of(Entrant.of("a", 2), Entrant.of("a", 2)), 2, 0.9));
        assertRefused("means has 1 values for 2 groups", () -> uneven.promises(List.of(1.0)));
        assertRefused("even race of two groups", () -> Approximations.of(uneven, DOUBLE));
        assertRefused("same units", () -> FixedFailures.of(uneven, 1));
        assertRefused("cannot exceed the units", () -> FixedFailures.of(pair(2, 0, 2, 0.9), 3));
    }
}

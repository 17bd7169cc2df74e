package org.seqbayes.selection.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.selection.race.RaceResult.Standing;
import org.seqbayes.selection.race.RaceResult.Status;

/** Logs whose outcome can be worked out by hand. */
class SamplePathTest {
    /** A lead of 2 ends these races. */
    private static Race race(Entrant... entrants) {
        return Race.of(List.of(entrants), 2, 0.8);
    }

    private static Map<String, Lifetimes> log(Lifetimes a, Lifetimes b) {
        return Map.of("a", a, "b", b);
    }

    /** b's second failure is at a life of 4·3 = 12, which a's two units reach at time 6. */
    @Test
    void theEqualLifeRuleWaitsForTheSlowerGroup() {
        Race race = race(Entrant.of("a", 2), Entrant.of("b", 4));
        Map<String, Lifetimes> log = log(Lifetimes.ofFailures(), Lifetimes.ofFailures(1, 3, 5));
        assertThat(race.decide(log, 5.5).standings())
                .containsExactly(new Standing("a", 0, 0, 11), new Standing("b", 3, 1, 22));
        for (double now : new double[] {6, 9}) {
            assertThat(race.decide(log, now).endedAt()).hasValue(6);
            assertThat(race.decide(log, now).standings())
                    .containsExactly(new Standing("a", 0, 0, 12), new Standing("b", 3, 2, 24));
        }
        assertThat(race.decide(log(Lifetimes.ofFailures(6), Lifetimes.ofFailures(1, 3)), 9)
                        .status())
                .isEqualTo(Status.RUNNING);
    }

    @Test
    void aRaceIsUndecidedOnlyWhenAGroupHasNoUnitLeft() {
        Race race = race(Entrant.of("a", 2), Entrant.of("b", 2)).withReplacement(false);
        Map<String, Lifetimes> log = log(Lifetimes.ofFailures(1, 4), Lifetimes.ofFailures(2));
        assertThat(race.decide(log, 3.9).status()).isEqualTo(Status.RUNNING);
        assertThat(race.decide(log, 9).status()).isEqualTo(Status.UNDECIDED);
        assertThat(race.decide(log, 9).endedAt()).hasValue(4);
    }

    @Test
    void oneUnitFailsTwiceAtOnceOnlyIfItIsReplacedWithoutAGuarantee() {
        Race race = race(Entrant.of("a", 1), Entrant.of("b", 1));
        Map<String, Lifetimes> twice = log(Lifetimes.ofFailures(), Lifetimes.ofFailures(3, 3));
        assertThat(race.decide(twice, 3).selected()).containsExactly("a");
        for (Race other :
                List.of(race.withReplacement(false), race(new Entrant("a", 1, 1, 0), new Entrant("b", 1, 1, 0)))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> other.decide(twice, 3))
                    .withMessageStartingWith("group 'b' fails at 3, when it has no unit");
        }
    }

    @Test
    void survivorsMayBeListedFromTheEndOn() {
        Race race = race(Entrant.of("a", 3), Entrant.of("b", 3));
        Map<String, Lifetimes> log = log(Lifetimes.builder().survived(5, 3).build(), Lifetimes.ofFailures(2));
        assertThat(race.decide(log, 5).status()).isEqualTo(Status.RUNNING);
        assertThat(FixedFailures.of(race, 2).decide(log, 5).status()).isEqualTo(Status.RUNNING);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FixedFailures.of(race, 2).decide(log, 6))
                .withMessageContaining("taken off test at 5");
    }

    /** From time 3, when the guarantee ends, a has 3·4 of life and b has 1 + 4 + 4. */
    @Test
    void theFixedRuleCountsLifeFromTheEndOfTheGuarantee() {
        FixedFailures rule = FixedFailures.of(race(new Entrant("a", 3, 1, 2), new Entrant("b", 3, 1, 2)), 2);
        assertThat(rule.decide(log(Lifetimes.ofFailures(), Lifetimes.ofFailures(4, 7)), 9))
                .isEqualTo(new RaceResult(
                        Status.DECIDED,
                        List.of("a"),
                        OptionalDouble.of(7),
                        List.of(new Standing("a", 0, 0, 12), new Standing("b", 2, 2, 9))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rule.decide(log(Lifetimes.ofFailures(), Lifetimes.ofFailures(4, 5, 6, 7)), 9))
                .withMessageContaining("units");
    }
}

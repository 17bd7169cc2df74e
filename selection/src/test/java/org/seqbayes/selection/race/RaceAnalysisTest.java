package org.seqbayes.selection.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.EqualsTester;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.notes.Note;

class RaceAnalysisTest {
    private final RaceAnalysis bare = RaceAnalysis.of(2, 0.9).withGroups(List.of("X", "Y"));
    private final RaceAnalysis race = bare.withUnits(10);
    private final DataSource three = DataSource.ofLifetimes(Map.of("Y", Lifetimes.ofFailures(5, 9, 14)));
    private final DataSource four = DataSource.ofLifetimes(Map.of("Y", Lifetimes.ofFailures(5, 9, 14, 20)));

    @Test
    void twoGroupsPlayTheGamblersRuin() {
        // A lead of d is right with odds 2^d, and 4 is the first that reaches 9 to 1.
        RacePlan plan = race.plan();
        assertThat(plan.means()).containsExactly(2.0, 1.0);
        assertThat(plan.characteristics().correctSelection().value()).isCloseTo(16.0 / 17, within(1e-9));
        assertThat(plan.simulation()).isEmpty();
    }

    @Test
    void aGroupWithoutFailuresWinsAtTheLead() {
        assertThat(race.decide(three).result().endedAt()).isEmpty();
        RaceDecision decision = race.withNow(30).decide(four);
        assertThat(decision.result().selected()).containsExactly("X");
        assertThat(decision.result().endedAt()).hasValue(20);
        assertThat(decision.now()).isEqualTo(30);
    }

    @Test
    void theTimeReachedIsTheLogsLastByDefault() {
        RaceDecision decision = race.decide(three);
        assertThat(decision.now()).isEqualTo(14);
        assertThat(decision.notes()).extracting(Note::kind).contains(Note.Kind.DATA);
    }

    @Test
    void refusalsNameMethodsAndNotFlags() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bare.decide(four))
                .withMessageContaining("withUnits")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> race.withMeans(List.of(2.0, 1.0)).decide(four))
                .withMessageContaining("withMeans")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> race.withUnits(List.of(1.0, 2.0, 3.0)).plan())
                .withMessageContaining("withUnits")
                .withMessageNotContaining("--");
    }

    @Test
    void resultsAreReadableValues() {
        new EqualsTester()
                .addEqualityGroup(race.plan(), race.plan())
                .addEqualityGroup(race.withUnits(20).plan(), race.withUnits(20).plan())
                .addEqualityGroup(race.decide(three), race.decide(three))
                .addEqualityGroup(race.decide(four), race.decide(four))
                .testEquals();
        assertThat(race.plan().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(race.withUnits(20).plan().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(race.decide(three).toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(race.decide(four).toString()).doesNotContainPattern("@\\p{XDigit}+");
    }
}

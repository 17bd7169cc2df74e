package org.seqbayes.core.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class UnitOfTimeTest {
    @Test
    void notesGiveAUnitOnlyIfTheyStateJustOne() {
        Note days = UnitOfTime.DAYS.note();
        assertThat(days).hasToString("Times are in days.");
        assertThat(UnitOfTime.in(List.of(days, days))).contains(UnitOfTime.DAYS);
        assertThat(UnitOfTime.in(List.of(days, UnitOfTime.KM.note()))).isEmpty();
        assertThat(UnitOfTime.in(List.of())).isEmpty();
    }

    @Test
    void oneOfAUnitIsSingular() {
        assertThat(UnitOfTime.SECONDS.after("1")).isEqualTo("1 second");
        assertThat(UnitOfTime.SECONDS.after("2.5")).isEqualTo("2.5 seconds");
    }
}

package org.seqbayes.censoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.censoring.Said.assertRefused;

import com.google.common.testing.EqualsTester;
import org.junit.jupiter.api.Test;

class InspectionsTest {
    private static Inspections.Builder lot() {
        return Inspections.builder()
                .failedBetween(2, 9, 1)
                .failedBetween(1, 4, 2)
                .failedBetween(2, 9, 3)
                .failedBetween(3, 5, 0)
                .failedBetween(6, 6, 1)
                .survived(7, 2);
    }

    @Test
    void intervalsAreMergedAndOrdered() {
        Inspections lot = lot().build();
        assertThat(lot.intervals())
                .containsExactly(new Inspections.Interval(1, 4, 2), new Inspections.Interval(2, 9, 4));
        assertThat(lot.exact().failuresAt(6)).isOne();
        assertThat(lot.lastTime()).isEqualTo(9);
        assertThat(lot).hasToString("Inspections[units=9, failures=7, intervals=2]");
        new EqualsTester()
                .addEqualityGroup(lot, lot().entered(0, 3).build())
                .addEqualityGroup(lot().entered(9, 9).build())
                .testEquals();
    }

    @Test
    void impossibleAgesAreRefused() {
        assertRefused(() -> lot().failedBetween(5, 4, 1), "an interval must not end at 4, before it starts at 5");
        assertRefused(lot().entered(1, 10)::build, "units cannot enter after they were last seen");
        assertRefused(lot().entered(10, 1)::build, "units cannot enter after they were last seen");
    }

    @Test
    void theDifferentIntervalsAreLimited() {
        Inspections.Builder many = Inspections.builder();
        for (int i = 1; i <= Inspections.MAX_INTERVALS; i++) {
            many.failedBetween(0, i, 1);
        }
        assertRefused(() -> many.failedBetween(1, 2, 1), "more than the limit of 20000 different intervals");
    }
}

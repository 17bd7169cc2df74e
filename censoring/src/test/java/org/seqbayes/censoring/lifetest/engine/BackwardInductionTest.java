package org.seqbayes.censoring.lifetest.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BackwardInductionTest {
    /**
     * When errors cost less than any wait, each row decides at once: it accepts from the time at which the odds of the bad
     * life, 3ᵏ·exp(−2t/3) in bad lives, make both decisions cost the same.
     */
    @Test
    void cheapErrorsLeaveNoRoomToWait() {
        BoundaryTable table = new BackwardInduction(new Hypotheses(300, 100, 0.1, 0.1), 1000, 0.6, 0.3).table();
        assertThat(table.rows()).isEqualTo(7);
        for (int k = 1; k < 7; k++) {
            double even = 150 * (k * Math.log(3) - Math.log(2));
            assertThat(table.acceptAt(k)).isCloseTo(even, within(1e-9));
            assertThat(table.rejectBy(k)).isCloseTo(even, within(1e-6));
        }
    }
}

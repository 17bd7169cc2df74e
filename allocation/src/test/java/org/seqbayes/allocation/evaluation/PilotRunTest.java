package org.seqbayes.allocation.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Problems;

class PilotRunTest {
    private static double batches(double budget, Design design) {
        return design.effort(Problems.of(budget, "beta:1,1@2")).batches();
    }

    @Test
    void batchesAreCountedUntilNothingFitsOrTheDesignStops() {
        assertThat(batches(8, state -> Batch.of(1))).isEqualTo(4);
        assertThat(batches(9, state -> Batch.of(2))).isEqualTo(2);
        assertThat(batches(100, state -> Batch.of(state.tests(0) < 3 ? 1 : 0))).isEqualTo(3);
    }

    @Test
    void afterSixtyFourBatchesTheRestAreTakenToGoAtTheSameRate() {
        assertThat(batches(1000, state -> Batch.of(state.tests(0) < 64 ? 1 : 400)))
                .isEqualTo(500);
    }
}

package org.seqbayes.allocation.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Effort;
import org.seqbayes.allocation.Problems;

class WorkloadTest {
    /** Returns the passes of one run, beyond the 30 that any run takes. */
    private static double passes(Workload workload, DecisionProblem problem) {
        return workload.perReplication(problem) / problem.effort() - 30;
    }

    @Test
    void singleTestsOfUnequalCostPayForTheirEndgame() {
        DecisionProblem unequal = Problems.model(Problems.of(144, "beta:1,1", "beta:1,1@3"));
        // Twelve of the dearest tests are a quarter of the budget.
        assertThat(passes(Workload.oneTestAtATime(unequal), unequal)).isEqualTo(72 * (2 + 10 / 4.0));
        assertThat(passes(Workload.batches(72, 2), unequal)).isEqualTo(72 * 2);
        DecisionProblem equal = Problems.model(Problems.of(144, "beta:1,1@2", "beta:1,1@2"));
        assertThat(passes(Workload.oneTestAtATime(equal), equal)).isEqualTo(72 * 2);
    }

    @Test
    void anEffortReadsBack() {
        assertThat(Effort.oneBatch()).hasToString("one batch").doesNotHaveSameHashCodeAs(Effort.of(1, 6));
    }
}

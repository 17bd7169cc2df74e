package org.seqbayes.allocation.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.Simulation;

class ForwardInductionTest {
    @Test
    void enumerationReportsProgressAndCanBeCancelled() {
        Problem problem = Problems.of(8, "beta:1,1@2", "beta:1,1@2");
        Design design = state -> Batch.of(1, 1);
        List<String> seen = new ArrayList<>();
        Evaluator.of(Simulation.of(2).withProgress((done, total) -> seen.add(done + "/" + total)))
                .risk(problem, design);
        assertThat(seen).containsExactly("0/5", "2/5");
        assertThatThrownBy(() -> Evaluator.of(Simulation.of(2).withProgress((done, total) -> false))
                        .risk(problem, design))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void tooManyStatesAreNotEnumerated() {
        Problem wide = Problems.of(3000, "beta:1,1", "beta:1,1");
        assertThat(new ForwardInduction(
                                Problems.model(wide), Problems.policy(state -> Batch.of(1000, 1000), wide), null)
                        .run(Simulation.of(2)))
                .isEmpty();
        assertThat(new ForwardInduction(Problems.model(wide), Problems.policy(Designs.sequential(), wide), null)
                        .run(Simulation.of(2)))
                .isEmpty();
    }

    @Test
    void aDecisionIsTheLastWhenNothingMoreFits() {
        assertThat(isLast(Batch.of(1, 2))).isFalse();
        assertThat(isLast(Batch.of(0, 3))).isTrue();
        assertThat(isLast(Batch.of(0, 0))).isTrue();
    }

    private static boolean isLast(Batch batch) {
        Problem problem = Problems.of(10, "beta:1,1@2", "beta:1,1@3");
        return CheckedDecision.of(
                        Problems.policy(state -> batch, problem),
                        Workload.batches(2, 2),
                        Problems.model(problem).start())
                .last();
    }

    @Test
    void aWideLayerReportsProgressOnTheWay() {
        List<String> seen = new ArrayList<>();
        Evaluator.of(Simulation.of(2).withProgress((done, total) -> seen.add(done + "/" + total)))
                .risk(
                        Problems.of(130, "beta:1,1", "beta:1,1"),
                        state -> state.spent() == 0 ? Batch.of(64, 64) : Batch.of(1, 1));
        assertThat(seen).containsExactly("0/131", "4096/4225", "128/131");
    }
}

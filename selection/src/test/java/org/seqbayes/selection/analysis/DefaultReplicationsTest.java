package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.notes.Note;

class DefaultReplicationsTest {
    private static final SelectionPlanAnalysis CLOSE = SelectionPlanAnalysis.create()
            .withGroups(2)
            .withMeans(List.of(1.1, 1.0))
            .withPrior(Prior.of(Priors.inverseGamma(2, 1)))
            .withCensorAt(1)
            .withUnits(2);

    /** A chance near 0.55 needs 0.55 × 0.45 / 0.003² = 27,500 replications, which is more than the pilot's. */
    @Test
    void aLifeTestIsSimulatedUntilItsChancesArePrecise() {
        SelectionPlanResult result = CLOSE.run();
        assertThat(result.simulation().orElseThrow().replications()).isBetween(20_001L, 40_000L);
        assertThat(result.censoredTest().orElseThrow().rules())
                .allMatch(rule -> rule.correctSelection().standardError() <= 0.003);
        assertThat(result.notes())
                .map(Note::toString)
                .contains(
                        "The replications were chosen for a standard error under 0.003 in each chance of a correct selection.");
    }
}

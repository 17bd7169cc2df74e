package org.seqbayes.allocation.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.notes.Note;

class NextBatchTest {
    private static final AllocationAnalysis ONE = AllocationAnalysis.create()
            .withPrior("A", Priors.beta(1, 1))
            .withDesign("fixed")
            .withBudget(5);

    private static StatisticSource log(int tests, int passes) {
        return StatisticSource.of(Map.of("A", new Statistic(tests, passes)));
    }

    @Test
    void itHoldsTheBatchAndTheEstimateSoFar() {
        NextBatch next = ONE.withConfidence(0.5).next(log(1, 1));
        // The distribution function is the square.
        assertThat(next.estimate().value().lower().value()).isCloseTo(0.5, within(1e-9));
        assertThat(next.estimate().toString()).startsWith("0.666667 with sd 0.236, from");
        assertThat(next.simulation()).isEmpty();
        assertThat(next.notes()).extracting(Note::kind).containsExactly(Note.Kind.PRIOR, Note.Kind.MODEL);
        assertThat(next)
                .hasToString("Next batch of the fixed design: stage 1 [4]")
                .doesNotHaveSameHashCodeAs(ONE.next());
    }

    @Test
    void aBudgetThatIsJustSpentIsNotOverspent() {
        assertThat(ONE.withCost(0.1).withBudget(0.3).next(log(3, 2)).warnings()).isEmpty();
    }

    @Test
    void aLogThatContradictsAPriorIsWarnedOf() {
        assertThat(ONE.withPrior("A", Priors.beta(95, 5)).next(log(5, 0)).warnings())
                .singleElement()
                .asString()
                .contains("contradict the prior");
    }

    @Test
    void aHighConfidenceGetsDrawsEnoughForItsTails() {
        // 100/(1 − confidence) is 12,800, above the 7,000 or so that 200 components usually get.
        AllocationAnalysis analysis = ONE.withDesign("equal").withConfidence(1 - 0x1p-7);
        for (int i = 1; i < 200; i++) {
            analysis = analysis.withPrior("p" + i, Priors.beta(1, 1));
        }
        assertThat(analysis.next().simulation()).contains(Simulation.of(12_800));
    }
}

package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.Note;
import org.seqbayes.selection.Goal;

class ShownBestTest {
    private static SelectionAnalysis trials(int trialsA, int successesA, int trialsB, int successesB) {
        return SelectionAnalysis.of(DataSource.ofStatistics(
                DataKind.PASS_FAIL,
                ImmutableMap.of("A", new Statistic(trialsA, successesA), "B", new Statistic(trialsB, successesB))));
    }

    private static String warnings(SelectionResult result) {
        return result.notes().stream().filter(Note::isWarning).toList().toString();
    }

    /** With n successes against n failures, the probability is 1 − 1/C(2n + 2, n + 1): 5/6 at 1, and 69/70 at 3. */
    @Test
    void theWinnerIsShownFromNinetyFivePercent() {
        assertThat(trials(1, 1, 1, 0).run().isShownBest()).isFalse();
        assertThat(trials(3, 3, 3, 0).run().isShownBest()).isTrue();
        assertThat(warnings(trials(3, 3, 3, 0).run())).isEqualTo("[]");
        assertThat(trials(3, 3, 3, 0).withBest(Goal.SMALLEST).run().isShownBest())
                .isTrue();
    }

    @Test
    void aWinnerWithNoSuccessRestsOnThePrior() {
        assertThat(warnings(trials(10_000, 300, 20, 0).run())).contains("choice of B rests on the prior", "ahead of A");
        assertThat(warnings(trials(10_000, 400, 20, 0).run())).contains("A is likelier to be the best");
    }

    @Test
    void aPriorAloneShowsNothing() {
        SelectionResult untested = trials(1000, 10, 0, 0).run();
        assertThat(untested.selection().group("B").probabilityBest().value()).isGreaterThan(0.95);
        assertThat(untested.isShownBest()).isFalse();
        assertThat(warnings(untested)).contains("no data of its own");
        assertThat(warnings(trials(10, 5, 10, 6)
                        .withPrior(Priors.beta(1, 1))
                        .withPrior("B", Priors.beta(99, 1))
                        .run()))
                .contains("weighs more than its data");
    }

    @Test
    void longRunningWithoutFailureIsEvidence() {
        SelectionResult result = SelectionAnalysis.of(DataSource.ofStatistics(
                        DataKind.TOTAL_TIMES, ImmutableMap.of("A", new Statistic(20, 20), "B", new Statistic(0, 500))))
                .withPrior(Priors.inverseGamma(2, 1))
                .run();
        assertThat(result.isShownBest()).isTrue();
    }
}

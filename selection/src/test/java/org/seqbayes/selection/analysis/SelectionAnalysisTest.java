package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import com.google.common.testing.EqualsTester;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.notes.Note;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Loss;

class SelectionAnalysisTest {
    private final SelectionAnalysis lives = SelectionAnalysis.of(DataSource.ofLifetimes(
                    ImmutableMap.of("old", Lifetimes.ofFailures(1, 3, 8), "new", Lifetimes.ofFailures(4, 9, 30))))
            .withPrior(Priors.inverseGamma(2, 5));
    private final SelectionAnalysis totals = SelectionAnalysis.of(DataSource.ofStatistics(
                    DataKind.TOTAL_TIMES, ImmutableMap.of("old", new Statistic(3, 12), "new", new Statistic(3, 43))))
            .withPrior(Priors.inverseGamma(2, 5));
    private final SelectionAnalysis trials = SelectionAnalysis.of(DataSource.ofStatistics(
                    DataKind.PASS_FAIL, ImmutableMap.of("a", new Statistic(1, 1), "b", new Statistic(1, 0))))
            .withPrior(Priors.beta(1, 1));

    @Test
    void lifetimesAndTheirTotalsGiveTheBetaProbability() {
        // The posterior rates are gamma, with shape 5 and rates 17 and 48.
        double expected = BetaDistribution.of(5, 5).cumulativeProbability(48.0 / 65);
        for (SelectionResult result : List.of(lives.run(), totals.run())) {
            assertThat(result.selection().selected()).containsExactly("new");
            assertThat(result.selection().group("new").probabilityBest().value())
                    .isCloseTo(expected, within(1e-7));
            assertThat(result.notes()).extracting(Note::kind).contains(Note.Kind.PRIOR);
        }
        assertThat(lives.run().lifetimes()).isPresent();
        assertThat(totals.run().lifetimes()).isEmpty();
    }

    @Test
    void theGoalAndTheLossDoNotUndoEachOther() {
        SelectionResult result =
                trials.withBest(Goal.SMALLEST).withLoss(Loss.ZERO_ONE).run();
        assertThat(result.selection().selected()).containsExactly("b");
        assertThat(result.selection().group("b").expectedLoss().value()).isCloseTo(1.0 / 6, within(1e-7));
        assertThat(trials.withLoss(Loss.ZERO_ONE).withBest(Goal.SMALLEST).run()).isEqualTo(result);
    }

    @Test
    void onlyWhatWasKnownAtTheTimeCounts() {
        assertThat(lives.withNow(5).run().statistics())
                .containsExactly(Map.entry("old", new Statistic(2, 9)), Map.entry("new", new Statistic(1, 14)));
    }

    @Test
    void refusalsNameMethodsAndNotFlags() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> totals.withCensorAt(5).run())
                .withMessageContaining("withCensorAt")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> trials.withShape(2).run())
                .withMessageContaining("withShape")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> totals.withPrior(Prior.parse("uniform:1,50")).run())
                .withMessageContaining("withPrior")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        lives.withPrior("newer", Priors.inverseGamma(2, 9)).run())
                .withMessageContaining("withPrior")
                .withMessageNotContaining("--");
    }

    @Test
    void resultsAreReadableValues() {
        new EqualsTester()
                .addEqualityGroup(lives.run(), lives.run())
                .addEqualityGroup(
                        lives.withCensorAt(10).run(), lives.withCensorAt(10).run())
                .addEqualityGroup(
                        lives.withPrior(Prior.parse("uniform:1,50")).run(),
                        lives.withPrior(Prior.parse("uniform:1,50")).run())
                .addEqualityGroup(
                        lives.withModel(LifetimeModel.named("weibull"))
                                .withShape(2)
                                .run(),
                        lives.withModel(LifetimeModel.named("weibull"))
                                .withShape(2)
                                .run())
                .addEqualityGroup(trials.run(), trials.run())
                .addEqualityGroup(
                        lives.withModel(LifetimeModel.named("weibull")).run(),
                        lives.withModel(LifetimeModel.named("weibull")).run())
                .testEquals();
        assertThat(lives.run().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(lives.withCensorAt(10).run().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(lives.withPrior(Prior.parse("uniform:1,50")).run().toString())
                .doesNotContainPattern("@\\p{XDigit}+");
        assertThat(lives.withModel(LifetimeModel.named("weibull"))
                        .withShape(2)
                        .run()
                        .toString())
                .doesNotContainPattern("@\\p{XDigit}+");
        assertThat(trials.run().toString()).doesNotContainPattern("@\\p{XDigit}+");
    }
}

package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assumptions;
import static org.seqbayes.selection.Checks.warnings;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.selection.Checks;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Selection;

class TotalsSelectionTest {
    private static SelectionAnalysis of(DataKind kind, Statistic first, Statistic second) {
        return SelectionAnalysis.of(DataSource.ofStatistics(kind, ImmutableMap.of("A", first, "B", second)));
    }

    private static DataSource measured(Sample first, Sample second) {
        return DataSource.ofMeasurements(ImmutableMap.of("A", first, "B", second));
    }

    @Test
    void totalTimesWithoutAPriorAreJudgedAsTheirLivesAre() {
        SelectionResult totals = of(DataKind.TOTAL_TIMES, new Statistic(2, 4), new Statistic(2, 30))
                .run();
        SelectionResult lives = SelectionAnalysis.of(DataSource.ofLifetimes(
                        ImmutableMap.of("A", Lifetimes.ofFailures(1, 3), "B", Lifetimes.ofFailures(5, 25))))
                .run();
        assertThat(totals.selection()).isEqualTo(lives.selection());
        assertThat(totals.restsOnPrior()).isFalse();
        assertThat(assumptions(totals))
                .contains("which totals cannot check", "flat in its logarithm", "least expected linear loss");
    }

    @Test
    void passFailDataHaveAUniformPriorWhoseWorthIsStatedOnlyIfItWasGiven() {
        SelectionAnalysis trials = of(DataKind.PASS_FAIL, new Statistic(1, 1), new Statistic(1, 0));
        SelectionResult result = trials.run();
        assertThat(result).hasToString("Choice: A, best with probability 83.3 %");
        assertThat(result.quantity()).isEqualTo(Quantity.PROBABILITY_OF_SUCCESS);
        assertThat(assumptions(result))
                .contains("The prior for each is", "least expected linear loss")
                .doesNotContain("worth");
        assertThat(assumptions(trials.withPrior(Priors.beta(1, 1)).run())).contains("worth 2 trials");
    }

    @Test
    void optionsForLivesAndGroupsWithoutDataAreRefused() {
        SelectionAnalysis counts = of(DataKind.COUNTS, new Statistic(1, 1), Statistic.NONE);
        assertRefused("'B' has no exposure", counts::run);
        assertRefused("withNow has no use", counts.withNow(1)::run);
        assertRefused("withModel has no use", counts.withModel(LifetimeModel.exponential())::run);
        assertRefused("withConfidence has no use", counts.withConfidence(0.8)::run);
        for (DataKind kind : List.of(DataKind.COUNTS, DataKind.TOTAL_TIMES)) {
            assertRefused("no rows", SelectionAnalysis.of(DataSource.ofStatistics(kind, Map.of()))::run);
            assertRefused(
                    "there is only [A]",
                    SelectionAnalysis.of(DataSource.ofStatistics(kind, Map.of("A", new Statistic(1, 1))))::run);
        }
        assertRefused(
                "there is only [A]",
                SelectionAnalysis.of(DataSource.ofLifetimes(Map.of("A", Lifetimes.ofFailures(1))))::run);
    }

    @Test
    void measurementsAreReadAsLivesOnlyIfAnOptionSaysSo() {
        DataSource data = measured(Sample.of(1, 2, 4, 5), Sample.of(3, 5, 6, 9));
        SelectionAnalysis analysis = SelectionAnalysis.of(data);
        assertThat(analysis.run().priors()).isEmpty();
        for (SelectionAnalysis lives : List.of(
                analysis.withNow(1), analysis.withModel(LifetimeModel.exponential()), analysis.withConfidence(0.8))) {
            assertRefused("single lifetimes are needed", lives::run);
        }
        assertRefused("needs withPrior for measurements", analysis.withEarlier(new EarlierData(data, 1))::run);
    }

    @Test
    void meansThatDifferInTheirLastDigitsAreWarnedOf() {
        // Doubles near 10¹⁴ are 1/64 apart, and the difference has the standard deviation 1.
        Belief wide = Priors.normal(1e14, 1e6, Math.sqrt(0.5));
        SelectionResult result = SelectionAnalysis.of(measured(Sample.of(1e14), Sample.of(1e14 + 1)))
                .withPrior(wide)
                .run();
        assertThat(warnings(result)).contains("rounding may move a probability by about 0.01.");
    }

    private static String reason(Goal goal, boolean lives, Statistic own, Statistic other, Belief... prior) {
        return new PriorReliance(ImmutableMap.of("own", own, "other", other), lives, goal)
                .reason(
                        new Selection(List.of("own"), List.of()),
                        Arrays.stream(prior).findAny())
                .orElse("none");
    }

    @Test
    void aChoiceRestsOnThePriorWhenTheDataDoNotPutItAhead() {
        Statistic ten = new Statistic(2, 20);
        assertThat(reason(Goal.LARGEST, true, ten, new Statistic(1, 11))).contains("ahead of other");
        assertThat(reason(Goal.LARGEST, true, ten, ten)).contains("ahead of other");
        assertThat(reason(Goal.LARGEST, true, ten, new Statistic(1, 10))).isEqualTo("none");
        assertThat(reason(Goal.SMALLEST, true, ten, new Statistic(4, 36))).contains("ahead of other");
        assertThat(reason(Goal.SMALLEST, true, ten, new Statistic(1, 11))).isEqualTo("none");
        assertThat(reason(Goal.LARGEST, false, new Statistic(2, -20), Statistic.NONE))
                .isEqualTo("none");
    }

    @Test
    void timeWithoutAFailureSpeaksOnlyForALongLife() {
        Statistic ten = new Statistic(2, 20);
        assertThat(reason(Goal.LARGEST, true, ten, new Statistic(0, 11))).contains("ahead of other");
        assertThat(reason(Goal.SMALLEST, true, ten, new Statistic(0, 1))).isEqualTo("none");
        assertThat(reason(Goal.LARGEST, true, new Statistic(0, 11), ten)).isEqualTo("none");
        assertThat(reason(Goal.LARGEST, true, new Statistic(0, 9), ten)).contains("has no failure");
        assertThat(reason(Goal.SMALLEST, true, new Statistic(0, 9), ten)).contains("has no failure");
        assertThat(reason(Goal.LARGEST, true, new Statistic(0, 9), new Statistic(0, 1)))
                .contains("has no failure");
    }

    @Test
    void aPriorOutweighsLivesOnlyInBothFailuresAndTime() {
        Statistic other = new Statistic(1, 1);
        assertThat(reason(Goal.LARGEST, true, new Statistic(2, 20), other, Priors.inverseGamma(4, 21)))
                .contains("weighs more");
        assertThat(reason(Goal.LARGEST, true, new Statistic(2, 21), other, Priors.inverseGamma(4, 21)))
                .isEqualTo("none");
        assertThat(reason(Goal.LARGEST, true, new Statistic(3, 20), other, Priors.inverseGamma(4, 21)))
                .isEqualTo("none");
        // The squares of its three lives add up to 4 + 2·25.
        Map<String, Lifetimes> lives = Map.of(
                "own", Lifetimes.builder().failed(2, 1).survived(5, 2).build(), "other", Lifetimes.ofFailures(7));
        for (double scale : new double[] {53, 55}) {
            SelectionResult result = SelectionAnalysis.of(DataSource.ofLifetimes(lives))
                    .withShape(2)
                    .withPrior("own", Priors.inverseGamma(3, scale))
                    .withPrior("other", Priors.inverseGamma(3, 1))
                    .run();
            assertThat(Checks.warnings(result).contains("its prior weighs more than its data"))
                    .isEqualTo(scale > 54);
        }
    }
}

package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;
import static org.seqbayes.selection.Checks.assumptions;
import static org.seqbayes.selection.Checks.warnings;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;

class InspectionNotesTest {
    private static final Inspections SHORT =
            Inspections.builder().failedBetween(0, 2, 5).survived(2, 5).build();
    private static final Inspections LONG =
            Inspections.builder().failedBetween(0, 2, 1).survived(2, 9).build();
    private static final SelectionAnalysis BOTH = of(SHORT, LONG);

    private static SelectionAnalysis of(Inspections first, Inspections second) {
        return SelectionAnalysis.of(DataSource.ofInspections(ImmutableMap.of("A", first, "B", second)));
    }

    @Test
    void theTotalsAreThoseWithTheSameLikeliestMeanLife() {
        SelectionResult result = BOTH.run();
        assertThat(result.statistics().values()).extracting(Statistic::size).containsExactly(5.0, 1.0);
        assertRelative(result.statistics().values().iterator().next().total(), 5 * 2 / Math.log(2), 1e-8);
        assertThat(result.lives().orElseThrow().data()).containsEntry("A", SHORT);
        assertThat(result.warnings()).isEmpty();
        assertThat(assumptions(result))
                .contains(
                        "Lifetimes are exponential.",
                        "flat in its logarithm",
                        "least expected linear loss",
                        "need exact times");
    }

    @Test
    void aStatedPriorIsNamedWeighedAndChecked() {
        SelectionAnalysis stated = BOTH.withPrior(Priors.inverseGamma(3, 10));
        SelectionResult result = stated.run();
        assertThat(result.priors()).containsEntry("B", Priors.inverseGamma(3, 10));
        assertThat(assumptions(result)).contains("The prior for each is", "worth 2 failures");
        assertThat(warnings(stated.withPrior("A", Priors.inverseGamma(50, 5000)).run()))
                .contains("contradict the prior for A:", "choice of A rests on the prior");
        // At the shape 2 the likeliest scale² of A is 4/log 2, and so its mean life 2.13.
        SelectionAnalysis squares = stated.withModel(LifetimeModel.weibull(2));
        SelectionResult fitting =
                squares.withPrior("A", Prior.parse("uniform:2,2.3")).run();
        assertThat(assumptions(fitting))
                .contains("is on scale^shape, and any other on the mean life")
                .doesNotContain("worth");
        assertThat(warnings(fitting)).doesNotContain("contradict");
        assertThat(warnings(squares.withPrior("A", Prior.parse("uniform:14,15")).run()))
                .contains("contradict the prior for A:");
    }

    @Test
    void aGroupNeverSeenWorkingAndAFarExtrapolationAreWarnedOf() {
        assertThat(warnings(of(Inspections.builder().failedBetween(0, 2, 5).build(), LONG)
                        .run()))
                .contains("No unit of A was seen working");
        assertThat(warnings(of(
                                SHORT,
                                Inspections.builder()
                                        .failedBetween(0, 2, 3)
                                        .survived(2, 9000)
                                        .build())
                        .withModel(LifetimeModel.weibull(1))
                        .run()))
                .contains("far beyond the longest time observed, 2,");
    }

    @Test
    void aRejectionNamesWhatWasAssumed() {
        Inspections worn = Inspections.builder()
                .failedBetween(0, 4, 1)
                .failedBetween(4, 5, 18)
                .survived(5, 1)
                .build();
        assertThat(warnings(of(worn, LONG).run())).contains("The exponential model is rejected");
        assertThat(warnings(of(worn, LONG)
                        .withModel(LifetimeModel.named("weibull"))
                        .withShape(2)
                        .run()))
                .contains("The Weibull shape of 2 is rejected");
    }

    @Test
    void whatNeedsExactTimesOrAScaleIsRefused() {
        assertRefused("withNow has no use with inspection data", BOTH.withNow(1)::run);
        assertRefused("withConfidence has no use", BOTH.withConfidence(0.8)::run);
        assertRefused("there is only [A]", SelectionAnalysis.of(DataSource.ofInspections(Map.of("A", SHORT)))::run);
        Inspections unfailed =
                Inspections.builder().entered(1, 1).survived(2, 1).build();
        assertRefused("no failure at all", of(unfailed, unfailed)::run);
    }
}

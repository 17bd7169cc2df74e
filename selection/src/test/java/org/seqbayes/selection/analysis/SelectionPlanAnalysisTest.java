package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.EqualsTester;
import java.util.List;
import org.apache.commons.statistics.distribution.FDistribution;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.Note;

class SelectionPlanAnalysisTest {
    private final SelectionPlanAnalysis two = SelectionPlanAnalysis.create().withGroups(2);
    private final SelectionPlanAnalysis timed = two.withCensorAt(1000)
            .withPrior(Prior.of(Priors.inverseGamma(2, 5)))
            .withSimulation(SimulationOptions.DEFAULT.withReplications(2000).withSeed(1));

    @Test
    void theFailuresAreTheFewestThatTheFDistributionAllows() {
        SelectionPlanResult plan = two.withRatio(2).run();
        long failures = plan.indifferenceZone().orElseThrow().failuresPerGroup();
        assertThat(correctAtRatioTwo(failures)).isGreaterThanOrEqualTo(0.9);
        assertThat(correctAtRatioTwo(failures - 1)).isLessThan(0.9);
        assertThat(plan.censoredTest()).isEmpty();
        assertThat(plan.simulation()).isEmpty();
    }

    private static double correctAtRatioTwo(long failures) {
        return FDistribution.of(2.0 * failures, 2.0 * failures).cumulativeProbability(2);
    }

    @Test
    void aPriorWithoutVarianceDrawsAWarningUnlessTheMeansAreStated() {
        SelectionPlanResult drawn = timed.withUnits(3).run();
        assertThat(drawn.simulation().orElseThrow().replications()).isEqualTo(2000);
        assertThat(drawn.warnings()).extracting(Note::kind).contains(Note.Kind.SIMULATION);
        assertThat(timed.withUnits(3).withMeans(List.of(2.0, 1.0)).run().warnings())
                .isEmpty();
    }

    @Test
    void refusalsNameMethodsAndNotFlags() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> two.run())
                .withMessageContaining("withRatio")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> two.withRatio(2).withUnits(5).run())
                .withMessageContaining("withCensorAt")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> timed.run())
                .withMessageContaining("withUnits")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> timed.withUnits(3).withTarget(0.9).run())
                .withMessageContaining("withTarget")
                .withMessageNotContaining("--");
    }

    @Test
    void resultsAreReadableValues() {
        new EqualsTester()
                .addEqualityGroup(two.withRatio(2).run(), two.withRatio(2).run())
                .addEqualityGroup(two.withRatio(3).run(), two.withRatio(3).run())
                .addEqualityGroup(timed.withUnits(3).run(), timed.withUnits(3).run())
                .testEquals();
        assertThat(two.withRatio(2).run().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(two.withRatio(3).run().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(timed.withUnits(3).run().toString()).doesNotContainPattern("@\\p{XDigit}+");
    }
}

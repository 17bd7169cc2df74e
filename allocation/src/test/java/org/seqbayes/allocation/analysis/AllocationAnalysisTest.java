package org.seqbayes.allocation.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.EqualsTester;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Comparison;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.notes.Note;

class AllocationAnalysisTest {
    private final AllocationAnalysis priors = AllocationAnalysis.create()
            .withPrior("pump", Priors.beta(1, 1))
            .withPrior("valve", Priors.beta(1, 1))
            .withSimulation(SimulationOptions.DEFAULT.withReplications(4000).withSeed(1));
    private final AllocationAnalysis analysis = priors.withBudget(8);
    private final StatisticSource log = StatisticSource.of(Map.of("valve", new Statistic(4, 3)));

    /** E[p²]² − E[m²]² for two uniform components in series, where m is a posterior mean. */
    private static double equalRisk(int testsOfEach) {
        return 1.0 / 9 - Math.pow(1.0 / 3 - 1.0 / (6 * (testsOfEach + 2)), 2);
    }

    @Test
    void aPlanComparesTheUsualDesignsInSeries() {
        AllocationPlan plan = analysis.plan();
        assertThat(plan.comparison().designs())
                .extracting(Comparison.Entry::name)
                .containsExactly("equal", "fixed", "three-stage", "staged");
        assertThat(plan.comparison().designs().get(0).risk().value()).isCloseTo(equalRisk(4), within(1e-12));
        assertThat(plan.notes()).extracting(Note::kind).contains(Note.Kind.METHOD);
    }

    @Test
    void aTargetFindsTheBudget() {
        AllocationPlan plan = priors.withDesign("fixed")
                .withTargetSd(Math.sqrt(equalRisk(4)) + 1e-9)
                .plan();
        assertThat(plan.smallestBudgets()).containsExactly(8.0);
        assertThat(plan.problem().budget()).isEqualTo(8);
    }

    @Test
    void theNextBatchIsStagedByDefault() {
        NextBatch first = analysis.next();
        assertThat(first.design()).isEqualTo("staged");
        assertThat(first.confidence()).isEqualTo(0.95);
        assertThat(first.batch().stage()).isEqualTo(1);
    }

    @Test
    void theLogCountsAgainstTheBudget() {
        assertThat(analysis.withDesign("equal").next(log).batch().tests()).containsExactly(4, 0);
        NextBatch overspent = analysis.withCost("valve", 3).next(log);
        assertThat(overspent.state().spent()).isEqualTo(12);
        assertThat(overspent.batch().isEmpty()).isTrue();
        assertThat(overspent.warnings()).extracting(Note::kind).contains(Note.Kind.PLAN);
    }

    @Test
    void refusalsNameMethodsAndNotFlags() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> priors.plan())
                .withMessageContaining("withBudget")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> priors.next())
                .withMessageContaining("withBudget")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> analysis.withConfidence(0.9).plan())
                .withMessageContaining("withConfidence")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> analysis.withTruth(0.5).next())
                .withMessageContaining("withTruth")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> analysis.withDesign("equal", "fixed").next())
                .withMessageContaining("withDesign")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> analysis.withDesign("best"))
                .withMessageContaining("withDesign")
                .withMessageNotContaining("--");
    }

    @Test
    void resultsAreReadableValues() {
        new EqualsTester()
                .addEqualityGroup(analysis.plan(), analysis.plan())
                .addEqualityGroup(
                        analysis.withTruth(0.5).plan(), analysis.withTruth(0.5).plan())
                .addEqualityGroup(analysis.next(), analysis.next())
                .addEqualityGroup(analysis.next(log), analysis.next(log))
                .testEquals();
        assertThat(analysis.plan().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(analysis.withTruth(0.5).plan().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(analysis.next().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(analysis.next(log).toString()).doesNotContainPattern("@\\p{XDigit}+");
    }
}

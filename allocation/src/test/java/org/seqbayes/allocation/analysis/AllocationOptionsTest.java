package org.seqbayes.allocation.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.core.Priors;

class AllocationOptionsTest {
    private static final AllocationAnalysis PAIR = AllocationAnalysis.create()
            .withPrior("A", Priors.beta(1, 1))
            .withPrior("B", Priors.beta(1, 1))
            .withBudget(10);

    @Test
    void namesAndSizesMakeTheDesignsOnceEachAndOwnOnesFollow() {
        Design own = state -> Batch.of(0, 0);
        assertThat(PAIR.withDesign(own)
                        .withDesign("Two-Stage", " three-stage", "staged", "sequential", "optimal", "staged")
                        .withFirstStage(1)
                        .withSecondStage(6)
                        .withStages(2)
                        .plan()
                        .designs())
                .containsExactly(
                        Designs.twoStage(1),
                        Designs.threeStage(OptionalInt.of(1), OptionalInt.of(6)),
                        Designs.staged(2),
                        Designs.sequential(),
                        Designs.optimal(),
                        own);
        assertThat(PAIR.withDesign(own).plan().designs()).containsExactly(own);
        assertThat(PAIR.withDesign("two-stage").plan().designs()).containsExactly(Designs.twoStage());
        assertThat(PAIR.withDesign("two-stage").withFirstStage(3).next().batch())
                .isEqualTo(Batch.of(3, 3));
    }

    @Test
    void theUsualDesignsAreThoseThatApply() {
        assertThat(PAIR.withBudget(2).withCost("A", 2).withStages(1).plan().designs())
                .containsExactly(Designs.equal(), Designs.fixed(), Designs.staged(1));
    }

    @Test
    void anOptionThatNothingTakesIsRefused() {
        AllocationAnalysis fixed = PAIR.withDesign("fixed");
        Map.of(
                        "withStages",
                        fixed.withStages(2),
                        "withFirstStage",
                        fixed.withFirstStage(2),
                        "withSecondStage",
                        PAIR.withDesign("two-stage").withSecondStage(6),
                        "withTruth",
                        fixed.withTruth(0.1))
                .forEach((option, analysis) -> assertThatIllegalArgumentException()
                        .isThrownBy(analysis::next)
                        .withMessageStartingWith(option + " has no use"));
    }
}

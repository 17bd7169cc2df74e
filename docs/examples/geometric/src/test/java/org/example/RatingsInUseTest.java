package org.example;

import static org.example.Procedures.assertFigure;
import static org.example.Procedures.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Priors;

/**
 * After one rating of 3 under ratings:1,1,1, the mean rating less 2 has the density 3·((1 + x)²/4 − max(0, x)²) from −1 to 1. After one
 * rating of 1 it has the mirror image.
 */
class RatingsInUseTest {
    private final Procedures procedures = Procedures.of("ratings:1,1,1", new double[] {3}, new double[] {1});

    /** Below 0 that distribution function is (1 + x)³/4. */
    @Test
    void hasADirichletPosterior() {
        assertFigure(2.25, procedures.estimateOfOld().mean());
        assertFigure(1 + Math.cbrt(0.1), procedures.estimateOfOld().lower());
    }

    /** The chance is that of a positive sum of two quantities with that density. */
    @Test
    void worksInSelection() {
        assertFigure(0.825, procedures.chanceThatOldIsBest());
        assertFigure(0.825, procedures.confidenceInTheLeader());
    }

    @Test
    void steersTheNextTest() {
        Procedures.assertTestsTheVaguer("ratings:40,40,40", "ratings:1,1,1");
    }

    /** The better of two triangular means averages 2 + 7/30, and the one chosen after a rating of each 2 + 1/9. */
    @Test
    void plansASelection() {
        assertFigure(
                7.0 / 30 - 1.0 / 9,
                procedures.equalPlan(1).plan().designs().get(0).expectedLoss());
    }

    @Test
    void refusesWhatNeedsOneParameter() {
        assertRefused(
                () -> procedures.equalPlan(1).withMeans(List.of(2.0, 2.2)).plan(), "ratings", "several parameters");
        assertRefused(
                () -> procedures.sequential().withMaxError(0.05).next(procedures.data()),
                "the guarantee needs",
                "ratings");
        assertRefused(
                () -> Priors.parse("0.5*ratings:1,1,1+0.5*ratings:2,2,2").observe(1), "a mixture needs", "ratings");
    }

    @Test
    void isRefusedInAllocation() {
        procedures.assertAllocationIsRefused();
    }
}

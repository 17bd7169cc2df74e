package org.example;

import static org.example.Procedures.NEW;
import static org.example.Procedures.OLD;
import static org.example.Procedures.assertFigure;

import org.junit.jupiter.api.Test;

/**
 * Under inverse-gaussian:r,t the density of u = 1/μ is proportional to u·exp((r + n)·u − (r·t + Σx)·u²/2). The expected values are
 * integrals of that, by SciPy's adaptive quadrature.
 */
class InverseGaussianInUseTest {
    private final Procedures procedures = Procedures.of("inverse-gaussian:3,2", OLD, NEW);

    /** The linear formula would give 2.65. */
    @Test
    void hasAPosteriorMeanThatIsNotLinear() {
        assertFigure(2.5167874, procedures.estimateOfOld().mean());
    }

    @Test
    void worksInSelection() {
        assertFigure(0.7973148, procedures.chanceThatOldIsBest());
        assertFigure(0.7973148, procedures.confidenceInTheLeader());
    }

    @Test
    void steersTheNextTest() {
        Procedures.assertTestsTheVaguer("inverse-gaussian:200,1", "inverse-gaussian:10,1");
    }

    /** The larger total is chosen, and a total of ten is inverse Gaussian with the mean 10μ and the shape 100. */
    @Test
    void plansASelection() {
        assertFigure(0.783738, procedures.chanceOfACorrectSelection(1, 1.5));
    }

    @Test
    void isRefusedInAllocation() {
        procedures.assertAllocationIsRefused();
    }
}

package org.example;

import static org.example.Procedures.NEW;
import static org.example.Procedures.OLD;
import static org.example.Procedures.assertFigure;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.junit.jupiter.api.Test;

/** Under variance:r,t the ratio (r·t + Σx²)/σ² is chi-squared, with r + 2 + n degrees of freedom. */
class NormalVarianceInUseTest {
    private final Procedures procedures = Procedures.of("variance:3,2", OLD, NEW);

    private static double squares(double[] errors) {
        return 6 + Arrays.stream(errors).map(error -> error * error).sum();
    }

    @Test
    void hasAnInverseChiSquaredPosterior() {
        double upperRatio = ChiSquaredDistribution.of(10).inverseCumulativeProbability(0.975);
        assertFigure(squares(OLD) / 8, procedures.estimateOfOld().mean());
        assertFigure(squares(OLD) / upperRatio, procedures.estimateOfOld().lower());
    }

    @Test
    void worksInSelection() {
        double oldIsLargest = FDistribution.of(10, 10).cumulativeProbability(squares(OLD) / squares(NEW));
        assertFigure(oldIsLargest, procedures.chanceThatOldIsBest());
        assertFigure(oldIsLargest, procedures.confidenceInTheLeader());
    }

    @Test
    void steersTheNextTest() {
        Procedures.assertTestsTheVaguer("variance:100,2", "variance:6,2");
    }

    /** The larger Σx² is chosen. */
    @Test
    void plansASelection() {
        assertFigure(FDistribution.of(10, 10).cumulativeProbability(2), procedures.chanceOfACorrectSelection(1, 2));
    }

    @Test
    void isRefusedInAllocation() {
        procedures.assertAllocationIsRefused();
    }
}

package org.example;

import static org.example.Procedures.NEW;
import static org.example.Procedures.OLD;
import static org.example.Procedures.assertFigure;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;

/** Under pareto:r,t the tail index is gamma, with the shape r + 1 + n and the rate r·t + Σ ln x. */
class ParetoInUseTest {
    private final Procedures procedures = Procedures.of("pareto:2,0.5", OLD, NEW);

    private static double rate(double[] losses) {
        return 1 + Arrays.stream(losses).map(Math::log).sum();
    }

    @Test
    void hasAGammaPosterior() {
        GammaDistribution index = GammaDistribution.of(8, 1 / rate(OLD));
        assertFigure(index.getMean(), procedures.estimateOfOld().mean());
        assertFigure(
                index.inverseCumulativeProbability(0.025),
                procedures.estimateOfOld().lower());
    }

    /** A ratio of two gamma quantities is a multiple of an F quantity. */
    @Test
    void worksInSelection() {
        double newIsBest = FDistribution.of(16, 16).cumulativeProbability(rate(OLD) / rate(NEW));
        assertFigure(1 - newIsBest, procedures.chanceThatOldIsBest());
        assertFigure(newIsBest, procedures.confidenceInTheLeader());
    }

    @Test
    void steersTheNextTest() {
        Procedures.assertTestsTheVaguer("pareto:100,0.505", "pareto:4,0.625");
    }

    /** The smaller Σ ln x is chosen, and 2α·Σ ln x is chi-squared with 20 degrees of freedom. */
    @Test
    void plansASelection() {
        assertFigure(FDistribution.of(20, 20).cumulativeProbability(1.5), procedures.chanceOfACorrectSelection(2, 3));
    }

    @Test
    void takesAPriorByTwoPercentiles() {
        Distribution index = Priors.parse("pareto:2@5,4@95").distribution();
        assertEquals(2, index.quantile(0.05), 1e-6);
        assertEquals(4, index.quantile(0.95), 1e-6);
    }

    @Test
    void isRefusedInAllocation() {
        procedures.assertAllocationIsRefused();
    }
}

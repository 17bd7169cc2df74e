package org.seqbayes.allocation.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.Structure;
import org.seqbayes.allocation.SystemEstimate;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

class QuantilesTest {
    private static SystemEstimate.Interval interval(Problem problem, double confidence) {
        return SystemEstimate.of(problem.start(), confidence, Simulation.of(20_000))
                .value();
    }

    /** The limits of a uniform quantity have the standard error √(p(1 − p)/n), itself estimated to about 8 %. */
    @Test
    void limitsNearTheMedianStateTheirError() {
        SystemEstimate.Interval middle = interval(
                Problems.of(0, "beta:1,1", "beta:1,1").withStructure(Structure.parse("series(A,parallel(A,B))")), 0.1);
        for (Figure limit : List.of(middle.lower(), middle.upper())) {
            assertThat(limit.standardError()).isCloseTo(Math.sqrt(0.45 * 0.55 / 20_000), withinPercentage(30));
        }
    }

    /** beta(a, b) times beta(a + b, c) is beta(a, b + c). At these shapes many quantiles of either factor round to 0. */
    @Test
    void aFactorThatUnderflowsStillCounts() {
        SystemEstimate.Interval product = interval(Problems.of(0, "beta:0.01,0.01", "beta:0.02,1"), 0.9);
        assertThat(product.upper().value())
                .isCloseTo(Priors.beta(0.01, 1.01).distribution().upperQuantile(0.05), withinPercentage(1e-3));
    }
}

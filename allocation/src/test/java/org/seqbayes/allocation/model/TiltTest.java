package org.seqbayes.allocation.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.Structure;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;

/** A tilt must draw from the prior times its g. Each mean of 8,000 draws is within four standard errors. */
class TiltTest {
    private static void assertMeans(TiltedPrior.Tilt tilt, double... expected) {
        List<Figure> means = Simulation.of(8000)
                .means(expected.length, (random, out) -> tilt.draw(random, out, new double[out.length]));
        for (int i = 0; i < expected.length; i++) {
            assertThat(means.get(i).value())
                    .isCloseTo(expected[i], within(4 * means.get(i).standardError()));
        }
    }

    /** E[p·g] is E[p] times E[g] after one more pass. */
    @ParameterizedTest
    @ValueSource(strings = {"series(A,parallel(B,C))", "parallel(A,series(B,C))", "atleast(2,A,B,C)"})
    void aStructureIsTiltedByTheSquareOfItsRarerOutcome(String system) {
        BeliefState start = Problems.model(Problems.of(0, "beta:0.3,0.2", "beta:0.1,0.3", "beta:2,1")
                        .withStructure(Structure.parse(system)))
                .start();
        StructureTilt tilt = new StructureTilt(start);
        double[] expected = new double[3];
        for (int i = 0; i < 3; i++) {
            BeliefState passed = start.update(i, Sample.of(1));
            expected[i] = start.mean(i) * tilt.mean(passed, passed.fixedRisk()) / tilt.mean(start, start.fixedRisk());
        }
        assertMeans(tilt, expected);
    }

    /** The means are E[μ³]/E[μ²]. */
    @Test
    void eachFactorOfAProductIsTiltedByItsSquare() {
        DecisionProblem problem =
                Problems.model(Problems.of(0, "normal:2,3", "gamma:3,2", "inverse-gamma:9,12", "beta:1,1"));
        assertMeans(new ProductTilt(problem), (8 + 3 * 2 * 9) / 13.0, 2.5, 2, 0.75);
    }
}

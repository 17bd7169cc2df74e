package org.seqbayes.allocation.staged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;

class PairStagesTest {
    private static final Problem PROBLEM = Problems.of(20, "beta:2,1", "beta:1,3");

    /** The stages end at 6, 12 and 20. Only the paper's first stage is made up, and only before the second has ended. */
    @ParameterizedTest
    @CsvSource({"3,11,0,1,3", "3,12,0,3,8", "3,3,3,2,6", "3,2,4,1,1", "0,7,0,2,5", "0,1,1,1,4", "3,12,8,3,0"})
    void aLogIsTakenUpAtTheRightStage(int published, int first, int second, int stage, int size) {
        State state = PROBLEM.start().update("A", new Statistic(first, 0)).update("B", new Statistic(second, 0));
        Batch batch =
                Problems.design(new PairStages("test", published, 6, 12, 20)).next(state);
        assertThat(batch.stage()).isEqualTo(stage);
        assertThat(batch.tests().get(0) + batch.tests().get(1)).isEqualTo(size);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3})
    void thePairsEngineAgreesWithTheGeneralEnumeration(int published) {
        PairStages plan = new PairStages("test", published, 4, 7, 20);
        DecisionProblem problem = Problems.model(PROBLEM);
        Design opaque = state -> Problems.design(plan).next(state);
        assertThat(plan.exactRisk(problem, Simulation.of(2)).orElseThrow())
                .isCloseTo(Evaluator.of(Simulation.of(2)).risk(PROBLEM, opaque).value(), withinPercentage(1e-10));
    }

    @Test
    void thePapersStartIsPassedOverWhereItWastesTests() {
        Batch first = Designs.staged(3)
                .next(Problems.of(20, "normal:10,0.01", "normal:0.1,1").start());
        assertThat(first.tests().get(0)).isZero();
    }
}

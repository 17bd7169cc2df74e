package org.seqbayes.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;

@SuppressWarnings("deprecation") // It tests what stays released.
class PreciseComparisonTest {
    private static final List<Design> DESIGNS = List.of(Designs.fixed(), Designs.threeStage());

    @Test
    void risksReachThePrecisionAndStatingTheirReplicationsRepeatsThem() {
        Problem problem = Problems.of(200, "normal:0,1,1", "normal:0,1,1");
        PreciseComparison chosen = PreciseComparison.of(problem, DESIGNS, SimulationOptions.DEFAULT);
        Figure risk = chosen.comparison().designs().get(1).risk();
        assertThat(risk.standardError() / risk.value()).isBetween(0.0007, 0.001);
        assertThat(chosen.notes().get(1).toString()).contains("chosen for a standard error under 0.1 %");
        Simulation simulation = chosen.simulation().orElseThrow();
        assertThat(Comparison.of(problem, DESIGNS, simulation)).isEqualTo(chosen.comparison());
    }

    @Test
    void statedReplicationsAreObeyed() {
        Problem problem = Problems.of(200, "normal:0,1,1", "normal:0,1,1");
        PreciseComparison stated =
                PreciseComparison.of(problem, DESIGNS, SimulationOptions.DEFAULT.withReplications(50));
        assertThat(stated.simulation()).contains(Simulation.of(50));
        assertThat(stated.notes()).hasSize(1);
    }

    @Test
    void costlyWorkIsCappedAndSaysSo() {
        Design costly = new Design() {
            @Override
            public Batch next(State state) {
                return state.spent() == 0 ? Batch.of(5, 5) : Batch.of(10, 0);
            }

            @Override
            public Effort effort(Problem problem) {
                return Effort.of(2, 1e6);
            }
        };
        PreciseComparison capped = PreciseComparison.of(
                Problems.of(20, "gamma:1,1", "gamma:1,1"), List.of(costly), SimulationOptions.DEFAULT);
        assertThat(capped.simulation()).contains(Simulation.of(100));
        assertThat(capped.notes().get(1).toString()).contains("the cap on work");
    }

    @Test
    void exactRisksNeedNoSimulation() {
        PreciseComparison exact =
                PreciseComparison.of(Problems.of(10, "beta:1,1", "beta:2,1"), DESIGNS, SimulationOptions.DEFAULT);
        assertThat(exact.simulation()).isEmpty();
        assertThat(exact.notes()).isEmpty();
    }
}

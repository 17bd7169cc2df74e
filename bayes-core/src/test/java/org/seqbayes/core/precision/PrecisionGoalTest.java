package org.seqbayes.core.precision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.precision.PrecisionGoal.Ending;
import org.seqbayes.core.precision.PrecisionGoal.Outcome;
import org.seqbayes.core.support.Notes;

class PrecisionGoalTest {
    private static final PrecisionGoal GOAL = new PrecisionGoal(0.01, "0.01", 100, 50_000);

    private static Figure normalMean(Simulation simulation) {
        return simulation
                .means(1, (random, out) -> out[0] = random.nextGaussian())
                .get(0);
    }

    private static Outcome<Figure> run(SimulationOptions options) {
        return GOAL.run(options, PrecisionGoalTest::normalMean, Figure::standardError);
    }

    /** The sizes of the runs, when one replication has this standard deviation. */
    private static List<Long> sizes(double sd, Ending ending) {
        List<Long> sizes = new ArrayList<>();
        Outcome<Double> outcome = GOAL.run(
                SimulationOptions.DEFAULT,
                simulation -> {
                    sizes.add(simulation.replications());
                    return sd / Math.sqrt((double) simulation.replications());
                },
                error -> error);
        assertThat(outcome.ending()).isEqualTo(ending);
        return sizes;
    }

    @Test
    void theGoalIsReachedAlikeOnAnyThreadsAndStatingTheSizeRepeatsIt() {
        Outcome<Figure> chosen = run(SimulationOptions.DEFAULT.withThreads(1));
        assertThat(chosen.result().standardError()).isBetween(0.007, 0.01);
        assertThat(run(SimulationOptions.DEFAULT.withThreads(3))).isEqualTo(chosen);
        assertThat(run(SimulationOptions.DEFAULT.withReplications(
                        chosen.simulation().replications())))
                .isEqualTo(new Outcome<>(chosen.result(), chosen.simulation(), Ending.STATED));
    }

    @Test
    void sizesFollowTheSquareRootLawUpToTheCap() {
        assertThat(sizes(0, Ending.REACHED)).containsExactly(100L);
        assertThat(sizes(1, Ending.REACHED)).containsExactly(100L, 13_000L);
        assertThat(sizes(1.9, Ending.REACHED)).containsExactly(100L, 50_000L);
        assertThat(sizes(3, Ending.CAPPED)).containsExactly(100L, 50_000L);
        assertThat(sizes(Double.POSITIVE_INFINITY, Ending.CAPPED)).containsExactly(100L, 800L, 6400L, 50_000L);
    }

    @Test
    void theNotesStateTheAimAndTheCap() {
        Notes notes = new Notes();
        for (Ending ending : Ending.values()) {
            GOAL.explain(ending, notes);
        }
        assertThat(notes.toList()).hasSize(2);
        assertThat(notes.toList().get(0).toString()).contains("chosen for a standard error under 0.01");
        assertThat(notes.toList().get(1).toString()).contains("under 0.01, but the cap on work");
    }
}

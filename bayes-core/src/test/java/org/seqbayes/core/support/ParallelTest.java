package org.seqbayes.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;

class ParallelTest {
    @Test
    void everyTaskRunsOnceAndIsReported() {
        List<Long> heard = new ArrayList<>();
        Simulation settings = SimulationOptions.DEFAULT
                .withThreads(2)
                .withProgress((done, total) -> heard.add(10 * done + total))
                .simulation(2);
        int[] runs = new int[3];
        Parallel.forEach(3, settings, task -> runs[task]++);
        Parallel.checkpoint(settings, 5, 7);
        assertThat(runs).containsExactly(1, 1, 1);
        assertThat(heard).containsExactly(13L, 23L, 33L, 57L);
    }

    @Test
    void aListenerCanCancelALoop() {
        assertThatThrownBy(() -> Parallel.checkpoint(Simulation.of(2).withProgress((done, total) -> false), 5, 7))
                .isInstanceOf(CancellationException.class)
                .hasMessage("cancelled after 5 of 7 steps");
    }
}

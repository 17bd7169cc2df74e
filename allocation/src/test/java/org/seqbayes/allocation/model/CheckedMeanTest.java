package org.seqbayes.allocation.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

class CheckedMeanTest {
    /** Of 120 replications so many have a value 2 above the rest; the witnesses have a standard error near 0.01. */
    private static Figure mean(int apart, double witness) {
        AtomicInteger next = new AtomicInteger();
        return CheckedMean.of(Simulation.of(120).withThreads(1), random -> {
            int i = next.getAndIncrement();
            return new CheckedMean.Draw(i < apart ? 5 : 3, witness + (i % 2 == 0 ? 0.11 : -0.11));
        });
    }

    /** A share p apart has the kurtosis 1/(p·(1 − p)) − 3: 22.04 for 5 of 120, and 18.05 for 6. */
    @Test
    void sixReplicationsMustCarryTheVariance() {
        assertThat(mean(5, 1).accuracy()).isEqualTo(Figure.Accuracy.APPROXIMATE);
        assertThat(mean(6, 1).accuracy()).isEqualTo(Figure.Accuracy.SIMULATED);
        assertThat(mean(0, 1)).isEqualTo(Figure.simulated(3, 0));
    }

    @Test
    void theWitnessMayMissByFiveStandardErrors() {
        assertThat(mean(60, 1.045).accuracy()).isEqualTo(Figure.Accuracy.SIMULATED);
        assertThat(mean(60, 0.945).accuracy()).isEqualTo(Figure.Accuracy.APPROXIMATE);
        assertThat(mean(60, 0.945).value()).isCloseTo(4, within(1e-12));
    }
}

package org.seqbayes.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.EqualsTester;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Simulation;

class SimulationOptionsTest {
    private final SimulationOptions usual = SimulationOptions.DEFAULT;

    @Test
    void statedReplicationsOverrideTheUsual() {
        assertThat(usual.withSeed(7).withThreads(1).simulation(500).replications())
                .isEqualTo(500);
        Simulation stated = usual.withReplications(2).withSeed(7).withThreads(3).simulation(500);
        assertThat(stated.replications()).isEqualTo(2);
        assertThat(stated.seed()).isEqualTo(7);
        assertThat(stated.threads()).isEqualTo(3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> usual.withReplications(1))
                .withMessageContaining("replications");
    }

    @Test
    void optionsAreReadableValues() {
        new EqualsTester()
                .addEqualityGroup(usual.withSeed(7), usual.withSeed(7))
                .addEqualityGroup(usual.withSeed(8), usual.withSeed(8))
                .addEqualityGroup(
                        usual.withSeed(7).withReplications(2), usual.withSeed(7).withReplications(2))
                .testEquals();
        assertThat(usual.withSeed(7).toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(usual.withSeed(8).toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(usual.withSeed(7).withReplications(2).toString()).doesNotContainPattern("@\\p{XDigit}+");
    }
}

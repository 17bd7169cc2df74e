package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.EqualsTester;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void samplesAreEqualOnlyInTheSameDetail() {
        new EqualsTester()
                .addEqualityGroup(Sample.NONE, Sample.of(), Sample.of(Statistic.NONE))
                .addEqualityGroup(Sample.of(4), Sample.ofSummary(1, 4, 0), Sample.NONE.plus(Sample.of(4)))
                .addEqualityGroup(Sample.of(1, 3, 5))
                .addEqualityGroup(Sample.of(5, 3, 1))
                .addEqualityGroup(Sample.ofSummary(3, 3, 2))
                .addEqualityGroup(Sample.of(new Statistic(3, 9)))
                .testEquals();
        assertThat(Sample.of(4)).doesNotHaveSameHashCodeAs(Sample.of(5));
        assertThat(Sample.of(1, 3, 5)).hasToString("Sample[size=3.0, total=9.0, centredSquares=8.0]");
        assertThat(Sample.of(new Statistic(3, 9))).hasToString("Sample[size=3.0, total=9.0]");
        assertThat(Sample.of(new Statistic(3, 9)).mean()).isEqualTo(3);
    }

    @Test
    void equalObservationsHaveThatMeanAndNoSpread() {
        Sample tenths = Sample.of(0.1, 0.1, 0.1);
        assertThat(tenths.mean()).isEqualTo(0.1);
        assertThat(tenths.centredSquares()).hasValue(0);
    }

    @Test
    void squaresAreRightWhenTheMeanFallsBetweenTwoDoubles() {
        assertThat(Sample.of(0x1p52, 0x1p52 + 1).centredSquares()).hasValue(0.5);
    }

    @Test
    void summariesAreEqualIfTheirCountsMeansAndSpreadsAre() {
        Summary summary = Summary.of(new double[][] {{1, 3}});
        Summary shifted = Summary.of(new double[][] {{2, 4}});
        new EqualsTester()
                .addEqualityGroup(summary, Summary.of(new double[][] {{3, 1}}))
                .addEqualityGroup(shifted)
                .addEqualityGroup(Summary.of(new double[][] {{0, 4}}))
                .addEqualityGroup(Summary.of(new double[][] {{1, 3, 2, 2}}))
                .testEquals();
        assertThat(summary).doesNotHaveSameHashCodeAs(shifted).hasToString("Summary of 2 replications with 1 outputs");
    }

    @Test
    void simulationsAreEqualIfTheyGiveTheSameResults() {
        Simulation simulation = Simulation.of(10).withSeed(3);
        new EqualsTester()
                .addEqualityGroup(simulation, simulation.withThreads(5))
                .addEqualityGroup(simulation.withSeed(4))
                .addEqualityGroup(simulation.withReplications(11))
                .testEquals();
        assertThat(simulation)
                .doesNotHaveSameHashCodeAs(simulation.withSeed(4))
                .hasToString("10 replications with seed 3");
    }
}

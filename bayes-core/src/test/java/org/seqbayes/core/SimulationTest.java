package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Simulation.Trial TRIAL = (random, out) -> {
        out[0] += random.nextGaussian(1e9, 2);
        out[1] += random.nextExponential();
    };

    @Test
    void meansAndErrorsAreThoseOfTheDistributions() {
        List<Figure> means = Simulation.of(40_000).means(2, TRIAL);
        assertThat(means.get(0).value()).isCloseTo(1e9, within(0.04));
        assertThat(means.get(0).standardError()).isCloseTo(0.01, withinPercentage(2));
        assertThat(means.get(1).value()).isCloseTo(1, within(0.02));
        assertThat(means.get(1).accuracy()).isEqualTo(Figure.Accuracy.SIMULATED);
    }

    @Test
    void mergingIsExact() {
        AtomicLong next = new AtomicLong();
        Figure mean = Simulation.of(1001)
                .withThreads(1)
                .means(1, (random, out) -> out[0] = (double) next.getAndIncrement())
                .get(0);
        assertThat(next).hasValue(1001);
        assertThat(mean.value()).isCloseTo(500, within(1e-10));
        assertThat(mean.standardError()).isCloseTo(Math.sqrt(1002 / 12.0), within(1e-10));
    }

    @Test
    void onlyTheSeedChangesResults() {
        Simulation simulation = Simulation.of(2).withReplications(10_007).withSeed(5);
        List<Figure> alone = simulation.withThreads(1).means(2, TRIAL);
        assertThat(simulation.withThreads(7).means(2, TRIAL)).isEqualTo(alone);
        assertThat(simulation.withSeed(6).means(2, TRIAL)).isNotEqualTo(alone);
        assertThat(List.of(simulation.seed(), simulation.replications())).containsExactly(5L, 10_007L);
    }

    @Test
    void blocksCanBeRunElsewhereAndMerged() {
        Simulation simulation = Simulation.of(5000);
        Simulation.Batch batch = (random, out) -> Arrays.setAll(out[0], i -> random.nextDouble());
        Summary all = IntStream.range(0, simulation.blocks())
                .mapToObj(number -> simulation.block(number, 1, batch))
                .reduce(Summary::merge)
                .orElseThrow();
        assertThat(all.replications()).isEqualTo(5000);
        assertThat(all.means()).isEqualTo(simulation.batchMeans(1, batch));
        assertThatIllegalArgumentException().isThrownBy(() -> simulation.block(simulation.blocks(), 1, batch));
        assertThatIllegalArgumentException().isThrownBy(() -> all.merge(simulation.block(0, 2, batch)));
    }

    @Test
    void streamsDifferBySeedAndNumber() {
        assertThat(LongStream.range(0, 900)
                        .map(i -> Simulation.stream(i / 30, i % 30).nextLong())
                        .distinct())
                .hasSize(900);
    }

    @Test
    void progressIsHeardAndCanCancel() {
        List<Long> heard = new ArrayList<>();
        Simulation simulation = Simulation.of(4).withThreads(3);
        simulation.withProgress((done, total) -> heard.add(10 * done + total)).means(2, TRIAL);
        assertThat(heard).containsExactly(14L, 24L, 34L, 44L);
        assertThatThrownBy(() -> simulation.withProgress((done, total) -> false).means(2, TRIAL))
                .isInstanceOf(CancellationException.class);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> simulation.withThreads(1).means(2, TRIAL)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void faultsAreNeverReturnedAsNumbers() {
        assertThatThrownBy(() -> Simulation.of(9).means(1, (random, out) -> out[0] = Double.NaN))
                .isInstanceOf(ArithmeticException.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulation.of(1))
                .withMessage("replications must be from 2 to 1000000000, but is 1");
        assertThatIllegalArgumentException().isThrownBy(() -> Figure.exact(Double.NaN));
    }

    @Test
    void figuresCarryTheirErrors() {
        assertThat(Figure.simulated(3, 0.5).times(-2).plus(1)).isEqualTo(Figure.simulated(-5, 1));
        assertThat(Figure.exact(1).accuracy()).isEqualTo(Figure.Accuracy.EXACT);
        assertThat(Figure.approximate(1).accuracy()).isEqualTo(Figure.Accuracy.APPROXIMATE);
    }
}

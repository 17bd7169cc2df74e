package org.seqbayes.selection.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.Simulation;

class BoundaryCrossingTest {
    private static final double GAP = 0.8;

    private static boolean wins(long[] failures, double[] lives, long[] mature, double wait, boolean ordered) {
        double sum = 0;
        for (int i = 1; i < lives.length; i++) {
            double ahead = lives[0] - lives[i] + (double) (mature[0] - mature[i]) * wait;
            sum += ordered && ahead < 0
                    ? 9
                    : Math.pow(2, (double) (failures[0] - failures[i])) * Math.exp(-GAP * ahead);
        }
        return sum <= 0.4;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFirstStopIsThatOfAFineClock(boolean ordered) {
        RandomGenerator random = Simulation.stream(21, 0);
        int dips = 0;
        for (int trial = 0; trial < 1500; trial++) {
            long[] failures = {2, 2 + random.nextInt(5), 2 + random.nextInt(5)};
            double[] lives = random.doubles(3, 10, 14).toArray();
            long[] mature = random.longs(3, 0, 5).toArray();
            double found = new BoundaryCrossing(0, failures, lives, mature, 2)
                    .firstStop(new StoppingBoundary(Math.log(2), 0.4), GAP, ordered);
            double end = Math.min(found, 2) - 1e-9;
            assertThat(found == 0
                            || IntStream.rangeClosed(0, 60)
                                    .noneMatch(step -> wins(failures, lives, mature, end * step / 60, ordered)))
                    .isTrue();
            if (Double.isFinite(found)) {
                assertThat(found).isBetween(0.0, 2.0);
                assertThat(wins(failures, lives, mature, found + 1e-9, ordered)).isTrue();
                dips += found > 0 && !wins(failures, lives, mature, 2, ordered) ? 1 : 0;
            }
        }
        assertThat(dips)
                .as("stops that would be missed by looking at both ends")
                .isPositive();
    }
}

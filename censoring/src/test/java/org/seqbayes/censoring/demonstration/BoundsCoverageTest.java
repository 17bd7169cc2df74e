package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.analysis.Prior;

/** Runs the physical tests. With 2,000 runs a share near 0.9 has a standard error of 0.0067, and 0.02 is three of them. */
class BoundsCoverageTest {
    private static final int RUNS = 2000;
    private static final double TOLERANCE = 0.02;

    private final SplittableRandom random = new SplittableRandom(16);

    private static double share(BooleanSupplier covered) {
        return (double) IntStream.range(0, RUNS)
                        .filter(run -> covered.getAsBoolean())
                        .count()
                / RUNS;
    }

    private static boolean covers(BoundsResult.Limits limits, double truth) {
        return limits.lower() <= truth && truth <= limits.upper();
    }

    private double exponential() {
        return -Math.log1p(-random.nextDouble());
    }

    private Lifetimes lives(int units, double scale, double shape) {
        return Lifetimes.ofFailures(DoubleStream.generate(() -> scale * Math.pow(exponential(), 1 / shape))
                .limit(units)
                .toArray());
    }

    private static BoundsAnalysis of(Lifetimes lives) {
        return BoundsAnalysis.of(DataSource.ofLifetimes(Map.of("all", lives)));
    }

    private BoundsAnalysis trials(int trials, double reliability) {
        return BoundsAnalysis.ofTrials(
                trials,
                random.doubles(trials).filter(draw -> draw >= reliability).count());
    }

    @Test
    void limitsFromTrialsHoldAtLeastAsOftenAsStated() {
        for (double truth : new double[] {0.5, 0.93}) {
            assertThat(share(() -> covers(trials(30, truth).run().bounds(), truth)))
                    .isBetween(0.9 - TOLERANCE, 0.99);
        }
    }

    @Test
    void anAcceleratedWeibullTestEndedAtAFailureHasExactLimits() {
        double truth = Math.exp(-Math.pow(400.0 / 1000, 2.5));
        assertThat(share(() -> covers(
                        of(lives(10, 1000.0 / 8, 2.5).censoredAtFailure(4))
                                .withShape(2.5)
                                .withAcceleration(8)
                                .withMission(400)
                                .withFailureTerminated()
                                .run()
                                .reliability()
                                .orElseThrow(),
                        truth)))
                .isCloseTo(0.9, within(TOLERANCE));
    }

    @Test
    void aWeibullTestEndedAtATimeHoldsAtLeastAsOftenAsStated() {
        double meanLife = 1000 * Math.sqrt(Math.PI) / 2;
        for (double stop : new double[] {500, 1200}) {
            assertThat(share(() -> covers(
                            of(lives(12, 1000, 2).censoredAt(stop))
                                    .withShape(2)
                                    .run()
                                    .bounds(),
                            meanLife)))
                    .isBetween(0.9 - TOLERANCE, 0.99);
        }
    }

    @Test
    void credibleLimitsOnTrialsHoldOverThePrior() {
        Prior prior = Prior.parse("beta:8,1");
        assertThat(share(() -> {
                    double truth = Math.pow(random.nextDouble(), 1.0 / 8);
                    return covers(trials(15, truth).withPrior(prior).run().bounds(), truth);
                }))
                .isCloseTo(0.9, within(TOLERANCE));
    }

    @Test
    void credibleLimitsOnAnAcceleratedWeibullTestHoldOverThePrior() {
        Prior prior = Prior.parse("inverse-gamma:2,1e6");
        assertThat(share(() -> {
                    double scale = Math.sqrt(1e6 / (exponential() + exponential()));
                    BoundsResult result = of(lives(6, scale / 5, 2).censoredAt(100))
                            .withShape(2)
                            .withAcceleration(5)
                            .withPrior(prior)
                            .withOneSided()
                            .run();
                    return covers(result.scale().orElseThrow(), scale);
                }))
                .isCloseTo(0.9, within(TOLERANCE));
    }
}

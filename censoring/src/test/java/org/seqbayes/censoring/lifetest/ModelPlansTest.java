package org.seqbayes.censoring.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.demonstration.Demonstration;

/** Time-limited tests of gamma lifetimes of shape 3, against their closed form and binomial sums. */
class ModelPlansTest {
    private static final LifetimeModel GAMMA = LifetimeModel.gamma(3);
    private static final Requirement REQUIREMENT = new Requirement(1500, 700, 0.05, 0.1);

    private static double accepts(long units, int rejectAt, double time, double meanLife) {
        double x = 3 * time / meanLife;
        double survival = Math.exp(-x) * (1 + x + x * x / 2);
        double term = Math.pow(survival, (double) units);
        double sum = 0;
        for (int failures = 0; failures < rejectAt; failures++) {
            sum += term;
            term *= (double) (units - failures) / (failures + 1) * (1 - survival) / survival;
        }
        return sum;
    }

    private static boolean somePlanMeets(long units, double time) {
        return IntStream.rangeClosed(1, (int) units)
                .anyMatch(r -> accepts(units, r, time, 1500) >= 0.95 && accepts(units, r, time, 700) <= 0.1);
    }

    @Test
    void theChanceOfAcceptingAndTheMeanDurationFollowTheModel() {
        TimeLimitedTest test = TimeLimitedTest.of(new Rig(12, false), 3, 400).withModel(GAMMA);
        assertThat(test.acceptProbability(900)).isCloseTo(accepts(12, 3, 400, 900), within(1e-13));
        double duration = IntStream.range(0, 4000)
                .mapToDouble(i -> 0.1 * accepts(12, 3, 0.1 * (i + 0.5), 900))
                .sum();
        assertThat(test.expectedTime(900)).isCloseTo(duration, within(1e-5));
    }

    @Test
    void noFewerUnitsMeetTheDeadline() {
        long units = FixedPlan.fewestUnits(REQUIREMENT, 400, false, GAMMA)
                .best()
                .test()
                .rig()
                .units();
        assertThat(somePlanMeets(units, 400)).isTrue();
        assertThat(LongStream.range(1, units).noneMatch(fewer -> somePlanMeets(fewer, 400)))
                .isTrue();
    }

    @Test
    void noEarlierStopKeepsBothRisks() {
        TimeLimitedTest test = FixedPlan.shortestTime(REQUIREMENT, new Rig(20, false), GAMMA)
                .best()
                .test();
        assertThat(accepts(20, test.rejectAt(), test.stopTime(), 700)).isCloseTo(0.1, within(1e-10));
        assertThat(accepts(20, test.rejectAt(), test.stopTime(), 1500)).isGreaterThan(0.95);
        assertThat(IntStream.range(1, (int) test.stopTime()).noneMatch(time -> somePlanMeets(20, time)))
                .isTrue();
    }

    @Test
    void aDemonstrationOfAReliabilityRunsUntilNoFailureIsUnlikely() {
        Demonstration test = Demonstration.create()
                .withModel(GAMMA)
                .withReliability(5 * Math.exp(-2))
                .withMission(1000)
                .withConfidence(0.9)
                .withUnits(10);
        // That is the reliability at a mean life of 1500.
        assertThat(accepts(10, 1, ((TimeLimitedTest) test.plan().test()).stopTime(), 1500))
                .isCloseTo(0.1, within(1e-10));
        assertThatThrownBy(() -> test.withType(Demonstration.Type.TOTAL_TIME).plan())
                .hasMessageContaining("needs exponential or Weibull");
    }

    @Test
    void replacementAndAFalseMeanAreRefused() {
        assertThatThrownBy(() -> FixedPlan.shortestTime(REQUIREMENT, new Rig(20, true), GAMMA))
                .hasMessageContaining("only with exponential");
        LifetimeModel byScale = LifetimeModel.of("by-scale", mean -> GAMMA.at(3 * mean));
        assertThatThrownBy(() -> FixedPlan.fewestUnits(REQUIREMENT, 400, false, byScale))
                .hasMessageContaining("has the mean");
    }
}

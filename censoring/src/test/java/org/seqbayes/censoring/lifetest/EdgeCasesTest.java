package org.seqbayes.censoring.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Statistic;

/** Life tests at the edges: what they refuse, and what happens at time 0. */
class EdgeCasesTest {
    private static final Requirement NEED = new Requirement(2, 1, 0.1, 0.1);

    private static void assertRefused(String words, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
    }

    @Test
    void plansOutOfReachSayWhy() {
        assertRefused(
                "too close for a sequential plan",
                () -> SequentialPlan.shortest(new Requirement(1.05, 1, 0.1, 0.1), 1e4));
        assertRefused("maxTotalTime 10000 needs over 5000 rows", () -> SequentialPlan.wald(NEED, 1e4));
        assertRefused("even good units all fail", () -> FixedPlan.fewestUnits(NEED, 50, false, 1));
        assertRefused(
                "units; test for longer",
                () -> FixedPlan.fewestUnits(new Requirement(2, 1, 0.1, 0.001), 1e-19, true, 1));
    }

    @Test
    void badValuesAreNamed() {
        Rig rig = new Rig(3, false);
        assertRefused("shape", () -> FixedPlan.shortestTime(NEED, new Rig(99, false), 0));
        assertRefused("shape must", () -> TimeLimitedTest.of(rig, 2, 1).withWeibullShape(-1));
        assertRefused("units", () -> TimeLimitedTest.of(rig, 4, 1));
        assertRefused("units", () -> new TotalTimeTest(4, 9).endedBy(rig, 1, 1));
        assertRefused("units", () -> new TotalTimeTest(4, 9).expectedTime(rig, 1));
        assertRefused(
                "goodReliability must be above badReliability, 0.9,",
                () -> PassFailTest.fewestUnits(0.9, 0.9, 0.1, 0.1));
        assertRefused("or a coin would do", () -> PassFailTest.fewestUnits(0.99, 0.9, 0.5, 0.5));
        assertRefused(
                "cannot have ended at a failure",
                () -> MeanLifeBounds.oneSided(new Statistic(0, 5), MeanLifeBounds.Ending.FAILURE, 0.9));
    }

    @Test
    void aLogCannotGoOnWithoutUnits() {
        TestLog log = new TestLog(
                new Rig(1, true),
                Lifetimes.builder().survived(1, 1).failed(2, 1).build(),
                3);
        assertRefused("an event at 2, when no unit is left", () -> new TotalTimeTest(3, 9).decide(log));
    }

    @Test
    void aFailureAtTimeZeroIsOnlyOneFailure() {
        Rig rig = new Rig(5, false);
        TestLog log = new TestLog(rig, Lifetimes.ofFailures(0), 1);
        assertThat(new TotalTimeTest(2, 9).decide(log).decision()).isEqualTo(Verdict.Decision.CONTINUE);
        assertThat(TimeLimitedTest.of(rig, 2, 9).decide(log).decision()).isEqualTo(Verdict.Decision.CONTINUE);
        assertThat(log.totalTimeAt(1)).isEqualTo(4);
    }

    /** With replacement the first failure among 4 units comes at the rate 4/θ. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void theWaitWithReplacementStartsAtZero(double time) {
        Rig rig = new Rig(4, true);
        assertThat(new TotalTimeTest(1, 9).endedBy(rig, time, 3)).isCloseTo(-Math.expm1(-4 * time / 3), within(1e-15));
        assertThat(TimeLimitedTest.of(rig, 1, 9).endedBy(time, 3)).isCloseTo(-Math.expm1(-4 * time / 3), within(1e-15));
    }
}

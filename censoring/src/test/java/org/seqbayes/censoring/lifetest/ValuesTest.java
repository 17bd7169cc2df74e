package org.seqbayes.censoring.lifetest;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.EqualsTester;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;

/** Tests and plans are values: equal when they say the same, and short to print. */
class ValuesTest {
    private static final Requirement NEED = new Requirement(3, 1, 0.2, 0.2);
    private static final Rig RIG = new Rig(9, false);

    private static TimeLimitedTest timed() {
        return TimeLimitedTest.of(RIG, 2, 5);
    }

    @Test
    void testsAndPlansAreEqualByContent() {
        SequentialTest wald = SequentialPlan.wald(NEED, 5).test();
        new EqualsTester()
                .addEqualityGroup(timed(), timed().withWeibullShape(1))
                .addEqualityGroup(timed().withWeibullShape(2), timed().withWeibullShape(2))
                .addEqualityGroup(timed().withWeibullShape(3))
                .addEqualityGroup(TimeLimitedTest.of(RIG, 3, 5))
                .addEqualityGroup(TimeLimitedTest.of(RIG, 2, 6))
                .addEqualityGroup(TimeLimitedTest.of(new Rig(9, true), 2, 5))
                .addEqualityGroup(wald, SequentialTest.of(wald.boundaries()))
                .addEqualityGroup(SequentialPlan.wald(NEED, 6).test())
                .addEqualityGroup(SequentialPlan.wald(NEED, 5), SequentialPlan.of(NEED, wald))
                .addEqualityGroup(FixedPlan.shortestTime(NEED, RIG, 2), FixedPlan.shortestTime(NEED, RIG, 2))
                .addEqualityGroup(FixedPlan.shortestTime(NEED, RIG, 1))
                .addEqualityGroup(Lifetimes.ofFailures(1, 2), Lifetimes.ofFailures(2, 1))
                .testEquals();
    }

    @Test
    void theyPrintInOneShortLine() {
        assertThat(timed().withWeibullShape(2))
                .hasToString("TimeLimitedTest[Rig[units=9, replace=false], rejectAt=2, stopTime=5.0, shape=2.0]");
        assertThat(SequentialPlan.wald(NEED, 5).test()).hasToString("SequentialTest[rejectAt=4, maxTotalTime=5.0]");
        assertThat(FixedPlan.shortestTotalTime(NEED).toString())
                .startsWith("FixedPlan[TotalTimeTest[rejectAt=3, ")
                .hasSizeLessThan(160);
    }
}

package org.seqbayes.censoring.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures that people read off a test: the quality at a chance of accepting, and rounded times. */
class InverseCurveTest {
    /** Zero-failure tests accept with probability exp(−T/θ), or Rⁿ. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.1, 0.5, 0.99})
    void zeroFailureTestsInvertInClosedForm(double chance) {
        assertThat(new TotalTimeTest(1, 700).meanLifeAt(chance))
                .isCloseTo(-700 / Math.log(chance), withinPercentage(1e-10));
        assertThat(new PassFailTest(22, 1).reliabilityAt(chance)).isCloseTo(Math.pow(chance, 1.0 / 22), within(1e-13));
    }

    @Test
    void aTestOfNoTimeHasNoInverse() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TotalTimeTest(1, 0).meanLifeAt(0.5))
                .withMessage("no mean life from 1e-86 to 1e86 is accepted with probability 0.5");
    }

    @Test
    void roundedTimesKeepBothRisks() {
        Requirement need = new Requirement(1500, 500, 0.05, 0.05);
        FixedPlan.Option<TotalTimeTest> best = FixedPlan.shortestTotalTime(need).best();
        // Half the chi-squared quantiles with 20 degrees of freedom, times the lives: 7852.6082 and 8138.1085.
        assertThat(best.roundedShortestTime()).isEqualTo(7852.609);
        assertThat(best.roundedLongestTime()).isEqualTo(8138.108);
        assertThat(need.isMetBy(new TotalTimeTest(10, best.roundedShortestTime())))
                .isTrue();
        assertThat(need.isMetBy(new TotalTimeTest(10, 7852.608))).isFalse();
        assertThat(TimeLimitedTest.of(new Rig(3, false), 1, 1.0000001).instruction())
                .isEqualTo("Test 3 units until time 1.000001, and accept only with no failure.");
    }
}

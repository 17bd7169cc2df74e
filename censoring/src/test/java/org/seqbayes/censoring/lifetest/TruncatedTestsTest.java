package org.seqbayes.censoring.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.lifetest.Verdict.Decision;
import org.seqbayes.core.internal.Quadrature;

class TruncatedTestsTest {
    private static final Rig TWENTY = new Rig(20, false);
    private static final TotalTimeTest A = new TotalTimeTest(10, 8150);
    private static final TimeLimitedTest B = TimeLimitedTest.of(TWENTY, 10, 540);
    private static final TimeLimitedTest C = TimeLimitedTest.of(new Rig(20, true), 10, 407.5);
    private static final OptionalDouble NONE = OptionalDouble.empty();

    /** Table 1 of Epstein (1953), to two units in its last digit. Plan A's times from 750 to 1500 are corrected. */
    @ParameterizedTest
    @CsvSource({
        "250,.000,.000,10,10,167.2,167.2,125.0",
        "500,.038,.043,9.93,9.94,331.4,331.6,248.3",
        "750,.355,.366,9.10,9.25,445.72,453.5,341.3",
        "1000,.698,.702,7.68,8.06,482.69,509.1,384.0",
        "1250,.876,.877,6.39,6.93,483.41,529.2,399.3",
        "1500,.950,.950,5.39,6.02,474.94,536.0,404.5",
        "1750,.979,.979,4.64,5.30,466.0,538.3,406.3",
        "2000,.991,.991,4.07,4.73,458.3,539.4,407.0",
        "2250,.996,.996,3.62,4.27,452.3,539.7,407.3",
        "2500,.998,.998,3.26,3.88,447.3,539.9,407.4"
    })
    void reproducesTableOne(
            double life,
            double acceptA,
            double acceptB,
            double failA,
            double failB,
            double timeA,
            double timeB,
            double timeC) {
        assertThat(new double[] {A.acceptProbability(life), B.acceptProbability(life), C.acceptProbability(life)})
                .containsExactly(new double[] {acceptA, acceptB, acceptA}, within(0.002));
        assertThat(new double[] {A.expectedFailures(life), B.expectedFailures(life), C.expectedFailures(life)})
                .containsExactly(new double[] {failA, failB, failA}, within(0.02));
        assertThat(new double[] {A.expectedTime(TWENTY, life), B.expectedTime(life), C.expectedTime(life)})
                .containsExactly(new double[] {timeA, timeB, timeC}, within(0.2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void exactFiguresAreThoseOfThePhysicalTest(boolean replace) {
        Rig rig = new Rig(6, replace);
        TotalTimeTest total = new TotalTimeTest(4, 7);
        for (double time : new double[] {1, 1.45}) {
            Bench.confirm(
                    total,
                    rig,
                    2,
                    r -> 2 * r.nextExponential(),
                    3,
                    total.expectedTime(rig, 2),
                    time,
                    total.endedBy(rig, time, 2));
        }
        TimeLimitedTest timed = TimeLimitedTest.of(rig, 4, 1.5);
        Bench.confirm(timed, rig, 2, r -> 2 * r.nextExponential(), 3, timed.expectedTime(2), 1, timed.endedBy(1, 2));
        assertThat(timed.endedBy(1.5, 2)).isEqualTo(1);
    }

    @Test
    void weibullFiguresAreThoseOfThePhysicalTest() {
        Rig rig = new Rig(6, false);
        TimeLimitedTest test = TimeLimitedTest.of(rig, 4, 1.1).withWeibullShape(2);
        double mean = Math.sqrt(Math.PI) / 2;
        Bench.confirm(
                test,
                rig,
                mean,
                r -> Math.sqrt(r.nextExponential()),
                3,
                test.expectedTime(mean),
                0.9,
                test.endedBy(0.9, mean));
        assertThat(B.withLifetimes(LifetimeModel.exponential()::at).expectedTime(750))
                .isCloseTo(453.531447482, within(1e-7));
        assertThatIllegalArgumentException().isThrownBy(() -> C.withWeibullShape(2));
    }

    /** Enough failures that the alternating formula would have no digit left. */
    @Test
    void theWaitsDistributionIntegratesToItsMean() {
        Rig rig = new Rig(100, false);
        TotalTimeTest test = new TotalTimeTest(70, 68);
        assertThat(Quadrature.integrate(time -> 1 - test.endedBy(rig, time, 1), 1e-7, 0, 0.68, 1.2, 68.0 / 31))
                .isCloseTo(test.expectedTime(rig, 1), withinPercentage(1e-5));
    }

    @Test
    void verdictsFallBetweenFailures() {
        Lifetimes log = Lifetimes.ofFailures(35, 120, 260, 410, 480);
        assertThat(A.decide(new TestLog(TWENTY, log, 500)))
                .isEqualTo(new Verdict(Decision.ACCEPT, OptionalDouble.of(457.8125), NONE, 4, 8150));
        assertThat(A.decide(new TestLog(TWENTY, log, 420)))
                .isEqualTo(new Verdict(Decision.CONTINUE, NONE, OptionalDouble.of(457.8125), 4, 7545));
        assertThat(A.decide(new TestLog(TWENTY, log, 457.8125)).decision()).isEqualTo(Decision.ACCEPT);
        assertThat(new TotalTimeTest(2, 2315).decide(new TestLog(TWENTY, log, 120)))
                .isEqualTo(new Verdict(Decision.REJECT, OptionalDouble.of(120), NONE, 2, 2315));
        assertThat(A.decide(new TestLog(new Rig(5, false), log, 900)))
                .isEqualTo(new Verdict(Decision.CONTINUE, NONE, NONE, 5, 1305));
    }

    @Test
    void withdrawnUnitsStopAddingTime() {
        Lifetimes log = Lifetimes.builder()
                .survived(100, 10)
                .failed(200, 1)
                .survived(300, 9)
                .build();
        assertThat(A.decide(new TestLog(TWENTY, log, 300)).acceptsAt().orElseThrow())
                .isCloseTo(200 + 5150.0 / 9, within(1e-9));
        assertThat(new TestLog(TWENTY, log, 300).totalTimeAt(250)).isEqualTo(3450);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> B.decide(new TestLog(TWENTY, log, 300)))
                .withMessageContaining("100");
        assertThatIllegalArgumentException().isThrownBy(() -> C.decide(new TestLog(TWENTY, log, 50)));
        assertThatIllegalArgumentException().isThrownBy(() -> new TestLog(new Rig(19, false), log, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> A.expectedTime(new Rig(9, false), 1))
                .withMessageContaining("at least 10");
    }
}

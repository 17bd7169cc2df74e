package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.Said.assertWarned;
import static org.seqbayes.censoring.Said.assumed;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.demonstration.AcceptanceCurve.Ending;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;

class AcceptanceCurveTest {
    private final Demonstration first = Demonstration.create().withRejectAt(1);
    private final Demonstration total = first.withTotalTime(100);
    private final Demonstration trials =
            first.withType(Demonstration.Type.PASS_FAIL).withUnits(3);
    private final Reading<SequentialTest> table = Reading.of(SequentialTest.of(List.of(Tables.row(0, 0, 100))));

    private static double[] chances(List<Ending> endings) {
        return endings.stream().mapToDouble(Ending::probability).toArray();
    }

    @Test
    void theUsualQualitiesSpanTheCurve() {
        // These are 100 over minus the logarithms of 1 %, 5 %, 10 %, 25 % and so on.
        assertThat(total.curve().points())
                .extracting(OperatingPoint::quality)
                .containsExactly(21.7, 33.4, 43.4, 72.1, 144.0, 348.0, 949.0, 1950.0, 9950.0);
        assertThat(trials.curve().points())
                .extracting(OperatingPoint::quality)
                .startsWith(0.5)
                .endsWith(0.999);
    }

    @Test
    void threeTrialsAreCountedByHand() {
        AcceptanceCurve curve =
                trials.withAt(List.of(0.5, 1.0)).withFailureDistribution().curve();
        OperatingPoint point = curve.points().get(0);
        assertThat(point.expectedLength()).isCloseTo(1.75, within(1e-12));
        assertThat(point.expectedFailures()).isCloseTo(0.875, within(1e-12));
        assertThat(point.expectedTime()).isEmpty();
        assertThat(chances(curve.failureDistribution()))
                .containsExactly(new double[] {0.125, 0.875, 1, 0}, within(1e-12));
        assertThat(curve.characteristic().qualityAt(0.125)).isCloseTo(0.5, within(1e-9));
        assertThat(curve.characteristic().boundaries()).isEmpty();
        assertThat(curve.characteristic()).hasToString("Make 3 trials, and accept only with no failure.");
        assertThat(curve.toString()).startsWith("0.5 is accepted with probability 12.5 % and 1 is");
        assertThat(assumed(curve)).contains("The plan: Make 3 trials", "Trials are independent");
        assertThat(trials.withPrior(Prior.parse("beta:1,1"))
                        .curve()
                        .passProbability()
                        .orElseThrow())
                .isCloseTo(0.25, within(1e-9));
    }

    /** Four units end the test at their first failure, whose mean wait is 25 at twice the ageing, or else at time 25. */
    @Test
    void everyScheduleOfOneTestTakesTheSameTime() {
        for (Demonstration asked :
                List.of(total, first.withStopTime(25), Demonstration.create().withBoundaries(table))) {
            AcceptanceCurve curve = asked.withUnits(4)
                    .withAcceleration(2)
                    .withAt(List.of(200.0))
                    .curve();
            OperatingPoint point = curve.points().get(0);
            assertThat(point.expectedTime().orElseThrow()).isCloseTo(25 * (1 - Math.exp(-1)), within(1e-9));
            assertThat(point.expectedLength()).isCloseTo(100 * (1 - Math.exp(-1)), within(1e-9));
            assertThat(curve.characteristic().qualityAt(Math.exp(-1))).isCloseTo(200, within(1e-6));
        }
        assertThat(total.curve().points().get(0).expectedTime()).isEmpty();
    }

    @Test
    void aTestHasEndedOnceAUnitFailsOrItsTimeIsUp() {
        for (Demonstration asked : List.of(total, first.withStopTime(25))) {
            AcceptanceCurve curve = asked.withUnits(4)
                    .withAt(List.of(100.0))
                    .withEndedBy(List.of(10.0, 30.0))
                    .curve();
            assertThat(chances(curve.endedBy())).containsExactly(new double[] {1 - Math.exp(-0.4), 1}, within(1e-9));
        }
    }

    /** A mean life of 5√π at shape 2 is a scale of 10. */
    @Test
    void aShapePutsTotalsOnItsClock() {
        double life = 5 * Math.sqrt(Math.PI);
        AcceptanceCurve curve = total.withShape(2)
                .withUnits(4)
                .withAt(List.of(life))
                .withEndedBy(List.of(3.0))
                .curve();
        assertThat(curve.points().get(0).acceptProbability()).isCloseTo(Math.exp(-1), within(1e-12));
        assertThat(curve.points().get(0).expectedTime()).isEmpty();
        assertThat(curve.characteristic().qualityAt(Math.exp(-1))).isCloseTo(life, within(1e-6));
        assertThat(chances(curve.endedBy())).containsExactly(new double[] {1 - Math.exp(-0.36)}, within(1e-12));
        assertWarned(curve, "to the power 2");
    }

    @Test
    void whatCannotBeTracedIsRefused() {
        List<Double> times = List.of(5.0);
        assertRefused(trials.withEndedBy(times)::curve, "withEndedBy has no use in a pass-fail test");
        assertRefused(total.withEndedBy(times)::curve, "withUnits is needed with withEndedBy");
        assertRefused(
                Demonstration.create().withBoundaries(table).withEndedBy(times)::curve,
                "withEndedBy is for fixed tests");
        assertRefused(trials.withAt(times)::curve, "at must be from 0 to 1");
        assertRefused(total.withAt(List.of(0.0))::curve, "at must be above 0");
        assertRefused(
                total.withRejectAt(100_001).withAt(times).withFailureDistribution()::curve, "must be from 1 to 100000");
    }
}

package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.Said.assertWarned;
import static org.seqbayes.censoring.Said.assumed;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.notes.Note;

/** Plans with few failures, whose figures have closed forms. */
class FixedPlansTest {
    /** The total time that shows a mean life of 100 at 90 % with no failure. */
    private static final double TOTAL = 100 * Math.log(10);

    private final Demonstration lives = Demonstration.create().withBadLife(100).withConfidence(0.9);
    private final Demonstration trials =
            Demonstration.create().withReliability(0.9).withConfidence(0.9);

    private static List<Integer> neighbours(Demonstration asked) {
        return asked.plan().neighbours().stream()
                .map(other -> other.test().rejectAt())
                .toList();
    }

    private static List<Long> tradeOff(Demonstration asked) {
        return asked.plan().tradeOff().stream()
                .map(other -> other.rig().units())
                .toList();
    }

    @Test
    void neighboursTakeTheTimesOfTheChiSquaredTable() {
        assertThat(lives.plan().neighbours().stream()
                        .mapToDouble(other -> ((TotalTimeTest) other.test()).totalTime() / 50)
                        .toArray())
                .containsExactly(new double[] {4.605, 7.779, 10.645}, within(1e-3));
        assertThat(trials.plan().neighbours())
                .extracting(Assessment::test)
                .containsExactly(new PassFailTest(22, 1), new PassFailTest(38, 2), new PassFailTest(52, 3));
    }

    @Test
    void neighboursNeedNoMoreFailuresThanTheUnitsCanGive() {
        assertThat(neighbours(lives.withRejectAt(5))).containsExactly(3, 4, 5, 6, 7);
        assertThat(neighbours(lives.withUnits(2))).containsExactly(1, 2);
        assertThat(neighbours(lives.withUnits(2).withReplace())).containsExactly(1, 2, 3);
        assertThat(neighbours(lives.withUnits(2).withRejectAt(1))).containsExactly(1, 2, 3);
    }

    @Test
    void unitsTradeAgainstTime() {
        assertThat(tradeOff(lives)).containsExactly(1L, 2L, 5L, 10L, 20L, 50L, 100L);
        assertThat(tradeOff(lives.withRejectAt(2))).containsExactly(2L, 4L, 10L, 20L, 40L, 100L, 200L);
        assertThat(tradeOff(lives.withUnits(4).withRejectAt(3))).containsExactly(3L, 4L, 6L, 8L, 16L);
        assertThat(tradeOff(lives.withUnits(4).withRejectAt(3).withReplace()))
                .containsExactly(1L, 2L, 3L, 4L, 6L, 8L, 16L);
        assertThat(tradeOff(trials)).isEmpty();
        for (TimeLimitedTest other : lives.withAcceleration(4).plan().tradeOff()) {
            assertThat(other.stopTime() * (double) other.rig().units()).isCloseTo(TOTAL / 4, within(1e-9));
            assertThat(other.acceptProbability(25)).isLessThanOrEqualTo(0.1);
        }
    }

    @Test
    void aBetterProductPassesWithARootOfTheRisk() {
        Map<Double, OperatingPoint> longer = lives.plan().betterProducts();
        assertThat(longer.keySet()).containsExactly(1.5, 2.0, 3.0, 5.0, 10.0);
        longer.forEach((factor, point) ->
                assertThat(point.acceptProbability()).isCloseTo(Math.pow(0.1, 1 / factor), within(1e-12)));
        assertThat(trials.plan().betterProducts().get(5.0).acceptProbability())
                .isCloseTo(Math.pow(0.98, 22), within(1e-12));
    }

    @Test
    void aDeadlineGivesTheFewestUnits() {
        assertThat(lives.withStopTime(10).plan().test()).isEqualTo(TimeLimitedTest.of(new Rig(24, false), 1, 10));
        assertThat(lives.withStopTime(900).withRejectAt(3).withReplace().plan().test())
                .isEqualTo(TimeLimitedTest.of(new Rig(1, true), 3, 900));
        assertThat(lives.withStopTime(900).withRejectAt(3).plan().test())
                .isEqualTo(TimeLimitedTest.of(new Rig(3, false), 3, 900));
    }

    @Test
    void withNoDeadlineEachUnitRunsForTheTimeInTheRequirement() {
        Demonstration shaped =
                Demonstration.create().withConfidence(0.9).withShape(2).withAcceleration(4);
        for (Demonstration asked :
                List.of(shaped.withBLife(100), shaped.withReliability(0.9).withMission(100))) {
            DemonstrationPlan plan = asked.plan();
            assertThat(plan.test())
                    .isEqualTo(TimeLimitedTest.of(new Rig(22, false), 1, 25).withWeibullShape(2));
            assertThat(assumed(plan))
                    .contains(
                            "Each unit runs for the time in the requirement",
                            "Lifetimes are Weibull with shape 2.",
                            "Units age 4 times as fast")
                    .doesNotContain("taken to be constant");
            assertWarned(plan);
        }
    }

    @Test
    void aSizeGivesTheMostFailures() {
        assertThat(trials.withUnits(51).plan().test().rejectAt()).isEqualTo(2);
        assertThat(trials.withUnits(52).plan().test().rejectAt()).isEqualTo(3);
        assertThat(trials.withReliability(0.01).withUnits(3).plan().test().rejectAt())
                .isEqualTo(3);
        assertThat(lives.withUnits(2).withStopTime(300).plan().test().rejectAt())
                .isEqualTo(2);
        assertThat(lives.withUnits(2)
                        .withStopTime(300)
                        .withReplace()
                        .plan()
                        .test()
                        .rejectAt())
                .isEqualTo(3);
        assertThat(lives.withTotalTime(600).plan().test().rejectAt()).isEqualTo(3);
        assertRefused(
                trials.withUnits(10)::plan,
                "the consumer's risk would be 34.9 %. The least that will do: Make 22 trials");
    }

    @Test
    void aStatedTestIsJudgedOnTheRisksThatWereAskedFor() {
        Demonstration stated = trials.withUnits(22).withRejectAt(1);
        assertThat(assumed(stated.plan()))
                .contains("It keeps the consumer's risk of 10 % that was asked for.", "Trials are independent");
        assertWarned(stated.plan());
        for (Demonstration broken :
                List.of(stated.withUnits(21), stated.withGoodReliability(0.99).withProducerRisk(0.19))) {
            assertThat(broken.plan().assessment().keepsRisks()).isFalse();
            assertThat(broken.plan().warnings())
                    .extracting(Note::toString)
                    .containsExactly("Warning: This test does not keep the risks that were asked for.");
        }
        Assessment kept =
                stated.withGoodReliability(0.99).withProducerRisk(0.2).plan().assessment();
        assertThat(kept.keepsRisks()).isTrue();
        assertThat(kept.producerRisk().orElseThrow()).isCloseTo(1 - Math.pow(0.99, 22), within(1e-12));
        assertThat(kept).hasToString("Make 22 trials, and accept only with no failure.");
    }

    @Test
    void aPlanHoldsOnlyWhatWasAskedFor() {
        DemonstrationPlan plan = Demonstration.create()
                .withGoodLife(100)
                .withRejectAt(1)
                .withTotalTime(10)
                .plan();
        assertThat(plan.betterProducts()).isEmpty();
        assertThat(plan.neighbours()).isEmpty();
        assertThat(plan.tradeOff()).isEmpty();
        assertThat(plan.comparators()).isEmpty();
        assertThat(plan.timeRange()).isEmpty();
        assertThat(plan.assessment().meanExpectedLength()).isEmpty();
        assertThat(plan).hasToString("Test for a total time of 10, and accept only with no failure.");
        assertThat(assumed(plan)).isEqualTo("Lifetimes are exponential.");
        assertThat(assumed(lives.withUnits(3).plan())).isEqualTo("Lifetimes are exponential.");
        assertThat(assumed(lives.withStopTime(3).plan())).isEqualTo("Lifetimes are exponential.");
    }

    @Test
    void aModelThatIsEasilyMisreadIsPointedOut() {
        assertThat(assumed(trials.withMission(5).plan())).contains("The failure rate is taken to be constant");
        assertThat(assumed(trials.withMission(5)
                        .withModel(LifetimeModel.exponential())
                        .plan()))
                .doesNotContain("taken to be constant");
        assertWarned(
                lives.withShape(2).withType(Demonstration.Type.TOTAL_TIME).plan(),
                "the sum of the units' ages to the power 2");
    }

    /** A ratio of 25 in life lets one failure reject: the producer's risk is kept up to a total time of 2500 ln(10/9). */
    @Test
    void bothRisksGiveARangeOfTimes() {
        Demonstration both = lives.withGoodLife(2500).withProducerRisk(0.1).withAcceleration(2);
        DemonstrationPlan plan = both.plan();
        assertThat(plan.timeRange().orElseThrow().shortestTime()).isCloseTo(TOTAL / 2, within(1e-9));
        assertThat(plan.timeRange().orElseThrow().longestTime()).isCloseTo(-1250 * Math.log(0.9), within(1e-9));
        assertThat(plan.points()).extracting(OperatingPoint::quality).containsExactly(100.0, 2500.0);
        assertThat(neighbours(both)).containsExactly(1, 2, 3);
        assertThat(((TimeLimitedTest) both.withUnits(5).plan().test()).stopTime())
                .isCloseTo(TOTAL / 10, within(1e-9));
        assertThat(both.withStopTime(5).plan().test()).isEqualTo(TimeLimitedTest.of(new Rig(24, false), 1, 5));
        assertThat(trials.withGoodReliability(0.99).withProducerRisk(0.1).plan().test())
                .isEqualTo(new PassFailTest(38, 2));
    }
}

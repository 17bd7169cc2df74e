package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.Said.assertWarned;
import static org.seqbayes.censoring.Said.assumed;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;

/** Plans under priors whose posteriors have closed forms. */
class PosteriorPlansTest {
    private final Demonstration asked = Demonstration.create().withConfidence(0.9);
    private final Demonstration trials = asked.withReliability(0.9).withPrior(Prior.parse("beta:10,1"));
    private final Demonstration even = asked.withReliability(0.5).withPrior(Prior.parse("beta:1,1"));
    private final Demonstration lives = asked.withBadLife(100).withPrior(Prior.parse("inverse-gamma:1,10"));

    private static double[] limits(DemonstrationPlan plan, Function<Boundary, OptionalDouble> side) {
        return Tables.rows(plan.test()).stream()
                .mapToDouble(row -> side.apply(row).orElse(0))
                .toArray();
    }

    @Test
    void aBetaPriorCountsAsSuccesses() {
        DemonstrationPlan plan = trials.plan();
        assertThat(plan.test()).isEqualTo(new PassFailTest(12, 1));
        assertThat(plan.assessment().posteriorConsumerRisk().orElseThrow()).isCloseTo(Math.pow(0.9, 22), within(1e-12));
        assertThat(plan.assessment().posteriorProducerRisk()).isEmpty();
        assertThat(plan.assessment().passProbability().orElseThrow()).isCloseTo(10 / 22.0, within(1e-9));
        assertThat(plan.prior().orElseThrow().risk().orElseThrow()).isCloseTo(Math.pow(0.9, 10), within(1e-12));
        assertThat(plan.prior().orElseThrow().suffices()).isFalse();
        assertThat(assumed(plan))
                .contains("The prior on the reliability is beta", "The prior is worth", "at the most doubtful outcome");
    }

    @Test
    void theProducersRiskIsTakenAtOneFailureOrOverAll() {
        Demonstration stated = trials.withGoodReliability(0.95).withUnits(12).withRejectAt(1);
        assertThat(stated.plan().assessment().posteriorProducerRisk().orElseThrow())
                .isCloseTo(1 - 22 * Math.pow(0.95, 21) + 21 * Math.pow(0.95, 22), within(1e-12));
        DemonstrationPlan average = stated.withRisk(Demonstration.Risk.AVERAGE).plan();
        assertThat(average.assessment().posteriorProducerRisk().orElseThrow())
                .isCloseTo((22 * (1 - Math.pow(0.95, 10)) - 10 * (1 - Math.pow(0.95, 22))) / 12, within(1e-9));
        assertThat(average.assessment().posteriorConsumerRisk().orElseThrow())
                .isCloseTo(Math.pow(0.9, 22), within(1e-9));
        assertThat(assumed(average)).contains("on average over the outcomes");
    }

    @Test
    void anInverseGammaPriorCountsAsTimeInUse() {
        double total = 100 * Math.log(10) - 10;
        DemonstrationPlan plan = lives.withAcceleration(4).plan();
        assertThat(((TotalTimeTest) plan.test()).totalTime()).isCloseTo(total / 4, within(1e-9));
        assertThat(plan.assessment().passProbability().orElseThrow()).isCloseTo(10 / (10 + total), within(1e-9));
        assertThat(assumed(plan)).contains("The prior on the mean life is inverse-gamma");
        assertWarned(plan);
    }

    /** Half the 90 % point of chi-squared with 4 degrees of freedom is 3.88972. */
    @Test
    void onTheClockAnAllowedFailureIsTakenToComeAtOnce() {
        Demonstration timed =
                lives.withType(Demonstration.Type.TIME).withUnits(5).withAllowedFailures(1);
        assertThat(((TimeLimitedTest) timed.plan().test()).stopTime()).isCloseTo(378.972 / 4, within(1e-3));
        assertThat(((TimeLimitedTest) timed.withReplace().plan().test()).stopTime())
                .isCloseTo(378.972 / 5, within(1e-3));
    }

    /** All n units survive to t with the prior chance (1 + nt/b)^(−a), and one trial passes with the prior's mean. */
    @Test
    void aPassThatIsAllButImpossibleOverMuchOfThePriorIsStillAveraged() {
        Demonstration timed =
                lives.withUnits(2).withRejectAt(1).withStopTime(400).withRisk(Demonstration.Risk.AVERAGE);
        assertThat(timed.plan().assessment().passProbability().orElseThrow()).isCloseTo(1 / 81.0, within(1e-10));
        Assessment hopeless =
                timed.withPrior(Prior.parse("inverse-gamma:20,100")).plan().assessment();
        assertThat(hopeless.passProbability().orElseThrow()).isCloseTo(Math.pow(9, -20), withinPercentage(1));
        assertThat(hopeless.posteriorConsumerRisk().orElseThrow())
                .isCloseTo(RegularizedGamma.Q.value(20, 9), within(1e-9));
        assertThat(even.withPrior(Prior.parse("beta:0.03,0.97"))
                        .withUnits(1)
                        .withRejectAt(1)
                        .plan()
                        .assessment()
                        .passProbability()
                        .orElseThrow())
                .isCloseTo(0.03, within(1e-10));
        assertThat(TimeLimitedTest.of(new Rig(3, false), 2, 40).acceptProbability(1))
                .isCloseTo(3 * Math.exp(-80), withinPercentage(1e-9));
    }

    @Test
    void aPriorThatWasDerivedKeepsItsAccount() {
        Note read = Note.assumption(Note.Kind.PRIOR, Message.of("From the parts."));
        AcceptanceCurve curve = asked.withBadLife(100)
                .withShape(2)
                .withUnits(3)
                .withAt(List.of(9.0))
                .withPrior(new Reading<>(Priors.inverseGamma(1, 10), List.of(read)))
                .curve();
        assertThat(assumed(curve)).contains("From the parts.", "The prior on scale^shape is");
    }

    @Test
    void aPriorThatSufficesLeavesNothingToTest() {
        Demonstration sure = lives.withPrior(Prior.parse("inverse-gamma:1,300"));
        DemonstrationPlan plan = sure.withGoodLife(200).plan();
        assertThat(plan.prior().orElseThrow().suffices()).isTrue();
        assertThat(plan.assessment().posteriorProducerRisk()).hasValue(0);
        assertThat(plan.betterProducts()).isEmpty();
        assertThat(plan.tradeOff()).isEmpty();
        assertWarned(plan, "rests on its long tail");
        assertRefused(sure::curve, "the prior alone supports the claim");
    }

    /** Under a flat prior, f failures in n trials leave the chance of at most f heads in n + 1 tosses that the reliability is below 1/2. */
    @Test
    void boundariesInTrialsFollowTheBinomialTable() {
        DemonstrationPlan plan = even.withProducerRisk(0.1).withMaxTrials(13).plan();
        assertThat(limits(plan, Boundary::acceptAtOrAbove)).containsExactly(3, 6, 8, 11, 13);
        assertThat(limits(plan, Boundary::rejectAtOrBelow)).containsExactly(0, 0, 0, 3, 4);
        assertThat(plan.assessment().posteriorConsumerRisk().orElseThrow()).isCloseTo(46 / 512.0, within(1e-12));
        assertThat(plan.comparators()).isEmpty();
        assertWarned(plan);
    }

    /** The limits are 50 times the 90 % and the 10 % points of chi-squared, less the prior's 10. */
    @Test
    void boundariesInTimeFollowTheChiSquaredTable() {
        DemonstrationPlan plan =
                lives.withProducerRisk(0.1).withMaxTotalTime(600).plan();
        assertThat(limits(plan, Boundary::acceptAtOrAbove))
                .containsExactly(new double[] {220.26, 378.97, 522.23}, within(0.01));
        assertThat(limits(plan, Boundary::rejectAtOrBelow))
                .containsExactly(new double[] {0, 43.18, 100.21}, within(0.01));
    }

    @Test
    void theDefaultCapComesFromAFixedTest() {
        Demonstration sequential = even.withType(Demonstration.Type.SEQUENTIAL);
        assertThat(limits(sequential.plan(), Boundary::acceptAtOrAbove)).containsExactly(3, 6, 8, 11);
        // One failure in 6 trials passes, and two leave 0.0257 above a reliability of 0.9, so the second failure always
        // rejects.
        assertThat(even.withGoodReliability(0.9).withProducerRisk(0.03).plan().test())
                .isEqualTo(new PassFailTest(6, 2));
        assertThat(limits(
                        sequential
                                .withGoodReliability(0.9)
                                .withProducerRisk(0.03)
                                .plan(),
                        Boundary::acceptAtOrAbove))
                .containsExactly(3, 6);
    }

    /** Until the first failure in at most 3 trials, a flat prior expects 1 + 1/2 + 1/3 of them. */
    @Test
    void aShortCapIsWarnedOfOrRefused() {
        DemonstrationPlan plan = even.withGoodReliability(0.6)
                .withProducerRisk(0.1)
                .withMaxTrials(3)
                .plan();
        assertThat(plan.prior().orElseThrow().expectedLength().orElseThrow()).isCloseTo(11 / 6.0, within(1e-9));
        assertWarned(plan, "It must reject at its cap");
        assertRefused(even.withMaxTrials(2)::plan, "maxTrials is too short to accept even with no failure");
        assertRefused(lives.withMaxTotalTime(200)::plan, "maxTotalTime is too short to accept even with no failure");
        assertRefused(even.withMaxTrials(100_000)::plan, "a cap of 100000 needs over 20 rows");
        assertRefused(
                lives.withType(Demonstration.Type.TIME)
                        .withUnits(2)
                        .withGoodLife(110)
                        .withProducerRisk(0.01)::plan,
                "no test of 2 units keeps both posterior risks");
    }
}

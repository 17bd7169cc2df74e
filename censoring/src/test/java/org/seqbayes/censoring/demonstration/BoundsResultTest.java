package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.Said.assertWarned;
import static org.seqbayes.censoring.Said.assumed;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Quantity;

class BoundsResultTest {
    private final BoundsAnalysis two = BoundsAnalysis.ofTotalTime(100, 2);
    private final BoundsAnalysis shaped = BoundsAnalysis.of(DataSource.ofLifetimes(Map.of(
                    "all", Lifetimes.builder().failed(6, 1).survived(4, 4).build())))
            .withShape(2);

    private static BoundsAnalysis groups(DataKind kind, Statistic... groups) {
        return BoundsAnalysis.of(DataSource.ofStatistics(kind, Maps.uniqueIndex(List.of(groups), Statistic::toString)));
    }

    @Test
    void itRecallsWhatWasAsked() {
        BoundsResult result = two.withAcceleration(3)
                .withMission(15)
                .withConfidence(0.8)
                .withOneSided()
                .withFailureTerminated()
                .run();
        assertThat(result.quantity()).isEqualTo(Quantity.MEAN_LIFE);
        assertThat(result.data()).isEqualTo(new Statistic(2, 100));
        assertThat(result.ending()).isEqualTo(MeanLifeBounds.Ending.FAILURE);
        assertThat(result.confidence()).isEqualTo(0.8);
        assertThat(result.isOneSided()).isTrue();
        assertThat(result.acceleration()).isEqualTo(3);
        assertThat(result.reliability().orElseThrow().estimate()).isCloseTo(Math.exp(-0.1), within(1e-12));
        assertThat(result.reliabilityAt(300).estimate()).isCloseTo(Math.exp(-2), within(1e-12));
        assertThat(result.reliabilityAt(300).upper()).isOne();
        assertThat(result.failureRate().orElseThrow().estimate()).isCloseTo(1 / 150.0, within(1e-15));
        assertThat(result.scale()).isEmpty();
        assertThat(result.groups()).isEmpty();
        assertThat(two.run().isOneSided()).isFalse();
        assertThat(two.run().toString()).startsWith("Mean life 50 (");
    }

    @Test
    void aRunOfSuccessesHasItsLimitAtAnyConfidence() {
        BoundsResult result = BoundsAnalysis.ofTrials(2, 0).withConfidence(0.5).run();
        assertThat(result.lowerLimitAt(0.99)).isCloseTo(0.1, within(1e-12));
        assertThat(result).hasToString("Reliability 1 (0.5 to 1)");
        assertThat(result.failureRate()).isEmpty();
        assertThat(BoundsAnalysis.ofTrials(4, 1).withOneSided().run().bounds())
                .extracting(BoundsResult.Limits::estimate, BoundsResult.Limits::upper)
                .containsExactly(0.75, 1.0);
        assertRefused(() -> result.reliabilityAt(1), "trials show no reliability at a time");
    }

    /** The squared ages add up to 100, with one failure. */
    @Test
    void aKnownShapeGivesTheScale() {
        BoundsResult result = shaped.withAcceleration(3).run();
        assertThat(result.scale().orElseThrow().estimate()).isCloseTo(30, within(1e-12));
        assertThat(result.bounds().estimate()).isCloseTo(15 * Math.sqrt(Math.PI), within(1e-12));
        assertThat(result.reliabilityAt(15).estimate()).isCloseTo(Math.exp(-0.25), within(1e-12));
        assertThat(result.data()).isEqualTo(new Statistic(1, 22));
        assertThat(assumed(result)).contains("The data hold 4 survivors.", "Weibull with the known shape 2");
    }

    @Test
    void theAssumptionsFollowTheOptions() {
        assertThat(assumed(two.run()))
                .contains("Lifetimes are exponential, and the test ended at a set time", "two-sided", "fixed length")
                .doesNotContain("counts", "prior");
        assertThat(assumed(two.withFailureTerminated()
                        .withOneSided()
                        .withAcceleration(3)
                        .run()))
                .contains("ended at its last failure", "counts 3 times in use")
                .doesNotContain("two-sided");
        Prior prior = Prior.parse("inverse-gamma:2,100");
        assertThat(assumed(two.withPrior(prior).run()))
                .contains("The prior on the mean life is inverse-gamma", "The prior is worth");
        assertThat(assumed(shaped.withPrior(prior).withAcceleration(2).run()))
                .contains("The prior on scale^2 in use is");
        assertThat(assumed(BoundsAnalysis.ofTrials(4, 1)
                        .withPrior(Prior.parse("beta:1,1"))
                        .run()))
                .contains("Clopper and Pearson", "The prior on the reliability is");
    }

    @Test
    void aGroupWithNoFailureOrNoTimeIsStillListed() {
        List<BoundsResult.Group> groups = groups(
                        DataKind.TOTAL_TIMES, new Statistic(2, 90), new Statistic(0, 10), Statistic.NONE)
                .withFailureTerminated()
                .withOneSided()
                .withMission(10)
                .run()
                .groups();
        assertThat(groups.get(1).reliability().orElseThrow().lower()).isCloseTo(0.1, within(1e-9));
        assertThat(groups.get(2).bounds()).isEmpty();
    }

    /** The 1 % point of chi-squared on one degree is 6.635. Twice the gain is 2r ln 2 for r failures against none in equal times. */
    @Test
    void groupsDifferAtOnePerCent() {
        assertWarned(groups(DataKind.TOTAL_TIMES, new Statistic(4, 50), new Statistic(0, 50))
                .run());
        assertWarned(
                groups(DataKind.TOTAL_TIMES, new Statistic(5, 50), new Statistic(0, 50), Statistic.NONE)
                        .run(),
                "differ by more than chance");
        // For 10 trials each, it is 6.556 with 4 failures against none, and 8.630 with 5.
        assertWarned(groups(DataKind.PASS_FAIL, new Statistic(10, 6), new Statistic(10, 10))
                .run());
        assertWarned(
                groups(DataKind.PASS_FAIL, new Statistic(10, 5), new Statistic(10, 10))
                        .run(),
                "differ by more than chance");
    }

    /** With no failure, inverse-gamma(1, b) multiplies the lower limit by 1 + b/T. */
    @Test
    void aPriorThatRaisesTheLimitTenfoldIsDoubted() {
        BoundsAnalysis none = BoundsAnalysis.ofTotalTime(100, 0);
        assertWarned(none.withPrior(Prior.parse("inverse-gamma:1,850")).run());
        assertWarned(none.withPrior(Prior.parse("inverse-gamma:1,950")).run(), "rests far more on the prior");
    }

    @Test
    void dataThatShowNothingAreRefused() {
        assertRefused(groups(DataKind.PASS_FAIL, Statistic.NONE)::run, "the data: there are no trials");
        assertRefused(groups(DataKind.TOTAL_TIMES, Statistic.NONE)::run, "the data: the times add up to 0");
        assertRefused(BoundsAnalysis.of(DataSource.ofLifetimes(Map.of()))::run, "there are no rows");
        assertRefused(
                BoundsAnalysis.of(DataSource.ofLifetimes(Map.of("all", Lifetimes.ofFailures(0))))
                        .withShape(2)::run,
                "the times add up to 0");
        for (double time : new double[] {1e-9, 1e9}) {
            assertRefused(
                    BoundsAnalysis.ofSurvivors(2, time).withShape(50).withPrior(Prior.parse("inverse-gamma:1,1"))::run,
                    "give them in another unit");
        }
    }

    @Test
    void trialsRefuseWhatIsAboutTime() {
        BoundsAnalysis trials = BoundsAnalysis.ofTrials(4, 1);
        assertRefused(trials.withShape(2)::run, "withShape has no use with pass/fail trials");
        assertRefused(trials.withAcceleration(2)::run, "withAcceleration has no use");
        assertRefused(trials.withFailureTerminated()::run, "withFailureTerminated has no use");
        assertRefused(trials.withPrior(Prior.parse("inverse-gamma:1,1"))::run, "must be beta for pass/fail trials");
    }
}

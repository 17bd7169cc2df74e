package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.seqbayes.censoring.Said.assertWarned;
import static org.seqbayes.censoring.Said.assumed;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;

class LifeDataNotesTest {
    private static final Lifetimes FEW = Lifetimes.ofFailures(10, 30, 60, 100);
    private static final Lifetimes WORN = Lifetimes.ofFailures(60, 75, 85, 95, 100, 110, 120, 135);

    private static LifeDataAnalysis of(Lifetimes lives) {
        return LotsOf.one(Inspections.of(lives));
    }

    private static LifeDataAnalysis of(Lifetimes first, Lifetimes second) {
        return LifeDataAnalysis.of(DataSource.ofLifetimes(ImmutableMap.of("A", first, "B", second)));
    }

    @Test
    void theModelThePriorAndTheLimitsAreStated() {
        assertThat(assumed(of(FEW).run()))
                .startsWith("Lifetimes are exponential, and each")
                .contains(
                        "flat in its logarithm.\n",
                        "Limits hold 95 % of the probability",
                        "cannot tell the exponential, ")
                .doesNotContain("time 0");
        assertThat(assumed(of(FEW).withShape(2).withOneSided().run()))
                .contains("Weibull with shape 2, and", "flat in its logarithm.\n", "Each lower limit has 95 %");
        assertThat(assumed(of(FEW).withModel(LifeDistribution.WEIBULL).run()))
                .contains(
                        "shape, from 0.05 to 50, is flat in its logarithm, as suits a test that ran until all failed.");
        assertThat(assumed(of(FEW).withModel(LifeDistribution.LOGNORMAL).run()))
                .contains("log-sd, from 0.02 to 20, is flat in its logarithm");
        assertThat(assumed(of(FEW).withShapePrior(Prior.parse("uniform:1,3")).run()))
                .contains("The prior on the shape is uniform (lowest 1, highest 3).");
        assertThat(assumed(of(FEW).withPrior(Priors.inverseGamma(2, 50)).run()))
                .contains("The prior for each is inverse-gamma", "The prior is worth")
                .doesNotContain("flat");
        assertThat(assumed(of(Lifetimes.ofFailures(0, 9)).run()))
                .contains("A failure at time 0 counts as failed by the data's resolution.")
                .doesNotContain("cannot tell the Weibull models");
    }

    @Test
    void theEndOfTheTestDecidesThePriorAndCanBeStated() {
        LifeDataAnalysis atAFailure = of(Lifetimes.builder()
                        .failed(60, 1)
                        .failed(100, 1)
                        .survived(100, 8)
                        .build())
                .withModel(LifeDistribution.WEIBULL);
        LifeDataAnalysis atATime = of(WORN.censoredAt(105)).withModel(LifeDistribution.WEIBULL);
        assertThat(assumed(atAFailure.run()))
                .contains(
                        "flat in its logarithm, as suits a test that ended at a failure; if it did not, give withEnded(time).");
        assertThat(assumed(atATime.run())).contains("ended at a set time; if it did not, give withEnded(failure).");
        LifeDataResult stated = atAFailure.withEnded(TestEnding.TIME).run();
        assertThat(assumed(stated)).contains("adjusted for the units at risk in a test that ended at a set time.");
        assertThat(stated.groups().get(0).percentiles().get(10.0).lower())
                .isGreaterThan(
                        atAFailure.run().groups().get(0).percentiles().get(10.0).lower());
        assertWarned(atATime.withEnded(TestEnding.FAILURE).run(), "well after the last failure");
        assertWarned(atATime.withShape(4).withEnded(TestEnding.TIME).run(), "withEnded has no effect");
    }

    @Test
    void aBLifeBeforeEveryEntryIsWarnedOf() {
        LifeDataAnalysis late = LotsOf.one(Inspections.builder()
                        .entered(50, 8)
                        .failed(70, 2)
                        .failed(110, 3)
                        .failed(190, 3)
                        .build())
                .withShape(2);
        assertWarned(
                late.withPercentile(List.of(10.0, 50.0)).run(),
                "watched from new",
                "The B10 life precedes every age at entry");
    }

    @Test
    void aModelOrAPriorThatTheDataRejectIsWarnedOf() {
        assertWarned(of(FEW).run());
        assertWarned(of(WORN).run(), "The Weibull model fits clearly better than the exponential");
        assertWarned(of(WORN).withShape(5).run());
        assertWarned(of(WORN).withShape(0.5).run(), "The Weibull shape of 0.5 is rejected");
        assertWarned(of(FEW).withPrior(Priors.inverseGamma(20, 2e5)).run(), "The data contradict the prior");
    }

    @Test
    void valuesThatHardlyScatterMayBeMeasurements() {
        LifeDataAnalysis close = of(Lifetimes.ofFailures(90, 96, 100, 104, 110));
        assertWarned(close.withModel(LifeDistribution.WEIBULL).run(), "If they are measurements");
        assertWarned(close.withShape(15).run());
    }

    @Test
    void aMissionHalfAsLongAgainAsTheOldestUnitIsStillNearTheData() {
        assertWarned(
                of(FEW).withShape(1).withMission(List.of(150.0, 151.0)).run(),
                "The reliability at 151 is an extrapolation");
        assertWarned(
                of(FEW).withModel(LifeDistribution.EXPONENTIAL)
                        .withMission(List.of(151.0))
                        .run(),
                "The reliability at 151 is an extrapolation");
        assertWarned(
                of(FEW, Lifetimes.ofFailures(20, 90, 300))
                        .withShape(1)
                        .withMission(List.of(200.0))
                        .run(),
                "The reliability at 200 of A is an extrapolation");
        assertWarned(LifeDataAnalysis.of(
                        DataSource.ofStatistics(DataKind.TOTAL_TIMES, Map.of("lot", new Statistic(3, 9))))
                .withMission(List.of(99.0))
                .run());
    }

    /** Four units reach down to a twelfth. The median scale is 54.5, so B90 is 125 and B95 is 163. */
    @Test
    void aPercentileMayLieBeyondTheDataOnEitherSide() {
        assertWarned(
                of(FEW).withShape(1)
                        .withPercentile(List.of(8.0, 9.0, 90.0, 95.0))
                        .run(),
                "The B8 life is an extrapolation",
                "The B95 life is an extrapolation");
    }

    @Test
    void aGroupThatSaysLittleIsNamed() {
        Lifetimes unfailed = Lifetimes.builder().survived(50, 9).build();
        assertWarned(of(FEW, unfailed).withShape(1).run(), "The data of B hold no failure");
        LifeDataResult result =
                of(FEW, unfailed).withModel(LifeDistribution.WEIBULL).run();
        assertWarned(result, "The group B has no figures: with no failure the data cannot show a shape");
        assertThat(result.groups()).extracting(Lot::name).containsExactly("A");
        assertThatIllegalArgumentException()
                .isThrownBy(of(Lifetimes.ofFailures(5)).withModel(LifeDistribution.WEIBULL)::run)
                .withMessageStartingWith("with one failure");
        assertWarned(
                of(Lifetimes.builder().failed(5, 4).build())
                        .withModel(LifeDistribution.WEIBULL)
                        .run(),
                "The data leave the shape near an end of its range");
    }
}

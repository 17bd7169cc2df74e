package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;

import com.google.common.collect.Iterables;
import com.google.common.testing.EqualsTester;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.support.Words;

class LifeDataAnalysisTest {
    private static final Inspections LIVES = Inspections.of(Lifetimes.ofFailures(10, 30, 60));

    private final LifeDataAnalysis lot = LotsOf.one(LIVES);

    private static LifeDataAnalysis totals(double failures, double time) {
        return LifeDataAnalysis.of(
                DataSource.ofStatistics(DataKind.TOTAL_TIMES, Map.of("lot", new Statistic(failures, time))));
    }

    private static Lot only(LifeDataAnalysis analysis) {
        return Iterables.getOnlyElement(analysis.run().groups());
    }

    @Test
    void theOptionsImplyTheModel() {
        List<Double> one = List.of(20.0);
        assertThat(lot.run().model()).isEqualTo(LifeDistribution.EXPONENTIAL);
        for (LifeDataAnalysis asked : List.of(
                lot.withMission(one),
                lot.withPercentile(one),
                lot.withShape(2),
                lot.withShapePrior(Prior.parse("uniform:1,3")))) {
            assertThat(asked.run().model()).isEqualTo(LifeDistribution.WEIBULL);
        }
        assertThat(lot.withMission(one)
                        .withPrior(Priors.inverseGamma(1, 30))
                        .run()
                        .model())
                .isEqualTo(LifeDistribution.EXPONENTIAL);
        assertThat(totals(3, 100).withMission(one).run().model()).isEqualTo(LifeDistribution.EXPONENTIAL);
    }

    /** The 95 %, 50 % and 5 % points of chi-squared with 6 degrees of freedom are 12.5916, 5.34812 and 1.63538. */
    @Test
    void livesAndTheirTotalsHaveTheChiSquaredLimits() {
        for (LifeDataAnalysis asked : List.of(lot, totals(3, 100))) {
            Lot found = only(asked.withConfidence(0.9));
            Estimate life = found.meanLife();
            assertThat(new double[] {200 / life.lower(), 200 / life.median().orElseThrow(), 200 / life.upper()})
                    .containsExactly(new double[] {12.5916, 5.34812, 1.63538}, within(1e-4));
            assertThat(found.reliabilityAt(20).lower()).isCloseTo(Math.exp(-1.25916), within(1e-5));
            assertThat(found.shape()).isEmpty();
            assertThat(found.percentiles()).isEmpty();
            assertThat(found.hingesOnRange()).isFalse();
            assertThat(found).hasToString("lot: scale 37.396 (15.884 to 122.3)");
        }
    }

    @Test
    void totalsHaveNoAgesToCompareModelsBy() {
        LifeDataResult result =
                totals(0, 100).withConfidence(0.9).withOneSided().run();
        assertThat(result.groups().get(0).scale().lower()).isCloseTo(100 / Math.log(10), within(1e-8));
        assertThat(result)
                .hasToString("exponential fit of lot: scale no estimate (43.429 to "
                        + Words.of(Double.POSITIVE_INFINITY) + ")");
        assertThat(result.confidence()).isEqualTo(0.9);
        assertThat(result.oneSided()).isTrue();
        assertThat(result.hasAges()).isFalse();
        assertThat(lot.run().hasAges()).isTrue();
        assertThat(lot.run().oneSided()).isFalse();
        assertRefused(totals(3, 100).withShape(2)::run, "holds only failures and total times");
    }

    @Test
    void oneSidedLimitsLeaveTheWholeTailBelow() {
        Lot found = only(lot.withShape(1).withOneSided());
        assertThat(found.percentiles().get(10.0).lower()).isCloseTo(-200 / 12.5916 * Math.log(0.9), within(1e-5));
        assertThat(found.scale().upper()).isInfinite();
        assertThat(found.reliabilityAt(20).upper()).isOne();
        assertThat(only(lot.withShape(1).withMission(List.of(20.0))).percentiles())
                .isEmpty();
    }

    /** The squared ages watched add up to 2 × (100 − 36), so the posterior of scale² is inverse-gamma(1, 200). */
    @Test
    void aPriorOnThePowerOfTheScaleIsUpdatedByTheAgesWatched() {
        LifeDataAnalysis late = LotsOf.one(
                        Inspections.builder().survived(10, 2).entered(6, 2).build())
                .withShape(2);
        Estimate scale = only(late.withPrior("lot", Priors.inverseGamma(1, 72))).scale();
        assertThat(scale.median().orElseThrow()).isCloseTo(Math.sqrt(200 / Math.log(2)), within(1e-8));
        assertThat(scale.upper()).isCloseTo(Math.sqrt(-200 / Math.log(0.975)), within(1e-6));
        assertThat(only(lot.withPrior(Priors.inverseGamma(1, 50))).scale().lower())
                .isCloseTo(300 / 17.5345, within(1e-3));
    }

    @Test
    void aModelIsPlausibleWheneverOneThatItContainsIs() {
        ModelComparison weibull = new ModelComparison(LifeDistribution.WEIBULL, 0, 9);
        ModelComparison lognormal = new ModelComparison(LifeDistribution.LOGNORMAL, 0, 9);
        List<ModelComparison> near = List.of(new ModelComparison(LifeDistribution.EXPONENTIAL, 0, 3.9));
        List<ModelComparison> far = List.of(new ModelComparison(LifeDistribution.EXPONENTIAL, 0, 4));
        assertThat(weibull.isPlausibleAmong(near)).isTrue();
        assertThat(weibull.isPlausibleAmong(far)).isFalse();
        assertThat(lognormal.isPlausibleAmong(near)).isFalse();
    }

    @Test
    void modelsAreRankedByAkaikesCriterion() {
        List<ModelComparison> models = lot.run().models();
        double exponential = -3 * Math.log(100 / 3.0) - 3;
        assertThat(models).hasSize(3).isSortedAccordingTo(Comparator.comparingDouble(ModelComparison::aicGap));
        assertThat(models.get(0).distribution()).isEqualTo(LifeDistribution.EXPONENTIAL);
        assertThat(models.get(0).logLikelihood()).isCloseTo(exponential, within(1e-9));
        assertThat(models.get(0).aicGap()).isZero();
        assertThat(models.get(2).aicGap())
                .isCloseTo(2 + 2 * (exponential - models.get(2).logLikelihood()), within(1e-9));
        assertThat(LotsOf.one(Inspections.builder().failed(5, 1).survived(9, 3).build())
                        .run()
                        .models())
                .isEmpty();
        assertThat(LotsOf.one(Inspections.builder().failed(5, 2).build()).run().models())
                .isEmpty();
    }

    @Test
    void aFitGivesTheFiguresOfItsDistribution() {
        Fit weibull = new Fit(LifeDistribution.WEIBULL, 10, 2, -7, 2);
        assertThat(weibull.failedBy(5)).isCloseTo(1 - Math.exp(-0.25), within(1e-12));
        assertThat(weibull.life(0.5)).isCloseTo(10 * Math.sqrt(Math.log(2)), within(1e-12));
        assertThat(weibull.meanLife()).isCloseTo(5 * Math.sqrt(Math.PI), within(1e-12));
        assertThat(weibull.aic()).isEqualTo(18);
        assertThat(new Fit(LifeDistribution.LOGNORMAL, 10, 3, -7, 2).meanLife())
                .isCloseTo(10 * Math.exp(4.5), within(1e-9));
    }

    @Test
    void aKnownShapeLeavesOneParameter() {
        Fit fit = Fit.withShape(LifeDistribution.WEIBULL, LIVES, 2).orElseThrow();
        assertThat(fit.scale()).isCloseTo(Math.sqrt(4600 / 3.0), within(1e-9));
        assertThat(fit.parameters()).isOne();
        assertThat(only(lot.withShape(2)).fit()).contains(fit);
        assertThat(Fit.withShape(LifeDistribution.EXPONENTIAL, LIVES, 1))
                .isEqualTo(Fit.of(LifeDistribution.EXPONENTIAL, LIVES));
        assertRefused(() -> Fit.withShape(LifeDistribution.EXPONENTIAL, LIVES, 2), "the exponential shape is 1");
        for (Inspections.Builder data : List.of(
                Inspections.builder(),
                Inspections.builder().survived(5, 3),
                Inspections.builder().failedBetween(0, 5, 3))) {
            assertThat(Fit.withShape(LifeDistribution.WEIBULL, data.build(), 2)).isEmpty();
            assertThat(Fit.of(LifeDistribution.WEIBULL, data.build())).isEmpty();
        }
    }

    @Test
    void optionsThatDoNotSuitTheModelAreRefused() {
        Prior shape = Prior.parse("uniform:1,3");
        LifeDataAnalysis lognormal = lot.withModel(LifeDistribution.LOGNORMAL);
        assertRefused(lot.withModel(LifeDistribution.EXPONENTIAL).withShape(2)::run, "withShape has no use");
        assertRefused(
                lot.withModel(LifeDistribution.EXPONENTIAL).withShapePrior(shape)::run,
                "withShapePrior has no use with withModel");
        assertRefused(lot.withShape(2).withShapePrior(shape)::run, "withShapePrior has no use with withShape");
        assertRefused(lot.withShape(51)::run, "shape must be from 0.05 to 50");
        assertRefused(lognormal.withShape(21)::run, "shape must be from 0.02 to 20");
        assertRefused(lot.withPrior(Priors.beta(1, 1))::run, "a fit of lifetimes");
        assertRefused(
                lot.withShapePrior(Prior.parse("uniform:60,70"))::run, "puts nothing on the shapes that can be fitted");
        assertRefused(lot.withModel(LifetimeModel.gamma(2)).withShapePrior(shape)::run, "has no unknown shape");
        assertRefused(() -> lot.withPercentile(List.of(0.0)), "percentile must be above 0 and below 100");
        assertRefused(() -> lot.withPercentile(List.of(100.0)), "percentile must be above 0 and below 100");
        assertRefused(LifeDataAnalysis.of(DataSource.ofLifetimes(Map.of()))::run, "there are no rows");
    }

    @Test
    void resultsAreValues() {
        LifeDataAnalysis other = lot.withModel(LifeDistribution.WEIBULL).withShapePrior(Prior.parse("uniform:0,3"));
        new EqualsTester()
                .addEqualityGroup(lot.run(), lot.run())
                .addEqualityGroup(other.run())
                .addEqualityGroup(only(lot), only(lot))
                .addEqualityGroup(only(other))
                .testEquals();
        assertThat(other.run().toString())
                .startsWith("Weibull fit of lot: scale ")
                .contains("), shape ");
    }
}

package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.Said.assertWarned;
import static org.seqbayes.censoring.Said.assumed;

import com.google.common.testing.EqualsTester;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.core.analysis.SimulationOptions;

/** Exponential lives, for which the factor depends on the number of failures alone. */
class PrecisionPlanTest {
    private static final SimulationOptions FEW =
            SimulationOptions.DEFAULT.withReplications(25).withThreads(1);

    private final PrecisionAnalysis guess =
            PrecisionAnalysis.create().withScale(1000).withSimulation(FEW);
    private final PrecisionAnalysis exponential = guess.withModel(LifeDistribution.EXPONENTIAL);

    /** The 95 % and 5 % points of chi-squared with 10 degrees of freedom are 18.3070 and 3.94030. */
    @Test
    void aCompleteTestHasOneFactor() {
        PrecisionPlan plan = exponential
                .withUnits(5)
                .withConfidence(0.9)
                .withPercentile(50)
                .withTarget(0.6)
                .run();
        assertThat(plan.factors())
                .hasSize(25)
                .allSatisfy(factor -> assertThat(factor).isCloseTo(Math.sqrt(18.3070 / 3.94030), within(1e-4)));
        assertThat(new double[] {
                    plan.percentile(), plan.confidence(), plan.target(), plan.expectedFailures(), plan.life()
                })
                .containsExactly(new double[] {50, 0.9, 0.6, 5, 1000 * Math.log(2)}, within(1e-9));
        assertThat(plan.simulation().replications()).isEqualTo(25);
        assertThat(plan.wantedFactor()).isEmpty();
        assertThat(plan).hasToString("5 units until all have failed");
        assertThat(assumed(plan))
                .contains("exponential with mean 1000", "square root of the upper limit", "25 replications");
        assertWarned(plan);
    }

    @Test
    void theFactorIsAnOrderStatisticAndItsErrorTheSpreadOfItsNeighbours() {
        PrecisionPlan plan =
                exponential.withUnits(400).withStopTime(500).withFactor(1.17).run();
        List<Double> factors = plan.factors();
        assertThat(factors).isSorted();
        assertThat(plan.factor().orElseThrow().value()).isEqualTo(factors.get(19));
        assertThat(plan.factor().orElseThrow().standardError())
                .isPositive()
                .isEqualTo((factors.get(21) - factors.get(17)) / 2);
        assertThat(plan.expectedFailures()).isCloseTo(400 * (1 - Math.exp(-0.5)), within(1e-9));
        assertThat(plan.wantedFactor()).hasValue(1.17);
        assertThat(plan).hasToString("400 units until 500");
    }

    /** With one, two, three and four failures the factors are 12.07, 4.80, 3.42 and 2.84. */
    @ParameterizedTest
    @CsvSource({"13, 1", "12, 2", "4, 3", "3, 4"})
    void aLooseFactorNeedsFewUnits(double factor, long units) {
        assertThat(exponential.withFactor(factor).run().units()).isEqualTo(units);
    }

    /** The logarithm of the factor is near 1.96/√r, and the search stops within 3 %. */
    @Test
    void aTightFactorNeedsMany() {
        assertThat(exponential.withFactor(1.2).run().units()).isBetween(116L, 120L);
    }

    @Test
    void aStopTimeThatIsFoundIsEnoughAndNotMuchMore() {
        PrecisionAnalysis wanted = exponential.withUnits(30).withFactor(2);
        PrecisionPlan plan = wanted.run();
        assertThat(plan.chance().orElseThrow().value()).isGreaterThanOrEqualTo(0.8);
        assertThat(wanted.withStopTime(0.95 * plan.stopTime().orElseThrow())
                        .run()
                        .chance()
                        .orElseThrow()
                        .value())
                .isLessThan(0.8);
    }

    @Test
    void aTestThatStopsLongBeforeTheLifeIsWarnedOf() {
        PrecisionAnalysis many = exponential.withUnits(200);
        assertWarned(many.withStopTime(71).run());
        assertWarned(many.withStopTime(70).run(), "stops well before the B10 life");
    }

    @Test
    void theGuessSetsTheLifeAndTheFailures() {
        PrecisionAnalysis early = guess.withShape(2).withUnits(1).withStopTime(500);
        PrecisionPlan weibull = early.run();
        assertThat(weibull.life()).isCloseTo(1000 * Math.sqrt(-Math.log(0.9)), within(1e-9));
        assertThat(weibull.expectedFailures()).isCloseTo(1 - Math.exp(-0.25), within(1e-12));
        assertThat(assumed(weibull)).contains("Weibull with shape 2 and scale 1000");
        assertWarned(weibull, "Nearly all such tests have too few failures to give both limits");
        PrecisionPlan lognormal = early.withModel(LifeDistribution.LOGNORMAL).run();
        assertThat(lognormal.life()).isCloseTo(1000 * Math.exp(-2 * 1.2815516), within(1e-4));
        assertThat(assumed(lognormal)).contains("lognormal with log-sd 2 and median 1000");
        new EqualsTester()
                .addEqualityGroup(weibull, early.run())
                .addEqualityGroup(lognormal)
                .testEquals();
    }

    @Test
    void whatCannotBePlannedIsRefused() {
        assertRefused(exponential.withShape(2)::run, "withShape has no use");
        assertRefused(guess::run, "withShape is needed");
        assertRefused(exponential::run, "withFactor is needed");
        assertRefused(exponential.withTarget(0.9)::run, "replications must be from 50 to 20000, but is 25");
        assertRefused(exponential.withTarget(0.05)::run, "replications must be from 100 to 20000, but is 25");
        assertRefused(exponential.withUnits(5001)::run, "more than the limit of 5000 failures");
        assertRefused(exponential.withFactor(2).withStopTime(1e-7)::run, "hardly any unit fails");
        assertRefused(
                exponential.withFactor(1.1).withStopTime(1e-5)::run,
                "needs more than the limit of 5000 failures or 1000000000 units");
        assertRefused(exponential.withFactor(2).withUnits(8)::run, "withUnits 8 is too few");
        assertRefused(() -> guess.withPercentile(0), "percentile must be above 0 and below 100");
        assertRefused(() -> guess.withPercentile(100), "percentile must be above 0 and below 100");
    }
}

package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seqbayes.censoring.Said.assertWarned;

import java.util.Map;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.SimulationOptions;

class ForecastTest {
    /** Four failures in a total time of 10,200, which leave 100 survivors. */
    private static final LifeDataAnalysis LOT = LotsOf.one(
                    Inspections.builder().failed(50, 4).survived(100, 100).build())
            .withModel(LifeDistribution.EXPONENTIAL);

    private static Forecast forecast(LifeDataAnalysis analysis) {
        return analysis.run().groups().get(0).forecast().orElseThrow();
    }

    /** With a gamma(r, S) rate, a unit outlives a further h with probability (S/(S + h))^r. */
    @Test
    void theMeanIsThatOfTheGammaMixture() {
        Forecast next = forecast(LOT.withForecast(300));
        assertThat(next.survivors()).isEqualTo(100);
        assertThat(next.mean().accuracy()).isEqualTo(Figure.Accuracy.EXACT);
        assertThat(next.mean().value()).isCloseTo(100 * (1 - Math.pow(10_200 / 10_500.0, 4)), within(1e-5));
        assertThat(next.within(600).mean().value()).isCloseTo(100 * (1 - Math.pow(10_200 / 10_800.0, 4)), within(1e-5));
    }

    /** After one failure in a time S, the chance of outliving h is beta(S/h, 1), so the count is beta-binomial. The tolerance is one unit. */
    @Test
    void theIntervalIsThatOfTheBetaBinomial() {
        LifeDataAnalysis lot = LotsOf.one(
                        Inspections.builder().failed(100, 1).survived(100, 99).build())
                .withModel(LifeDistribution.EXPONENTIAL)
                .withForecast(1000)
                .withConfidence(0.8);
        assertThat(forecast(lot).lower().value()).isCloseTo(betaBinomialQuantile(99, 10, 0.1), within(1.0));
        assertThat(forecast(lot).upper().value()).isCloseTo(betaBinomialQuantile(99, 10, 0.9), within(1.0));
        assertThat(forecast(lot.withOneSided()).lower().value()).isZero();
        assertThat(forecast(lot.withOneSided()).upper().value())
                .isCloseTo(betaBinomialQuantile(99, 10, 0.8), within(1.0));
    }

    private static double betaBinomialQuantile(int units, double second, double probability) {
        int count = -1;
        for (double below = 0; below < probability; ) {
            count++;
            below += Math.exp(LogGamma.value(units + 1)
                    - LogGamma.value(count + 1)
                    - LogGamma.value(units - count + 1)
                    + LogBeta.value(count + 1, units - count + second)
                    - LogBeta.value(1, second));
        }
        return count;
    }

    @Test
    void survivorsOfManyAgesArePooledWithLittleLoss() {
        Inspections.Builder data = Inspections.builder().failed(300, 5);
        double total = 5 * 300.0 * 300;
        for (int age = 1; age <= 1000; age++) {
            data.survived(age, 1);
            total += (double) age * age;
        }
        double exact = 0;
        for (int age = 1; age <= 1000; age++) {
            exact += 1 - Math.pow(total / (total + Math.pow(age + 200, 2) - Math.pow(age, 2)), 5);
        }
        Figure mean = forecast(LotsOf.one(data.build())
                        .withShape(2)
                        .withForecast(200)
                        .withSimulation(SimulationOptions.DEFAULT.withReplications(50)))
                .mean();
        assertThat(mean.accuracy()).isEqualTo(Figure.Accuracy.APPROXIMATE);
        assertThat(mean.value()).isCloseTo(exact, withinPercentage(0.01));
    }

    @Test
    void threadsChangeNothing() {
        LifeDataAnalysis lot = LOT.withForecast(30);
        assertThat(lot.withSimulation(SimulationOptions.DEFAULT.withThreads(1)).run())
                .isEqualTo(lot.withSimulation(SimulationOptions.DEFAULT.withThreads(3))
                        .run());
    }

    @Test
    void aForecastNeedsSurvivorsAndSomethingThatBoundsTheLives() {
        LifeDataResult unbounded = LotsOf.one(
                        Inspections.builder().survived(100, 9).build())
                .withModel(LifeDistribution.EXPONENTIAL)
                .withForecast(10)
                .run();
        assertThat(unbounded.groups().get(0).forecast()).isEmpty();
        assertWarned(unbounded, "hold no failure", "give no forecast");
        assertThat(forecast(LotsOf.one(Inspections.builder()
                                        .failed(5, 1)
                                        .failed(9, 1)
                                        .build())
                                .withForecast(1))
                        .upper())
                .isEqualTo(Figure.exact(0));
        DataSource totals = DataSource.ofStatistics(DataKind.TOTAL_TIMES, Map.of("A", new Statistic(3, 90)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LifeDataAnalysis.of(totals).withForecast(1).run())
                .withMessageContaining("needs the survivors");
    }
}

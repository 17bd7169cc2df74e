package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.ScalePrior;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.Note;

class PrecisionAnalysisTest {
    private static final PrecisionAnalysis GUESS =
            PrecisionAnalysis.create().withScale(1000).withSimulation(SimulationOptions.DEFAULT.withReplications(100));

    /** With r failures the factor is the root of a ratio of chi-square points on 2r degrees: 1.9624 for 9, and 2.0436 for 8. */
    @Test
    void exponentialUnitsFollowFromTheChiSquareTable() {
        PrecisionPlan plan =
                GUESS.withModel(LifeDistribution.EXPONENTIAL).withFactor(2).run();
        assertThat(plan.units()).isEqualTo(9);
        assertThat(plan.factor().orElseThrow().value()).isCloseTo(Math.sqrt(31.5264 / 8.23075), within(1e-4));
    }

    /** So the chance is that of 9 or more failures among 20, which for even odds is 0.7483; the tolerance is three standard errors. */
    @Test
    void theExponentialChanceIsBinomial() {
        Figure chance = GUESS.withModel(LifeDistribution.EXPONENTIAL)
                .withFactor(2)
                .withUnits(20)
                .withStopTime(1000 * Math.log(2))
                .withSimulation(SimulationOptions.DEFAULT.withReplications(4000))
                .run()
                .chance()
                .orElseThrow();
        assertThat(chance.standardError()).isCloseTo(0.00686, within(3e-4));
        assertThat(chance.value()).isCloseTo(0.7483, within(0.0206));
    }

    /** Two samples of 100 differ by a standard error of 0.057, and the tolerance is three. */
    @ParameterizedTest
    @CsvSource({"true", "false"})
    void thePlanHoldsInTestsThatAreDrawnAndFittedApart(boolean findUnits) {
        PrecisionAnalysis wanted = GUESS.withShape(2).withFactor(2);
        PrecisionPlan plan = (findUnits ? wanted.withStopTime(800) : wanted.withUnits(40)).run();
        RandomGenerator random = Simulation.stream(9, 0);
        int within = 0;
        for (int test = 0; test < 100; test++) {
            Lifetimes lives =
                    Lifetimes.ofFailures(DoubleStream.generate(() -> 1000 * Math.sqrt(random.nextExponential()))
                            .limit(plan.units())
                            .toArray());
            LifeLikelihood lot = new LifeLikelihood(
                    LifeDistribution.WEIBULL.model(),
                    Inspections.of(lives.censoredAt(plan.stopTime().orElseThrow())));
            LifePosterior posterior = LifePosterior.ofLot(
                    lot, ShapePrior.forOneLot(lot, ShapePrior.endingOf(lot.data())), ScalePrior.flat());
            LifeEstimand b10 = new LifeEstimand.Percentile(10);
            within += posterior.quantile(0, b10, 0.975) <= 4 * posterior.quantile(0, b10, 0.025) ? 1 : 0;
        }
        assertThat(plan.chance().orElseThrow().value()).isBetween(0.8, 0.87);
        assertThat(within).isBetween(63, 97);
    }

    @Test
    void aTestWithTooFewFailuresHasNoFactorAndAWarning() {
        PrecisionPlan plan = GUESS.withShape(2).withUnits(5).withStopTime(300).run();
        assertThat(plan.factor()).isEmpty();
        assertThat(plan.notes()).anyMatch(note -> note.isWarning() && note.kind() == Note.Kind.PLAN);
    }

    @Test
    void tooFewUnitsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> GUESS.withShape(2).withUnits(4).withFactor(1.2).run())
                .withMessageContaining("too few");
    }
}

package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifePrior;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Quadrature;

class UncertainShapeTest {
    private static final Demonstration B10 =
            Demonstration.create().withBLife(1000).withConfidence(0.9).withUnits(8);
    private static final Prior SHAPES = Prior.parse("uniform:1,3");

    /** With a B10 life of 1000, no unit of 8 fails by t with the chance 0.9^(8·(t/1000)^shape). */
    @Test
    void theConsumersRiskIsAveragedOverTheShape() {
        TimeLimitedTest test =
                (TimeLimitedTest) B10.withShapePrior(SHAPES).plan().test();
        double risk = Quadrature.integrate(
                shape -> Math.pow(0.9, 8 * Math.pow(test.stopTime() / 1000, shape)) / 2, 1e-10, new double[] {1, 3});
        assertThat(risk).isCloseTo(0.1, within(2e-5));
    }

    @Test
    void posteriorRisksMatchASimulationOverShapeAndLife() {
        Percentile median = new Percentile(1400, 0.5);
        Percentile low = new Percentile(700, 0.05);
        double stopTime = ((TimeLimitedTest) B10.withShapePrior(SHAPES)
                        .withLifePrior(median, low)
                        .plan()
                        .test())
                .stopTime();
        RandomGenerator random = Simulation.stream(5, 0);
        double passes = 0;
        double bad = 0;
        for (int cell = 0; cell < 40; cell++) {
            double shape = 1 + (cell + 0.5) / 20;
            Distribution theta = LifePrior.resolve(
                            Prior.ofLife(median, low), LifetimeModel.weibull(shape), new LifeEstimand.Percentile(10))
                    .conjugateBelief()
                    .distribution();
            for (int draw = 0; draw < 10_000; draw++) {
                double drawn = theta.draw(random);
                double chance = Math.exp(-8 * Math.pow(stopTime, shape) / drawn);
                passes += chance;
                bad += Math.exp(-Math.pow(1000, shape) / drawn) < 0.9 ? chance : 0;
            }
        }
        assertThat(bad / passes).isCloseTo(0.1, within(0.002));
    }

    @Test
    void theCurveOfABLifePlanIsInThatLife() {
        DemonstrationPlan plan = B10.withShape(2).plan();
        assertThat(plan.characteristic().requiredLife(plan.points().get(0).quality()))
                .isCloseTo(1000, within(1e-6));
    }

    /** With no failure in n units to t, the lower limit on B10 is t·(n·ln 0.9/ln(1 − confidence))^(1/shape). */
    @Test
    void boundsGiveABLife() {
        BoundsResult shown = BoundsAnalysis.ofSurvivors(14, 1500)
                .withShape(3)
                .withPercentile(10)
                .withOneSided()
                .run();
        assertThat(shown.bLife().orElseThrow().lower())
                .isCloseTo(1500 * Math.cbrt(14 * Math.log(0.9) / Math.log(0.1)), within(1e-6));
    }

    @Test
    void whatNeedsAKnownShapeIsRefused() {
        assertThatThrownBy(() -> B10.withShapePrior(SHAPES)
                        .withType(Demonstration.Type.SEQUENTIAL)
                        .plan())
                .hasMessageContaining("time on the clock");
        assertThatThrownBy(() -> B10.withShapePrior(SHAPES)
                        .withPrior(Priors.inverseGamma(2, 3))
                        .plan())
                .hasMessageContaining("withLifePrior");
    }
}

package org.seqbayes.censoring.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.lifetest.MeanLifeBounds.Ending;
import org.seqbayes.censoring.lifetest.Verdict.Decision;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;

/** Reference values are from SciPy. */
class PlansTest {
    private static final Requirement EPSTEIN = new Requirement(1500, 500, 0.05, 0.05);

    @ParameterizedTest
    @CsvSource({"3000,2500,0.2,86,234229.798368,0.198801214492", "1050,1000,0.05,4547,4658480.45755,0.049986781099"})
    void findsTheShortestTotalTime(double good, double bad, double risk, int rejectAt, double time, double producer) {
        FixedPlan.Option<TotalTimeTest> best = FixedPlan.shortestTotalTime(new Requirement(good, bad, risk, risk))
                .best();
        assertThat(best.test().rejectAt()).isEqualTo(rejectAt);
        assertThat(best.test().totalTime()).isCloseTo(time, withinPercentage(1e-8));
        assertThat(best.risks().producerRisk()).isCloseTo(producer, within(1e-10));
        assertThat(best.risks().consumerRisk()).isBetween(risk - 1e-12, risk);
    }

    @Test
    void showsTheRangeAndTheNeighbours() {
        FixedPlan<TotalTimeTest> plan = FixedPlan.shortestTotalTime(EPSTEIN);
        assertThat(plan.best().shortestTime()).isCloseTo(7852.6, within(0.05));
        assertThat(plan.best().longestTime()).isCloseTo(8138.1, within(0.05));
        assertThat(plan.neighbours().stream().map(option -> EPSTEIN.isMetBy(option.test())))
                .containsExactly(false, false, true, true, true);
    }

    private static List<Integer> firstFeasible(BiPredicate<Integer, Integer> keeps, boolean replace) {
        for (int units = 1; ; units++) {
            for (int rejectAt = 1; rejectAt <= (replace ? 80 : units); rejectAt++) {
                if (keeps.test(units, rejectAt)) {
                    return List.of(units, rejectAt);
                }
            }
        }
    }

    @Test
    void fewestUnitsMatchAnExhaustiveSearch() {
        RandomGenerator random = Simulation.stream(3, 0);
        for (int trial = 0; trial < 45; trial++) {
            double producer = 0.03 + 0.3 * random.nextDouble();
            double consumer = 0.03 + 0.3 * random.nextDouble();
            Requirement need = new Requirement(2 + 3 * random.nextDouble(), 1, producer, consumer);
            double stop = 0.1 * Math.pow(50, random.nextDouble());
            boolean replace = trial % 3 == 0;
            double shape = trial % 3 == 1 ? 1.4 : 1;
            FixedPlan.Option<TimeLimitedTest> best =
                    FixedPlan.fewestUnits(need, stop, replace, shape).best();
            Rig rig = best.test().rig();
            assertThat(List.of((int) rig.units(), best.test().rejectAt()))
                    .isEqualTo(firstFeasible(
                            (n, r) -> need.isMetBy(TimeLimitedTest.of(new Rig(n, replace), r, stop)
                                    .withWeibullShape(shape)),
                            replace));
            assertThat(stop).isBetween(best.shortestTime(), best.longestTime());

            FixedPlan.Option<TimeLimitedTest> quickest =
                    FixedPlan.shortestTime(need, rig, shape).best();
            assertThat(quickest.test().stopTime()).isLessThanOrEqualTo(stop);
            assertThat(quickest.risks().consumerRisk()).isBetween(consumer - 1e-9, consumer);
            assertThat(need.isMetBy(quickest.test())).isTrue();
            assertThat(TimeLimitedTest.of(rig, quickest.test().rejectAt(), quickest.longestTime())
                            .withWeibullShape(shape)
                            .rejectProbability(need.goodLife()))
                    .isCloseTo(producer, within(1e-9));

            double bad = 0.05 + 0.6 * random.nextDouble();
            PassFailTest trials = PassFailTest.fewestUnits(bad + 0.25, bad, producer, consumer);
            assertThat(List.of((int) trials.units(), trials.rejectAt()))
                    .isEqualTo(firstFeasible(
                            (n, r) -> new PassFailTest(n, r)
                                    .risks(bad + 0.25, bad)
                                    .within(producer, consumer),
                            false));
        }
    }

    @Test
    void impossibleDemandsNameTheNearestPossible() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FixedPlan.shortestTime(EPSTEIN, new Rig(8, false), 1))
                .withMessageStartingWith("units must be at least 14 ");
        assertThat(FixedPlan.shortestTime(EPSTEIN, new Rig(14, false), 1)
                        .best()
                        .test()
                        .rig()
                        .units())
                .isEqualTo(14);
        assertThatIllegalArgumentException().isThrownBy(() -> FixedPlan.shortestTime(EPSTEIN, new Rig(13, false), 1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Requirement(500, 500, 0.1, 0.1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Requirement(2, 1, 0.5, 0.5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FixedPlan.shortestTotalTime(new Requirement(1.0001, 1, 0.1, 0.1)));
        assertThatIllegalArgumentException().isThrownBy(() -> FixedPlan.fewestUnits(EPSTEIN, 1e6, false, 1));
    }

    @Test
    void passFailTestsIncludeZeroFailures() {
        PassFailTest test = PassFailTest.fewestUnits(0.95, 0.9, 0.2, 0.1);
        assertThat(test).isEqualTo(new PassFailTest(128, 9));
        assertThat(test.risks(0.95, 0.9).producerRisk()).isCloseTo(0.191852113866, within(1e-11));
        assertThat(PassFailTest.fewestUnits(1, 0.9, 0.1, 0.1)).isEqualTo(new PassFailTest(22, 1));
        assertThat(PassFailTest.demonstrating(0.95, 0.05, 2)).isEqualTo(new PassFailTest(93, 2));
        assertThat(test.decide(50, 9).decision()).isEqualTo(Decision.REJECT);
        assertThat(test.decide(122, 3).acceptsAt()).hasValue(123);
        assertThat(test.decide(123, 3).decision()).isEqualTo(Decision.ACCEPT);
    }

    @Test
    void aBayesianPlanSupportsTheClaim() {
        LifetimeBelief prior = Priors.inverseGamma(2.863, 1522.46);
        BayesPlan plan = BayesPlan.of(prior, 500, 0.2, 3);
        assertThat(plan.test().totalTime()).isCloseTo(1756.11723769, within(1e-7));
        assertThat(plan.priorSuffices()).isFalse();
        Figure passes = Simulation.of(20_000)
                .means(
                        1,
                        (random, out) -> out[0] = plan.test()
                                .acceptProbability(prior.distribution().draw(random)))
                .get(0);
        assertThat(plan.passProbability()).isCloseTo(passes.value(), within(4 * passes.standardError()));
        BayesPlan easy = BayesPlan.of(prior, 100, 0.2, 1);
        assertThat(easy)
                .isEqualTo(new BayesPlan(
                        new TotalTimeTest(1, 0), 1, prior.distribution().cdf(100), true));
    }

    @Test
    void boundsMatchTheChiSquaredLimits() {
        MeanLifeBounds bounds = MeanLifeBounds.twoSided(new Statistic(7, 920), Ending.TIME, 0.8);
        assertThat(new double[] {bounds.estimate(), bounds.lower(), bounds.upper()})
                .containsExactly(new double[] {920.0 / 7, 78.1587533412, 236.214398985}, within(1e-8));
        assertThat(MeanLifeBounds.oneSided(new Statistic(1, 5000), Ending.FAILURE, 0.9)
                        .lower())
                .isCloseTo(2171.47240952, within(1e-7));
        assertThat(MeanLifeBounds.twoSided(new Statistic(0, 5000), Ending.TIME, 0.8)
                        .upper())
                .isInfinite();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MeanLifeBounds.oneSided(new Statistic(0, 5), Ending.FAILURE, 0.9));
    }
}

package org.seqbayes.selection.stopping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.selection.experiment.Bench;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.optimum.OptimalDesign;
import org.seqbayes.selection.steering.AdaptiveDesign;

class PriceStopTest {
    private static final Distribution NORMAL = Distributions.normal(0, 1);

    /** Chick and Frazier's (2012) fit to the standard boundary. */
    private static double fit(double s) {
        if (s > 40) {
            return 0.642 * Math.sqrt(s * Math.pow(2 * Math.log(s), 1.4) - Math.log(32 * Math.PI));
        }
        if (s > 3) {
            return 0.705 * Math.sqrt(s) * Math.log(s);
        }
        return s > 1
                ? 0.00537 * Math.pow(s, 4) - 0.06906 * Math.pow(s, 3) + 0.3167 * s * s - 0.02326 * s
                : 0.233 * s * s;
    }

    /** Returns their margin with Chernoff's correction, for the variance of an estimate that costs 1 and the cost of a look. */
    private static double margin(double price, double variance, double noise, double look) {
        double unit = Math.pow(price * noise, 1.0 / 3);
        return unit * fit(variance / unit / unit) - 0.5826 * variance / Math.sqrt(variance + noise / look);
    }

    private static void assertStopsFrom(double limit, DoubleFunction<Bench> bench) {
        assertThat(bench.apply(limit * 0.999).stops())
                .as("just below %s", limit)
                .isFalse();
        assertThat(bench.apply(limit * 1.001).stops())
                .as("just above %s", limit)
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 1", "5, 1, 1", "10, 2, 4", "45, 1, 1", "170, 3, 1"})
    void oneUncertainGroupIsTestedInsideThePublishedBoundary(double variance, double cost, int batch) {
        double limit = margin(3e-4, variance, 1e4 * cost, batch * cost);
        for (int sign : new int[] {1, -1}) {
            assertStopsFrom(
                    limit,
                    lead -> Bench.of(
                                    Priors.normal(7 + sign * lead, Math.sqrt(variance), 100),
                                    Priors.normal(7, 1e-3, 100))
                            .costs(cost, 1)
                            .batch(batch)
                            .stop(new PriceStop(3e-4)));
        }
    }

    @Test
    void twoUncertainGroupsShareTheirTestsInTheBestProportion() {
        // For a cost of 1 the difference has at best the variance (100·√1 + 40·√4)².
        assertStopsFrom(
                margin(1e-4, 9 + 16, 180 * 180, 2.5),
                lead -> Bench.of(Priors.normal(lead, 3, 100), Priors.normal(0, 4, 40))
                        .costs(1, 4)
                        .stop(new PriceStop(1e-4)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void passFailNoiseIsTakenWhereTheMeansWouldMeet(int sign) {
        Belief high = Priors.beta(60, 240);
        Belief low = Priors.beta(30, 170);
        double meeting = (0.2 * low.variance() + 0.15 * high.variance()) / (high.variance() + low.variance());
        double result = meeting * (1 - meeting);
        double noise = result * Math.pow(Math.sqrt(300 / 301.0) + Math.sqrt(200 / 201.0), 2);
        double limit = Roots.solve(price -> margin(price, result / 301 + result / 201, noise, 1) - 0.05, 1e-7, 1e-4);
        assertStopsFrom(limit, price -> Bench.of(high, low).sign(sign).stop(new PriceStop(price)));
    }

    @Test
    void theLastTestIsMadeIfItsExpectedGainIsAboveItsPrice() {
        double step = 4 / Math.sqrt(5);
        double gain = step * NORMAL.density(1 / step) - NORMAL.survival(1 / step);
        for (int sign : new int[] {1, -1}) {
            assertStopsFrom(
                    gain / 3,
                    price -> Bench.of(Priors.normal(1, 2, 1), Priors.normal(0, 9, 1))
                            .sign(sign)
                            .costs(3, 4)
                            .budget(3)
                            .stop(new PriceStop(price)));
        }
    }

    @Test
    void aBudgetThatCannotCloseTheGapIsNotSpentAndAnEmptyOneIsNoStop() {
        Bench bench =
                Bench.of(Priors.normal(2, 3, 100), Priors.normal(0, 3, 100)).stop(new PriceStop(1e-4));
        assertThat(bench.budget(1e5).stops()).isFalse();
        assertThat(bench.budget(10).stops()).isTrue();
        assertThat(bench.budget(0).stops()).isFalse();
    }

    private static double best(double[] hits, double[] weights, double[] prices, int left) {
        double now = Math.max(hits[0] / weights[0], hits[1] / weights[1]);
        return left == 0
                ? now
                : Math.max(
                        now, Math.max(tested(0, hits, weights, prices, left), tested(1, hits, weights, prices, left)));
    }

    private static double tested(int group, double[] hits, double[] weights, double[] prices, int left) {
        double[] heavier = weights.clone();
        double[] more = hits.clone();
        heavier[group]++;
        more[group]++;
        double chance = hits[group] / weights[group];
        return chance * best(more, heavier, prices, left - 1)
                + (1 - chance) * best(hits, heavier, prices, left - 1)
                - prices[group];
    }

    @Test
    void shortPassFailPairsAgreeWithRecursionOverEveryHistory() {
        RandomGenerator random = Simulation.stream(6, 0);
        for (int trial = 0; trial < 40; trial++) {
            double[] hits = random.doubles(2, 0.5, 2).toArray();
            double[] misses = random.doubles(2, 0.5, 2).toArray();
            double[] weights = {hits[0] + misses[0], hits[1] + misses[1]};
            double[] prices = {0.016, 0.02};
            int horizon = 1 + trial % 4;
            double now = best(hits, weights, prices, 0);
            double first = tested(0, hits, weights, prices, horizon) - now;
            double second = tested(1, hits, weights, prices, horizon) - now;
            PairInduction.Gains gains = new PairInduction(
                            new PairInduction.Side(hits[0], weights[0], prices[0]),
                            new PairInduction.Side(hits[1], weights[1], prices[1]),
                            horizon)
                    .gains();
            assertThat(new double[] {gains.first(), gains.second()})
                    .containsExactly(new double[] {first, second}, within(1e-12));

            PriceStop rule = new PriceStop(0.004);
            Bench bench = trial < 20
                    ? Bench.of(Priors.beta(hits[0], misses[0]), Priors.beta(hits[1], misses[1]))
                    : Bench.of(Priors.beta(misses[0], hits[0]), Priors.beta(misses[1], hits[1]))
                            .sign(-1);
            assertThat(bench.costs(4, 5).budget(5 * horizon).stop(rule).stops())
                    .isEqualTo(Math.max(first, second) <= 0);
            if (!bench.stops()) {
                assertThat(rule.bestTest(bench.start())).isEqualTo(first > second ? 0 : 1);
            }
        }
    }

    @Test
    void measurementsAreChosenByTheKnowledgeGradient() {
        RandomGenerator random = Simulation.stream(9, 0);
        for (int trial = 0; trial < 30; trial++) {
            Belief[] priors = new Belief[3];
            Arrays.setAll(priors, group -> Priors.normal(random.nextDouble(), random.nextDouble(0.5, 1), 1));
            Experiment start = Bench.of(priors).start();
            assertThat(new PriceStop(0.01).bestTest(start)).isEqualTo(new AdaptiveDesign().next(start));
        }
    }

    @Test
    void theOptimumDecidesItsOwnStop() {
        for (double price : new double[] {0.08, 0.09}) {
            // The one test is worth 1/12.
            Bench bench = Bench.alike(2, Priors.beta(1, 1)).budget(1).stop(new PriceStop(price));
            Experiment start = bench.start();
            StoppingRule rule =
                    OptimalDesign.unsolved().prepare(start, Simulation.of(2)).stopUnder(start.protocol.stop());
            assertThat(rule).isNotEqualTo(start.protocol.stop());

            assertThat(rule.isMet(start)).isEqualTo(price > 1.0 / 12);
            assertThat(rule.isMet(bench.budget(0).start())).isFalse();
        }
    }
}

package org.seqbayes.censoring.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.lifetest.Verdict.Decision;

class SequentialTrialsPlanTest {
    private static final int RUNS = 40_000;

    /** Tries every rule that accepts above and rejects below a band of failures, trial by trial. */
    private record Exhaustive(double good, double bad, double producerRisk, double consumerRisk, int cap) {
        double least() {
            return least(0, new double[] {1}, 0, 0, 0);
        }

        private double least(int trials, double[] paths, double rejected, double accepted, double mean) {
            if (rejected > producerRisk || accepted > consumerRisk) {
                return Double.POSITIVE_INFINITY;
            }
            double[] next = new double[trials + 2];
            double running = 0;
            for (int k = 0; k <= trials; k++) {
                running += paths[k] * (chance(good, trials, k) + chance(bad, trials, k)) / 2;
                next[k] += paths[k];
                next[k + 1] += paths[k];
            }
            if (running == 0 || trials == cap) {
                return running == 0 ? mean : Double.POSITIVE_INFINITY;
            }
            int first = 0;
            while (next[first] == 0) {
                first++;
            }
            double least = Double.POSITIVE_INFINITY;
            for (int from = first; from <= next.length && (from == first || next[from - 1] > 0); from++) {
                for (int to = from; to <= next.length && (to == from || next[to - 1] > 0); to++) {
                    double[] kept = new double[next.length];
                    double reject = rejected;
                    double accept = accepted;
                    for (int k = 0; k < next.length; k++) {
                        if (k < from) {
                            accept += next[k] * chance(bad, trials + 1, k);
                        } else if (k >= to) {
                            reject += next[k] * chance(good, trials + 1, k);
                        } else {
                            kept[k] = next[k];
                        }
                    }
                    least = Math.min(least, least(trials + 1, kept, reject, accept, mean + running));
                }
            }
            return least;
        }

        private static double chance(double reliability, int trials, int failures) {
            return Math.pow(reliability, trials - failures) * Math.pow(1 - reliability, failures);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.9,0.5,0.15,0.15,8",
        "0.8,0.3,0.1,0.15,7",
        "0.7,0.3,0.2,0.2,7",
        "0.5,0.1,0.2,0.1,8",
        "0.95,0.6,0.2,0.1,8"
    })
    void matchesExhaustiveSearch(double good, double bad, double producerRisk, double consumerRisk, int cap) {
        double least = new Exhaustive(good, bad, producerRisk, consumerRisk, cap).least();
        SequentialTrialsPlan plan = SequentialTrialsPlan.shortest(good, bad, producerRisk, consumerRisk, cap);
        assertThat(plan.meanExpectedTrials()).isCloseTo(least, within(1e-10));
        assertThat(plan.lowerBound().orElseThrow()).isLessThanOrEqualTo(least + 1e-10);
    }

    @ParameterizedTest
    @CsvSource({
        "0.99,0.9,0.05,0.1,80",
        "0.99,0.9,0.05,0.1,49",
        "0.99,0.9,0.05,0.1,100000",
        "0.95,0.85,0.1,0.1,90",
        "0.999,0.99,0.05,0.1,797",
        "0.6,0.4,0.05,0.05,67",
        "0.1,0.01,0.1,0.05,78"
    })
    void keepsBothRisksWithinTwoPercentOfTheBound(
            double good, double bad, double producerRisk, double consumerRisk, int cap) {
        SequentialTrialsPlan plan = SequentialTrialsPlan.shortest(good, bad, producerRisk, consumerRisk, cap);
        double bound = plan.lowerBound().orElseThrow();
        assertThat(plan.risks().within(producerRisk, consumerRisk)).isTrue();
        assertThat(plan.test().maxTrials()).isLessThanOrEqualTo(cap);
        assertThat(plan.meanExpectedTrials()).isStrictlyBetween(bound, 1.02 * bound);
    }

    @Test
    void aPerfectGoodLotGetsTheZeroFailureTest() {
        assertThat(SequentialTrialsPlan.defaultMaxTrials(1, 0.9, 0.05, 0.1)).isEqualTo(33);
        SequentialTrialsPlan plan = SequentialTrialsPlan.shortest(1, 0.9, 0.05, 0.1, 33);
        assertThat(plan.meanExpectedTrials()).isCloseTo((22 + (1 - Math.pow(0.9, 22)) / 0.1) / 2, within(1e-10));
        assertThat(SequentialTrialsPlan.wald(1, 0.9, 0.05, 0.1, 33).test()).isEqualTo(plan.test());
    }

    @Test
    void refusesATightCapWithOneThatWorks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SequentialTrialsPlan.shortest(0.99, 0.9, 0.05, 0.1, 43))
                .withMessageContaining("must be at least 44, but is 43");
        assertThat(SequentialTrialsPlan.shortest(0.99, 0.9, 0.05, 0.1, 44)
                        .risks()
                        .within(0.05, 0.1))
                .isTrue();
    }

    @Test
    void swappingSuccessAndFailureLeavesTheLeastCap() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SequentialTrialsPlan.shortest(0.1, 0.01, 0.1, 0.05, 43))
                .withMessageContaining("must be at least 44, but is 43");
        assertThat(SequentialTrialsPlan.shortest(0.1, 0.01, 0.1, 0.05, 44)
                        .risks()
                        .within(0.1, 0.05))
                .isTrue();
    }

    @Test
    void refusesTooMuchWork() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SequentialTrialsPlan.shortest(0.51, 0.5, 0.05, 0.05, 50_000))
                .withMessageContaining("too close");
    }

    /** Between symmetric reliabilities Wald's test is a gambler's ruin, here to a lead of 4 either way. */
    @Test
    void waldIsTheGamblersRuin() {
        SequentialTrialsPlan plan = SequentialTrialsPlan.wald(0.6, 0.4, 0.2, 0.2, 1000);
        double ruin = 1 / (1 + Math.pow(1.5, 4));
        assertThat(plan.risks().producerRisk()).isCloseTo(ruin, within(1e-12));
        assertThat(plan.risks().consumerRisk()).isCloseTo(ruin, within(1e-12));
        assertThat(plan.meanExpectedTrials()).isCloseTo(4 * (1 - 2 * ruin) / 0.2, within(1e-10));
        assertThat(plan.lowerBound()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.95, 0.9, 0.8})
    void aSequentialTestMatchesSimulatedTrials(double reliability) {
        SequentialTrials test =
                SequentialTrialsPlan.shortest(0.95, 0.85, 0.1, 0.1, 90).test();
        List<Boundary> rows = test.boundaries();
        simulate(test, reliability, test.expectedTrials(reliability), (trials, failures) -> {
            if (trials <= rows.get(failures).rejectAtOrBelow().orElse(0)) {
                return Decision.REJECT;
            }
            return trials >= rows.get(failures).acceptAtOrAbove().orElseThrow() ? Decision.ACCEPT : Decision.CONTINUE;
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.99, 0.9, 0.5})
    void aFixedTestMatchesSimulatedTrials(double reliability) {
        PassFailTest test = new PassFailTest(40, 4);
        simulate(test, reliability, test.expectedTrials(reliability), (trials, failures) -> {
            if (failures == 4) {
                return Decision.REJECT;
            }
            return trials - failures == 37 ? Decision.ACCEPT : Decision.CONTINUE;
        });
    }

    /** Each figure must be within four standard errors. */
    private static void simulate(
            AcceptanceTest test,
            double reliability,
            double expectedTrials,
            BiFunction<Integer, Integer, Decision> rule) {
        Random random = new Random(7);
        int[] endings = new int[test.rejectAt() + 1];
        int accepted = 0;
        double sum = 0;
        double squares = 0;
        for (int run = 0; run < RUNS; run++) {
            int trials = 0;
            int failures = 0;
            Decision decision = Decision.CONTINUE;
            while (decision == Decision.CONTINUE) {
                trials++;
                failures += random.nextDouble() < reliability ? 0 : 1;
                decision = rule.apply(trials, failures);
            }
            accepted += decision == Decision.ACCEPT ? 1 : 0;
            endings[failures]++;
            sum += trials;
            squares += (double) trials * trials;
        }
        double mean = sum / RUNS;
        assertThat(mean).isCloseTo(expectedTrials, within(4 * Math.sqrt((squares / RUNS - mean * mean) / RUNS)));
        assertCount(accepted, test.acceptProbability(reliability));
        List<Double> distribution = test.failureDistribution(reliability);
        assertThat(distribution).hasSize(endings.length);
        for (int failures = 0; failures < endings.length; failures++) {
            assertCount(endings[failures], distribution.get(failures));
        }
    }

    private static void assertCount(int count, double chance) {
        assertThat((double) count).isCloseTo(RUNS * chance, within(1 + 4 * Math.sqrt(RUNS * chance * (1 - chance))));
    }
}

package org.seqbayes.censoring.lifetest.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialHypothesesTest {
    /** Returns the least cost from a cell, trying every choice at every trial. The weights are the chances of the path to it. */
    private static double leastCost(
            TrialHypotheses lots, int left, double good, double bad, double producerPrice, double consumerPrice) {
        double stop = Math.min(producerPrice * good, consumerPrice * bad);
        if (left == 0) {
            return stop;
        }
        return Math.min(
                stop,
                (good + bad) / 2
                        + leastCost(lots, left - 1, good * lots.good(), bad * lots.bad(), producerPrice, consumerPrice)
                        + leastCost(
                                lots,
                                left - 1,
                                good * (1 - lots.good()),
                                bad * (1 - lots.bad()),
                                producerPrice,
                                consumerPrice));
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.5, 30, 50", "0.7, 0.3, 90, 40", "0.5, 0.1, 25, 200", "1, 0.6, 20, 30", "0.8, 0.4, 12, 14"})
    void inductionFindsTheLeastCostOfAllRules(double good, double bad, double producerPrice, double consumerPrice) {
        TrialHypotheses lots = new TrialHypotheses(good, bad, 0.1, 0.2);
        TrialInduction induction = new TrialInduction(lots, 11, producerPrice, consumerPrice);
        double least = leastCost(lots, 11, 1, 1, producerPrice, consumerPrice);
        assertThat(induction.dualValue()).isCloseTo(least - 0.1 * producerPrice - 0.2 * consumerPrice, within(1e-10));
        TrialCrossings ofGood = new TrialCrossings(induction.table().boundaries(), good);
        TrialCrossings ofBad = new TrialCrossings(induction.table().boundaries(), bad);
        assertThat((ofGood.expectedTrials() + ofBad.expectedTrials()) / 2
                        + producerPrice * ofGood.rejectProbability()
                        + consumerPrice * ofBad.acceptProbability())
                .isCloseTo(least, within(1e-10));
    }

    /** The most powerful test of 3 trials accepts no failure, and one in three cases of one: its risks are 1/4 and 0.19. */
    @Test
    void separationIsThatOfTheMostPowerfulTest() {
        assertThat(new TrialHypotheses(0.9, 0.5, 0.191, 0.25).areSeparableIn(3)).isTrue();
        assertThat(new TrialHypotheses(0.9, 0.5, 0.189, 0.25).areSeparableIn(3)).isFalse();
    }

    @Test
    void aTableThatStandsInForTheCoinKeepsBothRisks() {
        int found = 0;
        for (double good : new double[] {0.5, 0.7, 0.95}) {
            for (int trials = 1; trials <= 25; trials++) {
                for (double risk = 0.013; risk < 0.3; risk += 0.02) {
                    TrialHypotheses lots = new TrialHypotheses(good, good - 0.4, risk, 0.11);
                    Optional<BoundaryTable> table =
                            lots.nearlyMostPowerful(trials).map(TrialTable::boundaries);
                    if (table.isPresent()) {
                        found++;
                        assertThat(new TrialCrossings(table.get(), lots.good()).rejectProbability())
                                .isLessThan(risk + 1e-12);
                        assertThat(new TrialCrossings(table.get(), lots.bad()).acceptProbability())
                                .isLessThan(0.11 + 1e-12);
                        assertThat(table.get().acceptAt(table.get().rows() - 1)).isLessThanOrEqualTo(trials);
                    }
                }
            }
        }
        assertThat(found).isGreaterThan(500);
    }

    /** A success doubles the odds and a failure cuts them to a third; the test accepts at 9 and rejects at 1/9. */
    @Test
    void waldsLimitsAreWhereTheOddsCross() {
        BoundaryTable table = new TrialHypotheses(0.8, 0.4, 0.1, 0.1).wald(12);
        assertThat(IntStream.range(0, table.rows()).mapToDouble(table::acceptAt).toArray())
                .containsExactly(4, 6, 9, 11, 12);
        assertThat(IntStream.range(0, table.rows()).mapToDouble(table::rejectBy).toArray())
                .containsExactly(0, 0, 2, 4, 7);
    }
}

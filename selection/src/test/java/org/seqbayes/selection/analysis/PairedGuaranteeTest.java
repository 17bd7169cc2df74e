package org.seqbayes.selection.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.ImmutableMap;
import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.SimulationOptions;

class PairedGuaranteeTest {
    private static SequentialSelection plan(String means, int runs) {
        return SequentialSelection.create()
                .withMeans(
                        Arrays.stream(means.split(" ", -1)).map(Double::valueOf).toList())
                .withDesign("adaptive")
                .withSimulation(SimulationOptions.DEFAULT.withReplications(runs));
    }

    /** Rivals are just wrong, or just right and able to displace the best. A loose δ makes errors common enough to count; no allowance is made for chance. */
    @ParameterizedTest
    @CsvSource({
        "MEASUREMENTS, 0.001 0, 0, 1500",
        "MEASUREMENTS, 0.001 0 0 0 0, 0, 1500",
        "MEASUREMENTS, 0.5 0, 0.5, 5000",
        "MEASUREMENTS, 0.5 0 0 0 0, 0.5, 5000",
        "MEASUREMENTS, 0.5 0.49 0.01 0 0, 0.5, 5000",
        "PASS_FAIL, 0.5001 0.5, 0, 1500",
        "PASS_FAIL, 0.1001 0.1 0.1, 0, 1500"
    })
    @Tag("slow")
    void theErrorIsKeptAtHardSettings(DataKind kind, String means, double indifference, double budget) {
        SequentialSelection hard = plan(means, 2000)
                .withData(kind)
                .withMaxError(0.2)
                .withIndifference(indifference)
                .withBudget(budget);
        SelectionDesignPlan plan = (kind == DataKind.MEASUREMENTS ? hard.withNoise(1) : hard).plan();
        assertThat(plan.best().wrongStop().value()).isBetween(0.002, 0.2);
        assertThat(plan.notes().toString()).contains("withInOrder");
    }

    /** Kim and Nelson's figures are those of an independent simulation: 141 tests, with a standard error of 1. */
    @Test
    void itTakesAboutAsFewTestsAsKimAndNelsonAndMoreThanTheBound() {
        SelectionDesignPlan plan = plan("0.5 0 0 0 0", 2000)
                .withNoise(1)
                .withIndifference(0.5)
                .withMaxError(0.05)
                .withDesign("adaptive", "kn")
                .plan();
        assertThat(plan.designs().get(0).expectedTests().value())
                .isBetween(plan.informationBound().orElseThrow().value(), 160.0);
        assertThat(plan.designs().get(1).expectedTests().value()).isCloseTo(141, within(5.0));
        assertThat(plan.designs().get(1).wrongStop().value()).isBetween(0.01, 0.05);
    }

    /** With one best and k − 1 equal rivals at a gap g, the cheapest tests cost 2(1 + √(k − 1))²/g² for each unit of evidence. */
    @Test
    void theInformationBoundIsTheClosedFormForNormalGroups() {
        double evidence = 0.9 * Math.log(19);
        assertThat(plan("0.5 0 0 0 0", 10)
                        .withNoise(1)
                        .withMaxError(0.05)
                        .plan()
                        .informationBound()
                        .orElseThrow()
                        .value())
                .isCloseTo(2 * 9 / 0.25 * evidence, withinPercentage(0.01));
        // Two pass rates that mirror each other are tested equally, against a tie at one half.
        double divergence = 0.7 * Math.log(1.4) + 0.3 * Math.log(0.6);
        assertThat(plan("0.7 0.3", 10)
                        .withData(DataKind.PASS_FAIL)
                        .withMaxError(0.05)
                        .plan()
                        .informationBound()
                        .orElseThrow()
                        .value())
                .isCloseTo(evidence / divergence, withinPercentage(0.01));
    }

    private static SelectionAdvice next(double[] first, double[] second, boolean inOrder) {
        SequentialSelection guaranteed = SequentialSelection.create()
                .withMaxError(0.05)
                .withSimulation(SimulationOptions.DEFAULT.withReplications(2));
        return (inOrder ? guaranteed.withInOrder() : guaranteed)
                .next(DataSource.ofMeasurements(ImmutableMap.of("A", Sample.of(first), "B", Sample.of(second))));
    }

    @Test
    void aLiveTestIsPairedOnlyIfItsOrderIsVouchedForAndBelievable() {
        SplittableRandom random = new SplittableRandom(30);
        double[] first = DoubleStream.generate(random::nextGaussian).limit(30).toArray();
        double[] second = DoubleStream.generate(() -> 0.9 + random.nextGaussian())
                .limit(30)
                .toArray();
        assertThat(next(first, second, true).selected()).containsExactly("B");
        assertThat(next(first, second, false).stop()).isFalse();
        assertThat(next(first, second, false).warnings().toString()).contains("withInOrder keeps the guarantee");
        Arrays.sort(first);
        assertThat(next(first, second, true).stop()).isFalse();
        assertThat(next(first, second, true).warnings().toString()).contains("sorted by value");
    }

    @Test
    void countsNeedNoPriorAndKeepTheError() {
        SequentialSelection counts =
                plan("2.001 2", 300).withData(DataKind.COUNTS).withMaxError(0.3).withBudget(200);
        assertThat(counts.plan().best().wrongStop().value()).isLessThan(0.3);
        assertThat(counts.withMeans(List.of(2.0, 1.0))
                        .withMaxError(0.05)
                        .withBudget(2000)
                        .plan()
                        .best()
                        .expectedTests()
                        .value())
                .isLessThan(140);
    }

    @Test
    void noGuaranteeIsClaimedWhileLivesArePending() {
        DataSource lives = DataSource.ofStatistics(
                DataKind.TOTAL_TIMES, ImmutableMap.of("A", new Statistic(30, 60), "B", new Statistic(30, 6)));
        SequentialSelection guaranteed = SequentialSelection.create()
                .withPrior(Priors.inverseGamma(2, 1))
                .withMaxError(0.05);
        assertThat(guaranteed.next(lives).reason()).isEqualTo(SelectionAdvice.Reason.MAX_ERROR);
        assertThat(guaranteed.withPending("B", 30).next(lives).reason()).isEqualTo(SelectionAdvice.Reason.WAIT);
    }

    @Test
    @Tag("slow")
    void theErrorOfTheTestsSavedIsTheirScatterOverSeeds() {
        SequentialSelection five = SequentialSelection.create().withGroups(5);
        for (SequentialSelection plan : List.of(
                five.withData(DataKind.PASS_FAIL).withBudget(60),
                five.withPrior(Priors.normal(0, 1, 2)).withMaxError(0.2).withIndifference(1))) {
            List<Figure> saved = LongStream.range(0, 30)
                    .mapToObj(seed -> plan.withSimulation(SimulationOptions.DEFAULT
                                    .withReplications(2000)
                                    .withSeed(seed))
                            .plan()
                            .saved()
                            .orElseThrow())
                    .toList();
            double stated = Stats.meanOf(
                    saved.stream().mapToDouble(Figure::standardError).toArray());
            assertThat(stated
                            / Stats.of(saved.stream().mapToDouble(Figure::value))
                                    .sampleStandardDeviation())
                    .isBetween(0.65, 1.6);
        }
    }

    @Test
    void theBestOfSeveralWinnersIsChosenAndResultsThatDriftGetNoGuarantee() {
        SplittableRandom random = new SplittableRandom(31);
        double[] level = DoubleStream.generate(random::nextGaussian).limit(300).toArray();
        double[] ahead = DoubleStream.generate(() -> 0.1 + random.nextGaussian())
                .limit(300)
                .toArray();
        SequentialSelection near = SequentialSelection.create()
                .withMaxError(0.05)
                .withIndifference(1)
                .withInOrder();
        SelectionAdvice advice =
                near.next(DataSource.ofMeasurements(ImmutableMap.of("A", Sample.of(level), "B", Sample.of(ahead))));
        assertThat(advice.selected())
                .containsExactly(Sample.of(ahead).mean() > Sample.of(level).mean() ? "B" : "A");
        double[] drifting = IntStream.range(0, 300)
                .mapToDouble(test -> ahead[test] + (test < 15 ? -4 : 2))
                .toArray();
        assertThat(next(level, drifting, true).stop()).isFalse();
        assertThat(next(level, drifting, true).warnings().toString()).contains("may drift");
    }
}

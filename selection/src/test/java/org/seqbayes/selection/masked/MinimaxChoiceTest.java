package org.seqbayes.selection.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.Snapshot;
import org.seqbayes.censoring.masked.Unreliability;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

class MinimaxChoiceTest {
    private static final List<String> CAUSES = List.of("a", "b", "c");

    private static Unreliability limits(String name, double lower, double upper) {
        return new Unreliability(name, lower, upper, lower, upper);
    }

    @Test
    void tiesGoToTheOtherLimitAndAreThenReported() {
        MinimaxChoice choice = MinimaxChoice.of(new Snapshot(
                1,
                List.of(
                        limits("a", 0.2, 0.3),
                        limits("b", 0.1, 0.3),
                        limits("c", 0.1, 0.3),
                        limits("d", 0.2, 0.5),
                        limits("e", 0, 0.9))));
        assertThat(choice.selected()).containsExactly("b", "c");
        assertThat(choice.weakest()).containsExactly("d");
        assertThat(choice.isGood(0.69)).isTrue();
        assertThat(choice.isGood(0.71)).isFalse();
    }

    @Test
    void theDefaultGridShowsWhereTheChoiceChanges() {
        MaskedLifetimes.Builder data =
                MaskedLifetimes.builder(List.of("a", "b")).survived(200, List.of(), 100);
        IntStream.rangeClosed(1, 100).forEach(time -> data.failed(time, List.of(time <= 12 ? "a" : "b"), 1));
        List<MinimaxChoice> choices = MinimaxChoice.overTime(data.build(), MaskedEstimator.series());
        assertThat(choices.stream()
                        .map(choice -> (int) choice.snapshot().time()
                                + choice.selected().get(0)))
                .containsExactly("10b", "20b", "24a", "30a", "40a", "50a", "60a", "70a", "80a", "90a");
    }

    /** The lead changes twenty times, and each lead lasts one failure longer than the one before. */
    @Test
    void ofManyChangesTheLongestAreShown() {
        MaskedLifetimes.Builder data = MaskedLifetimes.builder(List.of("a", "b", "c"))
                .survived(900, List.of(), 1000)
                .failed(0.5, List.of("a"), 1);
        Set<Double> changes = new HashSet<>();
        int time = 0;
        for (int run = 1; run <= 20; run++) {
            data.failed(++time, List.of(run % 2 == 1 ? "b" : "a"), 2).failed(time, List.of("c"), 9);
            changes.add(run > 5 ? time : 0.0);
            for (int i = 0; i < run; i++) {
                data.failed(++time, List.of("c"), 1);
            }
        }
        changes.remove(0.0);
        assertThat(MinimaxChoice.overTime(data.build(), MaskedEstimator.series()).stream()
                        .map(choice -> choice.snapshot().time()))
                .containsAll(changes)
                .doesNotContain(1.0, 3.0, 6.0, 10.0, 15.0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MinimaxChoice.overTime(
                        MaskedLifetimes.builder(CAUSES)
                                .survived(1, List.of(), 2)
                                .build(),
                        MaskedEstimator.series()))
                .withMessageContaining("nothing has failed");
    }

    /**
     * Systems of three components with rates 1, 2 and 4, watched up to time 0.3. Each cause is fully masked with its own
     * probability. The limits must cover at least as often as stated, whatever the masking.
     */
    @ParameterizedTest
    @CsvSource({"400,0.1,0.1,0.1,0.97", "400,0.5,0,0.05,0.97", "400,0,0,0,0.97", "15,0.3,0.1,0,0.5"})
    void seriesLimitsCoverAndTheBestIsChosen(int systems, double first, double second, double third, double correct) {
        double[] masking = {first, second, third};
        List<Figure> rates = Simulation.of(400).means(5, (random, out) -> {
            MaskedLifetimes.Builder builder = MaskedLifetimes.builder(CAUSES);
            MaskedLifetimes.Builder uncensored = MaskedLifetimes.builder(CAUSES);
            for (int system = 0; system < systems; system++) {
                double time = random.nextExponential() / 7;
                int cause = 31 - Integer.numberOfLeadingZeros(1 + random.nextInt(7));
                List<String> candidates = random.nextDouble() < masking[cause] ? CAUSES : List.of(CAUSES.get(cause));
                uncensored.failed(time, candidates, 1);
                builder.failed(time, candidates, time < 0.3 ? 1 : 0).survived(0.3, List.of(), time < 0.3 ? 0 : 1);
            }
            MaskedLifetimes data = builder.build();
            Snapshot series = MaskedEstimator.series().at(data, List.of(0.2)).get(0);
            for (int j = 0; j < 3; j++) {
                double truth = -Math.expm1(-0.2 * (1 << j));
                out[j] = series.groups().get(j).lower() <= truth
                                && truth <= series.groups().get(j).upper()
                        ? 1
                        : 0;
            }
            out[3] = MinimaxChoice.of(series).selected().equals(List.of("a")) ? 1 : 0;
            Snapshot samples = MaskedEstimator.samples(MaskedEstimator.Interval.WILSON)
                    .at(uncensored.build(), List.of(0.2))
                    .get(0);
            out[4] = MinimaxChoice.of(samples).selected().equals(List.of("a")) ? 1 : 0;
        });
        rates.subList(0, 3)
                .forEach(cover ->
                        assertThat(cover.value() + 2 * cover.standardError()).isGreaterThan(0.95));
        assertThat(rates.get(3).value()).isGreaterThan(correct);
        assertThat(rates.get(4).value()).as("the rule for samples, misapplied").isLessThan(0.4);
    }
}

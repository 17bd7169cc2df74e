package org.seqbayes.selection.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.race.RaceResult.Standing;
import org.seqbayes.selection.race.RaceResult.Status;

class RaceTest {
    private static final Simulation SIMULATION = Simulation.of(6000);
    private static final double SOBEL = Math.pow(19, 0.25);
    private static final List<Double> DOUBLE = List.of(2.0, 1.0);

    static Race even(int groups, int units, double guarantee, double ratio, double confidence) {
        return Race.of(
                IntStream.range(0, groups)
                        .mapToObj(i -> Entrant.of("g" + i, units).withGuarantee(guarantee))
                        .toList(),
                ratio,
                confidence);
    }

    private static void assertAgree(Figure first, Figure second) {
        assertThat(first.value())
                .isCloseTo(
                        second.value(), within(4 * Math.hypot(first.standardError(), second.standardError()) + 1e-12));
    }

    /** Each position draws whole lifetimes of its own. */
    private static Map<String, Lifetimes> log(Race race, List<Double> means, double horizon, RandomGenerator random) {
        Map<String, Lifetimes> log = new LinkedHashMap<>();
        for (Entrant entrant : race.entrants()) {
            Lifetimes.Builder failures = Lifetimes.builder();
            for (int position = 0; position < entrant.units(); position++) {
                double clock = entrant.start();
                do {
                    clock += entrant.guarantee() + means.get(log.size()) * random.nextExponential();
                    failures.failed(clock, 1);
                } while (race.replaces() && clock < horizon);
            }
            log.put(entrant.name(), failures.build());
        }
        return log;
    }

    private static Race.Characteristics confirm(Race race, List<Double> means, double horizon) {
        List<Figure> seen = Simulation.of(1500).withSeed(9).means(4, (random, out) -> {
            RaceResult result = race.decide(log(race, means, horizon, random), horizon);
            out[0] = result.selected().contains(race.entrants().get(0).name()) ? 1 : 0;
            out[1] = result.status() == Status.UNDECIDED ? 1 : 0;
            out[2] = result.standings().stream().mapToDouble(Standing::failures).sum();
            out[3] = result.endedAt().orElseThrow();
        });
        Race.Characteristics figures = race.characteristics(means, SIMULATION);
        assertAgree(figures.correctSelection(), seen.get(0));
        assertAgree(figures.undecided(), seen.get(1));
        assertAgree(figures.expectedFailures(), seen.get(2));
        assertAgree(figures.expectedTime(), seen.get(3));
        return figures;
    }

    @Test
    void stoppingTablesAreMinimalAndMeetEquality() {
        assertThat(even(2, 1, 0, 2, 0.8).stoppingRows()).contains(List.of(List.of(2)));
        assertThat(even(3, 1, 0, SOBEL, 0.95).stoppingRows()).contains(List.of(List.of(5, 5)));
        assertThat(even(5, 1, 0, SOBEL, 0.95).stoppingRows().orElseThrow())
                .containsExactly(List.of(5, 5, 9, 10), List.of(5, 6, 6, 8), List.of(5, 6, 7, 7), List.of(6, 6, 6, 6));
        assertThat(even(3, 1, 0, SOBEL, 0.95).boundary(RaceRule.R1B).stops(new int[] {4, 42}))
                .isFalse();
        assertThat(even(30, 1, 0, 1.2, 0.95).stoppingRows()).isEmpty();
        assertThat(even(2, 1, 1, 2, 0.9).withRateGap(0.5).stoppingRows()).isEmpty();
        assertThat(even(2, 1, 1, 2, 0.9)
                        .withRateGap(0.5)
                        .withRule(RaceRule.R1_STAR)
                        .stoppingRows())
                .contains(List.of(List.of(2)));
    }

    @Test
    void chainsMatchSciPyAndThePhysicalTest() {
        Race.Characteristics pair = confirm(even(2, 3, 0, 2, 0.8), DOUBLE, 12);
        assertThat(new double[] {
                    pair.correctSelection().value(), pair.expectedFailures().value()
                })
                .containsExactly(new double[] {0.8, 3.6}, within(1e-12));
        assertThat(even(2, 1, 0, SOBEL, 0.95)
                        .characteristics(List.of(1.0, 1.0), SIMULATION)
                        .expectedFailures())
                .isEqualTo(Figure.exact(16));
        Race.Characteristics three = confirm(even(3, 2, 0, 2, 0.9), List.of(3.0, 2.0, 1.0), 130);
        assertThat(three.correctSelection().value()).isCloseTo(0.840029318096, within(1e-9));
        assertThat(three.expectedFailures().value()).isCloseTo(31.4270438364, within(1e-7));
        Race four = even(4, 10, 0, SOBEL, 0.95);
        assertThat(four.characteristics(four.leastFavourableMeans(), SIMULATION)
                        .expectedTime()
                        .value())
                .isCloseTo(1.4382330655, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(RaceRule.class)
    void everyRuleIsSimulatedAsItIsRun(RaceRule rule) {
        Race race = even(2, 10, 1, 2, 0.9).withRateGap(0.5).withRule(rule);
        Figure correct = confirm(race, DOUBLE, 22).correctSelection();
        assertThat(race.promises(DOUBLE)).isTrue();
        if (rule == RaceRule.R1_STAR) {
            assertAgree(correct, Figure.simulated(0.807, 0.001));
        } else {
            assertThat(correct.value()).isGreaterThan(0.9);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void unevenRacesKeepThePromise(boolean replace) {
        Race race = Race.of(List.of(new Entrant("a", 9, 0, 1), new Entrant("b", 6, 0.5, 0)), 2, 0.9)
                .withReplacement(replace);
        Race.Characteristics figures = confirm(race, DOUBLE, 30);
        assertThat(race.rule()).isEqualTo(RaceRule.EQUAL_LIFE);
        assertThat(figures.correctSelection().value() + figures.undecided().value())
                .isGreaterThan(0.9);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> race.withRule(RaceRule.R1B).rule());
    }

    /** Only the group with few units can run out, so the two do not win equally often. Every decided race has one winner. */
    @Test
    void equallyGoodGroupsShareTheChanceOfACorrectSelection() {
        Race race = Race.of(List.of(new Entrant("a", 3, 0, 0), new Entrant("b", 30, 0, 0)), 2, 0.9)
                .withReplacement(false);
        Race.Characteristics figures = race.characteristics(List.of(1.0, 1.0), SIMULATION);
        assertThat(figures.correctSelection().value())
                .isCloseTo((1 - figures.undecided().value()) / 2, within(1e-12));
    }

    /** Inequality (21) and its variants, tried on a fine clock straight from their definitions. */
    @ParameterizedTest
    @EnumSource(names = {"R1", "R1_PRIME", "R1_DOUBLE_PRIME"})
    void stopsBetweenFailuresAreFoundExactly(RaceRule rule) {
        Race race = even(3, 4, 1, 2, 0.7).withRateGap(1.5).withRule(rule);
        RandomGenerator random = Simulation.stream(13, 0);
        for (int trial = 0; trial < 40; trial++) {
            Map<String, Lifetimes> log = log(race, List.of(1.5, 1.0, 1.0), 70, random);
            double end = race.decide(log, 70).endedAt().orElseThrow();
            assertThat(stops(rule, log, end + 1e-9)).isTrue();
            assertThat(IntStream.range(0, 300).noneMatch(step -> stops(rule, log, (end - 1e-9) * (step + 1) / 300)))
                    .isTrue();
        }
    }

    private static boolean stops(RaceRule rule, Map<String, Lifetimes> log, double time) {
        double[] counts = log.values().stream()
                .mapToDouble(group -> (double) group.failuresAt(time))
                .toArray();
        double[] lives = log.values().stream()
                .mapToDouble(group -> 4 * Math.max(time - 1, 0)
                        - group.entries().stream()
                                .mapToDouble(e -> Math.max(0, Math.min(1, time - e.time())))
                                .sum())
                .toArray();
        double gap = rule == RaceRule.R1_DOUBLE_PRIME ? 0 : 1.5;
        return IntStream.range(0, 3)
                .anyMatch(best -> Arrays.stream(counts).allMatch(count -> count >= counts[best])
                        && (rule == RaceRule.R1 || Arrays.stream(lives).allMatch(life -> life <= lives[best] + 1e-12))
                        && IntStream.range(0, 3)
                                        .mapToDouble(i -> Math.pow(2, counts[best] - counts[i])
                                                * Math.exp(gap * (lives[i] - lives[best])))
                                        .sum()
                                <= 1 + 3.0 / 7);
    }

    @Test
    void logsAreFollowed() {
        Race race = even(2, 5, 0, 2, 0.9);
        Map<String, Lifetimes> log =
                Map.of("g0", Lifetimes.ofFailures(130, 420), "g1", Lifetimes.ofFailures(105, 118, 160, 215, 240, 300));
        assertThat(race.decide(log, 240).endedAt()).hasValue(240);
        assertThat(race.decide(log, 239).standings())
                .containsExactly(new Standing("g0", 1, 1, 1195), new Standing("g1", 4, 4, 1195));
        assertThat(race.decide(log, 239).status()).isEqualTo(Status.RUNNING);
        assertThat(even(2, 5, 100, 2, 0.9).withRateGap(0.003).decide(log, 500).endedAt())
                .hasValue(215);
        assertThat(race.decide(Map.of("g1", Lifetimes.ofFailures(1, 2, 2, 3)), 3)
                        .selected())
                .containsExactly("g0");
        // Failures recorded at the same time count together.
        assertThat(race.decide(Map.of("g0", Lifetimes.ofFailures(1, 2, 2, 3), "g1", Lifetimes.ofFailures(3)), 9)
                        .selected())
                .isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> even(2, 5, 110, 2, 0.9).decide(log, 500))
                .withMessageContaining("105");
        assertThatIllegalArgumentException().isThrownBy(() -> race.decide(Map.of("x", Lifetimes.ofFailures(1)), 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> race.decide(
                        Map.of("g0", Lifetimes.builder().survived(1, 1).build()), 2));
    }

    @Test
    void theFixedRuleMatchesThePaperAndThePhysicalTest() {
        Race race = even(2, 10, 0, 2, 0.8);
        assertThat(FixedFailures.of(race, 3).correctSelection(DOUBLE)).isCloseTo(0.789440444613, within(1e-10));
        assertThat(FixedFailures.of(race, 3).expectedTime(DOUBLE)).isCloseTo(0.295692111209, within(1e-10));
        FixedFailures.Saving saving = FixedFailures.saving(race, DOUBLE).orElseThrow();
        assertThat(new double[] {saving.replacement(), saving.sequential(), saving.total()})
                .containsExactly(new double[] {0.139, 0.178, 0.292}, within(0.004));
        assertThat(FixedFailures.saving(even(2, 2, 0, 2, 0.9), DOUBLE)).isEmpty();

        Race three = even(3, 5, 0.5, 2, 0.8).withReplacement(false);
        List<Double> means = List.of(1.0, 3.0, 2.0);
        FixedFailures rule = FixedFailures.of(three, 5);
        List<Figure> seen = SIMULATION.means(2, (random, out) -> {
            RaceResult result = rule.decide(log(three, means, 0, random), 99);
            out[0] = result.selected().equals(List.of("g1")) ? 1 : 0;
            out[1] = result.endedAt().orElseThrow();
        });
        assertAgree(Figure.exact(rule.correctSelection(means)), seen.get(0));
        assertAgree(Figure.exact(rule.expectedTime(means)), seen.get(1));
        RaceResult tie = FixedFailures.of(race, 1)
                .decide(Map.of("g0", Lifetimes.ofFailures(2), "g1", Lifetimes.ofFailures(2, 3)), 2);
        assertThat(tie.selected()).containsExactly("g0", "g1");
        assertThat(tie.standings().get(1)).isEqualTo(new Standing("g1", 1, 1, 20));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void intervalsMatchThePhysicalTest(int units) {
        Race race = even(2, units, 0.6, 2, 0.8);
        List<Figure> seen = Simulation.of(15_000).means(3, (random, out) -> {
            List<Lifetimes.Entry> failures = log(race, DOUBLE, 40 / (units + 1.0) + 20, random)
                    .values()
                    .iterator()
                    .next()
                    .entries();
            Arrays.setAll(
                    out,
                    i -> i >= failures.size()
                            ? 2.6
                            : failures.get(i).time()
                                    - (i == 0 ? 0 : failures.get(i - 1).time()));
        });
        Equilibrium single = Equilibrium.of(units, 0.6, List.of(2.0));
        for (int i = 0; i < 3; i++) {
            assertAgree(Figure.exact(single.meanInterval(i)), seen.get(i));
            assertThat(single.meanInterval(i)).isBetween(single.shortestInterval(), single.longestInterval(i));
        }
    }

    @Test
    void sobelsApproximationsAndBoundsAreHis() {
        Race race = even(2, 10, 1, 2, 0.9).withRateGap(0.5);
        Approximations approximate = Approximations.of(race, DOUBLE);
        assertThat(approximate.correctSelection().value()).isCloseTo(0.916, within(5e-4));
        assertThat(approximate.expectedTime().value())
                .isCloseTo(approximate.expectedFailures().value() * 6 / 50, within(1e-12));
        Equilibrium equilibrium = Equilibrium.of(10, 1, DOUBLE);
        assertThat(equilibrium.longestInterval(4)).isCloseTo(2.0 / (10 + 6 * 2), within(1e-15));
        assertThat(equilibrium.longestInterval(13)).isCloseTo(2.0 / 7, within(1e-15));
        assertThat(equilibrium.shortestDuration(Figure.exact(3)).value()).isCloseTo(1.2, within(1e-15));
        assertThat(equilibrium.longestDuration(Figure.exact(3)).value()).isCloseTo(3.2, within(1e-15));
        assertThat(race.promises(List.of(4.0, 2.0))).isFalse();
        assertThat(race.promises(List.of(0.19, 0.1))).isFalse();
    }

    @Test
    void endlessRacesAreRefused() {
        Race slow = even(2, 1, 1, 1.001, 0.99);
        assertThat(slow.suggestedReplications(List.of(1.0, 1.0))).isEqualTo(100);
        assertThat(even(2, 1, 1, 2, 0.9).suggestedReplications(DOUBLE)).isEqualTo(100_000);
        assertThatIllegalArgumentException().isThrownBy(() -> slow.characteristics(List.of(1.0, 1.0), SIMULATION));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> slow.withRule(RaceRule.R1).rule())
                .withMessageContaining("rateGap");
        assertThatIllegalArgumentException().isThrownBy(() -> even(2, 1, 0, 2, 0.5));
    }
}

package org.seqbayes.validation.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.selection.race.Entrant;
import org.seqbayes.selection.race.Race;
import org.seqbayes.selection.race.RaceRule;

class SobelTest extends Cases {
    private static Race race(
            RandomGenerator random, int groups, double ratio, double confidence, boolean even, double guarantee) {
        int units = 1 + random.nextInt(12);
        return Race.of(
                IntStream.range(0, groups)
                        .mapToObj(i -> even
                                ? new Entrant("g" + i, units, guarantee, 0)
                                : new Entrant(
                                        "g" + i, 2 + random.nextInt(20), random.nextDouble(), random.nextDouble()))
                        .toList(),
                ratio,
                confidence);
    }

    /** Half of the cases are on the edge of the preference zone. A simulated chance may fall three errors short. */
    @Property(seed = "5", tries = 40)
    void thePromiseHoldsThroughoutThePreferenceZone(@ForAll("random") RandomGenerator random) {
        RaceRule rule = List.of(
                        RaceRule.R1B, RaceRule.R1, RaceRule.R1_PRIME, RaceRule.R1_DOUBLE_PRIME, RaceRule.EQUAL_LIFE)
                .get(random.nextInt(5));
        double ratio = between(random, 1.6, 4);
        double confidence = 0.6 + 0.35 * random.nextDouble();
        boolean edge = random.nextBoolean();
        boolean uneven = rule == RaceRule.EQUAL_LIFE;
        Race race = race(
                        random,
                        2 + random.nextInt(2),
                        ratio,
                        confidence,
                        !uneven,
                        random.nextInt(3) * between(random, 0.05, 1))
                .withRateGap(1 - 1 / ratio)
                .withReplacement(!uneven || random.nextBoolean())
                .withRule(rule);
        List<Double> means = race.leastFavourableMeans().stream()
                .map(mean -> edge ? mean : mean * (mean > 1 ? between(random, 1, 2) : between(random, 0.5, 1)))
                .toList();
        Race.Characteristics figures = race.characteristics(means, SIMULATION);
        assertThat(race.promises(means)).isTrue();
        assertThat(figures.correctSelection().value()
                        + figures.undecided().value()
                        + 3 * figures.correctSelection().standardError())
                .isGreaterThanOrEqualTo(confidence - 1e-9);
    }

    @Property(seed = "6", tries = 12)
    @Tag("slow")
    void section6OrdersTheRules(@ForAll("random") RandomGenerator random) {
        Race race = race(random, 2 + random.nextInt(2), 2, 0.8, true, between(random, 0.1, 1))
                .withRateGap(between(random, 0.1, 0.5));
        List<Race> rules = List.of(
                race.withRule(RaceRule.R1), race.withRule(RaceRule.R1_PRIME), race.withRule(RaceRule.R1_DOUBLE_PRIME));
        Map<String, Lifetimes> log = groups(race.entrants().size(), i -> {
            Lifetimes.Builder failures = Lifetimes.builder();
            for (int unit = 0; unit < race.entrants().get(i).units(); unit++) {
                for (double clock = 0; clock < 300; failures.failed(clock, 1)) {
                    clock += race.entrants().get(i).guarantee() + (i == 0 ? 2 : 1) * random.nextExponential();
                }
            }
            return failures.build();
        });
        for (int i = 1; i < rules.size(); i++) {
            assertThat(rules.get(i).decide(log, 300).endedAt().orElseThrow())
                    .isGreaterThanOrEqualTo(
                            rules.get(i - 1).decide(log, 300).endedAt().orElseThrow() - 1e-9);
            Figure sooner = rules.get(i - 1)
                    .characteristics(race.leastFavourableMeans(), SIMULATION)
                    .correctSelection();
            Figure later = rules.get(i)
                    .characteristics(race.leastFavourableMeans(), SIMULATION)
                    .correctSelection();
            assertThat(later.value())
                    .isGreaterThan(sooner.value() - 3 * Math.hypot(later.standardError(), sooner.standardError()));
        }
    }
}

package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.selection.Samples.each;

import com.google.common.collect.ImmutableMap;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

class MapOrderTest {
    private static final BayesRule RULE = BayesRule.of(Loss.LINEAR);
    private static final LifetimeBelief LONG = Priors.inverseGamma(30, 300);
    private static final LifetimeBelief SHORT = Priors.inverseGamma(30, 30);
    private static final Map<String, Lifetimes> DATA = Samples.named(
            Lifetimes.ofFailures(0.1, 7.3, 2.9), Lifetimes.ofFailures(0.7, 1.1, 0.2), Lifetimes.ofFailures(4.1, 0.3));

    /** Returns a map that promises no order, as {@code Map.of} does, and happens to iterate from some position. */
    private static <T> Map<String, T> unordered(Map<String, T> map, int rotation) {
        List<Map.Entry<String, T>> entries = new ArrayList<>(map.entrySet());
        Collections.rotate(entries, rotation);
        return new AbstractMap<>() {
            @Override
            public Set<Entry<String, T>> entrySet() {
                return new LinkedHashSet<>(entries);
            }
        };
    }

    private static <T> void assertSameInAnyOrder(Map<String, T> map, Function<Map<String, T>, Object> result) {
        assertThat(result.apply(unordered(map, 1))).isEqualTo(result.apply(unordered(map, 0)));
        assertThat(result.apply(unordered(map, 2))).isEqualTo(result.apply(unordered(map, 0)));
    }

    @Test
    void resultsAreTheSameToTheLastBit() {
        Map<String, LifeModel> models = each(DATA, group -> LifeModel.weibull(2, SHORT));
        assertSameInAnyOrder(DATA, data -> RULE.select(data, models));
        assertSameInAnyOrder(DATA, data -> UnknownShape.of(RULE, data));
        assertSameInAnyOrder(DATA, data -> ClassicalChoices.of(data, Goal.LARGEST, 0.9));
        assertSameInAnyOrder(DATA, data -> ModelCheck.of(data.values()));
        assertSameInAnyOrder(DATA, data -> LifeModel.byDefault(data.values(), 1.5));
        assertSameInAnyOrder(models, all -> EarlyRule.of(all, 9).replay(DATA));
        Map<String, LifetimeBelief> priors = each(DATA, group -> SHORT.update(group.statistic()));
        assertSameInAnyOrder(priors, all -> Samples.probabilities(RULE.select(all)));
        assertSameInAnyOrder(priors, all -> SelectionPlan.of(all, 2).characteristics(3, Simulation.of(50)));
    }

    @Test
    void mapsThatHaveAnOrderKeepIt() {
        Map<String, LifetimeBelief> priors = ImmutableMap.of("z", LONG, "a", SHORT);
        assertThat(RULE.select(priors).groups().get(0).name()).isEqualTo("z");
        assertThat(Groups.names(Collections.unmodifiableMap(each(priors, p -> p))))
                .containsExactly("z", "a");
        assertThat(Groups.names(new TreeMap<>(priors).descendingMap())).containsExactly("z", "a");
        assertThat(Groups.names(Map.copyOf(priors))).containsExactly("a", "z");
        SelectionPlan plan = SelectionPlan.of(priors, 1);
        assertThat(plan.withMeans(List.of(4.0, 2.0))).isEqualTo(plan.withMeansByName(Map.of("a", 2, "z", 4)));
    }

    /** One unit each cannot overturn such priors, so the rule is right just when they favour the better group. */
    @Test
    void meansGoToTheGroupsThatTheyName() {
        SelectionPlan plan = SelectionPlan.of(Map.of("z", LONG, "a", SHORT), 1);
        assertThat(chance(plan.withMeansByName(Map.of("z", 4, "a", 2))).value()).isCloseTo(1, within(1e-12));
        assertThat(chance(plan.withMeansByName(Map.of("z", 2, "a", 4))).value()).isZero();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plan.withMeansByName(Map.of("z", 4, "b", 2)))
                .withMessage("group 'a' has no mean");
    }

    @Test
    void aListOfMeansIsRefusedOnlyWhereItsPairingIsUnknownAndMatters() {
        SelectionPlan differing = SelectionPlan.of(Map.of("z", LONG, "a", SHORT), 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> differing.withMeans(List.of(4.0, 2.0)))
                .withMessageContaining("withMeansByName");
        assertThat(differing.withMeans(List.of(3.0, 3.0))).isEqualTo(differing.withMeansByName(Map.of("a", 3, "z", 3)));
        SelectionPlan alike = SelectionPlan.of(Map.of("z", LONG, "a", LONG), 1);
        assertThat(alike.withMeans(List.of(4.0, 2.0))).isEqualTo(alike.withMeansByName(Map.of("a", 4, "z", 2)));
    }

    private static Figure chance(SelectionPlan plan) {
        return plan.characteristics(1, Simulation.of(50)).rules().get(0).correctSelection();
    }
}

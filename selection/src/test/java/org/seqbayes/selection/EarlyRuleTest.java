package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.selection.Samples.FLUID;
import static org.seqbayes.selection.Samples.each;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Priors;

class EarlyRuleTest {
    private static final EarlyRule PAPER =
            EarlyRule.of(each(FLUID, group -> LifeModel.exponential(Priors.inverseGamma(2, 1))), 9);

    private static void assertTableTwo(EarlyRule.Monitor monitor, double tolerance) {
        assertThat(FLUID.keySet().stream()
                        .mapToDouble(name -> monitor.eliminatedAt(name).orElse(-1))
                        .toArray())
                .containsExactly(new double[] {4.03, 2.75, 3.0786, 3.87, 6.63, -1}, within(tolerance));
        assertThat(monitor.decidedAt()).hasValue(6.63);
    }

    @Test
    void reproducesThePapersTable() {
        assertTableTwo(PAPER.replay(FLUID), 1e-12);
        LifeModel density = LifeModel.exponential(Priors.inverseGamma(2, 1).distribution());
        assertTableTwo(EarlyRule.of(each(FLUID, group -> density), 9).replay(FLUID), 1e-8);
    }

    @Test
    void aRunningTestUsesOnlyItsPast() {
        for (Map<String, Lifetimes> log : List.of(FLUID, each(FLUID, group -> group.censoredAt(3.5)))) {
            EarlyRule.Monitor monitor = PAPER.replay(log, 3.5);
            assertThat(monitor.contenders()).containsExactly("1", "4", "5", "6");
            assertThat(monitor.decidedAt()).isEmpty();
            assertThat(monitor.now()).isEqualTo(3.5);
        }
    }

    /** Whole-number times make ties, the hard case, common. */
    @Property(seed = "1992", tries = 400)
    void selectsWhatTheFullRuleSelects(
            @ForAll @Size(min = 2, max = 4) List<@Size(min = 1, max = 4) List<@IntRange(max = 7) Integer>> lives,
            @ForAll @IntRange(min = 1, max = 6) int end,
            @ForAll @IntRange(max = 2) int priorStep,
            @ForAll boolean weibull,
            @ForAll Goal goal) {
        Map<String, Lifetimes> data = new LinkedHashMap<>();
        Map<String, LifeModel> models = new LinkedHashMap<>();
        List<Map.Entry<Double, String>> failures = new ArrayList<>();
        double endTime = end + 0.5;
        for (List<Integer> group : lives) {
            String name = "g" + data.size();
            var prior = Priors.inverseGamma(2, 1 + priorStep * data.size());
            models.put(name, weibull ? LifeModel.weibull(2, prior) : LifeModel.exponential(prior));
            data.put(
                    name,
                    Lifetimes.ofFailures(group.stream().mapToDouble(t -> t).toArray())
                            .censoredAt(endTime));
            group.stream().filter(t -> t < endTime).forEach(t -> failures.add(Map.entry((double) t, name)));
        }
        EarlyRule rule = EarlyRule.of(models, endTime).withGoal(goal);
        EarlyRule.Monitor replayed = rule.replay(data);
        assertThat(replayed.contenders())
                .isEqualTo(BayesRule.of(Loss.LINEAR)
                        .withGoal(goal)
                        .select(data, models)
                        .selected());

        failures.sort(Map.Entry.comparingByKey());
        EarlyRule.Monitor fed = rule.start(each(data, Lifetimes::units));
        for (Map.Entry<Double, String> failure : failures) {
            fed = fed.failure(failure.getValue(), failure.getKey());
        }
        fed = fed.advanceTo(endTime);
        assertThat(fed.contenders()).isEqualTo(replayed.contenders());
        assertThat(fed.decidedAt().orElseThrow()).isCloseTo(replayed.decidedAt().orElseThrow(), within(1e-6));
    }

    /**
     * One group's only unit fails at 2, for a posterior mean of (1 + 2)/2. The other's mean is then at least that from time 2
     * on, and since its unit still runs it must end above.
     */
    @ParameterizedTest
    @CsvSource({"LARGEST,2", "SMALLEST,1"})
    void equalityEliminatesWhileAUnitStillRuns(Goal goal, String winner) {
        LifeModel model = LifeModel.exponential(Priors.inverseGamma(2, 1));
        EarlyRule.Monitor start =
                EarlyRule.of(Samples.named(model, model), 9).withGoal(goal).start(Samples.named(1, 1));
        EarlyRule.Monitor monitor = start.failure("1", 2);
        assertThat(monitor.decidedAt())
                .as("the other may yet be reported at time 2")
                .isEmpty();
        assertThat(monitor.advanceTo(3).contenders()).containsExactly(winner);
        assertThat(monitor.advanceTo(3).decidedAt()).hasValue(2);
    }

    @Test
    void theMonitorRefusesImpossibleEvents() {
        EarlyRule.Monitor monitor = PAPER.start(each(FLUID, group -> 1)).failure("1", 2);
        assertThatIllegalArgumentException().isThrownBy(() -> monitor.failure("2", 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> monitor.failure("1", 3))
                .withMessage("group '1' has no unit left to fail at 3");
        assertThatIllegalArgumentException().isThrownBy(() -> monitor.failure("7", 3));
        assertThatIllegalArgumentException().isThrownBy(() -> monitor.advanceTo(10));
    }
}

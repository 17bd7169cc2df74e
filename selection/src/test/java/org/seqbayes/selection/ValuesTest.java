package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.EqualsTester;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.selection.race.Entrant;
import org.seqbayes.selection.race.Equilibrium;
import org.seqbayes.selection.race.FixedFailures;
import org.seqbayes.selection.race.Race;
import org.seqbayes.selection.race.RaceRule;

class ValuesTest {
    private static final BayesRule RULE = BayesRule.of(Loss.LINEAR);
    private static final LifetimeBelief PRIOR = Priors.inverseGamma(2, 1);
    private static final Distribution DENSITY = Priors.gamma(3, 1).distribution();
    private static final DoubleUnaryOperator FLAT = Math::signum;
    private static final DoubleUnaryOperator ROOT = Math::sqrt;
    private static final Lifetimes LIVES = Lifetimes.ofFailures(3, 8, 20);
    private static final Map<String, Lifetimes> DATA = Map.of("A", LIVES, "B", Lifetimes.ofFailures(1, 2, 6));

    /** Makes afresh values that all differ. */
    private static List<Object> values() {
        LifeModel model = LifeModel.exponential(PRIOR);
        LifeModel weibull = LifeModel.weibull(2, PRIOR);
        LifeModel flat = LifeModel.exponential(FLAT, 1, 9);
        EarlyRule early = EarlyRule.of(Map.of("A", model, "B", model), 9);
        EarlyRule.Monitor monitor = early.start(Map.of("A", 2, "B", 2));
        SelectionPlan plan = SelectionPlan.of(Map.of("A", PRIOR, "B", PRIOR), 9);
        UnknownShape unknown = UnknownShape.of(RULE, DATA);
        Race race = Race.of(List.of(Entrant.of("A", 5), Entrant.of("B", 5)), 2, 0.9);
        return List.of(
                Loss.LINEAR,
                Loss.of("linear", ROOT),
                Loss.of("root", ROOT),
                BayesRule.of(Loss.LINEAR),
                BayesRule.of(Loss.SQUARED),
                RULE.withGoal(Goal.SMALLEST),
                model,
                weibull,
                flat,
                LifeModel.weibull(3, PRIOR),
                LifeModel.exponential(Priors.inverseGamma(2, 2)),
                LifeModel.exponential(FLAT, 1, 10),
                LifeModel.exponential(DENSITY),
                weibull.meanLife(LIVES),
                weibull.meanLife(LIVES.censoredAt(9)),
                flat.meanLife(LIVES),
                flat.meanLife(LIVES.censoredAt(9)),
                RULE.select(DATA, Map.of("A", weibull, "B", weibull)),
                RULE.select(DATA, Map.of("A", flat, "B", flat)),
                unknown,
                unknown.selection(),
                UnknownShape.of(RULE, DATA, Map.of("A", PRIOR, "B", PRIOR)),
                ClassicalChoices.of(DATA, Goal.LARGEST, 0.9),
                ModelCheck.of(DATA.values()).orElseThrow(),
                early,
                early.withGoal(Goal.SMALLEST),
                monitor,
                monitor.advanceTo(1),
                monitor.failure("A", 1),
                plan,
                plan.withMeans(List.of(2.0, 1.0)),
                plan.withSubsetConfidence(0.8),
                plan.withRule(BayesRule.of(Loss.ZERO_ONE)),
                race,
                race.withRateGap(0.5),
                race.withReplacement(false),
                race.withRule(RaceRule.EQUAL_LIFE),
                race.decide(DATA, 9),
                FixedFailures.of(race, 2),
                FixedFailures.of(race, 3),
                Equilibrium.of(5, 1, List.of(2.0, 1.0)),
                Equilibrium.of(5, 1, List.of(3.0, 1.0)));
    }

    @Test
    void valuesMadeAlikeAreEqualAndPrintBriefly() {
        List<Object> first = values();
        List<Object> second = values();
        EqualsTester tester = new EqualsTester();
        for (int i = 0; i < first.size(); i++) {
            tester.addEqualityGroup(first.get(i), second.get(i));
            assertThat(first.get(i).toString()).doesNotContain("@").hasSizeLessThan(160);
        }
        tester.testEquals();
    }

    @Test
    void descriptionsGiveTheAnswer() {
        LifeModel model = LifeModel.exponential(PRIOR);
        EarlyRule.Monitor monitor =
                EarlyRule.of(Map.of("A", model, "B", model), 9).start(Map.of("A", 2, "B", 2));
        assertThat(monitor).hasToString("Monitor[now=0, contenders=[A, B], running]");
        assertThat(monitor.failure("A", 1).failure("A", 2).advanceTo(3))
                .hasToString("Monitor[now=3, contenders=[B], decidedAt=2]");
        assertThat(RULE.select(Map.of("A", Priors.beta(2, 1), "B", Priors.beta(1, 1))))
                .hasToString("Selection[selected=[A], probabilityBest=[A=0.66667, B=0.33333]]");
    }

    @Test
    void manyGroupsAreCounted() {
        Map<String, LifetimeBelief> priors = new TreeMap<>();
        IntStream.range(10, 30).forEach(i -> priors.put("g" + i, PRIOR));
        assertThat(RULE.select(priors).toString()).contains("g15 and 14 more]").doesNotContain("g16");
    }
}

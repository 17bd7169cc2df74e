package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.selection.Samples.named;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

class PlanningTest {
    private static final LifetimeBelief PRIOR = Priors.inverseGamma(3, 2);

    private static void assertNear(Figure figure, double exact) {
        assertThat(figure.value()).isCloseTo(exact, within(4 * figure.standardError() + 1e-12));
    }

    @Test
    void theIndifferenceZoneMatchesSciPyAndSimulation() {
        IndifferenceZone plan = IndifferenceZone.of(4, 2, 0.9);
        assertThat(plan.failuresPerGroup()).isEqualTo(13);
        assertThat(plan.correctSelection()).isCloseTo(0.906813997431, within(1e-9));
        assertThat(plan.subsetConstant()).isCloseTo(0.507367546986, within(1e-9));
        double reversed = IndifferenceZone.subsetConstant(4, 13, 0.9, Goal.SMALLEST);
        List<Figure> shares = Simulation.of(30_000).means(3, (random, out) -> {
            double[] totals = new double[4];
            for (int i = 0; i < 52; i++) {
                totals[i % 4] += random.nextExponential();
            }
            double most = Math.max(totals[1], Math.max(totals[2], totals[3]));
            out[0] = 2 * totals[0] > most ? 1 : 0;
            out[1] = totals[0] >= plan.subsetConstant() * most ? 1 : 0;
            out[2] = totals[0] * reversed <= Math.min(totals[1], Math.min(totals[2], totals[3])) ? 1 : 0;
        });
        assertNear(shares.get(0), plan.correctSelection());
        assertNear(shares.get(1), 0.9);
        assertNear(shares.get(2), 0.9);
        // One failure each gives ratio/(1 + ratio), here exactly the confidence.
        assertThat(IndifferenceZone.of(2, 4, 0.8).failuresPerGroup()).isEqualTo(1);
        assertThatIllegalArgumentException().isThrownBy(() -> IndifferenceZone.of(4, 2, 0.25));
    }

    @Test
    void classicalRulesSayWhenTheyPromiseNothing() {
        ClassicalChoices fluid = ClassicalChoices.of(Samples.CENSORED, Goal.LARGEST, 0.9);
        assertThat(fluid.largestEstimate()).containsExactly("6");
        assertThat(fluid.fewestFailures()).containsExactly("1", "2");
        assertThat(fluid.subsetGuaranteed()).isFalse();
        Map<String, Lifetimes> single = named(Lifetimes.ofFailures(100), Lifetimes.ofFailures(10));
        ClassicalChoices largest = ClassicalChoices.of(single, Goal.LARGEST, 0.8);
        assertThat(largest.subsetConstant()).isCloseTo(0.25, within(1e-9));
        assertThat(largest.subset()).containsExactly("1");
        assertThat(largest.subsetGuaranteed()).isTrue();
        Map<String, Lifetimes> timed = named(Lifetimes.ofFailures(3, 9).censoredAt(5), Lifetimes.ofFailures(4));
        assertThat(ClassicalChoices.of(timed, Goal.LARGEST, 0.8).subsetGuaranteed())
                .isFalse();
        assertThat(ClassicalChoices.of(named(Lifetimes.ofFailures(3, 4), Lifetimes.ofFailures(5)), Goal.LARGEST, 0.8)
                        .largestEstimate())
                .containsExactly("2");
        assertThat(ClassicalChoices.of(single, Goal.SMALLEST, 0.8).subset()).containsExactly("2");
        assertThat(ClassicalChoices.of(single, Goal.SMALLEST, 0.95).subset()).containsExactly("1", "2");
    }

    /**
     * With one unit each at rates ½ and 1, the first failure decides; it comes before the end with chance q = 1 − e^−1.5,
     * and is the worse group's two times in three. With no failure, a coin decides.
     */
    @Test
    void oneUnitEachMatchesItsClosedForm() {
        SelectionPlan plan = SelectionPlan.of(named(PRIOR, PRIOR), 1).withMeans(List.of(2.0, 1.0));
        SelectionPlan.Characteristics result = plan.characteristics(1, Simulation.of(8000));
        double q = -Math.expm1(-1.5);
        for (SelectionPlan.Performance rule : result.rules().subList(0, 3)) {
            assertNear(rule.correctSelection(), 2 * q / 3 + (1 - q) / 2);
            assertNear(rule.expectedLoss(), q / 3 + (1 - q) / 2);
        }
        assertNear(result.rules().get(3).correctSelection(), 0.5 + (Math.exp(-0.5) - Math.exp(-1)) / 2);
        assertNear(result.timeSaved(), 1 - q / 1.5);
        assertThat(result.subsetSize().value()).isBetween(1.0, 2.0);
        // The subset drops the best group if that alone fails, or if it fails in under a ninth of the other's time.
        double dropped = -Math.expm1(-0.5) * Math.exp(-1) + -Math.expm1(-1) - -Math.expm1(-19 / 18.0) * 18 / 19;
        assertNear(result.subsetHoldsBest(), 1 - dropped);
        assertThat(result.subsetHoldsBest().value())
                .isGreaterThan(result.rules().get(2).correctSelection().value());
        assertNear(
                plan.withRule(BayesRule.of(Loss.ZERO_ONE).withGoal(Goal.SMALLEST))
                        .characteristics(1, Simulation.of(300))
                        .rules()
                        .get(0)
                        .expectedLoss(),
                q / 3 + (1 - q) / 2);
    }

    @Test
    void findsTheFewestUnits() {
        SelectionPlan plan = SelectionPlan.of(named(PRIOR, PRIOR, PRIOR), 2).withSubsetConfidence(0.8);
        Simulation simulation = Simulation.of(500);
        long units = plan.fewestUnits(0.7, simulation);
        assertThat(plan.characteristics(units, simulation)
                        .rules()
                        .get(0)
                        .correctSelection()
                        .value())
                .isGreaterThanOrEqualTo(0.7);
        assertThat(plan.characteristics(units - 1, simulation)
                        .rules()
                        .get(0)
                        .correctSelection()
                        .value())
                .isLessThan(0.7);
        assertThatIllegalArgumentException().isThrownBy(() -> plan.characteristics(5, Simulation.of(1_000_000_000)));
        assertThatIllegalArgumentException().isThrownBy(() -> plan.withMeans(List.of(1.0)));
    }
}

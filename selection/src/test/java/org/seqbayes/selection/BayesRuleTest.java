package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seqbayes.selection.Samples.CENSORED;
import static org.seqbayes.selection.Samples.each;
import static org.seqbayes.selection.Samples.losses;
import static org.seqbayes.selection.Samples.named;
import static org.seqbayes.selection.Samples.probabilities;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

class BayesRuleTest {
    private static final BayesRule LINEAR = BayesRule.of(Loss.LINEAR);

    /** From SciPy's quadrature. */
    private static final double[] FLUID_BEST = {
        0.163952599764, 0.0404734797903, 0.012750996637, 0.0301795476804, 0.214500229145, 0.538143146983
    };

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1, 1e9})
    void reproducesThePapersExampleInAnyUnit(double unit) {
        Map<String, Lifetimes> data = each(CENSORED, group -> Samples.scaled(group, unit));
        Selection selection = LINEAR.select(data, each(data, g -> LifeModel.exponential(Priors.inverseGamma(2, unit))));
        assertThat(selection.selected()).containsExactly("6");
        assertThat(probabilities(selection)).containsExactly(FLUID_BEST, within(1e-9));
        assertThat(selection.group("1").posterior().mean() / unit).isCloseTo(2.636, within(1e-12));
        assertThat(selection.group("1").expectedLoss().value() / unit).isCloseTo(1.3067078566, within(1e-8));
    }

    @Test
    void aDensityGivesWhatTheConjugateFormulaGives() {
        LifeModel model = LifeModel.exponential(mean -> -3 * Math.log(mean) - 1 / mean, 0, Double.POSITIVE_INFINITY);
        Selection selection = LINEAR.select(CENSORED, each(CENSORED, group -> model));
        assertThat(probabilities(selection)).containsExactly(FLUID_BEST, within(1e-8));
        assertThat(selection.group("6").expectedLoss().value()).isCloseTo(0.44634422024, within(1e-8));
        assertThat(selection.group("1").posterior().variance()).isCloseTo(2.636 * 2.636 / 9, within(1e-8));
        Distribution untested = model.meanLife(Lifetimes.ofFailures());
        assertThat(untested.mean()).isCloseTo(1, within(1e-9));
        assertThat(untested.variance()).isInfinite();
        Lifetimes many = Lifetimes.builder().failed(3e6, 4_000_000).build();
        assertThat(model.meanLife(many).mean()).isCloseTo((1.2e13 + 1) / 4_000_001, withinPercentage(1e-5));
    }

    @Test
    void boundedAndTwoPeakedPriorsAreIntegrated() {
        Distribution flat = LifeModel.exponential(mean -> 0, 2, 6).meanLife(Lifetimes.ofFailures());
        assertThat(new double[] {flat.mean(), flat.cdf(3), flat.survival(3), flat.density(3), flat.density(7)})
                .containsExactly(new double[] {4, 0.25, 0.75, 0.25, 0}, within(1e-9));
        assertThat(List.of(flat.lowest(), flat.highest())).containsExactly(2.0, 6.0);
        NormalDistribution low = NormalDistribution.of(10, 0.1);
        NormalDistribution high = NormalDistribution.of(1000, 10);
        LifeModel twin = LifeModel.exponential(x -> Math.log(3 * low.density(x) + high.density(x)), 0, 1e6);
        assertThat(twin.meanLife(Lifetimes.ofFailures()).mean()).isCloseTo(257.5, within(1e-6));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LifeModel.exponential(x -> 0, 0, Double.POSITIVE_INFINITY)
                        .meanLife(Lifetimes.ofFailures()))
                .withMessageContaining("improper");
        assertThatIllegalArgumentException().isThrownBy(() -> LifeModel.exponential(x -> Double.NaN, 1, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> LifeModel.exponential(x -> 0, 2, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "LARGEST;beta:353,49;beta:111,11;beta:24,3",
                "SMALLEST;beta:0.5,3;beta:2,30;beta:5000000,60000000",
                "SMALLEST;gamma:3,2;gamma:40,31;gamma:0.5,0.5",
                "LARGEST;normal:-1,2;normal:0,0.0001;normal:-0.2,0.3",
                "SMALLEST;inverse-gamma:12,44;inverse-gamma:50,190;inverse-gamma:7,25"
            })
    void everyLossAgreesWithSimulation(Goal goal, String first, String second, String third) {
        Map<String, Belief> beliefs = each(named(first, second, third), Priors::parse);
        List<Distribution> posteriors =
                beliefs.values().stream().map(Belief::distribution).toList();
        double boundary = Math.sqrt(posteriors.get(0).variance());
        List<Loss> all = List.of(Loss.LINEAR, Loss.SQUARED, Loss.ZERO_ONE, Loss.of("step", d -> d > boundary ? 2 : 0));
        List<Figure> simulated = Simulation.of(60_000).means(12, (random, out) -> {
            double[] draws = posteriors.stream()
                    .mapToDouble(posterior -> goal.sign() * posterior.draw(random))
                    .toArray();
            double best = Arrays.stream(draws).max().orElseThrow();
            Arrays.setAll(out, i -> all.get(i / 3).at(best - draws[i % 3]));
        });
        for (int loss = 0; loss < 4; loss++) {
            Selection selection = BayesRule.of(all.get(loss)).withGoal(goal).select(beliefs);
            double[] exact = losses(selection);
            for (int i = 0; i < 3; i++) {
                Figure figure = simulated.get(3 * loss + i);
                assertThat(exact[i]).isCloseTo(figure.value(), within(4 * figure.standardError() + 1e-4 * boundary));
            }
            assertThat(selection
                            .group(selection.selected().get(0))
                            .expectedLoss()
                            .value())
                    .isEqualTo(Arrays.stream(exact).min().orElseThrow());
        }
    }

    /** The difference D of the two is normal(0, 25), so E max(D, 0) = 5/√(2π) and E max(D, 0)² = 12.5. */
    @Test
    void normalLossesMatchTheirClosedForms() {
        Map<String, Belief> beliefs = named(Priors.normal(7, 3, 1), Priors.normal(7, 4, 1));
        Selection linear = LINEAR.select(beliefs);
        assertThat(linear.selected()).containsExactly("1", "2");
        assertThat(losses(linear)[0]).isCloseTo(5 / Math.sqrt(2 * Math.PI), within(1e-8));
        assertThat(losses(BayesRule.of(Loss.SQUARED).select(beliefs)))
                .containsExactly(new double[] {12.5, 12.5}, within(1e-7));
    }

    /** For beta(1, b), −log(1 − μ) is exponential with rate b, so the first is larger with probability b₂/(b₁ + b₂). */
    @Test
    void massBeyondTheReachOfDoublesIsCounted() {
        assertThat(probabilities(LINEAR.select(named(Priors.beta(1, 0.001), Priors.beta(1, 0.003)))))
                .containsExactly(new double[] {0.75, 0.25}, within(1e-7));
        assertThat(probabilities(
                        LINEAR.withGoal(Goal.SMALLEST).select(named(Priors.gamma(0.001, 1), Priors.gamma(0.001, 1)))))
                .containsExactly(new double[] {0.5, 0.5}, within(1e-7));
        Selection reliable = LINEAR.select(named(Priors.beta(3e13, 1), Priors.beta(1e13, 1)));
        assertThat(reliable.selected()).containsExactly("1");
        assertThat(probabilities(reliable)[0]).isCloseTo(0.75, within(1e-7));
    }

    /** So near 1 the failure probabilities are exponential, with means a and b; then E max(X − Y, 0)² = 2a³/(a + b). */
    @ParameterizedTest
    @CsvSource({"LARGEST", "SMALLEST"})
    void tinyGapsKeepTheirDigits(Goal goal) {
        Map<String, Belief> beliefs =
                each(named(1e13, 3e13), n -> goal == Goal.LARGEST ? Priors.beta(n, 1) : Priors.beta(1, n));
        assertThat(Arrays.stream(
                                losses(BayesRule.of(Loss.SQUARED).withGoal(goal).select(beliefs)))
                        .map(loss -> loss * 1e26)
                        .toArray())
                .containsExactly(new double[] {1.5, 1.5 / 27}, within(1e-7));
        assertThat(Arrays.stream(losses(LINEAR.withGoal(goal).select(beliefs)))
                        .map(loss -> loss * 1e13)
                        .toArray())
                .containsExactly(new double[] {0.75, 0.75 / 9}, within(1e-7));
        beliefs.put("hopeless", goal == Goal.LARGEST ? Priors.beta(2, 200) : Priors.beta(200, 2));
        assertThat(LINEAR.withGoal(goal).select(beliefs).selected()).containsExactly("2");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    void meansTieWhenTheyAgreeToTwelveDigitsInAnyUnit(double unit) {
        assertThat(LINEAR.select(named(
                                Priors.gamma(3, unit), Priors.gamma(3 + 1e-13, unit), Priors.gamma(3 - 1e-10, unit)))
                        .selected())
                .containsExactly("1", "2");
    }

    /** Beside a group known to be 1e-9, the regret is all but the other's mean, most of which is far out in its tail. */
    @Test
    void heavyTailsAreFollowedToTheEnd() {
        Belief tiny = Priors.inverseGamma(1000, 1e-6);
        assertThat(losses(LINEAR.select(named(tiny, Priors.inverseGamma(1.01, 1)))))
                .containsExactly(new double[] {100, 0}, within(1e-4));
        assertThat(losses(BayesRule.of(Loss.SQUARED).select(named(tiny, Priors.inverseGamma(2.02, 1))))[0])
                .isCloseTo(1 / (1.02 * 0.02), withinPercentage(1e-4));
        assertThat(losses(BayesRule.of(Loss.SQUARED)
                        .withGoal(Goal.SMALLEST)
                        .select(named(tiny, Priors.inverseGamma(2.02, 1))))[1])
                .isCloseTo(1 / (1.02 * 0.02), withinPercentage(1e-4));
    }

    /** With shape 1 the reciprocals are exponential, so each is best in proportion to its scale. */
    @Test
    void manyGroupsAndSharpOnesAreExact() {
        List<Distribution> many = IntStream.rangeClosed(1, 200)
                .mapToObj(i -> Priors.inverseGamma(1, i).distribution())
                .toList();
        List<Double> best = LINEAR.probabilitiesBest(many);
        IntStream.range(0, 200).forEach(i -> assertThat(best.get(i)).isCloseTo((i + 1) / 20100.0, within(1e-9)));
        assertThat(probabilities(LINEAR.select(named(Priors.beta(1, 1), Priors.beta(3e9, 7e9)))))
                .containsExactly(new double[] {0.7, 0.3}, within(1e-7));
    }

    @Test
    void infiniteLossesAreRefusedByName() {
        Map<String, Belief> beliefs = named(Priors.inverseGamma(2, 1), Priors.inverseGamma(5, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BayesRule.of(Loss.SQUARED).select(beliefs))
                .withMessageContaining("the squared loss has an infinite expectation, because group '1'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BayesRule.of(Loss.of("cubic", d -> d * d * d)).select(beliefs))
                .withMessageContaining("the cubic loss has an infinite expectation");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LINEAR.select(named(Priors.inverseGamma(1, 1), Priors.inverseGamma(5, 1))))
                .withMessageContaining("linear");
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatIllegalArgumentException().isThrownBy(() -> Loss.of("odd", d -> 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Loss.of("odd", Math::sin));
        assertThatIllegalArgumentException().isThrownBy(() -> LINEAR.select(named(Priors.beta(1, 1))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LINEAR.select(named(Priors.beta(1, 1), Priors.gamma(1, 1))))
                .withMessageContaining("[beta, gamma]");
        LifeModel model = LifeModel.exponential(Priors.inverseGamma(2, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LINEAR.select(CENSORED, named(model, model)))
                .withMessage("group '3' has no prior");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LINEAR.select(CENSORED, Map.of("x", model)))
                .withMessageContaining("no group is named 'x'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LifeModel.byDefault(
                        List.of(Lifetimes.builder().survived(1, 3).build()), 1))
                .withMessageContaining("no failure at all");
    }
}

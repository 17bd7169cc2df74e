package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seqbayes.selection.Samples.CENSORED;
import static org.seqbayes.selection.Samples.each;
import static org.seqbayes.selection.Samples.named;
import static org.seqbayes.selection.Samples.probabilities;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

/** Reference values are from SciPy: a direct maximisation, and a fine grid over the shape. */
class WeibullTest {
    private static final BayesRule LINEAR = BayesRule.of(Loss.LINEAR);
    private static final Map<String, Lifetimes> PAIR =
            named(Lifetimes.ofFailures(1, 2.5, 3, 4.5, 6).censoredAt(5), Lifetimes.ofFailures(0.5, 1.5, 2, 3.5));

    @Test
    void aKnownShapeRanksMeanLives() {
        LifeModel model = LifeModel.weibull(2, Priors.inverseGamma(2, 1));
        Distribution life = model.meanLife(CENSORED.get("1"));
        assertThat(life.mean()).isCloseTo(3.03999968586, within(1e-10));
        assertThat(life.cdf(3) + life.survival(3)).isCloseTo(1, within(1e-14));
        Distribution plain = LifeModel.weibull(1, Priors.inverseGamma(2, 1)).meanLife(CENSORED.get("1"));
        assertThat(plain.variance()).isCloseTo(2.636 * 2.636 / 9, within(1e-12));
        assertThat(plain.logDensity(2))
                .isCloseTo(Priors.inverseGamma(11, 26.36).distribution().logDensity(2), within(1e-12));
    }

    @Test
    @SuppressWarnings("deprecation")
    void theDeprecatedPriorIsPooled() {
        assertThat(LifeModel.defaultPrior(PAIR.values(), 2).parameters()).containsExactly(2.0, 80.25 / 8);
    }

    @Test
    void theCheckMatchesADirectFit() {
        ModelCheck check = ModelCheck.of(PAIR.values()).orElseThrow();
        assertThat(check.weibullShape()).isCloseTo(1.85340866, within(1e-6));
        assertThat(check.pValue().value()).isCloseTo(0.06473600, within(1e-7));
        assertThat(check.resolution()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1", "3600", "1e-7"})
    void aZeroIsLeftCensoredAtTheResolution(double unit) {
        ModelCheck check = ModelCheck.of(
                        each(CENSORED, g -> Samples.scaled(g, unit)).values())
                .orElseThrow();
        assertThat(check.resolution().orElseThrow()).isCloseTo(0.01 * unit, withinPercentage(1e-9));
        assertThat(check.weibullShape()).isCloseTo(1.03384415, within(1e-6));
        assertThat(check.pValue().value()).isCloseTo(0.75548457, within(1e-6));
    }

    /** Raising times to the power 1/k multiplies the shape by k. Groups without failures or time say nothing of it. */
    @ParameterizedTest
    @CsvSource({"0.01", "0.1", "40"})
    void shapesFarFromOneAreFound(double factor) {
        Map<String, Lifetimes> data = each(PAIR, group -> Samples.retimed(group, time -> Math.pow(time, 1 / factor)));
        data.put("unfailed", Lifetimes.builder().survived(3, 1).build());
        data.put("dead", Lifetimes.ofFailures(0));
        assertThat(ModelCheck.of(data.values()).orElseThrow().weibullShape())
                .isCloseTo(1.85340866 * factor, withinPercentage(1e-4));
    }

    @Test
    void someDataFitNoShape() {
        assertThat(ModelCheck.of(List.of(Lifetimes.ofFailures(3), Lifetimes.ofFailures(5, 5))))
                .isEmpty();
        assertThat(ModelCheck.of(List.of(Lifetimes.builder().survived(4, 9).build())))
                .isEmpty();
        assertThat(ModelCheck.of(List.of(Lifetimes.ofFailures(0, Math.PI, Math.E)))
                        .orElseThrow()
                        .resolution())
                .hasValue(Math.E);
    }

    @Test
    void anUnknownShapeMatchesAGrid() {
        UnknownShape fit = UnknownShape.of(LINEAR, PAIR, each(PAIR, group -> Priors.inverseGamma(3, 8)));
        Selection selection = fit.selection();
        Distribution life = selection.group("1").posterior();
        assertThat(selection.selected()).containsExactly("1");
        assertThat(fit.lowestShape()).isEqualTo(1.25 / 7);
        assertThat(fit.limitedByPrior()).isFalse();
        assertThat(new double[] {fit.meanShape(), probabilities(selection)[0], life.mean(), life.cdf(3), life.density(3)
                })
                .containsExactly(
                        new double[] {1.37273294, 0.86235597, 3.70902200, 0.46300692, 0.45681210}, within(1e-6));
        assertThat(life.cdf(3) + life.survival(3)).isCloseTo(1, within(1e-7));
        assertThat(selection.group("2").expectedLoss().value()
                        - selection.group("1").expectedLoss().value())
                .isCloseTo(life.mean() - selection.group("2").posterior().mean(), within(1e-5));
    }

    @Test
    void theDefaultPriorIgnoresTheUnit() {
        BayesRule rule = BayesRule.of(Loss.ZERO_ONE);
        Map<String, Lifetimes> data = named(CENSORED.get("2"), CENSORED.get("6"));
        Selection minutes = UnknownShape.of(rule, data).selection();
        assertThat(minutes.group("1").probabilityBest().accuracy()).isEqualTo(Figure.Accuracy.EXACT);
        assertThat(minutes.selected()).containsExactly("2");
        assertThat(probabilities(UnknownShape.of(rule, each(data, g -> Samples.scaled(g, 1e9)))
                        .selection()))
                .containsExactly(probabilities(minutes), within(1e-6));
    }

    /**
     * Shapes and scales come from the priors, so the group called best must be so as often as is claimed, among
     * confident claims and doubtful ones alike. The second case has a few failures among thousands of survivors.
     */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"8,4", "2000,4000"})
    void probabilitiesAreCalibrated(int units, double priorScale) {
        LifetimeBelief prior = Priors.inverseGamma(5, priorScale);
        List<Figure> errors = Simulation.of(300).means(2, (random, out) -> {
            double shape = 0.25 * Math.pow(200, random.nextDouble());
            double first = prior.distribution().draw(random);
            double second = prior.distribution().draw(random);
            Map<String, Lifetimes> data = named(draw(random, units, shape, first), draw(random, units, shape, second));
            UnknownShape fit = UnknownShape.of(BayesRule.of(Loss.ZERO_ONE), data, each(data, group -> prior));
            double chance = probabilities(fit.selection())[0];
            double claim = Math.max(chance, 1 - chance);
            out[claim > 0.7 ? 1 : 0] = ((chance > 0.5) == (first > second) ? 1 : 0) - claim;
        });
        errors.forEach(error -> assertThat(error.value()).isCloseTo(0, within(3 * error.standardError())));
    }

    private static Lifetimes draw(RandomGenerator random, int units, double shape, double theta) {
        return Lifetimes.ofFailures(random.doubles(units)
                        .map(u -> Math.pow(-theta * Math.log1p(-u), 1 / shape))
                        .toArray())
                .censoredAt(1);
    }
}

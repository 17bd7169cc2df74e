package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.DefaultPrior;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.selection.ranking.Leaders;

class DefaultPriorTest {
    private static final BayesRule RULE = BayesRule.of(Loss.ZERO_ONE);

    /** The midpoint rule in log θ on the prior's own formula, with cells that end at the points compared. */
    @ParameterizedTest
    @CsvSource({"0,1e-9,1", "0,3,1", "1,1e-4,1", "1,40,2.5", "4,0.01,1", "4,5,0.6", "300,200,1"})
    void thePosteriorMatchesAGrid(int failures, double total, double shape) {
        Distribution life = new DefaultPrior(0).meanLife(shape, new Statistic(failures, total));
        double centre = Math.log(total / (failures + 1));
        double step = 1e-4 / Math.sqrt(failures + 1);
        double[] below = new double[1_000_001];
        double moment = 0;
        for (int i = 1; i < below.length; i++) {
            double log = centre + (i - 100_000.5) * step;
            double theta = Math.exp(log);
            double term = Math.exp(failures * (centre - log + 1) - total / theta) / ((1 + theta) * (1 + theta));
            below[i] = below[i - 1] + term;
            moment += term * Math.exp(log / shape);
        }
        double mass = below[below.length - 1];
        double factor = Math.exp(LogGamma.value(1 + 1 / shape));
        assertThat(life.mean()).isCloseTo(factor * moment / mass, withinPercentage(1e-6));
        for (int i = 70_000; i < 400_000; i += 7000) {
            double x = factor * Math.exp((centre + (i - 100_000) * step) / shape);
            assertThat(life.cdf(x)).isCloseTo(below[i] / mass, within(2e-9));
            assertThat(life.survival(x)).isCloseTo(1 - below[i] / mass, within(2e-9));
            assertThat(life.density(x) * x / shape)
                    .isCloseTo((below[i + 1] - below[i - 1]) / (2 * step * mass), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-3, 1, 1e3, 1e12})
    void fourFailuresDecideAGroupsEstimate(double other) {
        Lifetimes own = Lifetimes.ofFailures(1, 2, 3, 6);
        Lifetimes many = Lifetimes.builder().failed(other, 1000).build();
        assertThat(LifeModel.byDefault(List.of(own, many)).meanLife(own).mean() / 3)
                .isBetween(0.7999, 1.3334);
    }

    @Test
    void littleOrNoTimeOnTestDoesNotWin() {
        Lifetimes tested = Lifetimes.builder().failed(1000, 20).build();
        Lifetimes hour = Lifetimes.builder().survived(1, 1).build();
        Lifetimes unused = Lifetimes.builder().survived(0, 1).build();
        LifeModel model = LifeModel.byDefault(List.of(tested, hour, unused));
        assertThat(model.meanLife(hour).mean())
                .isLessThan(model.meanLife(tested).mean() / 4);
        assertThat(model.meanLife(unused).mean()).isCloseTo(20_001.0 / 20, within(1e-9));
    }

    @Test
    void groupsWithoutFailuresLeaveTheShapeAlone() {
        Map<String, Lifetimes> data =
                Samples.named(Lifetimes.ofFailures(40, 70, 90, 150), Lifetimes.ofFailures(30, 80, 120));
        double alone = UnknownShape.of(RULE, data).meanShape();
        for (int i = 0; i < 20; i++) {
            data.put("new " + i, Lifetimes.builder().survived(0.1, 1).build());
        }
        // They add nothing to the likelihood, but raise the lowest shape at which every mean life is finite.
        assertThat(UnknownShape.of(RULE, data).meanShape()).isCloseTo(alone, withinPercentage(1));
    }

    /** With one unit each, the default picks the longer life, and guesses if neither fails. Four standard errors. */
    @Test
    void aPlanTakesThePriorFromEachSimulatedTest() {
        Map<String, Double> means = Samples.named(4.0, 2.0);
        SelectionPlan.Characteristics test = SelectionPlan.ofMeans(means, 3).characteristics(1, Simulation.of(4000));
        double neither = Math.exp(-3 * 0.75);
        Figure correct = test.rules().get(0).correctSelection();
        assertThat(correct.value()).isCloseTo((1 - neither) * 2 / 3 + neither / 2, within(4 * correct.standardError()));
        assertThat(test.timeSaved().value()).isZero();
    }

    /**
     * The true shape is 2, and log scales are normal. Its mean estimate and the favourite's
     * chance of being best must be right to three standard errors, plus 0.1 for the bias of each.
     */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"4,8,3,1e300", "10,3,0.5,1e300", "10,100,0.5,0.1"})
    void theShapeAndTheProbabilitiesAreCalibrated(int groups, int units, double spread, double end) {
        List<Figure> figures = Simulation.of(12).means(2, (random, out) -> {
            Map<String, Lifetimes> data = new LinkedHashMap<>();
            double[] scales = new double[groups];
            for (int i = 0; i < groups; i++) {
                double scale = Math.exp(spread * random.nextGaussian());
                scales[i] = scale;
                double[] lives = random.doubles(units)
                        .map(u -> scale * Math.sqrt(-Math.log1p(-u)))
                        .toArray();
                data.put("g" + i, Lifetimes.ofFailures(lives).censoredAt(end));
            }
            UnknownShape fit = UnknownShape.of(RULE, data);
            double[] chances = Samples.probabilities(fit.selection());
            int favourite = Leaders.of(chances, 0)[0];
            out[0] = fit.meanShape();
            out[1] = (favourite == Leaders.of(scales, 0)[0] ? 1 : 0) - chances[favourite];
        });
        assertThat(figures.get(0).value())
                .isCloseTo(2, within(0.1 + 3 * figures.get(0).standardError()));
        assertThat(figures.get(1).value())
                .isCloseTo(0, within(0.1 + 3 * figures.get(1).standardError()));
    }
}

package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.selection.analysis.SelectionAnalysis;
import org.seqbayes.selection.analysis.SelectionResult;

/** Each posterior is compared with the trapezoid rule on a likelihood that is written out here. */
class LifetimeModelsTest {
    private static final Lifetimes SHORT = Lifetimes.builder()
            .failed(4, 1)
            .failed(6.5, 1)
            .failed(7, 2)
            .survived(8, 11)
            .build();
    private static final Lifetimes LONG = Lifetimes.builder()
            .failed(5, 1)
            .failed(7.5, 1)
            .survived(3, 2)
            .survived(8, 11)
            .build();
    private static final LifetimeBelief PRIOR = Priors.inverseGamma(3, 20);
    private static final double STEP = 0.001;

    private static double priorDensity(double mean) {
        return Math.pow(mean, -4) * Math.exp(-20 / mean);
    }

    private static double erlangDensity(double time, double mean) {
        return Math.pow(3 / mean, 3) * time * time * Math.exp(-3 * time / mean) / 2;
    }

    private static double erlangSurvival(double time, double mean) {
        double x = 3 * time / mean;
        return Math.exp(-x) * (1 + x + x * x / 2);
    }

    private static double meanLifeAt(int node) {
        return Math.exp(-3 + node * STEP);
    }

    private static double[] weights(
            Lifetimes data, DoubleUnaryOperator prior, DoubleBinaryOperator density, DoubleBinaryOperator survival) {
        double[] weights = new double[20_000];
        for (int i = 0; i < weights.length; i++) {
            double mean = meanLifeAt(i);
            weights[i] = prior.applyAsDouble(mean) * mean;
            for (Lifetimes.Entry entry : data.entries()) {
                weights[i] *= Math.pow(density.applyAsDouble(entry.time(), mean), (double) entry.failures())
                        * Math.pow(survival.applyAsDouble(entry.time(), mean), (double) entry.survivors());
            }
        }
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private static double[] erlang(Lifetimes data, DoubleUnaryOperator prior) {
        return weights(data, prior, LifetimeModelsTest::erlangDensity, LifetimeModelsTest::erlangSurvival);
    }

    private static double mean(double[] weights) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * meanLifeAt(i))
                .sum();
    }

    @Test
    void censoredGammaLifetimesOfShapeThreeGiveTheirPosteriorsAndTheChanceOfBeingBest() {
        DataSource data = DataSource.ofLifetimes(Map.of("short", SHORT, "long", LONG));
        SelectionResult result = SelectionAnalysis.of(data)
                .withModel(LifetimeModel.named("gamma"))
                .withShape(3)
                .withPrior(PRIOR)
                .run();
        double[] shorter = erlang(SHORT, LifetimeModelsTest::priorDensity);
        double[] longer = erlang(LONG, LifetimeModelsTest::priorDensity);
        double below = 0;
        double best = 0;
        for (int i = 0; i < shorter.length; i++) {
            best += longer[i] * (below + shorter[i] / 2);
            below += shorter[i];
        }
        assertThat(result.selection().group("short").posterior().mean()).isCloseTo(mean(shorter), within(1e-8));
        assertThat(result.selection().group("long").posterior().mean()).isCloseTo(mean(longer), within(1e-8));
        assertThat(result.selection().group("long").probabilityBest().value()).isCloseTo(best, within(2e-6));
    }

    @Test
    void lognormalLifetimesGiveTheirPosterior() {
        DoubleBinaryOperator score = (time, mean) -> (Math.log(time / mean) + 0.125) / 0.5;
        Distribution normal = Distributions.normal(0, 1);
        double[] weights = weights(
                SHORT,
                LifetimeModelsTest::priorDensity,
                (time, mean) -> normal.density(score.applyAsDouble(time, mean)),
                (time, mean) -> normal.survival(score.applyAsDouble(time, mean)));
        assertThat(LifeModel.of(LifetimeModel.lognormal(0.5), PRIOR.distribution())
                        .meanLife(SHORT)
                        .mean())
                .isCloseTo(mean(weights), within(1e-8));
    }

    @Test
    void theDefaultPriorTurnsAtThePooledLikeliestMeanLife() {
        Lifetimes complete = Lifetimes.ofFailures(4, 9, 17);
        Lifetimes unfailed = Lifetimes.builder().survived(8, 5).build();
        // The likeliest mean of complete gamma lifetimes is their average.
        LifeModel model = LifeModel.byDefault(List.of(complete), LifetimeModel.gamma(3));
        for (Lifetimes group : List.of(SHORT, unfailed)) {
            assertThat(model.meanLife(group).mean())
                    .isCloseTo(mean(erlang(group, mean -> 1 / (mean * Math.pow(1 + mean / 10, 2)))), within(1e-3));
        }
        assertThat(model.meanLife(Lifetimes.ofFailures()).mean()).isCloseTo(10, within(1e-5));
    }

    @Test
    void aLargeCompleteGammaSampleHasTheConjugatePosterior() {
        Lifetimes data = Lifetimes.ofFailures(
                IntStream.rangeClosed(1, 2000).mapToDouble(i -> i / 100.0).toArray());
        Distribution found =
                LifeModel.of(LifetimeModel.gamma(3), PRIOR.distribution()).meanLife(data);
        assertAlike(
                found,
                Priors.inverseGamma(3 + 3 * 2000, 20 + 3 * data.totalTime()).distribution());
    }

    private static void assertAlike(Distribution found, Distribution exact) {
        assertThat(found.mean() / exact.mean()).isCloseTo(1, within(1e-8));
        assertThat(found.variance() / exact.variance()).isCloseTo(1, within(1e-6));
        for (double share : new double[] {1e-6, 0.3, 0.99}) {
            double x = exact.quantile(share);
            assertThat(found.cdf(x) / share).isCloseTo(1, within(1e-5));
            assertThat(found.density(x) / exact.density(x)).isCloseTo(1, within(1e-5));
        }
    }

    @Test
    void aResearchersClockGivesWhatTheBuiltInOneDoes() {
        LifeModel own = LifeModel.conjugate(PlugIns.rayleigh(2), PRIOR);
        LifeModel builtIn = LifeModel.weibull(2, PRIOR);
        assertAlike(own.meanLife(SHORT), builtIn.meanLife(SHORT));
        Map<String, Lifetimes> data = Map.of("A", Lifetimes.ofFailures(1, 2, 3), "B", LONG);
        assertThat(EarlyRule.of(Map.of("A", own, "B", own), 8)
                        .replay(data)
                        .decidedAt()
                        .orElseThrow())
                .isCloseTo(
                        EarlyRule.of(Map.of("A", builtIn, "B", builtIn), 8)
                                .replay(data)
                                .decidedAt()
                                .orElseThrow(),
                        within(1e-8));
    }

    @Test
    void aPriorOnTheMeanLifeGivesOnePosteriorWithOrWithoutTheClock() {
        Distribution unclocked = LifeModel.of(
                        LifetimeModel.of("rayleigh", PlugIns.rayleigh(2)::at), PRIOR.distribution())
                .meanLife(SHORT);
        assertAlike(LifeModel.of(PlugIns.rayleigh(2), PRIOR.distribution()).meanLife(SHORT), unclocked);
        assertAlike(LifeModel.of(LifetimeModel.weibull(2), PRIOR.distribution()).meanLife(SHORT), unclocked);
    }

    @Test
    void aMixtureOfPriorsOnTheMeanLifeServesAModelWithoutAClock() {
        SelectionResult result = SelectionAnalysis.of(DataSource.ofLifetimes(Map.of("short", SHORT, "long", LONG)))
                .withModel(LifetimeModel.gamma(3))
                .withPrior(Mixture.of(List.of(0.5, 0.5), List.of(PRIOR, Priors.inverseGamma(2, 50))))
                .run();
        double[] weights =
                erlang(SHORT, mean -> 4000 * priorDensity(mean) + 2500 * Math.pow(mean, -3) * Math.exp(-50 / mean));
        assertThat(result.selection().group("short").posterior().mean()).isCloseTo(mean(weights), within(1e-8));
    }

    @Test
    void whatAModelCannotDoIsRefused() {
        LifeModel gamma = LifeModel.of(LifetimeModel.gamma(3), PRIOR.distribution());
        assertThatThrownBy(() -> EarlyRule.of(Map.of("A", gamma, "B", gamma), 8))
                .hasMessageContaining("these are gamma with shape 3");
        assertThatThrownBy(() -> LifeModel.conjugate(LifetimeModel.gamma(3), PRIOR))
                .hasMessageContaining("no conjugate prior");
        assertThatThrownBy(() -> LifeModel.conjugate(PlugIns.rayleigh(3), PRIOR).meanLife(SHORT))
                .hasMessageContaining("does not make its lives exponential");
        Lifetimes outlier = Lifetimes.builder().failed(1, 50).survived(100, 1).build();
        assertThatThrownBy(() -> LifeModel.of(
                                LifetimeModel.of("own", LifetimeModel.lognormal(0.05)::at), PRIOR.distribution())
                        .meanLife(outlier))
                .hasMessageContaining("impossible");
    }
}

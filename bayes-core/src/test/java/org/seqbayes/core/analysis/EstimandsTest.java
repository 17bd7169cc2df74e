package org.seqbayes.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.PosteriorResult.Estimate;
import org.seqbayes.core.distributions.Distributions;

class EstimandsTest {
    /** Returns the analysis of measurements with the mean 0 and the standard deviation 1. */
    private static PosteriorAnalysis standard(int size) {
        return PosteriorAnalysis.of(StatisticSource.ofSamples(Map.of("lot", Sample.ofSummary(size, 0, 1))));
    }

    private static Estimate first(PosteriorAnalysis analysis) {
        return analysis.run().groups().get(0).estimates().get(0);
    }

    /** The one-sided tolerance factors k of Natrella (1963), table A-7. */
    @ParameterizedTest
    @CsvSource({
        "3, 90, 0.95, 6.155",
        "5, 95, 0.95, 4.203",
        "10, 99, 0.95, 3.981",
        "20, 90, 0.90, 1.765",
        "50, 99, 0.95, 2.862"
    })
    void aPercentilesLimitIsTheToleranceLimitAndTheShareBeyondItIsItsDual(
            int size, double percent, double confidence, double factor) {
        PosteriorAnalysis analysis = standard(size).withOneSided().withConfidence(confidence);
        double lower = first(analysis.withPercentile(100 - percent)).lower().value();
        assertThat(lower).isCloseTo(-factor, within(1e-3));
        assertThat(first(analysis.withPercentile(percent)).upper().value()).isCloseTo(-lower, within(1e-9));
        assertThat(first(analysis.withLowerSpec(lower)).lower().value()).isCloseTo(percent / 100, within(1e-9));
        assertThat(first(analysis.withUpperSpec(-lower)).lower().value()).isCloseTo(percent / 100, within(1e-9));
    }

    /** The exact figures agree with those of the same function stated by a user, which are simulated, to four standard errors. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "normal-gamma:1,2,3,4",
                "normal:0,2,1.3",
                "0.5*normal-gamma:0,1,2,1+0.5*normal-gamma:1,9,9,30"
            })
    void exactFiguresAgreeWithDraws(String prior) {
        PosteriorAnalysis analysis = prior.isEmpty() ? standard(8) : standard(8).withPrior(Priors.parse(prior));
        Distribution normal = Distributions.normal(0, 1);
        List<Estimate> found = analysis.withPercentile(5)
                .withLowerSpec(-1.5)
                .withUpperSpec(2)
                .withEstimand(
                        Estimand.of("low", p -> p[0] - 1.6448536269514722 * p[1]),
                        Estimand.of("share", p -> normal.cdf((2 - p[0]) / p[1]) - normal.cdf((-1.5 - p[0]) / p[1])))
                .run()
                .groups()
                .get(0)
                .estimates();
        assertThat(found.get(0).lower().accuracy()).isEqualTo(Figure.Accuracy.EXACT);
        assertThat(found.get(3).lower().accuracy()).isEqualTo(Figure.Accuracy.SIMULATED);
        for (int exact = 0; exact < 2; exact++) {
            for (Function<Estimate, Figure> part :
                    List.<Function<Estimate, Figure>>of(Estimate::mean, Estimate::lower, Estimate::upper)) {
                Figure drawn = part.apply(found.get(exact + 2));
                assertThat(part.apply(found.get(exact)).value())
                        .isCloseTo(drawn.value(), within(4 * drawn.standardError() + 1e-8));
            }
        }
    }

    @Test
    void aMonotoneFunctionOfOneParameterIsExact() {
        Estimate odds = first(PosteriorAnalysis.of(StatisticSource.of(Map.of("valve", new Statistic(20, 18))))
                .withPrior(Priors.beta(1, 1))
                .withEstimand(Estimand.of("odds of failure", p -> (1 - p[0]) / p[0])));
        double upper = Distributions.beta(19, 3).quantile(0.025);
        assertThat(odds.mean().accuracy()).isEqualTo(Figure.Accuracy.EXACT);
        assertThat(odds.mean().value()).isCloseTo(3.0 / 18, within(1e-9));
        assertThat(odds.upper().value()).isCloseTo((1 - upper) / upper, within(1e-9));
    }

    @Test
    void aMeanThatDoesNotExistIsWarnedOf() {
        Estimand lognormalMean = Estimand.of("lognormal mean", p -> Math.exp(p[0] + p[1] * p[1] / 2));
        assertThat(standard(12).withEstimand(lognormalMean).run().warnings())
                .singleElement()
                .asString()
                .contains("huge draws");
    }

    @Test
    void aSpecificationNeedsMeasurementsAndItsLimitsInOrder() {
        assertThatIllegalArgumentException()
                .isThrownBy(standard(5).withLowerSpec(2).withUpperSpec(1)::run)
                .withMessageContaining("are 2 and 1");
        PosteriorAnalysis trials = PosteriorAnalysis.of(StatisticSource.of(Map.of("valve", new Statistic(20, 18))))
                .withPrior(Priors.beta(1, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(trials.withPercentile(5)::run)
                .withMessageContaining("needs normal measurements");
    }

    @Test
    void valuesInMemoryAreCheckedOneByOne() {
        Map<Belief, Sample> bad = Map.of(
                Priors.inverseGamma(2, 1), Sample.of(2000, -999),
                Priors.beta(1, 1), Sample.of(1, 1, 1, 1, 1, 1, 1, -1, -1, -1),
                Priors.gamma(1, 1), Sample.of(0.5, 1.5));
        bad.forEach((prior, sample) -> {
            assertThatIllegalArgumentException().isThrownBy(() -> prior.observeAll(sample));
            assertThatIllegalArgumentException()
                    .isThrownBy(PosteriorAnalysis.of(StatisticSource.ofSamples(Map.of("lot", sample)))
                            .withPrior(prior)::run)
                    .withMessageMatching("group 'lot': .* but is (-999|-1|0.5)");
        });
    }
}

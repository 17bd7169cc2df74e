package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;

class DensityPriorTest {
    private static LifeModel inverseGamma(double shape, double scale) {
        return LifeModel.exponential(mean -> -(shape + 1) * Math.log(mean) - scale / mean, 0, Double.POSITIVE_INFINITY);
    }

    /** Where prior and data are both sharp and disagree, the peak is near neither. */
    @ParameterizedTest
    @CsvSource({"3e5, 3e5, 700000, 40", "1e6, 1e-3, 1000000, 1e-11", "2e5, 2e12, 100000, 3e5"})
    void aSharpPeakIsFoundWhereverItIs(double shape, double scale, long failures, double time) {
        Lifetimes data = Lifetimes.builder().failed(time, failures).build();
        Distribution found = inverseGamma(shape, scale).meanLife(data);
        Distribution exact =
                Priors.inverseGamma(shape, scale).update(data.statistic()).distribution();
        assertThat(found.mean()).isCloseTo(exact.mean(), withinPercentage(1e-5));
        assertThat(found.cdf(exact.quantile(0.1))).isCloseTo(0.1, within(1e-6));
        assertThat(found.survival(exact.quantile(0.8))).isCloseTo(0.2, within(1e-6));
    }

    /** Each peak is a hundredth of its place wide, and they are a hundred times apart. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-90, 1, 1e70})
    void narrowPeaksAreFoundAnywhereOnTheScale(double unit) {
        DoubleUnaryOperator peak = x -> Math.exp(-5000 * Math.pow(Math.log(x), 2));
        Distribution found = LifeModel.exponential(
                        x -> Math.log((peak.applyAsDouble(x / unit)
                                        + 2 * peak.applyAsDouble(x / unit / 100)
                                        + 5 * peak.applyAsDouble(x / unit / 1e4))
                                / x),
                        0,
                        Double.POSITIVE_INFINITY)
                .meanLife(Lifetimes.ofFailures());
        assertThat(DoubleStream.of(1, 10, 100, 1000, 1e4)
                        .map(x -> 8 * found.cdf(x * unit))
                        .toArray())
                .containsExactly(new double[] {0.5, 1, 2, 3, 5.5}, within(1e-8));
    }

    /** A million failures put the posterior within a millionth of a bound that they contradict. */
    @ParameterizedTest
    @CsvSource({"1,2", "8,4"})
    void dataBeyondABoundPressAgainstIt(double time, double bound) {
        Distribution found = LifeModel.exponential(mean -> 0, 2, 4)
                .meanLife(Lifetimes.builder().failed(time, 1_000_000).build());
        assertThat((found.mean() - bound) * 1e6).isCloseTo(bound * bound / (bound - time), withinPercentage(0.01));
        assertThat(found.density(bound) / 1e6)
                .isCloseTo(Math.abs(bound - time) / (bound * bound), withinPercentage(0.01));
    }

    @Test
    void momentsAreInfiniteExactlyWhenTheTailSaysSo() {
        Lifetimes none = Lifetimes.ofFailures();
        assertThat(inverseGamma(0.9, 1).meanLife(none).mean()).isInfinite();
        assertThat(inverseGamma(1.1, 1).meanLife(none).mean()).isCloseTo(10, within(1e-7));
        assertThat(inverseGamma(1.9, 1).meanLife(none).variance()).isInfinite();
        assertThat(inverseGamma(2.1, 1).meanLife(none).variance()).isCloseTo(1 / (1.1 * 1.1 * 0.1), within(1e-7));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        LifeModel.exponential(mean -> -Math.log(mean), 0, 5).meanLife(none))
                .withMessageContaining("improper");
    }

    /** A peak at the upper bound must not be placed a rounding error beyond it. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 5, 20, 2000})
    void nothingLiesBeyondABound(double highest) {
        Distribution flat = LifeModel.exponential(mean -> 0, 0, highest).meanLife(Lifetimes.ofFailures());
        Distribution half = LifeModel.exponential(mean -> 0, 0, highest / 2).meanLife(Lifetimes.ofFailures());
        assertThat(flat.survival(highest)).isZero();
        assertThat(flat.density(highest)).isCloseTo(1 / highest, withinPercentage(1e-7));
        assertThat(BayesRule.of(Loss.ZERO_ONE)
                        .probabilitiesBest(List.of(flat, half))
                        .get(0))
                .isCloseTo(0.75, within(1e-7));
    }
}

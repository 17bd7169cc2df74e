package org.seqbayes.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seqbayes.selection.Samples.each;
import static org.seqbayes.selection.Samples.named;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;

class UnknownShapeTest {
    private static final BayesRule LINEAR = BayesRule.of(Loss.LINEAR);

    /** Times are multiples of 0.25, which is then the resolution. */
    private static final Map<String, Lifetimes> ZEROS = named(
            Lifetimes.ofFailures(0, 0, 1.5, 2.25, 3, 4.5, 5, 7).censoredAt(6),
            Lifetimes.ofFailures(0, 0.5, 1.25, 2, 2, 3.5));

    /** Returns ∫ prior · likelihood · θ^(j/β) dθ for j = 0, 1, 2, by the trapezium rule in log θ. A prior shape of 0 stands for the default prior. */
    private static double[] moments(Lifetimes data, double shape, double priorShape, double priorScale) {
        double[] sums = new double[3];
        double flat = 0;
        for (double log = -30; log < 60; log += 0.2) {
            double rate = Math.exp(-log);
            double term = priorShape == 0 ? 1 : Math.pow(priorScale * rate, priorShape) * Math.exp(-priorScale * rate);
            for (Lifetimes.Entry entry : data.entries()) {
                double x = Math.pow(entry.time() == 0 ? 0.25 : entry.time(), shape) * rate;
                double failed = entry.time() == 0 ? -Math.expm1(-x) : shape * x / entry.time() * Math.exp(-x);
                term *= Math.pow(failed, (double) entry.failures()) * Math.exp(-x * entry.survivors());
            }
            flat += term;
            term /= priorShape == 0 ? Math.pow(1 + 1 / (priorScale * rate), 2) : 1;
            for (int j = 0; j < 3; j++) {
                sums[j] += Math.exp(Math.log(term) + j * (log / shape + LogGamma.value(1 + 1 / shape)));
            }
        }
        if (priorShape > 0 || sums[0] == 0) {
            return sums;
        }
        double constant = Math.pow(shape, -(double) data.failures() / (double) data.units()) * (flat / sums[0]);
        return Arrays.stream(sums).map(sum -> constant * sum).toArray();
    }

    private static double pooled(Map<String, Lifetimes> data, double shape) {
        return data.values().stream()
                        .mapToDouble(group -> Samples.retimed(group, time -> Math.pow(time, shape))
                                .totalTime())
                        .sum()
                / data.values().stream().mapToDouble(Lifetimes::failures).sum();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void failuresAtZeroMatchAGridOverShapeAndScale(boolean byDefault) {
        BayesRule rule = BayesRule.of(Loss.ZERO_ONE);
        UnknownShape fit = byDefault
                ? UnknownShape.of(rule, ZEROS)
                : UnknownShape.of(rule, ZEROS, each(ZEROS, group -> Priors.inverseGamma(9, 30)));
        double[] sums = new double[4];
        double from = Math.log(fit.lowestShape());
        for (int i = 0; i < 300; i++) {
            // The nodes crowd towards the lower end, where mean lives change fastest.
            double node = (i + 0.5) / 300;
            double shape = Math.exp(from + 4.4 * Math.pow(node, 4));
            // The likeliest θ of all, with 3 of the 13 failures known only to be before 0.25.
            double total = pooled(ZEROS, shape);
            for (int round = 0; round < 60; round++) {
                double x = Math.pow(0.25, shape) / total;
                total = 13 * pooled(ZEROS, shape) / (10 + 3 * x / Math.expm1(x));
            }
            double[] first = moments(ZEROS.get("1"), shape, byDefault ? 0 : 9, byDefault ? total : 30);
            double second = moments(ZEROS.get("2"), shape, byDefault ? 0 : 9, byDefault ? total : 30)[0];
            Arrays.setAll(sums, j -> sums[j] + Math.pow(node, 3) * second * (j < 3 ? first[j] : shape * first[0]));
        }
        assertThat(fit.lowestShape()).isEqualTo(1.25 / (byDefault ? 8 : 15));
        assertThat(fit.meanShape()).isCloseTo(sums[3] / sums[0], withinPercentage(1e-3));
        assertThat(fit.selection().group("1").posterior().mean()).isCloseTo(sums[1] / sums[0], withinPercentage(1e-3));
    }

    @Test
    void theVarianceIsFiniteOnlyAboveTwiceTheLowestShape() {
        Map<String, Lifetimes> data =
                named(Lifetimes.ofFailures(1, 2, 2.5, 3, 3.5, 4, 4.5, 6), Lifetimes.ofFailures(2));
        UnknownShape fit = UnknownShape.of(LINEAR, data, each(data, group -> Priors.inverseGamma(3, 8)));
        double[] sums = new double[3];
        for (int i = 0; i < 400; i++) {
            double shape = 1.25 / 4 * Math.exp((i + 0.5) * 0.008);
            double[] first = moments(data.get("1"), shape, 3, 8);
            double second = moments(data.get("2"), shape, 3, 8)[0];
            Arrays.setAll(sums, j -> sums[j] + first[j] * second);
        }
        Selection selection = fit.selection();
        assertThat(selection.group("1").probabilityBest().accuracy()).isEqualTo(Figure.Accuracy.EXACT);
        assertThat(selection.group("1").posterior().variance())
                .isCloseTo(sums[2] / sums[0] - Math.pow(sums[1] / sums[0], 2), withinPercentage(0.01));
        assertThat(selection.group("2").posterior().variance()).isInfinite();
        assertThat(UnknownShape.of(BayesRule.of(Loss.SQUARED), data, each(data, group -> Priors.inverseGamma(3, 8)))
                        .lowestShape())
                .isEqualTo(2.5 / 4);
    }

    /** With a million failures the posterior of the shape is a spike at the estimate of maximum likelihood. */
    @ParameterizedTest
    @ValueSource(doubles = {0.07, 0.9, 3, 41})
    void aSharpShapeIsFound(double shape) {
        Lifetimes.Builder builder = Lifetimes.builder();
        IntStream.range(0, 10).forEach(i -> builder.failed(Math.pow(-Math.log((i + 0.5) / 10), 1.06 / shape), 10_000));
        Map<String, Lifetimes> data = named(builder.build(), builder.build());
        UnknownShape fit = UnknownShape.of(LINEAR, data);
        assertThat(fit.meanShape())
                .isCloseTo(ModelCheck.of(data.values()).orElseThrow().weibullShape(), withinPercentage(0.01));
        assertThat(fit.limitedByPrior()).isFalse();
    }

    /** A few failures among thousands of survivors: shapes that the data rule out would give nearly all of the mean. */
    @Test
    void meansAreThoseOfTheStatedRangeAndSayThatTheyHingeOnIt() {
        Map<String, Lifetimes> data = each(named(20, 14), failures -> {
            Lifetimes.Builder builder = Lifetimes.builder().survived(1, 2000);
            IntStream.range(0, failures).forEach(i -> builder.failed(Math.pow((i + 0.5) / failures, 1.35), 1));
            return builder.build();
        });
        UnknownShape fit = UnknownShape.of(LINEAR, data);
        double[] sums = new double[2];
        for (int i = 0; i < 1000; i++) {
            double shape = fit.lowestShape() * Math.exp((i + 0.5) * 0.003);
            double scale = pooled(data, shape);
            double[] first = moments(data.get("1"), shape, 0, scale);
            double second = moments(data.get("2"), shape, 0, scale)[0];
            Arrays.setAll(sums, j -> sums[j] + first[j] * second);
        }
        assertThat(fit.selection().group("1").posterior().mean()).isCloseTo(sums[1] / sums[0], withinPercentage(0.1));
        assertThat(fit.limitedByPrior()).isTrue();
    }

    @Test
    void aShapeThatTheDataDoNotBoundIsReported() {
        assertThat(UnknownShape.of(LINEAR, named(Lifetimes.ofFailures(5, 5), Lifetimes.ofFailures(5)))
                        .limitedByPrior())
                .isTrue();
        assertThat(UnknownShape.of(LINEAR, named(Lifetimes.ofFailures(1e-9, 1e9), Lifetimes.ofFailures(5)))
                        .limitedByPrior())
                .isTrue();
    }

    @Test
    void dataThatGiveNoMeanLifeAreRefused() {
        Lifetimes survivors = Lifetimes.builder().survived(3, 2).build();
        Map<String, Lifetimes> data = named(survivors, survivors);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UnknownShape.of(LINEAR, data))
                .withMessageContaining("no failure at all");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UnknownShape.of(LINEAR, each(data, group -> Lifetimes.ofFailures(0))))
                .withMessageContaining("no time on test");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UnknownShape.of(LINEAR, data, each(data, group -> Priors.inverseGamma(0.05, 1))))
                .withMessageContaining("prior shape + failures is 0.05");
    }
}

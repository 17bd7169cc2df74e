package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.analysis.Prior;

/** Each limit must have its stated probability below it, on a plain grid over the location and the logarithm of the shape. */
class PosteriorGridTest {
    private static final int SHAPES = 140;
    private static final int LOCATIONS = 1200;

    private static Inspections data(String kind) {
        Inspections.Builder data = Inspections.builder();
        if (!kind.equals("interval")) {
            DoubleStream.of(31, 48, 56, 71, 90, 133).forEach(age -> data.failed(age, 1));
        }
        switch (kind) {
            case "censored" -> data.survived(40, 2).survived(140, 9);
            case "interval" ->
                data.failedBetween(0, 30, 2)
                        .failedBetween(30, 60, 4)
                        .failedBetween(60, 120, 5)
                        .survived(120, 6);
            case "mixed" ->
                data.failedBetween(0, 50, 1)
                        .failedBetween(20, 100, 2)
                        .survived(100, 3)
                        .entered(10, 2);
            case "late" -> data.survived(140, 3).entered(25, 3).entered(60, 2);
            default -> {}
        }
        return data.build();
    }

    private static double survival(boolean weibull, double z) {
        return weibull ? Math.exp(-Math.exp(z)) : Erfc.value(z / Math.sqrt(2)) / 2;
    }

    private static double likelihood(Inspections data, boolean weibull, double location, double slope) {
        DoubleUnaryOperator alive = age -> survival(weibull, slope * (Math.log(age) - location));
        double product = 1;
        for (Lifetimes.Entry entry : data.exact().entries()) {
            double z = slope * (Math.log(entry.time()) - location);
            product *= entry.failures() > 0
                    ? slope * Math.exp(weibull ? z - Math.exp(z) : -z * z / 2)
                    : Math.pow(alive.applyAsDouble(entry.time()), (double) entry.survivors());
        }
        for (Inspections.Interval interval : data.intervals()) {
            product *= Math.pow(alive.applyAsDouble(interval.from()) - alive.applyAsDouble(interval.to()), (double)
                    interval.count());
        }
        for (Lifetimes.Entry entry : data.entries().entries()) {
            product = product == 0
                    ? 0
                    : product / Math.pow(alive.applyAsDouble(entry.time()), (double) entry.survivors());
        }
        return product;
    }

    /** Returns the probability of each bound: that the location is below a function of the slope. */
    private static double[] below(
            Inspections data, boolean weibull, DoubleUnaryOperator prior, List<DoubleUnaryOperator> bounds) {
        double[] sums = new double[bounds.size()];
        double total = 0;
        for (int i = 0; i < SHAPES; i++) {
            double slope = 0.05 * Math.pow(1000, (i + 0.5) / SHAPES);
            double step = 24 / slope / LOCATIONS;
            double[] ends = bounds.stream()
                    .mapToDouble(bound -> bound.applyAsDouble(slope))
                    .toArray();
            for (int j = -LOCATIONS / 2; j < LOCATIONS / 2; j++) {
                double from = Math.log(90) + j * step;
                double mass = step * prior.applyAsDouble(slope) * likelihood(data, weibull, from + step / 2, slope);
                total += mass;
                for (int k = 0; k < ends.length; k++) {
                    sums[k] += mass * Math.max(0, Math.min(1, (ends[k] - from) / step));
                }
            }
        }
        double all = total;
        return Arrays.stream(sums).map(sum -> sum / all).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "WEIBULL, complete, false",
        "WEIBULL, censored, false",
        "WEIBULL, interval, false",
        "WEIBULL, late, false",
        "WEIBULL, mixed, true",
        "WEIBULL, censored, true",
        "LOGNORMAL, complete, false",
        "LOGNORMAL, censored, true",
        "LOGNORMAL, interval, false",
        "LOGNORMAL, late, false",
        "LOGNORMAL, mixed, false"
    })
    void limitsHaveTheirProbabilities(LifeDistribution model, String kind, boolean informed) {
        boolean weibull = model == LifeDistribution.WEIBULL;
        LifeDataAnalysis analysis = LotsOf.one(data(kind))
                .withModel(model)
                .withPercentile(List.of(10.0))
                .withMission(List.of(50.0));
        String flat = weibull ? "log-uniform:0.05,50" : "log-uniform:0.02,20";
        Lot lot = analysis.withShapePrior(Prior.parse(informed ? "lognormal:1.5,0.3" : flat))
                .run()
                .groups()
                .get(0);
        Estimate b10 = lot.percentiles().get(10.0);
        double z = weibull ? Math.log(-Math.log(0.9)) : -1.2815515655446004;
        double worst = model.plotPosition(1 - lot.reliabilities().get(50.0).lower());
        double[] found = below(
                data(kind),
                weibull,
                slope -> informed ? Math.exp(-Math.pow(Math.log((weibull ? slope : 1 / slope) / 1.5) / 0.3, 2) / 2) : 1,
                List.of(
                        slope -> Math.log(b10.lower()) - z / slope,
                        slope -> Math.log(b10.median().orElseThrow()) - z / slope,
                        slope -> Math.log(b10.upper()) - z / slope,
                        slope -> Math.log(lot.scale().upper()),
                        slope -> Math.log(50) - worst / slope,
                        slope -> Math.log(lot.meanLife().lower())
                                - (weibull ? LogGamma.value(1 + 1 / slope) : 0.5 / slope / slope)));
        assertThat(found).containsExactly(new double[] {0.025, 0.5, 0.975, 0.975, 0.025, 0.025}, within(2e-4));
    }

    /** For complete lognormal lives, 4 s²/σ² is chi-square and the median's limits are Student's: both from printed tables. */
    @Test
    void completeLognormalLivesHaveTheClassicalLimits() {
        Inspections data = Inspections.of(Lifetimes.ofFailures(
                DoubleStream.of(1, 2, 3, 4, 5).map(Math::exp).toArray()));
        Lot lot = LotsOf.one(data)
                .withModel(LifeDistribution.LOGNORMAL)
                .run()
                .groups()
                .get(0);
        assertThat(lot.shape().orElseThrow().lower()).isCloseTo(Math.sqrt(10 / 11.14329), within(1e-4));
        assertThat(lot.shape().orElseThrow().upper()).isCloseTo(Math.sqrt(10 / 0.484419), within(5e-3));
        assertThat(Math.log(lot.scale().lower())).isCloseTo(3 - 2.776445 * Math.sqrt(0.5), within(2e-3));
    }

    /** At the limit, the chance that none of the units fails, averaged over the shape's prior, is the tail. */
    @ParameterizedTest
    @CsvSource({"WEIBULL", "LOGNORMAL"})
    void noFailureGivesTheLifeAtWhichThatIsUnlikely(LifeDistribution model) {
        boolean weibull = model == LifeDistribution.WEIBULL;
        Estimate scale = LotsOf.one(Inspections.builder().survived(100, 12).build())
                .withModel(model)
                .withShapePrior(Prior.parse("uniform:1,3"))
                .withOneSided()
                .run()
                .groups()
                .get(0)
                .scale();
        double none = IntStream.range(0, 1000)
                .mapToDouble(i -> 1 + (i + 0.5) / 500)
                .map(shape ->
                        Math.pow(survival(weibull, Math.log(100 / scale.lower()) * (weibull ? shape : 1 / shape)), 12))
                .average()
                .orElseThrow();
        assertThat(none).isCloseTo(0.05, within(1e-5));
        assertThat(scale.median()).isEmpty();
    }
}

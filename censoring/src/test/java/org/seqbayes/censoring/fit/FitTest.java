package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfcx;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Simulation;

/** Fits by maximum likelihood beside those of survreg, in R's package survival. */
class FitTest {
    private static Inspections data(String name) {
        Inspections.Builder data = Inspections.builder();
        switch (name) {
            // docs/examples/bearings.csv
            case "bearings" ->
                DoubleStream.of(215, 309, 314, 437, 567)
                        .forEach(age -> data.failed(age, 1).survived(700, 3));
            // Weeks of remission under 6-MP (Freireich et al., 1963).
            case "remission" -> {
                DoubleStream.of(6, 6, 6, 7, 10, 13, 16, 22, 23).forEach(age -> data.failed(age, 1));
                DoubleStream.of(6, 9, 10, 11, 17, 19, 20, 25, 32, 32, 34, 35).forEach(age -> data.survived(age, 1));
            }
            // Days until 167 turbine parts were found cracked (Nelson, 1982).
            default -> {
                int[] looks = {0, 186, 606, 902, 1077, 1209, 1377, 1592, 1932};
                int[] cracked = {5, 16, 12, 18, 18, 2, 6, 17};
                IntStream.range(0, cracked.length).forEach(i -> data.failedBetween(looks[i], looks[i + 1], cracked[i]));
                data.survived(1932, 73);
            }
        }
        return data.build();
    }

    @ParameterizedTest
    @CsvSource({
        "bearings, WEIBULL, 1520.116153, 1.571422001, -43.57792584",
        "bearings, LOGNORMAL, 1349.648683, 1.025383259, -43.1424228",
        "remission, WEIBULL, 33.76515097, 1.353734524, -41.65867848",
        "remission, LOGNORMAL, 24.60790302, 0.978724793, -40.68015587",
        "cracks, WEIBULL, 2182.00414, 1.484767544, -309.6311809",
        "cracks, LOGNORMAL, 1706.873138, 0.9989999754, -311.8822544"
    })
    void agreesWithSurvreg(String name, LifeDistribution model, double scale, double shape, double logLikelihood) {
        Fit fit = Fit.of(model, data(name)).orElseThrow();
        assertThat(fit.scale()).isCloseTo(scale, withinPercentage(1e-6));
        assertThat(fit.shape()).isCloseTo(shape, withinPercentage(1e-6));
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-6));
    }

    /** Many ages are condensed. The sums over all of them, made here one by one, must still vanish at the fit. */
    @ParameterizedTest
    @CsvSource({
        "WEIBULL, 0.5, 0",
        "WEIBULL, 8, 0",
        "WEIBULL, 30, 1",
        "LOGNORMAL, 0.5, 0",
        "LOGNORMAL, 8, 0",
        "LOGNORMAL, 30, 1"
    })
    void condensedAgesSolveTheEquationsOfAllAges(LifeDistribution model, double slope, int earlyFailures) {
        RandomGenerator random = Simulation.stream(4, 0);
        Inspections.Builder builder = Inspections.builder().failed(0.01, earlyFailures);
        for (int i = 0; i < 5000; i++) {
            double life = Math.pow(random.nextExponential(), 1 / slope);
            double end = Math.pow(2 * random.nextDouble(), 1 / slope);
            builder.failed(life, life < end ? 1 : 0).survived(end, life < end ? 0 : 1);
        }
        Inspections data = builder.build();
        Fit fit = Fit.of(model, data).orElseThrow();
        boolean weibull = model == LifeDistribution.WEIBULL;
        double byLocation = 0;
        double bySlope = (double) data.failures();
        for (Lifetimes.Entry entry : data.exact().entries()) {
            double z = model.slope(fit.shape()) * Math.log(entry.time() / fit.scale());
            double hazard = weibull ? Math.exp(z) : Math.sqrt(2 / Math.PI) / Erfcx.value(z / Math.sqrt(2));
            double score =
                    (double) entry.failures() * (weibull ? 1 - hazard : -z) - (double) entry.survivors() * hazard;
            byLocation += score;
            bySlope += score * z;
        }
        assertThat(new double[] {byLocation, bySlope})
                .containsExactly(new double[] {0, 0}, within(1e-6 * (double) data.failures()));
    }
}

package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixtureTest {
    /** Averages a function under a density on an interval, known up to a constant, by the midpoint rule. */
    static double average(DoubleUnaryOperator density, double from, double to, DoubleUnaryOperator function) {
        double mass = 0;
        double sum = 0;
        for (int i = 0; i < 100_000; i++) {
            double x = from + (to - from) * (i + 0.5) / 100_000;
            double weight = density.applyAsDouble(x);
            mass += weight;
            sum += weight * function.applyAsDouble(x);
        }
        return sum / mass;
    }

    private static void agreesWithQuadrature(Belief posterior, DoubleUnaryOperator density, double from, double to) {
        double mean = average(density, from, to, x -> x);
        assertThat(posterior.mean()).isCloseTo(mean, withinPercentage(1e-5));
        assertThat(posterior.variance())
                .isCloseTo(average(density, from, to, x -> (x - mean) * (x - mean)), withinPercentage(1e-4));
        double limit = posterior.distribution().quantile(0.3);
        assertThat(average(density, from, to, x -> x < limit ? 1 : 0)).isCloseTo(0.3, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.37})
    void everyFamilyAgreesWithQuadratureAtAnyPowerOfTheLikelihood(double power) {
        check(
                "0.8*beta:95,5+0.2*beta:1,1",
                new Statistic(21, 17),
                power,
                0,
                1,
                p -> Math.pow(p, 17) * Math.pow(1 - p, 4));
        check(
                "0.6*inverse-gamma:30,300+0.4*inverse-gamma:9,30",
                new Statistic(7, 45),
                power,
                0,
                300,
                t -> Math.pow(t, -7) * Math.exp(-45 / t));
        check(
                "0.5*gamma:40,10+0.3*gamma:3,1+0.2*gamma:9,1",
                new Statistic(2.5, 13),
                power,
                0,
                50,
                r -> Math.pow(r, 13) * Math.exp(-2.5 * r));
        check(
                "0.7*normal:-1,0.5,2+0.3*normal:+3,4,2",
                new Statistic(5, 4),
                power,
                -20,
                20,
                m -> Math.exp(-5 * (m - 0.8) * (m - 0.8) / 8));
    }

    private static void check(
            String spec, Statistic data, double power, double from, double to, DoubleUnaryOperator likelihood) {
        Mixture prior = (Mixture) Priors.parse(spec);
        List<Double> shares = prior.shares();
        List<Distribution> parts =
                prior.parts().stream().map(Belief::distribution).toList();
        DoubleUnaryOperator density = x -> {
            double sum = 0;
            for (int i = 0; i < parts.size(); i++) {
                sum += shares.get(i) * parts.get(i).density(x);
            }
            return sum * Math.pow(likelihood.applyAsDouble(x), power);
        };
        agreesWithQuadrature(Priors.withEarlier(prior, Sample.of(data), power), density, from, to);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.6})
    void anUnknownSpreadAgreesWithADoubleIntegral(double power) {
        Belief prior = Priors.parse("0.7*normal-gamma:10,8,6,3+0.3*normal-gamma:12,1,3,9");
        double[] values = {11.2, 9.9, 12.4, 10.8};
        double mass = 0;
        double sum = 0;
        for (int i = 0; i < 800; i++) {
            double mean = -9 + 0.05 * i;
            double squares =
                    Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
            for (int j = 0; j < 150; j++) {
                double precision = Math.exp(-11 + 0.1 * j);
                double before = 0.7
                                * Math.sqrt(8)
                                * Math.pow(3 * precision, 6)
                                / 120
                                * Math.exp(-precision * (3 + 4 * Math.pow(mean - 10, 2)))
                        + 0.3
                                * Math.pow(9 * precision, 3)
                                / 2
                                * Math.exp(-precision * (9 + Math.pow(mean - 12, 2) / 2));
                double weight =
                        before * Math.pow(precision, 0.5 + 2 * power) * Math.exp(-power * precision * squares / 2);
                mass += weight;
                sum += weight * mean;
            }
        }
        assertThat(Priors.withEarlier(prior, Sample.of(values), power).mean()).isCloseTo(sum / mass, within(1e-6));
        Belief stepwise = prior;
        for (double value : values) {
            stepwise = stepwise.observe(value);
        }
        assertThat(prior.observeAll(Sample.of(values)).mean()).isCloseTo(stepwise.mean(), within(1e-11));
    }

    @Test
    void predictionsAgreeWithEnumeration() {
        Belief prior = Priors.parse("0.8*beta:95,5+0.2*beta:1,1");
        Distribution next = prior.predictive(10);
        double mean = 0;
        for (int x = 0; x <= 10; x++) {
            assertThat(next.density(x))
                    .isCloseTo(Math.exp(prior.logMarginalLikelihood(new Statistic(10, x))), within(1e-12));
            mean += next.density(x) * prior.update(new Statistic(10, x)).mean();
        }
        assertThat(mean).isCloseTo(0.86, within(1e-12));
        assertThat(next.variance()).isCloseTo(10 * (prior.weight() + 10) * prior.variance(), within(1e-10));
    }

    @Test
    void aPartThatWasAllButRuledOutComesBack() {
        Belief prior = Priors.parse("0.5*beta:9e+4,1e+4+0.5*beta:1E+4,9e+4");
        Belief after = prior.update(new Statistic(2000, 2000)).update(new Statistic(2000, 0));
        assertThat(after.mean()).isCloseTo(0.5, within(1e-7));
    }

    @Test
    void noMixturePassesForLinear() {
        Belief prior = Priors.parse("0.999999999999*inverse-gamma:5,40+1e-12*inverse-gamma:5,41");
        assertThat(Capability.LINEAR_UPDATE.isHeldBy(prior)).isFalse();
        assertThat(Capability.EXPONENTIAL_LIFETIMES.isHeldBy(prior)).isTrue();
        assertThat(Priors.parse("0.5*beta:2,3 + 0.5*beta:2,3")).isEqualTo(Priors.beta(2, 3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta:1,1+beta:2,2|each part its share",
                "0.5*beta:1,1+0.6*beta:2,2|add up to 1.1",
                "0.5*beta:1,1+0.5*gamma:2,2|of one family",
                "-1*beta:1,1+2*beta:2,2|must be above 0",
                "0.5*normal:0,1,1+0.5*normal:0,1,2|spread of one observation",
                "beta:0.3@50,2|two percentiles",
                "beta:0.5@50,0.3@90|the higher must have the larger value",
                "beta:0.3@0.5,0.5@0.9|the median is @50",
                "beta:0.3@50,0.5@100|below 100",
                "gamma:-1@10,2@90|no gamma prior was found"
            })
    void badSpecsAreRefused(String spec, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Priors.parse(spec))
                .withMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "beta,0.3,50,0.5,90",
        "beta,0.999,5,0.99999,95",
        "beta,1e-9,10,1e-6,90",
        "beta,0.01,40,0.99,60",
        "beta,0.5,5,0.501,95",
        "gamma,1e-7,5,1e-5,95",
        "gamma,1,10,1e12,90",
        "inverse-gamma,250,5,600,50",
        "inverse-gamma,1e9,0.1,1.01e9,99.9",
        "normal,-4,10,3,90",
        "normal,-1000.5,25,-1000.4,50",
        "normal,0,50,1e-6,99"
    })
    void twoPercentilesAreMet(String family, double low, double lowPercent, double high, double highPercent) {
        Distribution prior = Priors.parse(family + ":" + high + "@" + highPercent + "," + low + "@" + lowPercent + "%")
                .distribution();
        assertThat(100 * prior.cdf(low)).isCloseTo(lowPercent, within(1e-5));
        assertThat(100 * prior.cdf(high)).isCloseTo(highPercent, within(1e-5));
    }

    @Test
    void percentilesGiveTheParametersKnownInClosedForm() {
        // The distribution function of beta(2, 1) is the square.
        List<Double> found = Priors.parse("beta:0.5@25,0.9@81").parameters();
        assertThat(found.get(0)).isCloseTo(2, within(1e-9));
        assertThat(found.get(1)).isCloseTo(1, within(1e-9));
    }
}

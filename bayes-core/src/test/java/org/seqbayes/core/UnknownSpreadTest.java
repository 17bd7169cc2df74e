package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.PosteriorResult;
import org.seqbayes.core.analysis.StatisticSource;
import org.seqbayes.core.notes.Note;

class UnknownSpreadTest {
    private static final double[] VALUES = {-12, 3, 18, -7, 25, 1};
    private static final Belief BUILT_IN = Priors.normalGamma(1, 2, 3, 4);
    private static final Belief ADDED = new Added(1, 2, 3, 4);

    /** A researcher's family, which learns the spread only in {@code observe}, since a statistic has no room for it. */
    private record Added(double centre, double weight, double shape, double rate) implements Belief, Family {
        @Override
        public String name() {
            return "added";
        }

        @Override
        public List<String> parameterNames() {
            return List.of("centre", "weight", "shape", "rate");
        }

        @Override
        public Belief prior(double... values) {
            return new Added(values[0], values[1], values[2], values[3]);
        }

        @Override
        public Family family() {
            return this;
        }

        @Override
        public List<Double> parameters() {
            return List.of(centre, weight, shape, rate);
        }

        @Override
        public Belief update(Statistic data) {
            return new Added(
                    (weight * centre + data.total()) / (weight + data.size()),
                    weight + data.size(),
                    shape + data.size() / 2,
                    rate);
        }

        @Override
        public Belief observe(double x) {
            return new Added(
                    (weight * centre + x) / (weight + 1),
                    weight + 1,
                    shape + 0.5,
                    rate + weight * (x - centre) * (x - centre) / (2 * weight + 2));
        }

        @Override
        public Distribution distribution() {
            return Priors.normalGamma(centre, weight, shape, rate).distribution();
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Priors.normalGamma(centre, weight, shape, rate).sampling(mean, size);
        }
    }

    /** Returns the posterior mean, variance and P(μ ≤ 0), by the midpoint rule over μ and the logarithm of the precision. */
    private static double[] quadrature() {
        double[] sums = new double[4];
        for (int i = -4000; i < 4000; i++) {
            double mean = (i + 0.5) * 0.025;
            double squares = 2 * (mean - 1) * (mean - 1)
                    + Arrays.stream(VALUES).map(x -> (x - mean) * (x - mean)).sum();
            for (int j = -100; j < 10; j++) {
                double log = j * 0.15;
                double mass = Math.exp((3 + 0.5 + VALUES.length / 2.0) * log - Math.exp(log) * (4 + squares / 2));
                sums[0] += mass;
                sums[1] += mass * mean;
                sums[2] += mass * mean * mean;
                sums[3] += mean < 0 ? mass : 0;
            }
        }
        double mean = sums[1] / sums[0];
        return new double[] {mean, sums[2] / sums[0] - mean * mean, sums[3] / sums[0]};
    }

    @Test
    void posteriorsAgreeWithQuadrature() {
        double[] expected = quadrature();
        for (Belief prior : List.of(BUILT_IN, ADDED)) {
            PosteriorResult.Group group = PosteriorAnalysis.of(
                            StatisticSource.ofSamples(Map.of("A", Sample.of(VALUES))))
                    .withPrior(prior)
                    .run()
                    .groups()
                    .get(0);
            assertThat(group.mean()).isCloseTo(expected[0], within(1e-8));
            assertThat(group.posterior().variance()).isCloseTo(expected[1], within(1e-7));
            assertThat(group.posterior().distribution().cdf(0)).isCloseTo(expected[2], within(1e-5));
            assertThat(group.logMarginalLikelihood()).isEmpty();
        }
    }

    @Test
    void aTotalIsRefusedAndNeverGuessedFrom() {
        assertThatThrownBy(() -> BUILT_IN.update(new Statistic(6, 28)))
                .hasMessageContaining("normal-gamma needs single measurements");
        assertThatThrownBy(() -> ADDED.observeAll(Sample.ofSummary(6, 4, 14)))
                .hasMessageContaining("added")
                .hasMessageContaining("single observations");
        for (Belief prior : List.of(BUILT_IN, ADDED)) {
            assertThat(Capability.SUFFICIENT_TOTAL.isHeldBy(prior)).isFalse();
            assertThat(Capability.LINEAR_UPDATE.isHeldBy(prior)).isTrue();
        }
    }

    @Test
    void populationsAreCalibratedAndKeepTheLawOfVariance() {
        for (Belief prior : List.of(BUILT_IN, ADDED, Priors.normal(1, 2, 3), Priors.gamma(30, 2))) {
            List<Figure> means = Simulation.of(20_000).means(2, (random, out) -> {
                Population truth = prior.drawPopulation(random);
                Belief posterior = (prior.equals(ADDED) ? BUILT_IN : prior).observeAll(truth.next(5));
                out[0] = posterior.variance();
                out[1] = Math.pow(posterior.mean() - truth.mean(), 2);
            });
            double expected = prior.variance() * prior.weight() / (prior.weight() + 5);
            for (Figure mean : means) {
                assertThat(mean.value()).isCloseTo(expected, within(4 * mean.standardError() + 1e-9));
            }
        }
    }

    @Test
    void withoutAPriorTheLimitsAreStudents() {
        PosteriorResult result = PosteriorAnalysis.of(StatisticSource.ofSamples(
                        ImmutableMap.of("A", Sample.ofSummary(9, 10, 3), "B", Sample.of(4), "C", Sample.of(1, 2, 3))))
                .withPredict(1)
                .run();
        // The printed 97.5 % points of t are 2.306004 for 8 degrees of freedom, and 2.228139 for 10.
        assertThat(result.groups().get(0).upper()).isCloseTo(10 + 2.306004, within(1e-6));
        assertThat(result.groups().get(0).prediction().orElseThrow().upper())
                .isCloseTo(10 + 2.306004 * Math.sqrt(10), within(1e-5));
        assertThat(result.groups().get(1).lower()).isCloseTo(4 - 2.228139 * Math.sqrt(74.0 / 10), within(1e-5));
        assertThat(result.groups().get(1).hasProperPrior()).isFalse();
        assertThat(result.notes().stream().filter(Note::isWarning))
                .singleElement()
                .asString()
                .contains("pooled", "for B:");
    }

    @Test
    void warnsOfSkewedMeasurementsAndRefusesThoseWithoutSpread() {
        double[] lives = IntStream.range(0, 60)
                .mapToDouble(i -> -Math.log((i + 0.5) / 60))
                .toArray();
        assertThat(PosteriorAnalysis.of(StatisticSource.ofSamples(Map.of("A", Sample.of(lives)))).run().notes().stream()
                        .filter(Note::isWarning))
                .singleElement()
                .asString()
                .contains("skewness");
        assertThatThrownBy(PosteriorAnalysis.of(StatisticSource.ofSamples(Map.of("A", Sample.of(0.1, 0.1, 0.1))))::run)
                .hasMessageContaining("spread is unknown");
    }
}

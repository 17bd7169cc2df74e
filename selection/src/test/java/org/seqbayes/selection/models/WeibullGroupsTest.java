package org.seqbayes.selection.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.selection.Checks.assertDistinctValues;
import static org.seqbayes.selection.Checks.assertRefused;
import static org.seqbayes.selection.Checks.assertRelative;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.censoring.models.WeibullSample;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;

class WeibullGroupsTest {
    private static final List<Lifetimes> LIVES = List.of(
            Lifetimes.builder().failed(2, 1).failed(4, 2).survived(5, 4).build(),
            Lifetimes.ofFailures(1, 3),
            Lifetimes.builder().survived(2, 3).build(),
            Lifetimes.ofFailures());
    private static final List<Inspections> SEEN =
            LIVES.stream().map(Inspections::of).toList();
    private static final List<LifetimeBelief> PRIORS = Collections.nCopies(4, Priors.inverseGamma(3, 18));
    private static final Inspections ALL_FAILED =
            Inspections.builder().failedBetween(0, 2, 3).build();

    /** Groups whose log-shape is normal, and whose mean life at a shape β is gamma with shape 4 and mean β^power. */
    private record Lognormal(double centre, double sd, double worth, double power) implements WeibullGroups {
        private record Given(double height, Distribution life) implements GivenShape {
            @Override
            public Distribution meanLife(int group) {
                return life;
            }
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public double weight(int group) {
            return worth;
        }

        @Override
        public boolean isExact() {
            return false;
        }

        @Override
        public GivenShape at(double shape) {
            return new Given(
                    7 - Math.pow((Math.log(shape) - centre) / sd, 2) / 2,
                    Priors.gamma(4, 4 / Math.pow(shape, power)).distribution());
        }
    }

    @Test
    void figuresAreAveragedOverTheShape() {
        ShapePosterior shape = new ShapePosterior(new Lognormal(0.5, 0.2, 9, 1), 1);
        double mean = Math.exp(0.5 + 0.02);
        assertRelative(shape.mean(), mean, 1e-7);
        assertRelative(shape.lowest(), Math.exp(0.5 - 0.2 * Math.sqrt(48)), 1e-7);
        assertRelative(shape.averageEach(lives -> new double[] {lives.get(0).mean()})[0], mean, 1e-6);
        assertThat(shape.limitedByPrior()).isFalse();
        assertThat(shape.isExact()).isFalse();
        Distribution life = shape.meanLife(0);
        assertRelative(life.mean(), mean, 1e-7);
        assertRelative(life.variance(), 1.25 * Math.exp(1 + 0.08) - mean * mean, 1e-7);
        Distribution logShape = Distributions.normal(0.5, 0.2);
        Distribution unit = Priors.gamma(4, 4).distribution();
        double below = Distributions.expectation(logShape, u -> unit.cdf(2 / Math.exp(u)), 1e-8);
        assertRelative(life.cdf(2), below, 1e-7);
        assertRelative(life.survival(2), 1 - below, 1e-7);
        assertRelative(life.density(2), (life.cdf(2.001) - life.cdf(1.999)) / 0.002, 1e-5);
        assertThat(shape).hasToString("ShapePosterior[mean=1.682]");
        assertThat(life).hasToString("MarginalMeanLife[mean=1.682]");
    }

    @Test
    void theRangeStartsAQuarterAboveTheShapesWithoutTheMomentNeeded() {
        ShapePosterior first = new ShapePosterior(new Lognormal(1, 0.5, 4, 0), 1);
        assertThat(first.lowest()).isEqualTo(1.25 / 4);
        assertThat(first.meanLife(0).variance()).isInfinite();
        assertThat(new ShapePosterior(new Lognormal(1, 0.5, 4, 0), 2).lowest()).isEqualTo(2.5 / 4);
        assertRefused("is 0.05, too little", () -> new ShapePosterior(new Lognormal(1, 0.5, 0.05, 0), 1));
        assertDistinctValues(() -> Stream.of(1, 2)
                .map(moment -> new ShapePosterior(new Lognormal(1, 0.5, 4, 0), moment))
                .toList());
    }

    @Test
    void theRangeMattersWhenAnEndIsATenthAsLikelyOrCarriesTheMeanLife() {
        // A normal density falls to a tenth at 2.146 standard deviations.
        for (double distance : new double[] {2.1, 2.2}) {
            assertThat(new ShapePosterior(new Lognormal(Math.log(50) - 0.3 * distance, 0.3, 99, 0), 1).limitedByPrior())
                    .isEqualTo(distance < 2.146);
            assertThat(new ShapePosterior(new Lognormal(Math.log(0.05) + 0.3 * distance, 0.3, 99, 0), 1)
                            .limitedByPrior())
                    .isEqualTo(distance < 2.146);
        }
        assertThat(new ShapePosterior(new Lognormal(Math.log(0.05) + 1.2, 0.3, 99, -13), 1).limitedByPrior())
                .isTrue();
        assertThat(new ShapePosterior(new Lognormal(Math.log(0.05) + 1.2, 0.3, 99, -6), 1).limitedByPrior())
                .isFalse();
    }

    /** Returns the log of β^d·Πt^β/(b + Σt^β)^(a + d) over the groups, or without a prior that of b = a = 0 over β^(d/n). */
    private static double evidence(double shape, double a, double b) {
        double sum = 0;
        for (Lifetimes group : LIVES) {
            double failures = (double) group.failures();
            double total = b;
            for (Lifetimes.Entry entry : group.entries()) {
                sum += (double) entry.failures() * (Math.log(shape) + shape * Math.log(entry.time()));
                total += (double) (entry.failures() + entry.survivors()) * Math.pow(entry.time(), shape);
            }
            if (a + failures > 0) {
                sum -= (a + failures) * Math.log(total)
                        + (a > 0 ? 0 : failures / (double) group.units() * Math.log(shape));
            }
        }
        return sum;
    }

    @Test
    void theEvidenceForAShapeHasItsClosedForm() {
        for (WeibullGroups groups : List.of(new ExactGroups(LIVES, PRIORS), new InspectedGroups(SEEN, PRIORS))) {
            assertRelative(
                    groups.at(2).height() - groups.at(0.7).height(), evidence(2, 3, 18) - evidence(0.7, 3, 18), 1e-8);
            assertThat(groups.weight(0)).isEqualTo(6);
            assertThat(groups.isExact()).isTrue();
            assertRelative(groups.at(1).meanLife(2).mean(), 24.0 / 2, 1e-8);
            assertRelative(groups.at(1).meanLife(3).mean(), 18.0 / 2, 1e-8);
        }
        for (WeibullGroups groups : List.of(new ExactGroups(LIVES, List.of()), new InspectedGroups(SEEN, List.of()))) {
            assertRelative(
                    groups.at(2).height() - groups.at(0.7).height(), evidence(2, 0, 0) - evidence(0.7, 0, 0), 1e-8);
            assertThat(groups.weight(0)).isEqualTo(5);
            assertRelative(groups.at(1).meanLife(3).mean(), 40.0 / 5, 1e-8);
            assertRelative(
                    groups.at(1).meanLife(1).mean(),
                    new DefaultPrior(Math.log(8))
                            .meanLife(1, new Statistic(2, 4))
                            .mean(),
                    1e-8);
        }
        assertDistinctValues(() -> List.of(
                new ExactGroups(LIVES, PRIORS),
                new ExactGroups(LIVES, List.of()),
                new ExactGroups(LIVES.subList(0, 2), List.of())));
    }

    @Test
    void aFailureAtZeroCountsHalfOfTheResolutionsExposure() {
        List<Lifetimes> data = List.of(Lifetimes.ofFailures(0, 0, 3, 4));
        double resolution = WeibullSample.resolution(data);
        ExactGroups groups = new ExactGroups(data, PRIORS.subList(0, 1));
        DoubleUnaryOperator scale = shape -> 18 + Math.pow(3, shape) + Math.pow(4, shape) + Math.pow(resolution, shape);
        assertThat(groups.isExact()).isFalse();
        assertRelative(groups.at(1).meanLife(0).mean(), scale.applyAsDouble(1) / 6, 1e-12);
        assertRelative(
                groups.at(2).height() - groups.at(1).height(),
                Math.log(4 * 12 * resolution * resolution)
                        - 7 * Math.log(scale.applyAsDouble(2) / scale.applyAsDouble(1)),
                1e-12);
    }

    @Test
    void exactTimesAreEquivalentToTheirSumsOfPowers() {
        InspectedGroups groups = new InspectedGroups(SEEN, List.of());
        assertThat(groups.equivalent(0, 2, 10).size()).isEqualTo(3);
        assertRelative(groups.equivalent(0, 2, 10).total(), 1.36, 1e-9);
        assertRelative(groups.equivalent(2, 2, 1).total(), 12, 1e-9);
        assertThat(groups.equivalent(3, 2, 1)).isEqualTo(Statistic.NONE);
        assertRelative(
                groups.likeliestShape(), ShapeTest.of(LIVES, 1).orElseThrow().shape(), 1e-5);
    }

    @Test
    void aGroupThatWasNeverSeenWorkingHasNoExposure() {
        InspectedGroups groups = new InspectedGroups(List.of(ALL_FAILED, SEEN.get(0)), List.of());
        assertThat(groups.hasExposure(0)).isFalse();
        assertThat(groups.equivalent(0, 1, 1)).isEqualTo(new Statistic(3, 0));
        assertThat(groups.at(2).height())
                .isEqualTo(
                        new InspectedGroups(SEEN.subList(0, 1), List.of()).at(2).height());
        assertRefused("no time on test", new InspectedGroups(List.of(ALL_FAILED), List.of())::requireScale);
        assertRefused(
                "only at time 0",
                () -> new InspectedGroups(List.of(Inspections.of(Lifetimes.ofFailures(0))), List.of()));
    }
}

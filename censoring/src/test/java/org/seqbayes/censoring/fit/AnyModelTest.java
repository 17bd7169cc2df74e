package org.seqbayes.censoring.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Prior;

/** Gamma lives and a model of one's own, on each kind of data, and stated priors under any model. */
class AnyModelTest {
    private static final Inspections COMPLETE = Inspections.builder()
            .failed(30, 1)
            .failed(55, 1)
            .failed(80, 1)
            .failed(135, 1)
            .build();

    /** Lognormal lives that the library cannot recognise. */
    private record Disguised(double logSd) implements LifetimeModel {
        @Override
        public String name() {
            return "disguised";
        }

        @Override
        public Distribution at(double meanLife) {
            return LifetimeModel.lognormal(logSd).at(meanLife);
        }

        @Override
        public boolean needsShape() {
            return logSd == 0;
        }

        @Override
        public LifetimeModel withShape(double shape) {
            return new Disguised(LifetimeModel.lognormal(shape).shape().orElseThrow());
        }
    }

    static Stream<Inspections> data() {
        return Stream.of(
                COMPLETE,
                Inspections.builder()
                        .failedBetween(0, 40, 2)
                        .failedBetween(40, 80, 5)
                        .failedBetween(80, 120, 3)
                        .survived(120, 4)
                        .build(),
                Inspections.builder()
                        .entered(20, 5)
                        .failed(35, 2)
                        .failed(60, 3)
                        .failed(90, 2)
                        .survived(100, 3)
                        .build());
    }

    private static Lot only(LifeDataAnalysis analysis) {
        return analysis.withPercentile(List.of(10.0)).run().groups().get(0);
    }

    @ParameterizedTest
    @MethodSource("data")
    void aModelOfOnesOwnAgreesWithTheBuiltInOneThatItCopies(Inspections data) {
        List<UnaryOperator<LifeDataAnalysis>> shapes =
                List.of(lot -> lot.withShape(0.6), lot -> lot.withShapePrior(Prior.parse("uniform:0.3,1.5")));
        for (UnaryOperator<LifeDataAnalysis> shape : shapes) {
            LifeDataAnalysis lot = shape.apply(LotsOf.one(data));
            Lot own = only(lot.withModel(new Disguised(0)));
            Lot builtIn = only(lot.withModel(LifeDistribution.LOGNORMAL));
            assertThat(own.percentiles().get(10.0).lower())
                    .isCloseTo(builtIn.percentiles().get(10.0).lower(), withinPercentage(0.01));
            assertThat(own.fit().orElseThrow().meanLife())
                    .isCloseTo(builtIn.fit().orElseThrow().meanLife(), withinPercentage(0.01));
        }
    }

    @Test
    void anUnknownShapeOfOnesOwnIsEstimated() {
        LifeDataResult own = LotsOf.one(COMPLETE).withModel(new Disguised(0)).run();
        assertThat(own.model()).isEqualTo(LifeDistribution.OTHER);
        assertThat(own.lifetimeModel()).isEqualTo(new Disguised(0));
        assertThat(own.models()).extracting(ModelComparison::distribution).contains(LifeDistribution.OTHER);
        assertThat(own.groups().get(0).shape().orElseThrow().median().orElseThrow())
                .isCloseTo(
                        only(LotsOf.one(COMPLETE).withModel(LifeDistribution.LOGNORMAL))
                                .shape()
                                .orElseThrow()
                                .median()
                                .orElseThrow(),
                        withinPercentage(0.5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LotsOf.one(COMPLETE).withModel(LifeDistribution.OTHER));
    }

    /** Their far upper tail fits these data almost as well as the truth, at a log-sd near 20 and a B10 life near 0. */
    @Test
    void lognormalLivesDoNotCollapseAfterLateEntry() {
        Inspections late =
                TestDesign.LATE_TO_FAILURE.simulate(LifetimeModel.lognormal(0.5).at(1), Simulation.stream(5, 0));
        Lot lot = only(LotsOf.one(late).withModel(LifeDistribution.LOGNORMAL));
        assertThat(lot.shape().orElseThrow().median().orElseThrow()).isBetween(0.3, 1.0);
        assertThat(lot.percentiles().get(10.0).upper()).isBetween(0.465, 1.0);
    }

    @Test
    void gammaLivesFitFailuresThatAllLieInTheLastInterval() {
        Inspections last = Inspections.builder()
                .failedBetween(80, 100, 2)
                .survived(100, 98)
                .build();
        Lot lot = only(LotsOf.one(last).withModel(LifeDistribution.GAMMA));
        assertThat(lot.percentiles().get(10.0).median().orElseThrow()).isBetween(100.0, 130.0);
        assertThat(lot.hingesOnRange()).isTrue();
    }

    /** The sum of four gamma lives of shape 3, over their scale, is gamma of shape 12. */
    @Test
    void aKnownGammaShapeGivesTheChiSquaredLimits() {
        Lot lot = only(LotsOf.one(COMPLETE).withModel(LifetimeModel.gamma(3)));
        assertThat(RegularizedGamma.Q.value(12, 300 / lot.scale().lower())).isCloseTo(0.025, withinPercentage(0.001));
        Fit fit = lot.fit().orElseThrow();
        assertThat(fit.meanLife()).isCloseTo(75, withinPercentage(1e-4));
        assertThat(fit.failedBy(40)).isCloseTo(RegularizedGamma.P.value(3, 40 / 25.0), withinPercentage(1e-3));
        assertThat(fit.failedBy(fit.life(0.1))).isCloseTo(0.1, withinPercentage(1e-6));
    }

    /** A sum over a grid of log mean lives and log shapes finds the share of the posterior below each limit. */
    @ParameterizedTest
    @MethodSource("data")
    void gammaLivesUnderStatedPriorsAgreeWithAGrid(Inspections data) {
        Lot lot = only(LotsOf.one(data)
                .withModel(LifeDistribution.GAMMA)
                .withShapePrior(Prior.parse("log-uniform:1,8"))
                .withPrior(Prior.parse("log-uniform:20,400")));
        double below = mass(data, 20, lot.meanLife().lower());
        assertThat(below / (below + mass(data, lot.meanLife().lower(), 400))).isCloseTo(0.025, withinPercentage(0.5));
    }

    private static double mass(Inspections data, double from, double to) {
        int steps = 150;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            for (int j = 0; j < steps; j++) {
                sum += likelihood(
                        data,
                        LifetimeModel.gamma(Math.pow(8, (i + 0.5) / steps))
                                .at(from * Math.pow(to / from, (j + 0.5) / steps)));
            }
        }
        return sum * Math.log(to / from);
    }

    private static double likelihood(Inspections data, Distribution lives) {
        double exact = data.exact().entries().stream()
                .mapToDouble(at -> (double) at.failures() * lives.logDensity(at.time())
                        + (double) at.survivors() * Math.log(lives.survival(at.time())))
                .sum();
        double between = data.intervals().stream()
                .mapToDouble(each ->
                        (double) each.count() * Math.log(lives.survival(each.from()) - lives.survival(each.to())))
                .sum();
        double entered = data.entries().entries().stream()
                .mapToDouble(at -> (double) at.survivors() * Math.log(lives.survival(at.time())))
                .sum();
        return Math.exp(exact + between - entered);
    }

    /** Intervals this narrow are as good as exact ages, for which the posterior is inverse-gamma. */
    @Test
    void aConjugatePriorServesInspections() {
        Inspections narrow = Inspections.builder()
                .failedBetween(49.99, 50.01, 3)
                .survived(80, 2)
                .build();
        Lot lot = only(LotsOf.one(narrow).withPrior(Priors.inverseGamma(2, 100)));
        assertThat(lot.meanLife().lower())
                .isCloseTo(Priors.inverseGamma(5, 410).distribution().quantile(0.025), withinPercentage(0.001));
    }
}

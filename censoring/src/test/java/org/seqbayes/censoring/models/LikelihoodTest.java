package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.models.Values.assertDistinctValues;
import static org.seqbayes.censoring.models.Values.assertRelative;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;

class LikelihoodTest {
    private static final Lifetimes LIVES =
            Lifetimes.builder().failed(2, 1).failed(4, 2).survived(5, 4).build();
    private static final Lifetimes UNFAILED = Lifetimes.builder().survived(5, 4).build();

    /** Exponential lives as a model of the user's own, which has no fast path. */
    private static final LifetimeModel OWN = LifetimeModel.of("own", mean -> Distributions.gamma(1, mean));

    /** Weibull lives of shape 2 as a model of the user's own, with its clock. */
    private static final LifetimeModel RAYLEIGH = new LifetimeModel() {
        @Override
        public String name() {
            return "rayleigh";
        }

        @Override
        public Distribution at(double meanLife) {
            return LifetimeModel.weibull(2).at(meanLife);
        }

        @Override
        public Optional<DoubleUnaryOperator> clock() {
            return Optional.of(time -> time * time);
        }
    };

    private static Likelihood of(LifetimeModel model, Lifetimes lives) {
        return new LifeLikelihood(model, Inspections.of(lives)).atKnown(LifeLaw.of(model));
    }

    private static Likelihood exponential(Lifetimes lives) {
        return of(OWN, lives);
    }

    private static Likelihood onClock(LifetimeModel model, Statistic totals) {
        return ClockLikelihood.of(LifeLaw.of(model), totals);
    }

    @Test
    void exponentialLivesHaveTheLikelihoodOfTheirTotals() {
        Statistic totals = new Statistic(3, 30);
        for (Likelihood likelihood : List.of(
                exponential(LIVES),
                onClock(LifetimeModel.exponential(), totals),
                of(LifetimeModel.exponential(), LIVES))) {
            assertRelative(likelihood.centre().orElseThrow(), Math.log(10), 1e-7);
            assertThat(likelihood.failures()).isEqualTo(3);
            for (double z : new double[] {-1, 2, 30}) {
                assertRelative(likelihood.logAt(z) - likelihood.logAt(0), -3 * z - 30 * Math.expm1(-z), 1e-12);
            }
        }
        assertRelative(exponential(UNFAILED).logAt(40), -20 * Math.exp(-40), 1e-12);
    }

    @Test
    void theCentreOfWeibullLivesIsTheLikeliestMeanLife() {
        double expected = Math.log(Math.sqrt(Math.PI * 136 / 3) / 2);
        for (LifetimeModel model :
                List.of(LifetimeModel.weibull(2), LifetimeModel.of("own", LifetimeModel.weibull(2)::at), RAYLEIGH)) {
            assertRelative(of(model, LIVES).centre().orElseThrow(), expected, 1e-7);
        }
        assertRelative(
                exponential(Lifetimes.builder()
                                .failed(1, 1)
                                .survived(1, 999_999)
                                .build())
                        .centre()
                        .orElseThrow(),
                Math.log(1e6),
                1e-7);
        assertThat(exponential(UNFAILED).centre()).hasValue(Math.log(5));
        assertThat(exponential(Lifetimes.ofFailures()).centre()).isEmpty();
        assertThat(onClock(LifetimeModel.weibull(2), Statistic.NONE).centre()).isEmpty();
    }

    @Test
    void aFailureAtZeroIsLeftCensoredAtTheResolution() {
        Lifetimes lives = Lifetimes.ofFailures(0, 0, 3, 4);
        double resolution = Resolution.of(List.of(lives));
        assertRelative(exponential(lives).logAt(0), 2 * Math.log(-Math.expm1(-resolution)) - 7, 1e-12);
        assertRefused(() -> exponential(Lifetimes.ofFailures(0)), "only failures are at time 0");
    }

    @Test
    void aGammaLifeOfShapeThreeIsWorthThreeExponentialOnes() {
        Statistic same = of(LifetimeModel.gamma(3), Lifetimes.ofFailures(2, 8)).equivalent();
        assertRelative(same.size(), 6, 1e-5);
        assertRelative(same.total(), 30, 1e-5);
        assertThat(exponential(UNFAILED).equivalent().size()).isZero();
        assertRelative(exponential(UNFAILED).equivalent().total(), 20, 1e-9);
        assertThat(exponential(Lifetimes.ofFailures()).equivalent()).isEqualTo(Statistic.NONE);
    }

    @Test
    void dataThatAreAllButImpossibleAreRefused() {
        exponential(LIVES).verify(Math.log(5.0 / 500));
        assertRefused(() -> exponential(UNFAILED).verify(Math.log(5.0 / 600)), "the time 5 is all but impossible");
        assertRefused(
                () -> exponential(Lifetimes.ofFailures(5)).verify(Math.log(5.0 / 600)),
                "the time 5 is all but impossible");
        assertRefused(() -> exponential(UNFAILED).verify(-9), "the data are impossible");
        // What counts is the chance of a failure's logarithm, which does not depend on the unit.
        exponential(Lifetimes.ofFailures(1e260)).verify(Math.log(1e260));
        LifetimeModel wrong = LifetimeModel.of("wrong", mean -> Distributions.gamma(2, 1));
        assertRefused(() -> of(wrong, LIVES).verify(0), "its distribution has the mean");
        assertRefused(() -> onClock(wrong, Statistic.NONE).verify(0), "its distribution has the mean");
    }

    @Test
    void aMeanLifeBeyondAClocksRangeSuitsOnlyDataThatDoNotDenyIt() {
        LifetimeModel own = RAYLEIGH;
        assertThat(onClock(own, new Statistic(0, 5)).logAt(500)).isZero();
        assertThat(onClock(own, Statistic.NONE).logAt(-500)).isZero();
        assertThat(onClock(own, new Statistic(0, 5)).logAt(-500)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(onClock(own, new Statistic(1, 5)).logAt(500)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void likelihoodsAreReadableValues() {
        assertDistinctValues(
                () -> List.of(exponential(LIVES), exponential(UNFAILED), of(LifetimeModel.gamma(2), LIVES)));
        assertThat(exponential(LIVES)).hasToString("own, failures=3");
        assertThat(onClock(LifetimeModel.exponential(), new Statistic(3, 30))).hasToString("failures=3, totalTime=30");
    }

    @Test
    void aSmoothFunctionIsInterpolatedAndThenNeverCalled() {
        for (double width : new double[] {1, 12}) {
            AtomicInteger calls = new AtomicInteger();
            DoubleUnaryOperator interpolant = ChebyshevInterpolant.of(
                    x -> {
                        calls.incrementAndGet();
                        return 1000 + Math.sin(2 * x);
                    },
                    3,
                    3 + width);
            int made = calls.get();
            for (double x = 3; x <= 3 + width; x += width / 16) {
                assertThat(interpolant.applyAsDouble(x)).isCloseTo(1000 + Math.sin(2 * x), within(1e-9));
            }
            assertThat(calls.get()).isEqualTo(made).isLessThanOrEqualTo(width == 1 ? 17 : 15 * 17);
        }
    }

    @Test
    void aKinkOrAnInfinityIsLeftToTheFunction() {
        DoubleUnaryOperator kink = x -> Math.abs(x - 0.3);
        assertThat(ChebyshevInterpolant.of(kink, 0, 1).applyAsDouble(0.301)).isEqualTo(kink.applyAsDouble(0.301));
        DoubleUnaryOperator nowhere = x -> Double.NEGATIVE_INFINITY;
        assertThat(ChebyshevInterpolant.of(nowhere, 0, 1)).isSameAs(nowhere);
    }
}

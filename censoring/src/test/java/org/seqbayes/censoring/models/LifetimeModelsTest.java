package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;

class LifetimeModelsTest {
    /** A model as a plug-in gives one, with a clock that is a power of time. */
    private record Clocked(LifetimeModel model, double power) implements LifetimeModel {
        @Override
        public String name() {
            return "clocked";
        }

        @Override
        public Distribution at(double meanLife) {
            return model.at(meanLife);
        }

        @Override
        public Optional<DoubleUnaryOperator> clock() {
            return Optional.of(time -> Math.pow(time, power));
        }
    }

    private final LifetimeModel weibull = LifetimeModel.weibull(2);
    private final LifetimeModel clocked = new Clocked(weibull, 2);

    @Test
    void onlyPowersOfExponentialLivesHaveAClock() {
        assertThat(weibull.clock().orElseThrow().applyAsDouble(3)).isEqualTo(9);
        assertThat(LifetimeModel.gamma(1).clock().orElseThrow().applyAsDouble(3))
                .isEqualTo(3);
        assertThat(LifetimeModel.gamma(2).clock()).isEmpty();
        assertThat(LifetimeModel.lognormal(1).clock()).isEmpty();
        assertThat(LifetimeModels.power(clocked)).isEmpty();
    }

    /** The squared scale is 4/π times the squared mean. */
    @Test
    void theMeanOnTheClockIsTheSquaredScale() {
        for (LifetimeModel model : List.of(weibull, clocked)) {
            assertThat(LifetimeModels.logClockMean(model, Math.log(5)))
                    .isCloseTo(Math.log(100 / Math.PI), within(1e-12));
        }
        assertThat(LifetimeModels.logClockMean(clocked, 400)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(LifetimeModels.logClockMean(clocked, -400)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aFalseModelIsFoundOut() {
        LifetimeModels.verify(clocked, 5);
        assertRefused(
                () -> LifetimeModels.verify(new Clocked(weibull, 3), 5),
                "does not make its lives exponential at a mean life of 5");
        assertRefused(
                () -> LifetimeModels.verify(LifetimeModel.of("normal", mean -> Distributions.normal(mean, 1)), 5),
                "continuous distribution of positive lives");
        assertRefused(
                () -> LifetimeModels.verify(LifetimeModel.of("count", Distributions::poisson), 5),
                "continuous distribution of positive lives");
        assertRefused(() -> LifetimeModel.of(" ", weibull::at), "needs a name");
    }

    @Test
    void aReliabilityGivesItsMeanLife() {
        for (double reliability : new double[] {0.001, 0.99}) {
            assertThat(LifetimeModels.meanLife(LifetimeModel.exponential(), reliability, 7))
                    .isCloseTo(-7 / Math.log(reliability), within(1e-9));
        }
        LifetimeModel stuck = LifetimeModel.of("stuck", mean -> Distributions.gamma(1, 1));
        assertRefused(
                () -> LifetimeModels.meanLife(stuck, 0.9, 7),
                "no mean life gives stuck lifetimes a reliability of 0.9 at 7");
    }

    @Test
    void eachModelNamesItsParameter() {
        assertThat(LifetimeModel.exponential()).hasToString("exponential");
        assertThat(weibull).hasToString("Weibull with shape 2");
        assertThat(LifetimeModel.lognormal(0.5)).hasToString("lognormal with log-sd 0.5");
        assertThat(LifetimeModel.of("own", weibull::at)).hasToString("own");
        assertThat(clocked.needsShape()).isFalse();
        assertRefused(() -> LifetimeModel.named("lognormal").at(1), "give the known standard deviation");
        assertRefused(() -> LifetimeModel.named("weibull").at(1), "Weibull lifetimes: give the known shape");
    }
}

package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.EqualsTester;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** What a mixture offers as a belief, worked by hand. The densities of the two parts are 1 and 3p². */
class MixtureBeliefTest {
    private static final Mixture MIXTURE = (Mixture) Priors.parse("0.25*beta:1,1+0.75*beta:3,1");

    @Test
    void itsDistributionIsTheWeightedSum() {
        Distribution means = MIXTURE.distribution();
        assertThat(means.density(0.5)).isCloseTo(0.8125, within(1e-14));
        assertThat(means.logDensity(0.5)).isCloseTo(Math.log(0.8125), within(1e-14));
        assertThat(means.logDensity(2)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(means.cdf(0.5)).isCloseTo(0.21875, within(1e-14));
        assertThat(means.survival(0.5)).isCloseTo(0.78125, within(1e-14));
        assertThat(means.isDiscrete()).isFalse();
        Distribution next = MIXTURE.predictive(1);
        assertThat(next.isDiscrete()).isTrue();
        assertThat(next.survival(-1)).isEqualTo(1);
        assertThat(next.survival(0)).isCloseTo(0.6875, within(1e-14));
        assertThat(next.cdf(1)).isEqualTo(1);
    }

    @Test
    void drawsComeFromEachPartByItsShare() {
        Belief apart = Priors.parse("0.2*normal:10,0.01+0.3*normal:20,0.01+0.5*normal:30,0.01");
        RandomGenerator random = Simulation.stream(1, 0);
        List<DoubleSupplier> ways = List.of(
                () -> apart.distribution().draw(random),
                () -> apart.drawPopulation(random).mean());
        for (DoubleSupplier way : ways) {
            double[] shares = new double[3];
            for (int i = 0; i < 2000; i++) {
                shares[(int) Math.round(way.getAsDouble() / 10) - 1] += 1.0 / 2000;
            }
            // Four standard errors.
            assertThat(shares).containsExactly(new double[] {0.2, 0.3, 0.5}, within(0.045));
        }
    }

    @Test
    void itsFamilyMakesItFromItsParameters() {
        Family family = MIXTURE.family();
        assertThat(family.name()).isEqualTo("beta-mixture");
        assertThat(family.parameterNames())
                .containsExactly("share1", "successes1", "failures1", "share2", "successes2", "failures2");
        assertThat(family.prior(0.25, 1, 1, 0.75, 3, 1)).isEqualTo(MIXTURE);
        assertThat(MIXTURE.parameters().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {0.25, 1, 1, 0.75, 3, 1}, within(1e-15));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> family.prior(1, 1, 1))
                .withMessage("number of parameters must be from 6 to 6, but is 3");
    }

    @Test
    void itIsAReadableValue() {
        Belief reweighted = Priors.parse("0.5*beta:1,1+0.5*beta:3,1");
        new EqualsTester()
                .addEqualityGroup(MIXTURE, Priors.parse("0.25*beta:1,1+0.75*beta:3,1"))
                .addEqualityGroup(reweighted)
                .addEqualityGroup(Priors.parse("0.25*beta:1,1+0.75*beta:4,1"))
                .testEquals();
        assertThat(MIXTURE).doesNotHaveSameHashCodeAs(reweighted);
        assertThat(Priors.describe(MIXTURE))
                .isEqualTo("0.25 * beta (successes 1, failures 1) + 0.75 * beta (successes 3, failures 1)");
    }

    @Test
    void givenTheOnlyUnknownThePartsSampleAlike() {
        assertThat(MIXTURE.sampling(0.2, 2).density(1)).isCloseTo(0.32, within(1e-14));
        assertThat(MIXTURE.logLikelihood(0.2, new Statistic(2, 1))).isCloseTo(Math.log(0.32), within(1e-14));
        Belief lives = Priors.parse("0.5*inverse-gamma:2,1+0.5*inverse-gamma:3,1");
        assertThat(lives.logLikelihood(4, new Statistic(0, 12))).isEqualTo(-3);
    }

    @Test
    void withAnUnknownSpreadPriorTimesLikelihoodIsEvidenceTimesPosterior() {
        Belief prior = Priors.parse("0.7*normal-gamma:10,8,6,3+0.3*normal-gamma:12,1,3,9");
        Statistic one = new Statistic(1, 11.5);
        assertThat(prior.distribution().logDensity(10.6) + prior.logLikelihood(10.6, one))
                .isCloseTo(
                        prior.logMarginalLikelihood(one)
                                + prior.update(one).distribution().logDensity(10.6),
                        within(1e-12));
    }

    @Test
    void oneInfinitePartMakesTheMomentsInfiniteAndTheWeightTheLeast() {
        Belief heavy = Priors.parse("0.99*inverse-gamma:5,1+0.01*inverse-gamma:0.5,1");
        assertThat(heavy.mean()).isInfinite();
        assertThat(heavy.variance()).isInfinite();
        assertThat(heavy.weight()).isEqualTo(-0.5);
    }

    @Test
    void impossibleMixturesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mixture.of(List.of(1.0), MIXTURE.parts()))
                .withMessage("a mixture has 1 shares for 2 parts");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mixture.of(List.of(0.5, 0.5), List.of(Priors.beta(1, 1), MIXTURE)))
                .withMessageContaining("cannot be a mixture");
    }
}

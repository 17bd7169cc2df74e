package org.seqbayes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.families.NormalGamma;
import org.seqbayes.core.support.GroupData;

class NormalGammaTest {
    private static final Belief PRIOR = Priors.normalGamma(1, 2, 3, 12);

    @Test
    void aTotalIsStudentsWithTheSpreadAveragedOut() {
        // Given a mean of 4 the precision is gamma with shape 3.5 and rate 12 + 2·3²/2.
        assertThat(PRIOR.sampling(4, 6)).isEqualTo(Distributions.student(7, 24, 6));
        assertThat(PRIOR.predictive(2)).isEqualTo(Distributions.student(6, 2, 4));
        assertThat(PRIOR.logMarginalLikelihood(Statistic.NONE)).isZero();
    }

    @Test
    void noMeasurementsChangeNothing() {
        assertThat(PRIOR.update(Statistic.NONE)).isEqualTo(PRIOR);
        assertThat(PRIOR.observeAll(Sample.NONE)).isEqualTo(PRIOR);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PRIOR.update(new Statistic(0, 2)))
                .withMessage("the sum of no measurements must be 0, but is 2");
    }

    @Test
    void whatDoublesCannotHoldIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PRIOR.observe(1e200))
                .withMessageContaining("too large to square");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PRIOR.drawPopulation(1e200, Simulation.stream(1, 0)))
                .withMessageContaining("too vague to draw from");
        assertThat(Priors.normalGamma(1, 2, 0.75, 12).variance()).isInfinite();
    }

    @Test
    void aFlatPriorHasNoDistributionUntilItHasSeenASpread() {
        Belief flat = NormalGamma.flat(0, 0);
        assertThat(GroupData.isFlat(flat)).isTrue();
        assertThat(GroupData.isFlat(PRIOR)).isFalse();
        for (Belief early : List.of(
                NormalGamma.flat(5, 5),
                NormalGamma.flat(0, 5).observe(3),
                flat.observe(3).observe(3))) {
            assertThatIllegalArgumentException().isThrownBy(early::distribution).withMessageContaining("flat prior");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> flat.drawPopulation(0, Simulation.stream(1, 0)))
                .withMessage("nothing can be drawn from a flat prior");
    }

    /** The prior all but fixes σ at 3. The tolerances are four standard errors. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void aPopulationHasItsMeanAndSpreadInSamplesOfAnySize(int size) {
        Population truth = Priors.normalGamma(5, 1, 1e8, 9e8).drawPopulation(5, Simulation.stream(1, size));
        Sample all = Sample.NONE;
        while (all.size() < 1800) {
            all = all.plus(size == 1 ? Sample.of(new double[] {truth.next(1).mean(), truth.next()}) : truth.next(size));
        }
        assertThat(all.mean()).isCloseTo(5, within(0.29));
        assertThat(all.centredSquares().orElseThrow() / all.size()).isCloseTo(9, within(1.2));
    }
}

package org.seqbayes.censoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Quadrature;

class LifetimeModelTest {
    @Test
    void survivalHasItsClosedForm() {
        assertThat(LifetimeModel.exponential().at(10).survival(5)).isCloseTo(Math.exp(-0.5), within(1e-14));
        assertThat(LifetimeModel.weibull(2).at(10).survival(5)).isCloseTo(Math.exp(-Math.PI / 16), within(1e-14));
        assertThat(LifetimeModel.gamma(3).at(15).survival(10)).isCloseTo(5 * Math.exp(-2), within(1e-14));
        assertThat(LifetimeModel.lognormal(2).at(10).survival(10)).isCloseTo(0.158655253931457, within(1e-14));
    }

    @Test
    void theAreaUnderSurvivalIsTheMeanLife() {
        for (String name : List.of("Weibull", "lognormal", " GAMMA")) {
            Distribution life = LifetimeModel.named(name).withShape(0.8).at(7);
            assertThat(Quadrature.integrate(life::survival, 1e-11, 0, 1, 10, 100, 1e4))
                    .isCloseTo(7, within(1e-8));
        }
    }

    @Test
    void whatIsMissingOrFalseIsRefusedByName() {
        assertThatThrownBy(() -> LifetimeModel.named("normal"))
                .hasMessageContaining("exponential, weibull, lognormal, gamma");
        assertThatThrownBy(() -> LifetimeModel.named("gamma").at(1))
                .hasMessageContaining("withShape is needed for gamma");
        assertThatThrownBy(() -> LifetimeModel.exponential().withShape(2))
                .hasMessageContaining("no use with exponential");
        LifetimeModel byScale = LifetimeModel.of("by-scale", mean -> Distributions.gamma(3, mean));
        assertThatThrownBy(() -> LifetimeModels.verify(byScale, 2)).hasMessageContaining("has the mean 6");
    }
}

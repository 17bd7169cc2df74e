package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Quadrature;

class MixturePriorTest {
    @Test
    void aCredibleLimitAgreesWithQuadrature() {
        Prior prior = Prior.parse("0.8*beta:19,1+0.2*beta:1,1");
        double lower = BoundsAnalysis.ofTrials(20, 4)
                .withPrior(prior)
                .withOneSided()
                .run()
                .bounds()
                .lower();
        DoubleUnaryOperator density = p -> (0.8 * 19 * Math.pow(p, 18) + 0.2) * Math.pow(p, 16) * Math.pow(1 - p, 4);
        assertThat(Quadrature.integrate(density, 1e-14, 0, lower) / Quadrature.integrate(density, 1e-14, 0, lower, 1))
                .isCloseTo(0.1, within(1e-7));
    }
}

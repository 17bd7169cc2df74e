package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GammaLifeTest {
    /** At the shape 2 the survival function is (1 + x)·exp(−x), and the distribution function starts as x²/2. */
    @Test
    void bothTailsHoldWhereDoublesUnderflow() {
        LifeLaw.Life life = new GammaLife(2, 0, 0);
        for (double age : new double[] {0.5, 3, 600, 5000}) {
            assertThat(life.logSurvival(Math.log(age))).isCloseTo(Math.log1p(age) - age, within(1e-9));
        }
        assertThat(life.logCdf(-1000)).isCloseTo(-2000 - Math.log(2), within(1e-9));
        assertThat(life.logCdf(life.logAge(1e-60))).isCloseTo(Math.log(1e-60), within(1e-9));
    }
}

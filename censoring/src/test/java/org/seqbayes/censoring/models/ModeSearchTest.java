package org.seqbayes.censoring.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ModeSearchTest {
    private static final double[] GRID = {0, 1, 2, 3, 4, 5, 6, 7, 8};

    @Test
    void findsAHigherModeThanTheHighestPointOfTheGrid() {
        double mode = ModeSearch.highest(x -> Math.max(-Math.pow(x - 1, 2), 1 - 20 * Math.pow(x - 6.4, 2)), GRID, 1e-9);
        assertThat(mode).isCloseTo(6.4, within(1e-7));
    }

    @Test
    void aModeAtAnEndIsThatEnd() {
        assertThat(ModeSearch.highest(x -> x, GRID, 1e-9)).isEqualTo(8);
        assertThat(ModeSearch.highest(x -> -x, GRID, 1e-9)).isZero();
    }

    @Test
    void climbsToWhereTheDensityDropsToZero() {
        double mode = ModeSearch.highest(x -> x > 2.5 && x < 3.7 ? x : Double.NEGATIVE_INFINITY, GRID, 1e-9);
        assertThat(mode).isCloseTo(3.7, within(1e-7));
    }
}

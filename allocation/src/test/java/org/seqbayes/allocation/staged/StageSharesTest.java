package org.seqbayes.allocation.staged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StageSharesTest {
    @ParameterizedTest
    @CsvSource({"3,0,12,0,12", "3,8,10,8,10", "3,-4,20,0,12", "3,1,2,1,2", "2,0,0,0,0", "2,20,20,12,12"})
    void theSearchEndsAtTheNearestPointOfTheGrid(int stages, int first, int last, int foundFirst, int foundLast) {
        assertThat(StageShares.search(stages, 1, at -> Math.hypot(at.first() - first, at.last() - last)))
                .isEqualTo(new StageShares(stages, foundFirst, foundLast));
    }

    @Test
    void stagesStayApartAndALevelRiskMovesNothing() {
        StageShares squeezed = StageShares.search(3, 1, at -> at.last() - at.first());
        assertThat(squeezed.last() - squeezed.first()).isEqualTo(1);
        assertThat(StageShares.search(3, 1, at -> 1)).isEqualTo(new StageShares(3, 5, 9));
    }

    @Test
    void onlyALongerStepPassesABump() {
        ToDoubleFunction<StageShares> bumpy = at -> at.first() % 2 == 0 ? 100 : at.first();
        assertThat(StageShares.search(2, 1, bumpy).first()).isEqualTo(7);
        assertThat(StageShares.search(2, 2, bumpy).first()).isEqualTo(1);
    }

    @Test
    void theEndsBetweenRiseGeometrically() {
        assertThat(new StageShares(4, 1, 4).ends(200)).containsExactly(new double[] {8, 16, 32, 200}, within(1e-12));
        assertThat(StageShares.costly(3).ends(10)).containsExactly(new double[] {4, 9, 10}, within(1e-12));
    }
}

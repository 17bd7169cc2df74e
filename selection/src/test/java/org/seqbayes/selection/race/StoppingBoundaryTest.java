package org.seqbayes.selection.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoppingBoundaryTest {
    private static boolean stops(double ratio, double epsilon, int... leads) {
        return Arrays.stream(leads).mapToDouble(lead -> Math.pow(ratio, -lead)).sum() <= epsilon;
    }

    /** A row is minimal if it stops and no lead in it can be lowered. */
    @ParameterizedTest
    @CsvSource({"2,0.11", "1.5,0.3", "1.3,0.26", "3,0.9", "7,0.01"})
    void rowsAreThoseOfAnExhaustiveSearch(double ratio, double epsilon) {
        List<List<Integer>> rows = new ArrayList<>();
        for (int a = 1; a < 45; a++) {
            for (int b = a; b < 45; b++) {
                for (int c = b; c < 45; c++) {
                    if (stops(ratio, epsilon, a, b, c)
                            && !stops(ratio, epsilon, a - 1, b, c)
                            && !stops(ratio, epsilon, a, b - 1, c)
                            && !stops(ratio, epsilon, a, b, c - 1)) {
                        rows.add(List.of(a, b, c));
                    }
                }
            }
        }
        assertThat(new StoppingBoundary(Math.log(ratio), epsilon).rows(3)).contains(rows);
    }

    @Test
    void equalityStopsOnlyWhenNoTermIsLeft() {
        StoppingBoundary quarter = new StoppingBoundary(Math.log(2), 0.25 * (1 - 1e-13));
        assertThat(quarter.stops(new int[] {2})).isTrue();
        assertThat(quarter.stops(new int[] {2, 900})).isFalse();
        assertThat(new StoppingBoundary(Math.log(2), 0.25 * (1 + 1e-13)).stops(new int[] {2, 900}))
                .isFalse();
        assertThat(new StoppingBoundary(Math.log(2), 0.25 * (1 - 1e-11)).stops(new int[] {2}))
                .isFalse();
    }
}

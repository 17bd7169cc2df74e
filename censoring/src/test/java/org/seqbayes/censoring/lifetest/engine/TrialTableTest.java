package org.seqbayes.censoring.lifetest.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrialTableTest {
    private final TrialTable table = new TrialTable(new int[] {0, 2, 3, 6}, new int[] {5, 6, 9, 12});

    /** Writes each row's two limits. */
    private static String rows(TrialTable table) {
        BoundaryTable rows = table.boundaries();
        return IntStream.range(0, rows.rows())
                .mapToObj(k -> (int) rows.rejectBy(k) + "-" + (int) rows.acceptAt(k))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aTestStopsOnceItsVerdictIsCertain() {
        assertThat(rows(TrialTable.fixed(10, 3, 0))).isEqualTo("0-8 0-9 0-10");
        assertThat(rows(TrialTable.fixed(10, 3, 4))).isEqualTo("0-8 0-9 4-10");
        assertThat(rows(new TrialTable(new int[] {0, 1, 0}, new int[] {5, 7, 9})))
                .isEqualTo("0-5 1-7 2-9");
    }

    @Test
    void rowsThatNoTestReachesAreDropped() {
        assertThat(rows(new TrialTable(new int[] {0, 2, 7}, new int[] {5, 7, 9})))
                .isEqualTo("0-5 2-7");
        assertThat(rows(new TrialTable(new int[3], new int[] {2, 2, 2}))).isEqualTo("0-1 0-2");
    }

    @Test
    void aLimitThatMovesPushesItsNeighbours() {
        assertThat(rows(table.withAcceptMoved(0, 3, 20))).isEqualTo("0-8 2-9 3-10 6-12");
        assertThat(rows(table.withAcceptMoved(1, -2, 20))).isEqualTo("0-3 2-4 3-9 6-12");
        assertThat(rows(table.withAcceptMoved(2, 9, 13))).isEqualTo("0-5 2-6 3-12 6-13");
        assertThat(rows(table.withAcceptMoved(0, -9, 20))).isEqualTo("0-1");
        assertThat(rows(table.withRejectMoved(1, 2))).isEqualTo("0-5 4-6 5-9 6-12");
        assertThat(rows(table.withRejectMoved(3, -3))).isEqualTo("0-5 1-6 2-9 3-12");
    }

    @Test
    void aRowIsAddedAroundTheLastAcceptance() {
        assertThat(rows(table.withRowAdded(2, 3, 20))).endsWith("6-12 10-15");
        assertThat(rows(table.withRowAdded(2, 3, 14))).endsWith("6-12 10-14");
    }

    @Test
    void workGrowsWithTheTrialsAndTheCellsBetweenTheLimits() {
        assertThat(table.width(2)).isEqualTo(6);
        assertThat(table.work()).isEqualTo(100 + 5 * 12 + (6 + 4 + 6 + 6));
    }
}

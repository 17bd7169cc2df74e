package org.seqbayes.allocation.staged;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.allocation.Problems;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;

class SystemStagesTest {
    private static final int[] OPENING = {53, 31, 16};

    private final BeliefState start =
            Problems.model(Problems.of(100, "beta:1,1", "beta:1,1", "beta:1,1")).start();

    /** A tenth of the plan is 5.3, 3.1 and 1.6 tests, and three tenths are 15.9, 9.3 and 4.8. */
    @ParameterizedTest
    @CsvSource({"1, 1, 0, 0", "10, 5, 3, 2", "30, 16, 9, 5"})
    void aStageIsItsShareOfThePlanByLargestRemainders(double end, int a, int b, int c) {
        Decision first = new SystemStages(new double[] {end, 100}, OPENING).next(start);
        assertThat(first.tests()).containsExactly(a, b, c);
        assertThat(first.stage()).isEqualTo(1);
    }

    @Test
    void aStageWithRoomForTheWholePlanIsTheLast() {
        Decision first = new SystemStages(new double[] {100, 100, 100}, OPENING).next(start);
        assertThat(first.tests()).containsExactly(OPENING);
        assertThat(first.stage()).isEqualTo(3);
    }

    @Test
    void aLaterStageFillsWhatIsLeftOfIt() {
        SystemStages stages = new SystemStages(new double[] {30, 75, 100}, OPENING);
        Decision second = stages.next(start.update(new double[] {10, 10, 10}, new double[] {5, 5, 5}));
        assertThat(second.tests()).containsExactly(15, 15, 15);
        assertThat(second.stage()).isEqualTo(2);
    }
}

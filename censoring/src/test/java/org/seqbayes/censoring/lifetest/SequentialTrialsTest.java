package org.seqbayes.censoring.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;

import com.google.common.testing.EqualsTester;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class SequentialTrialsTest {
    private static SequentialTrials accepting(double trials) {
        return SequentialTrials.of(List.of(new Boundary(0, OptionalDouble.empty(), OptionalDouble.of(trials))));
    }

    @Test
    void aTableIsAValueInWholeTrials() {
        new EqualsTester()
                .addEqualityGroup(accepting(3), accepting(3))
                .addEqualityGroup(accepting(4))
                .testEquals();
        assertThat(accepting(3)).hasToString("SequentialTrials[rejectAt=1, maxTrials=3]");
        assertThat(accepting(3).instruction()).endsWith("at most 3 trials, or 1 failure.");
        assertThat(accepting(2).expectedFailures(0.9)).isCloseTo(0.19, within(1e-12));
        assertRefused(() -> accepting(2.5), "a boundary in trials must be a whole number");
        assertRefused(() -> accepting(100_001), "a boundary in trials must be from 0 to 100000");
    }

    @Test
    void aPlanThatCannotBeMadeIsRefused() {
        assertRefused(
                () -> SequentialTrialsPlan.wald(0.9, 0.9, 0.1, 0.1, 9),
                "goodReliability must be above badReliability, 0.9");
        assertRefused(() -> SequentialTrialsPlan.wald(1.1, 0.9, 0.1, 0.1, 9), "and at most 1, but is 1.1");
        assertRefused(() -> SequentialTrialsPlan.wald(0.9, 0.5, 0, 0.1, 9), "producerRisk");
        assertRefused(() -> SequentialTrialsPlan.wald(0.6, 0.4, 0.1, 0.1, 10_000), "needs over 5000 rows");
        assertRefused(() -> SequentialTrialsPlan.defaultMaxTrials(1, 0.99997, 0.1, 0.1), "the limit is 100000");
        assertRefused(
                () -> SequentialTrialsPlan.shortest(1, 0.5, 0.1, 0.1, 3),
                "at least 4, but is 3: no test that short keeps both risks");
    }
}

package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.EqualsTester;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.lifetest.MeanLifeBounds;
import org.seqbayes.core.notes.Note;

class BoundsAnalysisTest {
    private final BoundsAnalysis seven = BoundsAnalysis.ofTotalTime(920, 7);

    @Test
    void limitsMatchTheChiSquaredTable() {
        // The 95 % points for 16 and 14 degrees of freedom, and the 5 % point for 14.
        MeanLifeBounds bounds = seven.run().bounds();
        assertThat(bounds.lower()).isCloseTo(1840 / 26.296, within(0.01));
        assertThat(seven.withFailureTerminated().run().bounds().lower()).isCloseTo(1840 / 23.685, within(0.01));
        assertThat(bounds.upper()).isCloseTo(1840 / 6.571, within(0.03));
    }

    @Test
    void noFailuresStillGiveALowerLimit() {
        assertThat(BoundsAnalysis.ofTotalTime(1000, 0)
                        .withOneSided()
                        .withConfidence(0.8)
                        .run()
                        .bounds()
                        .lower())
                .isCloseTo(1000 / Math.log(5), within(1e-6));
    }

    @Test
    void groupsArePooled() {
        BoundsResult result = BoundsAnalysis.of(DataSource.ofLifetimes(Map.of(
                        "a",
                        Lifetimes.ofFailures(3, 8),
                        "b",
                        Lifetimes.ofFailures(9, 14).censoredAt(10))))
                .run();
        assertThat(result.bounds())
                .isEqualTo(BoundsAnalysis.ofTotalTime(30, 3).run().bounds());
        assertThat(result.notes()).extracting(Note::kind).contains(Note.Kind.DATA, Note.Kind.MODEL);
    }

    @Test
    void impossibleTotalsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BoundsAnalysis.ofTotalTime(0, 1))
                .withMessageContaining("totalTime");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BoundsAnalysis.ofTotalTime(10, -1))
                .withMessageContaining("failures");
    }

    @Test
    void resultsAreReadableValues() {
        new EqualsTester()
                .addEqualityGroup(seven.run(), seven.run())
                .addEqualityGroup(
                        seven.withOneSided().run(), seven.withOneSided().run())
                .testEquals();
        assertThat(seven.run().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(seven.withOneSided().run().toString()).doesNotContainPattern("@\\p{XDigit}+");
    }
}

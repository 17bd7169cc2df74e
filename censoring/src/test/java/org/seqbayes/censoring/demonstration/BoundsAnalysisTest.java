package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.EqualsTester;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.notes.Note;

class BoundsAnalysisTest {
    private final BoundsAnalysis seven = BoundsAnalysis.ofTotalTime(920, 7);

    @Test
    void limitsMatchTheChiSquaredTable() {
        // The 95 % points for 16 and 14 degrees of freedom, and the 5 % point for 14.
        BoundsResult.Limits bounds = seven.run().bounds();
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

    @Test
    void limitsOnTrialsSolveTheBinomialTails() {
        BoundsResult.Limits limits =
                BoundsAnalysis.ofTrials(30, 1).withConfidence(0.95).run().bounds();
        double low = limits.lower();
        assertThat(Math.pow(low, 30) + 30 * Math.pow(low, 29) * (1 - low)).isCloseTo(0.025, within(1e-10));
        assertThat(1 - Math.pow(limits.upper(), 30)).isCloseTo(0.025, within(1e-10));
        assertThat(BoundsAnalysis.ofTrials(5, 5).run().bounds().lower()).isZero();
        assertThat(BoundsAnalysis.ofTrials(5, 0).run().bounds().upper()).isOne();
    }

    @Test
    void survivorsShowTheSuccessRunAtAnyShape() {
        // 22 survivors of one mission show 0.1^(1/22); the powers of these times overflow at the last shape.
        for (double shape : new double[] {0.5, 1, 3, 50}) {
            BoundsResult result = BoundsAnalysis.ofSurvivors(22, 1e8)
                    .withShape(shape)
                    .withAcceleration(4)
                    .withMission(4e8)
                    .withOneSided()
                    .run();
            assertThat(result.reliability().orElseThrow().lower()).isCloseTo(Math.pow(0.1, 1.0 / 22), within(1e-12));
            assertThat(result.failureRate().isPresent()).isEqualTo(shape == 1);
        }
    }

    @Test
    void theFailureRateHasTheOppositeLimits() {
        // The 60 % point of chi-squared with 2 degrees of freedom is 1.8326.
        BoundsResult.Limits fit = BoundsAnalysis.ofTotalTime(1e6, 0)
                .withAcceleration(50)
                .withConfidence(0.6)
                .withOneSided()
                .run()
                .fit()
                .orElseThrow();
        assertThat(fit.upper()).isCloseTo(18.326, within(0.001));
        assertThat(fit.lower()).isZero();
    }

    @Test
    void aPriorKeepsTheClassicalLimitsBesideItsOwn() {
        BoundsAnalysis trials = BoundsAnalysis.ofTrials(12, 0).withOneSided();
        BoundsResult result = trials.withPrior(Prior.parse("beta:10,1")).run();
        assertThat(result.bounds().lower()).isCloseTo(Math.pow(0.1, 1.0 / 22), within(1e-12));
        assertThat(result.classical().orElseThrow().bounds())
                .isEqualTo(trials.run().bounds());
        assertThat(warnings(result)).isEmpty();
    }

    @Test
    void doubtsAreWarnings() {
        assertThat(warnings(BoundsAnalysis.ofTrials(20, 10)
                        .withPrior(Prior.parse("beta:200,1"))
                        .run()))
                .containsExactly(Note.Kind.PRIOR);
        assertThat(warnings(seven.withPrior(Prior.parse("inverse-gamma:20,100")).run()))
                .containsExactly(Note.Kind.PRIOR);
        assertThat(warnings(BoundsAnalysis.ofTotalTime(920, 0)
                        .withPrior(Prior.parse("inverse-gamma:0.01,0.01"))
                        .run()))
                .containsExactly(Note.Kind.PRIOR);
        assertThat(warnings(BoundsAnalysis.ofTrials(9, 0)
                        .withPrior(Prior.parse("beta:0.01,0.01"))
                        .run()))
                .containsExactly(Note.Kind.PRIOR);
        DataSource scattered = DataSource.ofLifetimes(Map.of("all", Lifetimes.ofFailures(1, 8, 30, 70, 150, 400)));
        assertThat(warnings(BoundsAnalysis.of(scattered).withShape(4).run())).containsExactly(Note.Kind.MODEL);
        assertThat(warnings(BoundsAnalysis.of(scattered).withShape(0.7).run())).isEmpty();
        DataSource lots = DataSource.ofStatistics(
                DataKind.PASS_FAIL, Map.of("a", new Statistic(50, 50), "b", new Statistic(50, 35)));
        assertThat(warnings(BoundsAnalysis.of(lots).run())).containsExactly(Note.Kind.DATA);
    }

    @Test
    void optionsThatDoNotSuitTheDataAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(seven.withShape(2)::run)
                .withMessageContaining("each unit's time");
        assertThatIllegalArgumentException()
                .isThrownBy(seven.withPrior(Prior.parse("beta:1,1"))::run)
                .withMessageContaining("inverse-gamma");
        assertThatIllegalArgumentException()
                .isThrownBy(BoundsAnalysis.ofTrials(9, 1).withMission(5)::run)
                .withMessageContaining("withMission");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BoundsAnalysis.ofTrials(9, 10))
                .withMessageContaining("from 0 to 9");
    }

    private static List<Note.Kind> warnings(BoundsResult result) {
        return result.notes().stream().filter(Note::isWarning).map(Note::kind).toList();
    }
}

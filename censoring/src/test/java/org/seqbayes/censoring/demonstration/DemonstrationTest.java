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
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.Note;

class DemonstrationTest {
    private final Demonstration stated = Demonstration.create().withRejectAt(2).withTotalTime(1000);
    private final Demonstration required = Demonstration.create()
            .withGoodLife(1500)
            .withProducerRisk(0.2)
            .withBadLife(500)
            .withConsumerRisk(0.2);
    private final Demonstration trials =
            Demonstration.create().withBadReliability(0.9).withConsumerRisk(0.1);
    private final DataSource log = DataSource.ofLifetimes(Map.of("lot", Lifetimes.ofFailures(40)));

    @Test
    void aFoundPlanKeepsBothRisks() {
        DemonstrationPlan plan = required.plan();
        assertThat(plan.type()).isEqualTo(Demonstration.Type.TOTAL_TIME);
        assertThat(plan.assessment().producerRisk().orElseThrow()).isBetween(0.1, 0.2 + 1e-12);
        assertThat(plan.assessment().consumerRisk().orElseThrow()).isBetween(0.1, 0.2 + 1e-12);
    }

    @Test
    void aReliabilityAsksForASuccessRun() {
        DemonstrationPlan plan = trials.plan();
        assertThat(plan.type()).isEqualTo(Demonstration.Type.PASS_FAIL);
        assertThat(plan.assessment().consumerRisk().orElseThrow()).isCloseTo(Math.pow(0.9, 22), within(1e-12));
    }

    @Test
    void theCurveIsThePoissonChanceOfAtMostOneFailure() {
        List<OperatingPoint> points =
                stated.withAt(List.of(500.0, 1000.0)).curve().points();
        assertThat(points.get(0).acceptProbability()).isCloseTo(3 * Math.exp(-2), within(1e-12));
        assertThat(points.get(1).acceptProbability()).isCloseTo(2 * Math.exp(-1), within(1e-12));
    }

    @Test
    void replacedUnitsReachTheTotalTimeSooner() {
        DemonstrationDecision running = stated.withUnits(5).decide(log);
        assertThat(running.verdict().decision()).isEqualTo(Verdict.Decision.CONTINUE);
        assertThat(running.verdict().acceptsAt().orElseThrow()).isCloseTo(40 + 800 / 4.0, within(1e-9));
        assertThat(running.notes()).extracting(Note::kind).contains(Note.Kind.PLAN, Note.Kind.DATA);
        Verdict replaced =
                stated.withUnits(5).withReplace().withNow(210).decide(log).verdict();
        assertThat(replaced.decision()).isEqualTo(Verdict.Decision.ACCEPT);
        assertThat(replaced.decidedAt().orElseThrow()).isCloseTo(200, within(1e-9));
    }

    @Test
    void oneFailedTrialEndsASuccessRun() {
        DataSource results = DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("lot", new Statistic(10, 9)));
        assertThat(trials.decide(results).verdict().decision()).isEqualTo(Verdict.Decision.REJECT);
    }

    @Test
    void refusalsNameMethodsAndNotFlags() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> stated.decide(log))
                .withMessageContaining("withUnits")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Demonstration.create().withTotalTime(1000).plan())
                .withMessageContaining("withRejectAt")
                .withMessageNotContaining("--");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Demonstration.create().withGoodLife(1500).plan())
                .withMessageContaining("withBadLife")
                .withMessageNotContaining("--");
    }

    @Test
    void resultsAreReadableValues() {
        new EqualsTester()
                .addEqualityGroup(required.plan(), required.plan())
                .addEqualityGroup(
                        required.withType(Demonstration.Type.WALD).plan(),
                        required.withType(Demonstration.Type.WALD).plan())
                .addEqualityGroup(
                        required.withUnits(10).withType(Demonstration.Type.TIME).plan(),
                        required.withUnits(10).withType(Demonstration.Type.TIME).plan())
                .addEqualityGroup(trials.plan(), trials.plan())
                .addEqualityGroup(stated.curve(), stated.curve())
                .addEqualityGroup(
                        stated.withUnits(5).decide(log), stated.withUnits(5).decide(log))
                .testEquals();
        assertThat(required.plan().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(required.withType(Demonstration.Type.WALD).plan().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(required.withUnits(10)
                        .withType(Demonstration.Type.TIME)
                        .plan()
                        .toString())
                .doesNotContainPattern("@\\p{XDigit}+");
        assertThat(trials.plan().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(stated.curve().toString()).doesNotContainPattern("@\\p{XDigit}+");
        assertThat(stated.withUnits(5).decide(log).toString()).doesNotContainPattern("@\\p{XDigit}+");
    }
}

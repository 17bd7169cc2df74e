package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertWarned;
import static org.seqbayes.censoring.Said.assumed;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.demonstration.DemonstrationDecision.Step;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;

/** Logs of life tests, followed by hand. */
class LifeLogTest {
    private final Demonstration total = Demonstration.create().withRejectAt(2).withTotalTime(100);
    private final Demonstration timed =
            Demonstration.create().withRejectAt(2).withUnits(4).withStopTime(25);
    private final Demonstration sequential = Demonstration.create()
            .withUnits(2)
            .withBoundaries(Reading.of(SequentialTest.of(List.of(Tables.row(0, 0, 100), Tables.row(1, 20, 200)))));

    private static DataSource log(double... failures) {
        return log(Lifetimes.ofFailures(failures));
    }

    private static DataSource log(Lifetimes events) {
        return DataSource.ofLifetimes(Map.of("lot", events));
    }

    @Test
    void thePathIsInTheTestsOwnMeasure() {
        DemonstrationDecision onTotals = total.withUnits(4).withNow(20).decide(log(10));
        assertThat(onTotals.path()).containsExactly(new Step(40, 1), new Step(70, 1));
        assertThat(onTotals.logged()).isEqualTo(new Step(70, 1));
        assertThat(onTotals.now()).hasValue(20);
        assertThat(assumed(onTotals))
                .contains(
                        "4 units started at time 0, and failed ones are not replaced. The log has 1 failure and 0 survivors.")
                .doesNotContain("withNow", "taken as given");
        assertThat(timed.withNow(20).decide(log(10)).path()).containsExactly(new Step(10, 1), new Step(20, 1));
    }

    @Test
    void theSurvivorsInALogTellItsUnits() {
        DataSource listed =
                log(Lifetimes.builder().failed(10, 1).survived(20, 3).build());
        assertThat(total.decide(listed).verdict().acceptsAt()).hasValue(30);
        assertThat(assumed(total.decide(listed)))
                .contains("4 units started", "The time reached is the log's last, 20;");
        DemonstrationDecision replaced = total.withReplace().decide(listed);
        assertThat(replaced.logged()).isEqualTo(new Step(60, 1));
        assertThat(assumed(replaced)).contains("3 units started at time 0, and failed ones are replaced at once.");
        assertWarned(replaced);
    }

    /** At shape 2 the failure at 4 brings 16, and each of the three others needs 28 to make up 100. */
    @Test
    void aShapePutsTheLogOnItsClock() {
        Demonstration shaped = total.withShape(2).withUnits(4);
        assertThat(shaped.decide(log(4)).verdict().acceptsAt().orElseThrow()).isCloseTo(Math.sqrt(28), within(1e-12));
        DemonstrationDecision ended = shaped.withNow(6).decide(log(4));
        assertThat(ended.verdict().decidedAt().orElseThrow()).isCloseTo(Math.sqrt(28), within(1e-12));
        assertThat(ended.logged()).isEqualTo(new Step(124, 1));
        assertWarned(ended, "to the power 2");
    }

    @Test
    void aModelWithoutAClockIsTakenAsGiven() {
        DemonstrationDecision decision = timed.withModel(LifetimeModel.gamma(2)).decide(log(10));
        assertThat(decision.verdict().acceptsAt()).hasValue(25);
        assertThat(decision.logged()).isEqualTo(new Step(40, 1));
        assertThat(assumed(decision)).contains("The gamma model is taken as given");
        assertWarned(decision);
    }

    /** After one failure and a total time T the posterior is inverse-gamma(2, 30 + T), and a further time U passes with (1 + U/(30 + T))⁻². */
    @Test
    void theChanceOfPassingIsThatOfNoMoreFailures() {
        assertPasses(total.withUnits(4), 100, 30);
        assertPasses(timed, 100, 15);
        assertPasses(timed.withReplace(), 110, 20);
        assertPasses(sequential.withUnits(4), 100, 130);
    }

    private static void assertPasses(Demonstration asked, double scale, double left) {
        DemonstrationDecision.Outlook outlook = asked.withPrior(Prior.parse("inverse-gamma:1,30"))
                .withNow(20)
                .decide(log(10))
                .outlook()
                .orElseThrow();
        assertThat(outlook.passProbability().orElseThrow()).isCloseTo(Math.pow(1 + left / scale, -2), within(1e-9));
        // The median of chi-squared with 4 degrees of freedom is 3.35669.
        assertThat(outlook.median()).isCloseTo(2 * scale / 3.35669, within(1e-3));
    }

    @Test
    void limitsAfterAStopLeaveTheirTails() {
        DemonstrationDecision.Interval clean = sequential
                .withAcceleration(3)
                .withNow(60)
                .decide(log())
                .limitsAfterStop()
                .orElseThrow();
        assertThat(clean.lower()).isCloseTo(300 / Math.log(20), within(1e-6));
        assertThat(clean.upper()).isInfinite();
        DemonstrationDecision.Interval early =
                sequential.decide(log(5)).limitsAfterStop().orElseThrow();
        assertThat(early.lower()).isCloseTo(10 / Math.log(20), within(1e-6));
        assertThat(early.upper()).isCloseTo(-10 / Math.log(0.95), within(1e-6));
        DemonstrationDecision.Interval late =
                sequential.withNow(300).decide(log(30)).limitsAfterStop().orElseThrow();
        assertThat(Math.exp(-100 / late.lower()) + 80 / late.lower() * Math.exp(-200 / late.lower()))
                .isCloseTo(0.05, within(1e-9));
        assertThat(late.upper()).isCloseTo(-100 / Math.log(0.95), within(1e-5));
        assertThat(sequential.decide(log(0)).limitsAfterStop()).contains(new DemonstrationDecision.Interval(0.9, 0, 0));
    }

    /** With the late failure the posterior is inverse-gamma(2, 170), which puts 2.7/e^1.7 below 100. */
    @Test
    void anAcceptanceIsDoubtedOnlyIfLaterFailuresBreakItsRisk() {
        Demonstration believed = total.withUnits(4)
                .withBadLife(100)
                .withPrior(Prior.parse("inverse-gamma:1,50"))
                .withNow(30);
        assertWarned(believed.withConsumerRisk(0.4).decide(log(30)), "the probability of a bad lot is 49.3 %");
        assertWarned(believed.withConsumerRisk(0.5).decide(log(30)));
        assertWarned(believed.withConsumerRisk(0.01).decide(log()));
    }
}

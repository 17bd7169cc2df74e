package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seqbayes.censoring.Said.assertRefused;
import static org.seqbayes.censoring.Said.assertWarned;
import static org.seqbayes.censoring.Said.assumed;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.demonstration.DemonstrationDecision.Step;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.SequentialTrials;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.censoring.lifetest.Verdict.Decision;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/** Logs of trials, followed by hand through a small table and a fixed test. */
class TrialLogTest {
    private static final List<Boundary> ROWS = List.of(Tables.row(0, 0, 4), Tables.row(1, 2, 7), Tables.row(2, 5, 9));

    private final Demonstration sequential = Demonstration.create().withBoundaries(Reading.of(SequentialTest.of(ROWS)));
    private final Demonstration fixed = Demonstration.create().withUnits(6).withRejectAt(2);
    private final Notes notes = new Notes();

    private static DataSource batch(int trials, int failures) {
        return DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("lot", new Statistic(trials, trials - failures)));
    }

    /** Takes a letter for each trial: F if it failed. */
    private Standing follow(AcceptanceTest test, String results) {
        return new TrialLogFollower(test, notes)
                .follow(results.chars()
                        .mapToObj(result -> new Statistic(1, result == 'F' ? 0 : 1))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "PPP, CONTINUE, 0, 3, 4",
        "PPPPF, ACCEPT, 0, 4, 4",
        "PFPP, REJECT, 1, 2, 2",
        "PPF, CONTINUE, 1, 3, 7",
        "PPFPPPP, ACCEPT, 1, 7, 7",
        "PPFPF, REJECT, 2, 5, 5",
        "PPFPPF, CONTINUE, 2, 6, 9",
        "PPFPPFPPF, REJECT, 3, 9, 9"
    })
    void singleTrialsStopAtTheFirstBoundary(
            String results, Decision decision, long failures, double trials, double end) {
        Standing standing = follow(SequentialTrials.of(ROWS), results);
        OptionalDouble at = OptionalDouble.of(end);
        OptionalDouble none = OptionalDouble.empty();
        boolean goesOn = decision == Decision.CONTINUE;
        assertThat(standing.verdict())
                .isEqualTo(new Verdict(decision, goesOn ? none : at, goesOn ? at : none, failures, trials));
        assertThat(standing.logged().length()).isEqualTo(results.length());
        assertThat(standing.path()).startsWith(new Step(1, 0)).endsWith(new Step(trials, failures));
        assertThat(standing.remaining().isPresent()).isEqualTo(goesOn);
        assertThat(notes.toList())
                .extracting(Note::toString)
                .containsExactly("The rows are taken to be in the order of the trials.");
    }

    @Test
    void whatRemainsIsTheTestLessTheLog() {
        assertThat(follow(SequentialTrials.of(ROWS), "PPF").remaining())
                .contains(SequentialTrials.of(List.of(Tables.row(0, 0, 4), Tables.row(1, 2, 6))));
        assertThat(follow(new PassFailTest(6, 3), "PF").remaining()).contains(new PassFailTest(4, 2));
    }

    @Test
    void orderMattersToAFixedTestOnlyInALogThatOverrunsIt() {
        assertThat(follow(new PassFailTest(3, 2), "PFP").verdict().decidedAt()).hasValue(3);
        assertThat(notes.toList()).isEmpty();
        assertThat(follow(new PassFailTest(3, 2), "PPFF").verdict().decidedAt()).hasValue(2);
        assertThat(notes.toList()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"5, 0, ACCEPT", "4, 0, CONTINUE", "5, 1, CONTINUE", "6, 1, ACCEPT", "2, 2, REJECT", "6, 2, REJECT"})
    void aFixedTestAcceptsOnceItCannotReject(int trials, int failures, Decision decision) {
        DemonstrationDecision found = fixed.decide(batch(trials, failures));
        assertThat(found.verdict().decision()).isEqualTo(decision);
        assertThat(found.logged()).isEqualTo(new Step(trials, failures));
        assertThat(found.path()).endsWith(found.logged());
        assertThat(found.limitsAfterStop()).isEmpty();
        assertWarned(found);
    }

    @Test
    void aBatchWhoseOrderMattersIsJudgedOnItsTotals() {
        DemonstrationDecision running = sequential.decide(batch(3, 1));
        assertThat(running).hasToString("continue, after 1 failure");
        assertWarned(running, "depends on the order of trials 1 to 3");
        assertThat(assumed(running)).doesNotContain("in the order of the trials", "confidence limits");
        DemonstrationDecision rejected = sequential.decide(batch(5, 2));
        assertThat(rejected).hasToString("reject, after 2 failures");
        assertThat(rejected.limitsAfterStop()).isEmpty();
        assertThat(assumed(rejected)).contains("does not say at which trial the test rejected");
    }

    @Test
    void aLaterBatchStartsWhereTheLastEnded() {
        Standing standing = new TrialLogFollower(SequentialTrials.of(ROWS), notes)
                .follow(List.of(new Statistic(2, 2), new Statistic(1, 0), new Statistic(3, 2)));
        assertThat(standing.verdict().acceptsAt()).hasValue(9);
        assertThat(notes.toList().get(0).toString()).contains("order of trials 4 to 6");
    }

    @Test
    void limitsAfterTheFirstStopsArePowersOfTheTail() {
        DemonstrationDecision accepted = sequential.withConfidence(0.8).decide(batch(6, 0));
        DemonstrationDecision.Interval limits = accepted.limitsAfterStop().orElseThrow();
        assertThat(new double[] {limits.level(), limits.lower(), limits.upper()})
                .containsExactly(new double[] {0.8, Math.pow(0.1, 0.25), 1}, within(1e-9));
        assertThat(assumed(accepted))
                .contains("Bryant and Schmee", "The plan: Test until a boundary is crossed", "Trials are independent");
        assertWarned(accepted);
        limits = sequential.decide(batch(1, 1)).limitsAfterStop().orElseThrow();
        assertThat(new double[] {limits.level(), limits.lower(), limits.upper()})
                .containsExactly(new double[] {0.9, 0, 0.95}, within(1e-9));
        SequentialTrials test = SequentialTrials.of(ROWS);
        SequentialLimits second = SequentialLimits.of(test, follow(test, "PF").verdict(), 0.05);
        assertThat(new double[] {second.lower(), second.upper()})
                .containsExactly(new double[] {0.05, Math.sqrt(0.95)}, within(1e-9));
    }

    /** Three successes make a flat prior beta(4, 1), under which two more come with the chance 4/6. */
    @Test
    void theOutlookIsThePosteriorOfTheLog() {
        Demonstration believed = fixed.withUnits(5)
                .withRejectAt(1)
                .withReliability(0.5)
                .withConfidence(0.8)
                .withPrior(Prior.parse("beta:1,1"));
        DemonstrationDecision decision = believed.decide(batch(3, 0));
        DemonstrationDecision.Outlook outlook = decision.outlook().orElseThrow();
        assertThat(outlook.median()).isCloseTo(Math.pow(0.5, 0.25), within(1e-9));
        assertThat(outlook.interval().lower()).isCloseTo(Math.pow(0.1, 0.25), within(1e-9));
        assertThat(outlook.interval().upper()).isCloseTo(Math.pow(0.9, 0.25), within(1e-9));
        assertThat(outlook.meetsRequirement().orElseThrow()).isCloseTo(15 / 16.0, within(1e-12));
        assertThat(outlook.passProbability().orElseThrow()).isCloseTo(4 / 6.0, within(1e-9));
        assertWarned(decision);
        assertThat(believed.decide(batch(5, 0)).outlook().orElseThrow().passProbability())
                .hasValue(1);
        assertThat(believed.decide(batch(1, 1)).outlook().orElseThrow().passProbability())
                .hasValue(0);
        assertWarned(
                believed.withPrior(Prior.parse("beta:200,1")).decide(batch(3, 3)), "The data contradict the prior");
    }

    @Test
    void whatAVerdictDoesNotUseIsPointedOut() {
        assertWarned(
                fixed.withReliability(0.5).withConfidence(0.8).decide(batch(1, 0)),
                "reliability has no effect",
                "withConfidence has no effect");
        assertRefused(() -> fixed.withNow(3).decide(batch(1, 0)), "withNow has no use in a pass-fail test");
    }

    @Test
    void aLongPathIsThinnedEvenly() {
        assertThat(Standing.thinned(IntStream.range(0, 2500).boxed().toList()))
                .startsWith(0, 3, 6)
                .hasSize(834);
    }
}

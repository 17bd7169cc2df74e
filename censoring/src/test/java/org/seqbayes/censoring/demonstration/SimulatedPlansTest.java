package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.censoring.demonstration.Bench.RUNS;
import static org.seqbayes.censoring.demonstration.Bench.assertMean;
import static org.seqbayes.censoring.demonstration.Bench.assertShare;
import static org.seqbayes.censoring.demonstration.Bench.share;
import static org.seqbayes.censoring.demonstration.Bench.where;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.demonstration.Bench.Run;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.notes.Note;

/** Checks plans against simulations of the physical test. */
class SimulatedPlansTest {
    /** The scale^shape at which 90 % survive 1000. */
    private static final double REQUIRED = Math.pow(1000, 1.5) / -Math.log(0.9);

    /** The scale^shape of Weibull lives of shape 2 is 4/π times their mean squared. */
    private static final double BAD = 4 / Math.PI * 100;

    private static final double GOOD = 4 / Math.PI * 225;

    private final Bench wearBench = new Bench(1.5, 4, 6);
    private final Demonstration wearing = Demonstration.create()
            .withReliability(0.9)
            .withMission(1000)
            .withConfidence(0.8)
            .withShape(1.5)
            .withAcceleration(4);

    private final Bench bench = new Bench(2, 3, 20);
    private final Demonstration lives = Demonstration.create()
            .withBadLife(10)
            .withGoodLife(15)
            .withConsumerRisk(0.1)
            .withProducerRisk(0.15)
            .withShape(2)
            .withAcceleration(3)
            .withPrior(Prior.parse("inverse-gamma:2,300"));
    private final Demonstration trials = Demonstration.create()
            .withReliability(0.75)
            .withGoodReliability(0.85)
            .withConsumerRisk(0.1)
            .withProducerRisk(0.2)
            .withPrior(Prior.parse("beta:4,1"));

    private List<Run> atRequirement(AcceptanceTest test) {
        return wearBench.run(test, () -> REQUIRED, RUNS);
    }

    @Test
    void aSolvedTimeGivesTheConfidence() {
        DemonstrationPlan plan = wearing.withUnits(8).withAllowedFailures(1).plan();
        assertShare(atRequirement(plan.test()), Run::accepted, 0.2);
        assertShare(atRequirement(plan.tradeOff().get(0)), Run::accepted, 0.2);
        assertShare(
                wearBench.run(plan.test(), () -> REQUIRED * Math.pow(2, 1.5), RUNS),
                Run::accepted,
                plan.characteristic().acceptProbability(2 * plan.badQuality().orElseThrow()));
        assertShare(
                atRequirement(wearing.withType(Demonstration.Type.TOTAL_TIME)
                        .withAllowedFailures(2)
                        .plan()
                        .test()),
                Run::accepted,
                0.2);
    }

    @Test
    void solvedUnitsAreTheFewest() {
        DemonstrationPlan plan =
                wearing.withStopTime(600).withAllowedFailures(1).plan();
        long units = ((TimeLimitedTest) plan.test()).rig().units();
        assertShare(
                atRequirement(plan.test()),
                Run::accepted,
                plan.assessment().consumerRisk().orElseThrow());
        assertThat(plan.assessment().consumerRisk().orElseThrow()).isLessThan(0.2);
        assertThat(share(atRequirement(TimeLimitedTest.of(new Rig(units - 1, false), 2, 600)), Run::accepted))
                .isGreaterThan(0.2);
    }

    @Test
    void solvedFailuresAreTheMost() {
        DemonstrationPlan plan = wearing.withStopTime(900).withUnits(10).plan();
        assertShare(
                atRequirement(plan.test()),
                Run::accepted,
                plan.assessment().consumerRisk().orElseThrow());
        assertThat(plan.assessment().consumerRisk().orElseThrow()).isLessThan(0.2);
        assertThat(share(
                        atRequirement(TimeLimitedTest.of(
                                new Rig(10, false), plan.test().rejectAt() + 1, 900)),
                        Run::accepted))
                .isGreaterThan(0.2);
    }

    @Test
    void averageRisksAreTheSharesOfWrongVerdicts() {
        for (Demonstration asked : List.of(trials, trials.withMaxTrials(40))) {
            DemonstrationPlan plan = asked.withRisk(Demonstration.Risk.AVERAGE).plan();
            assertAverages(plan, bench.run(plan.test(), bench.beta(4, 1), RUNS), 0.75, 0.85);
        }
        for (Demonstration asked : List.of(
                lives.withUnits(12),
                lives.withStopTime(4),
                lives.withType(Demonstration.Type.TOTAL_TIME),
                lives.withMaxTotalTime(150))) {
            DemonstrationPlan plan = asked.withRisk(Demonstration.Risk.AVERAGE).plan();
            assertAverages(plan, bench.run(plan.test(), bench.inverseGamma(2, 300), RUNS), BAD, GOOD);
        }
    }

    private static void assertAverages(DemonstrationPlan plan, List<Run> runs, double bad, double good) {
        Assessment exact = plan.assessment();
        assertThat(exact.keepsRisks()).isTrue();
        assertShare(runs, Run::accepted, exact.passProbability().orElseThrow());
        assertShare(
                where(runs, Run::accepted),
                run -> run.truth() <= bad,
                exact.posteriorConsumerRisk().orElseThrow());
        assertShare(
                where(runs, run -> !run.accepted()),
                run -> run.truth() >= good,
                exact.posteriorProducerRisk().orElseThrow());
        plan.prior().orElseThrow().expectedLength().ifPresent(length -> assertMean(runs, Run::length, length));
    }

    @Test
    void worstRisksOfTrialsAreAtTheFailuresEitherSideOfTheLimit() {
        DemonstrationPlan plan = trials.plan();
        List<Run> runs = bench.run(plan.test(), bench.beta(4, 1), RUNS);
        int rejectAt = plan.test().rejectAt();
        assertShare(
                where(runs, run -> run.failedAt().size() == rejectAt - 1),
                run -> run.truth() <= 0.75,
                plan.assessment().posteriorConsumerRisk().orElseThrow());
        assertShare(
                where(runs, run -> run.failedAt().size() == rejectAt),
                run -> run.truth() >= 0.85,
                plan.assessment().posteriorProducerRisk().orElseThrow());
    }

    @Test
    void worstRisksOfLivesAreAtTheFailuresEitherSideOfTheLimit() {
        DemonstrationPlan plan = lives.withType(Demonstration.Type.TOTAL_TIME).plan();
        TotalTimeTest test = (TotalTimeTest) plan.test();
        // One more failure is allowed, so that the test shows which lots have exactly the rejecting number.
        List<Run> runs = where(
                bench.run(new TotalTimeTest(test.rejectAt() + 1, test.totalTime()), bench.inverseGamma(2, 300), RUNS),
                Run::accepted);
        assertShare(
                where(runs, run -> run.failures() == test.rejectAt() - 1),
                run -> run.truth() <= BAD,
                plan.assessment().posteriorConsumerRisk().orElseThrow());
        assertShare(
                where(runs, run -> run.failures() == test.rejectAt()),
                run -> run.truth() >= GOOD,
                plan.assessment().posteriorProducerRisk().orElseThrow());

        AcceptanceTest timed = lives.withUnits(5).withAllowedFailures(0).plan().test();
        assertShare(
                where(bench.run(timed, bench.inverseGamma(2, 300), RUNS), Run::accepted),
                run -> run.truth() <= BAD,
                0.1);
    }

    @Test
    void aBayesianSequentialLifeTestAcceptsAtItsRiskAndHasItsTrueRisks() {
        DemonstrationPlan plan = lives.withMaxTotalTime(150).plan();
        List<Run> runs = bench.run(plan.test(), bench.inverseGamma(2, 300), RUNS);
        assertShare(
                where(runs, Run::accepted),
                run -> run.truth() <= BAD,
                plan.assessment().posteriorConsumerRisk().orElseThrow());
        assertThat(share(where(runs, run -> !run.accepted()), run -> run.truth() >= GOOD))
                .isLessThan(plan.assessment().posteriorProducerRisk().orElseThrow());
        assertTrueFigures(plan, BAD, GOOD);
    }

    @Test
    void aBayesianSequentialTrialsTestHasItsTrueRisks() {
        assertTrueFigures(trials.withMaxTrials(40).plan(), 0.75, 0.85);
    }

    private void assertTrueFigures(DemonstrationPlan plan, double bad, double good) {
        List<Run> badLots = bench.run(plan.test(), () -> bad, RUNS / 2);
        List<Run> goodLots = bench.run(plan.test(), () -> good, RUNS / 2);
        assertShare(badLots, Run::accepted, plan.assessment().consumerRisk().orElseThrow());
        assertShare(
                goodLots,
                run -> !run.accepted(),
                plan.assessment().producerRisk().orElseThrow());
        assertMean(
                Stream.concat(badLots.stream(), goodLots.stream()).toList(),
                Run::length,
                plan.assessment().meanExpectedLength().orElseThrow());
    }

    @Test
    void aPriorThatSufficesKeepsBothRisksAndIsDoubtedIfVague() {
        Demonstration asked = Demonstration.create()
                .withBadLife(100)
                .withGoodLife(200)
                .withConfidence(0.9)
                .withProducerRisk(0.1)
                .withType(Demonstration.Type.SEQUENTIAL);
        DemonstrationPlan plan =
                asked.withPrior(Prior.parse("inverse-gamma:20,20000")).plan();
        assertThat(plan.characteristic().isEmpty()).isTrue();
        assertThat(plan.notes()).noneMatch(Note::isWarning);
        assertThat(asked.withPrior(Prior.parse("inverse-gamma:0.001,0.001"))
                        .plan()
                        .notes())
                .anyMatch(note -> note.isWarning() && note.kind() == Note.Kind.PRIOR);
        assertThat(trials.withPrior(Prior.parse("beta:200,1"))
                        .withMaxTrials(50)
                        .plan()
                        .assessment()
                        .keepsRisks())
                .isTrue();
    }

    @Test
    void aTableEndsAtTheFailureThatAlwaysRejects() {
        DemonstrationPlan plan = Demonstration.create()
                .withBadLife(500)
                .withGoodLife(5000)
                .withConfidence(0.9)
                .withProducerRisk(0.1)
                .withPrior(Prior.parse("inverse-gamma:2,1000"))
                .withMaxTotalTime(9000)
                .plan();
        assertThat(plan.test().rejectAt()).isEqualTo(1);
    }
}

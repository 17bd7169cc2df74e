package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seqbayes.censoring.demonstration.Bench.RUNS;
import static org.seqbayes.censoring.demonstration.Bench.assertShare;
import static org.seqbayes.censoring.demonstration.Bench.share;
import static org.seqbayes.censoring.demonstration.Bench.where;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.demonstration.Bench.Run;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Verdict;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;

/** Checks what is said of a log against simulations of the physical test. */
class SimulatedLogsTest {
    private final Bench bench = new Bench(2, 3, 20);
    private final Demonstration lives = Demonstration.create()
            .withBadLife(10)
            .withGoodLife(15)
            .withConsumerRisk(0.2)
            .withProducerRisk(0.2)
            .withShape(2)
            .withAcceleration(3)
            .withUnits(20);
    private final Demonstration trials = Demonstration.create()
            .withReliability(0.75)
            .withGoodReliability(0.9)
            .withConsumerRisk(0.2)
            .withProducerRisk(0.2);

    private static DataSource log(double... failures) {
        return DataSource.ofLifetimes(Map.of("lot", Lifetimes.ofFailures(failures)));
    }

    private static double passing(DemonstrationDecision decision) {
        assertThat(decision.verdict().decision()).isEqualTo(Verdict.Decision.CONTINUE);
        return decision.outlook().orElseThrow().passProbability().orElseThrow();
    }

    @Test
    void theChanceOfPassingTrialsIsTheShareOfLikeTestsThatPass() {
        Demonstration believed = trials.withConsumerRisk(0.05).withPrior(Prior.parse("beta:4,1"));
        for (Demonstration asked :
                List.of(believed, believed.withProducerRisk(0.02).withMaxTrials(40))) {
            DemonstrationDecision decision =
                    asked.decide(DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("lot", new Statistic(5, 4))));
            List<Run> alike = where(
                    bench.run(decision.characteristic().test(), bench.beta(4, 1), RUNS),
                    run -> run.failuresBy(5) == 1 && run.length() > 5);
            assertShare(alike, Run::accepted, passing(decision));
            assertShare(
                    alike,
                    run -> run.truth() > 0.75,
                    decision.outlook().orElseThrow().meetsRequirement().orElseThrow());
        }
    }

    /** With 20 units, it hardly matters when by time 1 the one failure came. */
    @Test
    void theChanceOfPassingALifeTestIsTheShareOfLikeTestsThatPass() {
        Demonstration believed =
                lives.withConsumerRisk(0.05).withProducerRisk(0.05).withPrior(Prior.parse("inverse-gamma:2,300"));
        for (Demonstration asked : List.of(
                believed.withAllowedFailures(4),
                believed.withType(Demonstration.Type.TOTAL_TIME),
                believed.withProducerRisk(0.01).withMaxTotalTime(150))) {
            DemonstrationDecision decision = asked.withNow(1).decide(log(Math.sqrt(0.5)));
            List<Run> alike = where(
                    bench.run(decision.characteristic().test(), bench.inverseGamma(2, 300), RUNS),
                    run -> run.failuresBy(1) == 1);
            assertShare(alike, Run::accepted, passing(decision));
        }
    }

    @Test
    void limitsAfterASequentialLifeTestMissAsOftenAsStated() {
        double meanLife = 12;
        Demonstration asked = lives.withType(Demonstration.Type.WALD);
        AcceptanceTest test = asked.plan().test();
        List<Run> runs = bench.run(test, () -> 4 / Math.PI * meanLife * meanLife, 1000);
        Map<Run, DemonstrationDecision.Interval> limits = new HashMap<>();
        for (Run run : runs) {
            limits.put(
                    run,
                    asked.decide(log(run.failedAt().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray()))
                            .limitsAfterStop()
                            .orElseThrow());
        }
        // Each tail is at most 0.1, and less where acceptances move in steps. Four standard errors are 0.038.
        assertThat(share(runs, run -> Objects.requireNonNull(limits.get(run)).lower() > meanLife))
                .isLessThan(0.138);
        assertShare(runs, run -> Objects.requireNonNull(limits.get(run)).upper() < meanLife, 0.1);
    }

    @Test
    void eachLimitAfterASequentialStopLeavesItsTailBeyondTheOutcome() {
        AcceptanceTest test = trials.withMaxTrials(30).plan().test();
        Map<Double, Run> outcomes = new TreeMap<>();
        bench.run(test, () -> 0.8, 2000).forEach(run -> outcomes.put(rank(run), run));
        assertThat(outcomes).hasSizeGreaterThan(5);
        for (Run seen : outcomes.values()) {
            Verdict.Decision decision = seen.accepted() ? Verdict.Decision.ACCEPT : Verdict.Decision.REJECT;
            SequentialLimits limits = SequentialLimits.of(
                    test,
                    new Verdict(
                            decision,
                            OptionalDouble.of(seen.length()),
                            OptionalDouble.empty(),
                            seen.failures(),
                            seen.length()),
                    0.1);
            if (limits.lower() > 0) {
                assertShare(bench.run(test, limits::lower, 4000), run -> rank(run) >= rank(seen), 0.1);
            }
            if (limits.upper() < 1) {
                assertShare(bench.run(test, limits::upper, 4000), run -> rank(run) <= rank(seen), 0.1);
            }
        }
    }

    private static double rank(Run run) {
        return run.accepted() ? 1000.0 - run.failures() : run.length();
    }

    @Test
    void failuresAfterAnAcceptanceThatUndoItAreWarnedOf() {
        DemonstrationDecision decision = Demonstration.create()
                .withBadLife(100)
                .withConfidence(0.8)
                .withUnits(6)
                .withPrior(Prior.parse("inverse-gamma:1,200"))
                .decide(log(1, 2, 3, 4, 5));
        assertThat(decision.verdict().decision()).isEqualTo(Verdict.Decision.ACCEPT);
        assertThat(decision.notes())
                .anyMatch(note -> note.isWarning() && note.toString().contains("after the verdict"));
    }
}

package org.seqbayes.censoring.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;

/** Runs a test as it is run in a laboratory: each position draws its own lifetimes, and the log is judged. */
final class Bench {
    private Bench() {}

    /** Checks a test's exact figures, and those of its waiting time at one time, to four standard errors. */
    static void confirm(
            LifeTest test,
            Rig rig,
            double meanLife,
            ToDoubleFunction<RandomGenerator> life,
            double horizon,
            double expectedTime,
            double time,
            double endedBy) {
        List<Figure> seen = Simulation.of(8000).means(6, (random, out) -> {
            Lifetimes.Builder log = Lifetimes.builder();
            for (int position = 0; position < rig.units(); position++) {
                double clock = life.applyAsDouble(random);
                while (clock < horizon) {
                    log.failed(clock, 1);
                    clock = rig.replace() ? clock + life.applyAsDouble(random) : horizon;
                }
            }
            Verdict verdict = test.decide(new TestLog(rig, log.build(), horizon));
            out[0] = verdict.decision() == Verdict.Decision.ACCEPT ? 1 : 0;
            out[1] = (double) verdict.failures();
            out[2] = verdict.failures() == 2 ? 1 : 0;
            out[3] = verdict.totalTime();
            out[4] = verdict.decidedAt().orElseThrow();
            out[5] = out[4] <= time ? 1 : 0;
        });
        double[] exact = {
            test.acceptProbability(meanLife),
            test.expectedFailures(meanLife),
            test.failureDistribution(meanLife).get(2),
            test.expectedTotalTime(meanLife),
            expectedTime,
            endedBy
        };
        for (int i = 0; i < exact.length; i++) {
            assertThat(exact[i])
                    .as("figure %s", i)
                    .isCloseTo(seen.get(i).value(), within(4 * seen.get(i).standardError() + 1e-9));
        }
        assertThat(test.acceptProbability(meanLife) + test.rejectProbability(meanLife))
                .isCloseTo(1, within(1e-12));
        assertThat(test.failureDistribution(meanLife).stream()
                        .mapToDouble(p -> p)
                        .sum())
                .isCloseTo(1, within(1e-12));
    }
}

package org.seqbayes.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.Problem;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Loss;

/** The work of the programs in {@code baselines/}, through the public API. Each returns what its baseline prints. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 5)
@Measurement(iterations = 9)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class Workloads {
    private static final Simulation SETTINGS = Simulation.of(10_000_000).withThreads(2);

    private static Problem pair(Belief first, Belief second, int budget) {
        return Problem.of(List.of(Component.of("A", first), Component.of("B", second)), budget);
    }

    private static double optimal(int budget) {
        return Evaluator.of(SETTINGS)
                .risk(pair(Priors.beta(1, 1), Priors.beta(1, 1), budget), Designs.optimal())
                .value();
    }

    private static double normal(Simulation settings, Design design) {
        return Evaluator.of(settings)
                .risk(pair(Priors.normal(1, 1, 1), Priors.normal(3, 0.5, 1), 1000), design)
                .value();
    }

    /** The optimal design at a budget of 600. */
    @Benchmark
    @Warmup(iterations = 2)
    @Measurement(iterations = 5)
    public double optimal600() {
        return optimal(600);
    }

    /** Times the optimal design at a budget of 600, with vectors no wider than AVX2's. */
    @Benchmark
    @Warmup(iterations = 2)
    @Measurement(iterations = 5)
    @Fork(
            value = 1,
            jvmArgs = {"-Xmx2g", "-XX:UseAVX=2"})
    public double optimal600Avx2() {
        return optimal(600);
    }

    /** The optimal design at a budget of 1000. */
    @Benchmark
    @Warmup(iterations = 1)
    @Measurement(iterations = 3)
    public double optimal1000() {
        return optimal(1000);
    }

    /** The sum of the 32 exact risks behind Table 1 of Song and Rekab (2016). */
    @Benchmark
    public double exactTable() {
        double sum = 0;
        for (double[] p :
                new double[][] {{1, 1, 1, 1}, {0.5, 0.01, 0.5, 0.01}, {0.5, 0.01, 1, 1}, {1, 0.05, 0.1, 0.005}}) {
            for (int budget : new int[] {60, 80, 100, 200, 400, 600, 800, 1000}) {
                sum += Evaluator.of(SETTINGS)
                        .risk(pair(Priors.beta(p[0], p[1]), Priors.beta(p[2], p[3]), budget), Designs.threeStage())
                        .value();
            }
        }
        return sum;
    }

    /** Ten million replications of the three-stage design for normal components. */
    @Benchmark
    public double simulateNormal() {
        return normal(SETTINGS, Designs.threeStage());
    }

    /** Times the Normal-Normal simulation on one thread. */
    @Benchmark
    public double simulateNormalAlone() {
        return normal(SETTINGS.withThreads(1), Designs.threeStage());
    }

    /** A million replications of the published design. */
    @Benchmark
    @Warmup(iterations = 20)
    public double publishedNormal() {
        return normal(SETTINGS.withReplications(1_000_000), Designs.threeStage());
    }

    /** A million replications of the default design. */
    @Benchmark
    @Warmup(iterations = 20)
    public double stagedNormal() {
        return normal(SETTINGS.withReplications(1_000_000), Designs.staged(3));
    }

    /** The largest probability of being best among 1,000 groups. */
    @Benchmark
    public double probabilityBest() {
        return Collections.max(BayesRule.of(Loss.ZERO_ONE)
                .probabilitiesBest(IntStream.range(0, 1000)
                        .mapToObj(i -> Priors.inverseGamma(22, 100 + i).distribution())
                        .toList()));
    }
}

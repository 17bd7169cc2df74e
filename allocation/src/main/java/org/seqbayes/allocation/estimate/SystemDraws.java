package org.seqbayes.allocation.estimate;

import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.support.Parallel;

/** Draws of one quantity from its posterior, in order of size. They are independent, or come in runs that are independent of one another. */
public final class SystemDraws {
    /** The most draws; all are kept. */
    public static final int MAX_DRAWS = 10_000_000;

    private static final int BLOCK = 4096;

    private final double[] draws;
    private final List<SystemDraws> runs;

    private SystemDraws(double[] draws, List<SystemDraws> runs) {
        Arrays.sort(draws);
        this.draws = draws;
        this.runs = runs;
    }

    /** Returns independent draws. Each block of them asks for a sampler, which may therefore have working arrays. */
    public static SystemDraws of(Simulation simulation, Supplier<ToDoubleFunction<RandomGenerator>> samplers) {
        int count = (int) Require.within("replications", simulation.replications(), 2, MAX_DRAWS);
        double[] draws = new double[count];
        Parallel.forEach((count - 1) / BLOCK + 1, simulation, block -> {
            RandomGenerator random = Simulation.stream(simulation.seed(), block);
            ToDoubleFunction<RandomGenerator> sampler = samplers.get();
            for (int i = block * BLOCK; i < Math.min(count, (block + 1) * BLOCK); i++) {
                draws[i] = sampler.applyAsDouble(random);
            }
        });
        return new SystemDraws(draws, List.of());
    }

    /** Returns draws of the mean of a system of independent components; if {@code flip}, of its unreliability. */
    public static SystemDraws of(BeliefState state, boolean flip, Simulation simulation) {
        DecisionProblem problem = state.problem();
        return of(simulation, () -> {
            double[] means = new double[problem.size()];
            double[] complements = new double[problem.size()];
            double[] works = new double[problem.diagram.high.length];
            double[] fails = new double[works.length];
            return random -> {
                state.draw(random, means, complements);
                return problem.diagram.means(means, complements, works, fails)[flip ? 1 : 0];
            };
        });
    }

    /** Returns the draws of some independent runs of equal size, within which they may depend on one another. */
    public static SystemDraws ofRuns(double[][] runs) {
        return new SystemDraws(
                Doubles.concat(runs),
                Arrays.stream(runs).map(run -> new SystemDraws(run, List.of())).toList());
    }

    /** Returns the limits that leave so much probability in each tail. */
    public Figure[] limits(double tail) {
        Require.that(
                10 / tail <= MAX_DRAWS,
                "{confidence} leaves a tail of %s, but limits that are simulated need one of at least %s",
                Numbers.rounded(tail, 2),
                10.0 / MAX_DRAWS);
        Require.within("replications", draws.length, (long) Math.ceil(10 / tail), MAX_DRAWS);
        // The rank of a quantile among independent draws has a binomial standard deviation.
        int spread = (int) Math.ceil(Math.sqrt(draws.length * tail * (1 - tail)));
        int rank = (int) (draws.length * tail);
        return IntStream.of(rank, draws.length - 1 - rank)
                .mapToObj(at -> Figure.simulated(
                        draws[at],
                        Math.max(
                                (draws[at + spread] - draws[at - spread]) / 2,
                                betweenRuns(run -> run.draws[at / runs.size()]))))
                .toArray(Figure[]::new);
    }

    /** Returns the probability of at most some value. If no draw lies on one side, its error is that of half a draw. */
    public Figure atMost(double value) {
        double share = shareAtMost(value);
        double error = Math.sqrt(Math.max(share * (1 - share), 0.5 / draws.length) / draws.length);
        return Figure.simulated(share, Math.max(error, betweenRuns(run -> run.shareAtMost(value))));
    }

    /** Returns the mean of a function. */
    public double average(DoubleUnaryOperator function) {
        return Arrays.stream(draws).map(function).average().orElseThrow();
    }

    private double shareAtMost(double value) {
        return (double) Roots.firstWhole(rank -> rank == draws.length || draws[(int) rank] > value, 0, draws.length)
                / draws.length;
    }

    private double betweenRuns(ToDoubleFunction<SystemDraws> figure) {
        return runs.isEmpty()
                ? 0
                : Stats.of(runs.stream().mapToDouble(figure)).sampleStandardDeviation() / Math.sqrt(runs.size());
    }
}

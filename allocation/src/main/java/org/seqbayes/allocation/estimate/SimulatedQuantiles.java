package org.seqbayes.allocation.estimate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Parallel;

/** Credible limits for any system, as order statistics of draws from the posterior. */
public final class SimulatedQuantiles {
    /** The most draws; all are kept. */
    public static final int MAX_DRAWS = 10_000_000;

    private static final int BLOCK = 4096;

    private SimulatedQuantiles() {}

    /** Returns the limits that leave so much probability in each tail; if {@code flip}, for the unreliability. */
    public static Figure[] limits(BeliefState state, boolean flip, double tail, Simulation simulation) {
        int count =
                (int) Require.within("replications", simulation.replications(), (long) Math.ceil(10 / tail), MAX_DRAWS);
        DecisionProblem problem = state.problem();
        double[] draws = new double[count];
        Parallel.forEach((count - 1) / BLOCK + 1, simulation, block -> {
            RandomGenerator random = Simulation.stream(simulation.seed(), block);
            double[] means = new double[problem.size()];
            double[] complements = new double[problem.size()];
            double[] works = new double[problem.diagram.high.length];
            double[] fails = new double[works.length];
            for (int i = block * BLOCK; i < Math.min(count, (block + 1) * BLOCK); i++) {
                state.draw(random, means, complements);
                draws[i] = problem.diagram.means(means, complements, works, fails)[flip ? 1 : 0];
            }
        });
        Arrays.sort(draws);
        // The rank of a quantile among the draws has a binomial standard deviation.
        int spread = (int) Math.ceil(Math.sqrt(count * tail * (1 - tail)));
        int rank = (int) (count * tail);
        return IntStream.of(rank, count - 1 - rank)
                .mapToObj(at -> Figure.simulated(draws[at], (draws[at + spread] - draws[at - spread]) / 2))
                .toArray(Figure[]::new);
    }
}

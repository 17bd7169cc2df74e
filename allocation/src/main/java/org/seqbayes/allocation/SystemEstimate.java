package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.core.Figure;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Parallel;
import org.seqbayes.core.internal.Require;

/**
 * What is known about the system's mean.
 *
 * @param value the product of the means, or the reliability
 * @param unreliability one minus it, computed on its own so that it keeps its digits; for pass/fail systems
 * @param sd the posterior standard deviation of either, exact
 * @param shares each component's share of that uncertainty, in the problem's order: the variance that would remain if
 *     only it were unknown, scaled to sum to 1
 */
public record SystemEstimate(Interval value, Optional<Interval> unreliability, double sd, List<Double> shares) {
    /** The most draws behind a simulated interval; all are kept. */
    public static final int MAX_DRAWS = 10_000_000;

    private static final int BLOCK = 4096;

    /**
     * An exact posterior mean with an equal-tailed credible interval, which is exact for one component or two in series or
     * parallel, and otherwise simulated.
     *
     * @param mean the posterior mean
     * @param lower the lower limit
     * @param upper the upper limit
     */
    public record Interval(double mean, Figure lower, Figure upper) {}

    /** Copies the list. */
    public SystemEstimate {
        shares = List.copyOf(shares);
    }

    /** Returns a number of draws that takes a fraction of a second, and is at least 2,000. */
    public static long suggestedReplications(Problem problem) {
        return Math.max(2000, 1_500_000 / (problem.size() + problem.diagram.high.length / 20));
    }

    /** Returns the estimate, with an interval that holds this much posterior probability. */
    public static SystemEstimate of(State state, double confidence, Simulation simulation) {
        double tail = (1 - Require.probability("confidence", confidence)) / 2;
        Problem problem = state.problem();
        Surface surface = state.surface();
        double sd = Math.sqrt(surface.variance());
        // The limits are found for whichever of reliability and unreliability is smaller.
        boolean flip = problem.passFail && surface.mean > 0.5;
        Figure[] limits = problem.size() == 1 || problem.isPair()
                ? new ProductQuantiles(state, flip).limits(tail, flip ? surface.complement : surface.mean, sd)
                : simulate(state, flip, tail, simulation);
        Interval found = new Interval(flip ? surface.complement : surface.mean, limits[0], limits[1]);
        Interval other = new Interval(
                flip ? surface.mean : surface.complement,
                limits[1].times(-1).plus(1),
                limits[0].times(-1).plus(1));
        double[] shares = surface.gradient(surface.variances);
        Arrays.setAll(shares, i -> shares[i] * surface.variances[i]);
        double sum = Arrays.stream(shares).sum();
        return new SystemEstimate(
                flip ? other : found,
                problem.passFail ? Optional.of(flip ? found : other) : Optional.empty(),
                sd,
                Arrays.stream(shares).mapToObj(share -> share / sum).toList());
    }

    private static Figure[] simulate(State state, boolean flip, double tail, Simulation simulation) {
        int count =
                (int) Require.within("replications", simulation.replications(), (long) Math.ceil(10 / tail), MAX_DRAWS);
        Problem problem = state.problem();
        double[] draws = new double[count];
        Parallel.forEach((count - 1) / BLOCK + 1, simulation, block -> {
            RandomGenerator random = Simulation.stream(simulation.seed(), block);
            double[] means = new double[problem.size()];
            double[] complements = new double[problem.size()];
            double[] works = new double[problem.diagram.high.length];
            double[] fails = new double[works.length];
            for (int i = block * BLOCK; i < Math.min(count, (block + 1) * BLOCK); i++) {
                draw(state, random, means, complements);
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

    /** Draws every component's mean. Of a probability and its complement, the smaller is drawn. */
    static void draw(State state, RandomGenerator random, double[] means, double[] complements) {
        for (int i = 0; i < means.length; i++) {
            if (state.posterior(i) instanceof PassFailBelief beta && beta.successes() > beta.failures()) {
                complements[i] = Draws.beta(random, beta.failures(), beta.successes());
                means[i] = 1 - complements[i];
            } else {
                means[i] = state.posterior(i).distribution().draw(random);
                complements[i] = 1 - means[i];
            }
        }
    }
}

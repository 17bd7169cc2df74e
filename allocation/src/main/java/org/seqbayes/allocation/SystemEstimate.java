package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seqbayes.allocation.estimate.ProductQuantiles;
import org.seqbayes.allocation.estimate.SystemDraws;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * What is known about the system's mean.
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param value the product of the means, or the reliability
 * @param unreliability one minus it, computed on its own so that it keeps its digits; for pass/fail systems
 * @param sd the posterior standard deviation of either, exact
 * @param shares each component's share of that uncertainty, in the problem's order: the variance that would remain if
 *     only it were unknown, scaled to sum to 1
 * @see org.seqbayes.allocation.analysis.AllocationAnalysis
 */
public record SystemEstimate(Interval value, Optional<Interval> unreliability, double sd, List<Double> shares) {
    /** The most draws behind a simulated interval; all are kept. */
    public static final int MAX_DRAWS = SystemDraws.MAX_DRAWS;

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
        return Math.max(2000, 1_500_000 / (problem.model.size() + problem.model.diagram.high.length / 20));
    }

    /** Returns the estimate, with an interval that holds this much posterior probability. */
    public static SystemEstimate of(State state, double confidence, Simulation simulation) {
        double tail = (1 - Require.probability("confidence", confidence)) / 2;
        DecisionProblem problem = state.problem().model;
        FixedDesignRisk moments = state.beliefs.fixedRisk();
        double sd = Math.sqrt(moments.variance());
        // The limits are found for whichever of reliability and unreliability is smaller.
        boolean flip = problem.passFail && moments.mean > 0.5;
        double mean = flip ? moments.complement : moments.mean;
        Figure[] limits = problem.size() == 1 || problem.isPair()
                ? new ProductQuantiles(state.beliefs, flip).limits(tail, mean, sd)
                : SystemDraws.of(state.beliefs, flip, simulation).limits(tail);
        Interval found = new Interval(mean, limits[0], limits[1]);
        Interval other = new Interval(
                flip ? moments.mean : moments.complement,
                limits[1].times(-1).plus(1),
                limits[0].times(-1).plus(1));
        Interval complement = flip ? found : other;
        double[] shares = moments.gradient(moments.variances);
        Arrays.setAll(shares, i -> shares[i] * moments.variances[i]);
        double sum = Arrays.stream(shares).sum();
        return new SystemEstimate(
                flip ? other : found,
                problem.passFail ? Optional.of(complement) : Optional.empty(),
                sd,
                Arrays.stream(shares).mapToObj(share -> share / sum).toList());
    }

    @Override
    public String toString() {
        return Numbers.rounded(value.mean, 6) + " with sd " + Numbers.rounded(sd, 3) + ", from " + value.lower + " to "
                + value.upper;
    }
}

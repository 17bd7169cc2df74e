package org.seqbayes.allocation;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogBeta;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Quadrature;

/**
 * What (budget + Σ cost·prior weight) times the risk tends to as the budget grows. With ηᵢ the system's slope in mean i,
 * cᵢ its cost and V its variance function:
 *
 * @param fixed for the best fixed design, (Σ √(cᵢ·E[V(μᵢ)]·E[ηᵢ²]))²
 * @param sequential for the best of all designs, E(Σ √(cᵢ·V(μᵢ))·|ηᵢ|)²; exact in series or parallel, else simulated
 */
public record Limits(double fixed, Figure sequential) {
    /** Returns the limits of a problem, whose budget does not matter. */
    public static Limits of(Problem problem, Simulation simulation) {
        State start = problem.start();
        Surface surface = start.surface();
        double[] slopes = surface.gradient(surface.variances);
        double[] own = new double[slopes.length];
        Arrays.setAll(own, i -> problem.costs[i] * surface.variances[i] * surface.weights[i] * slopes[i]);
        double fixed = Math.pow(Arrays.stream(own).map(Math::sqrt).sum(), 2);
        Figure cross = problem.diagram.series || problem.diagram.parallel
                ? Figure.exact(productCross(problem, start, slopes))
                : simulatedCross(problem, simulation);
        return new Limits(fixed, cross.plus(Arrays.stream(own).sum()));
    }

    /** The terms with two components. Each factors into their E[√V(μ)·|μ|] and the other components' mean squares. */
    private static double productCross(Problem problem, State start, double[] slopes) {
        double earlier = 0;
        double cross = 0;
        for (int i = 0; i < slopes.length; i++) {
            Belief belief = problem.passFail ? Lattice.oriented(start, i) : start.posterior(i);
            double term = Math.sqrt(problem.costs[i]) * sizeTimesNoise(belief);
            cross += 2 * earlier * term * slopes[i];
            earlier += term / start.side(i).meanSquare();
        }
        return cross;
    }

    private static double sizeTimesNoise(Belief belief) {
        if (belief instanceof PassFailBelief beta) {
            return Math.exp(LogBeta.value(beta.successes() + 1.5, beta.failures() + 0.5)
                    - LogBeta.value(beta.successes(), beta.failures()));
        }
        if (belief instanceof LifetimeBelief) {
            return belief.variance() * belief.weight();
        }
        return Quadrature.expectation(
                belief.distribution(), mean -> Math.abs(mean) * Math.sqrt(belief.observationVariance(mean)), 1e-11);
    }

    private static Figure simulatedCross(Problem problem, Simulation simulation) {
        State start = problem.start();
        int size = problem.size();
        return simulation
                .means(1, (random, out) -> {
                    double[] means = new double[size];
                    double[] complements = new double[size];
                    double[] none = new double[size];
                    SystemEstimate.draw(start, random, means, complements);
                    double[] slopes = new Surface(problem.diagram, means, complements, none, none).gradient(none);
                    double earlier = 0;
                    for (int i = 0; i < size; i++) {
                        double term = Math.sqrt(problem.costs[i] * means[i] * complements[i] * slopes[i]);
                        out[0] += 2 * earlier * term;
                        earlier += term;
                    }
                })
                .get(0);
    }
}
